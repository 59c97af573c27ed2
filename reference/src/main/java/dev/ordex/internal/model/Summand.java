package dev.ordex.internal.model;

/** One generator with its real coefficient. */
public record Summand(Generator generator, Expr coefficient) {}
