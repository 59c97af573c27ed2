package dev.ordex.claims.report;

/** What a case can show, beyond having passed. The report counts the cases with each. */
public enum CaseFeature {
  /** It held a whole evolution against the propagator U and a tolerance ε. */
  END_TO_END,
  /** ‖U - 1‖ ≥ 10ε, so a simulator that did nothing would have failed. */
  DISCRIMINATING,
  /** The circuit of Lemma 10 carried out every exponential of the paper's full r. */
  GATE_LEVEL,
  /** Apfloat computed each of its propagators, and the limb engine agreed. */
  APFLOAT
}
