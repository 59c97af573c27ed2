/** The paper's formulas and preconditions in exact arithmetic, under JML contracts. */
@SuppressWarnings("module") // The module that uses the kernels is compiled after this one.
module dev.ordex.spec {
  exports dev.ordex.spec;
  exports dev.ordex.spec.internal to
      dev.ordex;
}
