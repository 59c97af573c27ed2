package dev.ordex.internal.hamiltonian;

import dev.ordex.internal.expr.Expr;
import dev.ordex.internal.pauli.Generator;

/** One generator with its real coefficient. */
public record Summand(Generator generator, Expr coefficient) {}
