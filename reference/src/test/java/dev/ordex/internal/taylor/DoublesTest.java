package dev.ordex.internal.taylor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.Engine;
import dev.ordex.internal.linalg.MatrixBall;
import dev.ordex.internal.number.ComplexInterval;
import dev.ordex.internal.number.Dyadic;
import dev.ordex.internal.number.Interval;
import dev.ordex.internal.number.Magnitude;
import dev.ordex.internal.number.Rational;
import dev.ordex.internal.runtime.Execution;
import dev.ordex.internal.runtime.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine in doubles beside Apfloat and limbs, with so small a tail that rounding is all. */
class DoublesTest {
  private static final Magnitude NO_TAIL = Magnitude.powerOfTwo(-80);
  private static final int FINE_BITS = 4 * Limbs.BITS;
  private static final int WEIGHT_BITS = 58;

  /** So many equal steps from a start; the drives are made for a number of fraction bits. */
  private record Job(
      MatrixBall start, IntFunction<List<ExpandedDrive>> drives, int steps, Magnitude tail) {
    MatrixBall run(FixedPointFormat format, Engine engine, Magnitude allowed, int threads) {
      Evolution evolution =
          new Evolution(start, format, engine, new Execution(threads, false, Progress.SILENT));
      TaylorStep step =
          TaylorStep.plan(drives.apply(format.bits()), allowed, 400, format).orElseThrow();
      for (int i = 0; i < steps; i++) {
        evolution.apply(step);
      }
      return evolution.result().matrix();
    }

    long entries() {
      return (long) start.rows() * start.columns();
    }

    MatrixBall inDoubles(DoubleRounding rounding, int threads) {
      DoubleTarget target = new DoubleTarget(1, start.columns(), 1, rounding);
      return run(FixedPointFormat.of(target, entries()), Engine.LIMBS, tail, threads);
    }

    MatrixBall finely(Engine engine) {
      return run(new FixedPointFormat(FINE_BITS, entries()), engine, NO_TAIL, 1);
    }
  }

  private static boolean encloses(MatrixBall ball, MatrixBall truth) {
    return ball.centre().distanceTo(truth).upper().compareTo(ball.radius().toDyadic()) <= 0;
  }

  private static BigInteger weight(double value) {
    return BigInteger.valueOf((long) Math.scalb(value, WEIGHT_BITS));
  }

