package dev.ordex.internal.number;

/** The direction in which an inexact result is rounded. */
public enum Round {
  /** Toward minus infinity, for a lower bound. */
  DOWN,

  /** Toward plus infinity, for an upper bound. */
  UP
}
