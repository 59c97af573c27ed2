package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Scope;

/** The names that a problem defines. They are no part of H, so they never tell problems apart. */
public record Names(Scope scope) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Names;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
