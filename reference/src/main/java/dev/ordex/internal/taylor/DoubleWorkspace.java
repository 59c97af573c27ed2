package dev.ordex.internal.taylor;

import dev.ordex.internal.runtime.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Runs the recurrence of a {@link TaylorStep} in doubles. It measures the norm of each term of the
 * series, and from those bounds its rounding and decides what it may leave out.
 */
final class DoubleWorkspace {
  /** Entries in a job for one thread. The cut depends on the size alone, so threads move no bit. */
  private static final int CHUNK_ENTRIES = 1 << 13;

  /** Orders past the planned one, since a Frobenius norm may exceed the planned spectral one. */
  private static final int SPARE_ORDERS = 16;

  /** A term is small once the one before it is so many times smaller than the state. */
  private static final int SMALL_TERM = 4;

  private final DoubleLayout layout;
  private final DoubleRounding rounding;
  private final Execution execution;
  private final int chunkBands;

  /** For each chunk, sums of squares by lane. */
  private final double[][] squares;

  private final double[] chunkSquares;

  /** Term n of the series is at n modulo the number in use. */
  private final List<double[][]> series = new ArrayList<>();

  private int inUse;
  private double[][] driven = {};

  /** The sum of a step's small terms, which is zero between steps. */
  private double[][] late = {};

  /** An operator with its polynomial, and how much of that the current order uses. */
  private static final class Drive {
    final DoubleOperator operator;
    final double[] coefficients;
    final double norm;

    /** The coefficients in use, divided by n + 1. */
    double[] scaled = {};

    Drive(TaylorStep.RoundedDrive part, DoubleLayout layout) {
      operator = part.operator().doubles(layout);
      norm = part.operator().norm.toDouble();
      coefficients = new double[part.coefficients().size()];
      int bits = part.operator().bits;
      Arrays.setAll(coefficients, j -> Math.scalb(part.coefficients().get(j).doubleValue(), -bits));
    }

    double strength(int j) {
      return Math.abs(coefficients[j]) * norm;
    }
  }

  /** What one block has lost, in the Frobenius norm. */
  record Loss(double rounding, double tails) {}

  DoubleWorkspace(DoubleLayout layout, DoubleRounding rounding, Execution execution) {
    this.layout = layout;
    this.rounding = rounding;
    this.execution = execution;
    this.chunkBands = DoubleLayout.parts(CHUNK_ENTRIES, layout.lineLength());
    this.chunkSquares = new double[DoubleLayout.parts(layout.bands(), chunkBands)];
    this.squares = new double[chunkSquares.length][layout.lineLength()];
  }

  /**
   * Takes a state through a step.
   *
   * @param tolerance how much may be left out
   */
  Loss advance(double[][] state, TaylorStep step, double tolerance) {
    List<Drive> drives = new ArrayList<>();
    step.parts.forEach(part -> drives.add(new Drive(part, layout)));
    double[] norms = new double[step.order() + SPARE_ORDERS + 1];
    inUse = Math.min(step.memory() + 1, norms.length);
    double[][] first = term(0);
    norms[0] =
        measure(
            state,
            band -> {
              System.arraycopy(state[2 * band], 0, first[2 * band], 0, layout.lineLength());
              System.arraycopy(state[2 * band + 1], 0, first[2 * band + 1], 0, layout.lineLength());
            });
    double negligible = tolerance / (2.0 * (step.order() + 1) * Math.max(1, drives.size()));
    double rounded = DoubleRounding.UNDERFLOW;
    double omitted = 0;
    int early = 0;
    int n = 0;
    for (; n + 1 < norms.length && tail(drives, norms, n) > tolerance / 2; n++) {
      for (Drive drive : drives) {
        omitted += shorten(drive, norms, n, negligible);
      }
      rounded += productRounding(drives, norms, n);
      // Small terms are summed apart, so that each does not round the whole state.
      early += early == n && norms[n] * SMALL_TERM > norms[0] ? 1 : 0;
      if (early == n && late.length == 0) {
        late = layout.zeros();
      }
      norms[n + 1] = addTerm(early > n ? state : late, drives, n);
    }
    double partial = early < n ? measure(state, band -> addLate(state, band)) : norm(state);
    rounded += sumRounding(partial, norms, early, n);
    return new Loss(
        rounded * DoubleRounding.SLACK,
        rounding.omission(omitted + tail(drives, norms, n)) * DoubleRounding.SLACK);
  }

  private void addLate(double[][] state, int band) {
    add(state, late, band);
    clear(late, band);
  }

  /** What forming term n + 1 loses. It follows {@link #addTerm}, from the last drive back. */
  private double productRounding(List<Drive> drives, double[] norms, int n) {
    double rounded = 0;
    int additions = 0;
    for (int convolved = 0; convolved <= 1; convolved++) {
      for (int a = drives.size() - 1; a >= 0; a--) {
        Drive drive = drives.get(a);
        if (drive.scaled.length == 0 || Math.min(1, drive.scaled.length - 1) != convolved) {
          continue;
        }
        additions += drive.operator.additions;
        double factor = (drive.operator.mixed ? Math.sqrt(2) : 1) / (n + 1);
        for (int j = 0; j < drive.scaled.length; j++) {
          rounded +=
              rounding.product(
                  factor * drive.strength(j) * norms[n - j],
                  additions + drive.operator.innerRoundings + convolved * (j + 1));
        }
      }
    }
    return rounded;
  }

