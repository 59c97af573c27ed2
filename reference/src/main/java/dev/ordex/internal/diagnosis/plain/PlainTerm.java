package dev.ordex.internal.diagnosis.plain;

import dev.ordex.internal.diagnosis.plain.PlainDrive.Weighted;
import dev.ordex.internal.diagnosis.plain.PlainGenerator.Pauli;
import java.util.List;

/** One term of H, as its drives. */
final class PlainTerm {
  /** A term of more strings goes by its series, since testing each pair would cost more. */
  private static final int MAX_ROTATIONS = 256;

  private final List<PlainDrive> drives;
  private final boolean rotates;

  PlainTerm(List<PlainDrive> drives) {
    this.drives = drives;
    this.rotates = areCommutingStrings(drives);
  }

  private static boolean areCommutingStrings(List<PlainDrive> drives) {
    List<PlainGenerator> all =
        drives.stream()
            .flatMap(drive -> drive.operator().stream())
            .map(Weighted::generator)
            .toList();
    if (all.size() > MAX_ROTATIONS
        || drives.stream().anyMatch(drive -> drive.basis().isPresent())
        || !all.stream().allMatch(Pauli.class::isInstance)) {
      return false;
    }
    return all.stream()
        .allMatch(a -> all.stream().allMatch(b -> ((Pauli) a).commutesWith((Pauli) b)));
  }

  List<PlainDrive> drives() {
    return drives;
  }

  /** Multiplies a state, in place, by exp(-i H(time) duration). The spare array is overwritten. */
  void exponentiate(double[] state, double[] spare, double time, double duration, WorkMeter meter) {
    if (!rotates) {
      List<double[]> values =
          drives.stream()
              .map(drive -> new double[] {drive.function().applyAsDouble(time)})
              .toList();
      PlainSeries.evolve(state, drives, values, duration, meter);
      return;
    }
    for (PlainDrive drive : drives) {
      double angle = drive.function().applyAsDouble(time) * duration;
      meter.spendOnLoops(4 * drive.operator().size(), drive.entries());
      for (Weighted part : drive.operator()) {
        ((Pauli) part.generator()).rotate(spare, angle * part.weight(), state);
        System.arraycopy(spare, 0, state, 0, state.length);
      }
    }
  }
}
