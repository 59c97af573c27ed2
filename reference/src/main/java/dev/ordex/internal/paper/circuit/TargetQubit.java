package dev.ordex.internal.paper.circuit;

/**
 * The state of the target qubit, for each of the circuit's inputs. Only that qubit is ever rotated,
 * so an input that is a basis state never spreads over more than two.
 */
public interface TargetQubit {
  /** Starts an input's target at |0⟩ or |1⟩. */
  void prepare(int input, int target);

  /**
   * Rotates the targets whose control is set, by 2^-place of the rotation's full angle. That is
   * 2Λ_max Δt_p for the modulus, and otherwise 2π.
   */
  void rotate(Rotation rotation, int place, boolean[] controls);
}