  /** A Hermitian operator from its entries on and above the diagonal. */
  private static SparseOperator operator(
      int size, int bits, MatrixBall.Part re, MatrixBall.Part im) {
    SparseOperator.Builder builder = new SparseOperator.Builder(size, WEIGHT_BITS);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int low = Math.min(i, j);
        int high = Math.max(i, j);
        builder.add(j, weight(re.at(low, high)), weight(Integer.signum(j - i) * im.at(low, high)));
      }
      builder.endRow();
    }
    return builder.build(bits, Magnitude.ZERO);
  }

  private static SparseOperator flip(int bits) {
    return operator(2, bits, (i, j) -> j - i, (i, j) -> 0);
  }

  private static ExpandedDrive drive(SparseOperator operator, Rational... polynomial) {
    return new ExpandedDrive(
        operator,
        Arrays.stream(polynomial).map(one -> Interval.of(one, 200)).toList(),
        Magnitude.ZERO);
  }

  /** A state whose amplitudes are on the grid, and are not doubles. */
  private static MatrixBall awkwardState() {
    Rational[] re = {Rational.of(3, 5), Rational.of(4, 5)};
    return MatrixBall.of(
            2, 1, MatrixBall.WORD_BITS, (i, j) -> ComplexInterval.real(Interval.of(re[i], 200)))
        .centre();
  }

  /** Dense columns, and operators that have every kind of tile. */
  private static Job random(int rows, int columns, int seed) {
    Random random = new Random(seed);
    double scale = 1 / Math.sqrt(2.0 * rows * columns);
    MatrixBall start =
        MatrixBall.ofDoubles(
                rows,
                columns,
                (i, j) -> scale * (2 * random.nextDouble() - 1),
                (i, j) -> scale * (2 * random.nextDouble() - 1))
            .centre();
    double[] noise = random.doubles(997, -1, 1).toArray();
    MatrixBall.Part lattice = (i, j) -> Integer.bitCount(i ^ j) == 1 ? 1 : 0;
    MatrixBall.Part diagonals = (i, j) -> (j - i) % 128 == 0 ? noise[(i + 3 * j) % 997] : 0;
    MatrixBall.Part scattered =
        (i, j) -> (7 * i + j) % (1 + rows / 5) == 0 ? noise[(5 * i + j) % 997] : 0;
    IntFunction<List<ExpandedDrive>> drives =
        bits -> {
          List<ExpandedDrive> all = new ArrayList<>();
          List<SparseOperator> operators =
              List.of(
                  operator(rows, bits, lattice, (i, j) -> 0),
                  operator(rows, bits, diagonals, lattice),
                  operator(rows, bits, scattered, (i, j) -> scattered.at(i, j) / 3));
          for (int a = 0; a < operators.size(); a++) {
            Rational[] polynomial = new Rational[1 + (seed + 3 * a) % 9];
            int index = a;
            Arrays.setAll(
                polynomial,
                j -> Rational.of((long) (99 * noise[9 * index + j]), 1001L * (j + 1) * (j + 1)));
            all.add(drive(operators.get(a), polynomial));
          }
          return all;
        };
    return new Job(start, drives, 2, NO_TAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, APFLOAT",
    "3, 3, APFLOAT",
    "7, 1, APFLOAT",
    "6, 17, APFLOAT",
    "27, 1, APFLOAT",
    "24, 131, LIMBS",
    "257, 1, LIMBS",
    "729, 1, LIMBS",
    "1024, 1, LIMBS",
    "512, 3, LIMBS"
  })
  void everyLayoutEnclosesTheFineResultSharply(int rows, int columns, Engine judge) {
    Job job = random(rows, columns, rows + columns);
    MatrixBall quick = job.inDoubles(DoubleRounding.PROVED, 1);
    assertThat(encloses(quick, job.finely(judge))).isTrue();
    assertThat(quick.radius().toDouble()).isLessThan(1e-12);
  }

  /**
   * Summed in one run, a row of 289 entries takes at least 73 additions, and about 1e-14 of radius.
   */
  @ParameterizedTest
  @CsvSource({"289, 1", "289, 16"})
  void longRowsAreSummedInBatches(int rows, int columns) {
    double[] noise = new Random(rows).doubles(997, 0.5, 1).toArray();
    MatrixBall.Part dense = (i, j) -> noise[(31 * i + j) % 997] / rows;
    double entry = 1 / Math.sqrt((double) rows * columns);
    Job job =
        new Job(
            MatrixBall.ofDoubles(rows, columns, (i, j) -> entry, (i, j) -> 0).centre(),
            bits -> List.of(drive(operator(rows, bits, dense, (i, j) -> 0), Rational.ONE)),
            1,
            NO_TAIL);
    MatrixBall quick = job.inDoubles(DoubleRounding.PROVED, 1);
    assertThat(encloses(quick, job.finely(Engine.LIMBS))).isTrue();
    assertThat(quick.radius().toDouble()).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource({"160, 100", "32, 300"})
  void threadsChangeNoBit(int rows, int columns) {
    Job job = random(rows, columns, 5);
    assertThat(job.inDoubles(DoubleRounding.PROVED, 3))
        .usingRecursiveComparison()
        .isEqualTo(job.inDoubles(DoubleRounding.PROVED, 1));
  }

  /** The terms of exp(-12 i X) reach 19,000 before they cancel. */
  @Test
  void theStrongestStepLosesDigitsAndSaysSo() {
    Job job =
        new Job(
            awkwardState(), bits -> List.of(drive(flip(bits), Rational.of(119, 10))), 1, NO_TAIL);
    MatrixBall quick = job.inDoubles(DoubleRounding.PROVED, 1);
    MatrixBall truth = job.finely(Engine.APFLOAT);
    assertThat(quick.centre().distanceTo(truth).approximate()).isGreaterThan(1e-14);
    assertThat(encloses(quick, truth)).isTrue();
  }

  /** Site k of a chain with weak hopping holds about 1e-6^k, so the far ones underflow. */
  @Test
  void subnormalAmplitudesDoNoHarm() {
    Job job =
        new Job(
            MatrixBall.basisState(64, 0),
            bits ->
                List.of(
                    drive(
                        operator(64, bits, (i, j) -> j == i + 1 ? 1 : 0, (i, j) -> 0),
                        Rational.of(1, 3_000_000))),
            30,
            NO_TAIL);
    MatrixBall quick = job.inDoubles(DoubleRounding.PROVED, 1);
    assertThat(encloses(quick, job.finely(Engine.APFLOAT))).isTrue();
    assertThat(quick.radius().toDyadic()).isLessThan(Dyadic.of(1e-13));
  }

  @Test
  void doublesThatOverflowTheGridHaveNoFiniteRadius() {
    for (double value : new double[] {8, -1e300, Double.POSITIVE_INFINITY, Double.NaN}) {
      assertThat(MatrixBall.ofDoubles(1, 1, (i, j) -> 0, (i, j) -> value).radius().isFinite())
          .isFalse();
    }
  }

  private static void assertNeeded(Job job, DoubleRounding faulty) {
    MatrixBall truth = job.finely(Engine.APFLOAT);
    assertThat(encloses(job.inDoubles(DoubleRounding.PROVED, 1), truth)).isTrue();
    assertThat(encloses(job.inDoubles(faulty, 1), truth)).as("with the planted fault").isFalse();
  }

  @Test
  void aForgottenConversionIsSeen() {
    assertNeeded(
        new Job(awkwardState(), bits -> List.of(), 0, NO_TAIL),
        new DoubleRounding() {
          @Override
          double conversion(double norm) {
            return 0;
          }
        });
  }

  /** Two drives cancel but for a part that rounding their coefficients loses. */
  @Test
  void forgottenProductsAreSeen() {
    Rational five = Rational.of(5, 1);
    Rational more = five.add(Rational.HALF.pow(51)).subtract(Rational.HALF.pow(56));
    assertNeeded(
        new Job(
            awkwardState(),
            bits -> List.of(drive(flip(bits), more), drive(flip(bits), five.negate())),
            10,
            Magnitude.powerOfTwo(-60)),
        new DoubleRounding() {
          @Override
          double product(double size, int further) {
            return 0;
          }
        });
  }

  /** Each step turns the state by less than half a unit in the last place, so it never moves. */
  @Test
  void forgottenSumsAreSeen() {
    assertNeeded(
        new Job(
            awkwardState(),
            bits ->
                List.of(drive(operator(2, bits, (i, j) -> 0, (i, j) -> 1), Rational.HALF.pow(55))),
            100,
            NO_TAIL),
        new DoubleRounding() {
          @Override
          double sum(double norm) {
            return 0;
          }
        });
  }

  @Test
  void aHalvedTailIsSeen() {
    assertNeeded(
        new Job(
            awkwardState(),
            bits -> List.of(drive(flip(bits), Rational.of(1, 3))),
            1,
            Magnitude.powerOfTwo(-20)),
        new DoubleRounding() {
          @Override
          double omission(double size) {
            return size / 2;
          }
        });
  }
}
