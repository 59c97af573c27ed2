package dev.ordex.internal.paper.bounds;

/**
 * A size of the terms at one time.
 *
 * @param order the highest derivative
 * @param total true for the least Υ, max over p ≤ order of (Σ_μ ‖H_μ^(p)‖)^(1/(p+1)); false for
 *     max_μ ‖H_μ^(order)‖
 */
record NormKind(int order, boolean total) {
  static NormKind smoothness(int order) {
    return new NormKind(order, true);
  }

  static NormKind largestTerm(int order) {
    return new NormKind(order, false);
  }

  int lowestOrder() {
    return total ? 0 : order;
  }

  int root(int p) {
    return total ? p + 1 : 1;
  }
}