  /** What summing n terms loses, if so many early ones went straight to a result of this norm. */
  private double sumRounding(double result, double[] norms, int early, int n) {
    double small = 0;
    double rounded = early < n ? rounding.sum(result) : 0;
    for (int m = early + 1; m <= n; m++) {
      small += norms[m];
      rounded += rounding.sum(small);
    }
    // A partial sum is the whole sum without the terms that follow it.
    double partial = result + small;
    for (int m = early; m > 0; m--) {
      rounded += rounding.sum(partial);
      partial += norms[m];
    }
    return rounded;
  }

  /** What the residual holds of the powers s^n and above, if the series ends with term n. */
  private static double tail(List<Drive> drives, double[] norms, int n) {
    double tail = 0;
    for (Drive drive : drives) {
      double reached = 0;
      for (int j = 0; j < drive.coefficients.length; j++) {
        reached += j <= n ? norms[n - j] : 0;
        tail += drive.strength(j) * reached;
      }
    }
    return tail / (n + 1);
  }

  /** Chooses the coefficients that term n + 1 needs, and bounds what the others would add. */
  private static double shorten(Drive drive, double[] norms, int n, double negligible) {
    int count = Math.min(n + 1, drive.coefficients.length);
    double omitted = 0;
    for (; count > 0; count--) {
      double more = omitted + drive.strength(count - 1) * norms[n - count + 1] / (n + 1);
      if (more > negligible) {
        break;
      }
      omitted = more;
    }
    drive.scaled = new double[count];
    for (int j = 0; j < count; j++) {
      drive.scaled[j] = drive.coefficients[j] / (n + 1);
    }
    return omitted;
  }

  /** Forms term n + 1, adds it to a sum, and returns its norm. */
  private double addTerm(double[][] sum, List<Drive> drives, int n) {
    double[][] latest = term(n);
    double[][] next = term(n + 1);
    // A drive's product is left pending, so that the last shares its pass with all that follows.
    IntConsumer pending = band -> clear(next, band);
    boolean drivenInUse = false;
    for (Drive drive : drives) {
      if (drive.scaled.length > 1) {
        if (drivenInUse) {
          forEachBand(pending);
          pending = band -> {};
        }
        double[][] mixture = convolve(drive.scaled, n);
        pending = pending.andThen(band -> drive.operator.addProduct(next, band, 1, mixture));
        drivenInUse = true;
      }
    }
    IntConsumer lastProduct = pending;
    return measure(
        next,
        band -> {
          lastProduct.accept(band);
          for (int a = 0; a < drives.size(); a++) {
            Drive drive = drives.get(a);
            if (drive.scaled.length == 1) {
              drive.operator.addProduct(next, band, drive.scaled[0], latest);
            }
          }
          add(sum, next, band);
        });
  }

  /** Σ c_j Q_(n-j), from the highest j down, so that addend j goes through j + 1 additions. */
  private double[][] convolve(double[] c, int n) {
    if (driven.length == 0) {
      driven = layout.zeros();
    }
    double[][][] q = new double[c.length][][];
    Arrays.setAll(q, j -> term(n - j));
    forEachBand(
        band -> {
          clear(driven, band);
          convolve(driven[2 * band], c, q, 2 * band);
          convolve(driven[2 * band + 1], c, q, 2 * band + 1);
        });
    return driven;
  }

  private static void convolve(double[] sum, double[] c, double[][][] q, int line) {
    int j = c.length - 1;
    for (; j >= 3; j -= 4) {
      DoubleLoops.addInTurn(
          sum,
          c[j],
          q[j][line],
          c[j - 1],
          q[j - 1][line],
          c[j - 2],
          q[j - 2][line],
          c[j - 3],
          q[j - 3][line]);
    }
    for (; j >= 0; j--) {
      DoubleLoops.add(sum, c[j], q[j][line]);
    }
  }

  private double[][] term(int n) {
    while (series.size() <= n % inUse) {
      series.add(layout.zeros());
    }
    return series.get(n % inUse);
  }

  private static void add(double[][] sum, double[][] vector, int band) {
    DoubleLoops.add(sum[2 * band], 1, vector[2 * band]);
    DoubleLoops.add(sum[2 * band + 1], 1, vector[2 * band + 1]);
  }

  private static void clear(double[][] vector, int band) {
    Arrays.fill(vector[2 * band], 0);
    Arrays.fill(vector[2 * band + 1], 0);
  }

  /** The Frobenius norm, to within {@link DoubleRounding#SLACK}. */
  double norm(double[][] vector) {
    return measure(vector, band -> {});
  }

  /** Works on each band, and takes the vector's norm while that band is in the cache. */
  private double measure(double[][] vector, IntConsumer work) {
    forEachChunk(
        chunk -> {
          double[] lanes = squares[chunk];
          Arrays.fill(lanes, 0);
          for (int band = chunk * chunkBands; band < end(chunk); band++) {
            work.accept(band);
            DoubleLoops.addSquares(lanes, vector[2 * band], vector[2 * band + 1]);
          }
          chunkSquares[chunk] = total(lanes);
        });
    return Math.sqrt(total(chunkSquares)) + DoubleRounding.UNDERFLOW;
  }

  private static double total(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }

  private void forEachBand(IntConsumer work) {
    forEachChunk(
        chunk -> {
          for (int band = chunk * chunkBands; band < end(chunk); band++) {
            work.accept(band);
          }
        });
  }

  private void forEachChunk(IntConsumer work) {
    if (squares.length == 1) {
      work.accept(0);
    } else {
      execution.forEach(squares.length, (chunk, cancelled) -> work.accept(chunk));
    }
  }

  private int end(int chunk) {
    return Math.min(layout.bands(), (chunk + 1) * chunkBands);
  }
}
