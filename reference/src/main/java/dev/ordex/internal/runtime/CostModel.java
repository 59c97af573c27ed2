package dev.ordex.internal.runtime;

/**
 * Every estimate of run time, in seconds of one core. Other packages count operations, and ask here
 * what they cost. No clock is read, so the same input meets the same limits on every machine.
 *
 * <p>The values are rough, and no record says on which machine they were fitted. They affect only
 * limits and searches: which jobs are refused, where a search stops, and how a run is shared among
 * threads. A wrong value can loosen a bound or leave a question undecided, but it cannot make an
 * enclosure wrong.
 *
 * <p>To measure them again, run {@code benchmarks/calibrate}, which prints the main costs beside
 * the model's. A new value moves the limits and can change a plan's step count.
 */
public final class CostModel {
  /** Finding the time and the coefficients of one exponential of a product formula. */
  public static final double PLAN_EXPONENTIAL = 2e-5;

  /** Adding one product to an operator, in the expansion of a formula's defect. */
  public static final double COMMUTATOR_ENTRY = 5e-8;

  /** Enclosing the 2 × 2 matrix of one gate of a user's circuit. */
  public static final double PREPARE_GATE = 4e-5;

  /** Matching one gate of a circuit, or one rotation of its formula. */
  public static final double MATCH_ITEM = 1e-5;

  /** Applying a gate to one entry of a matrix of doubles. */
  public static final double DOUBLE_GATE_ENTRY = 1e-9;

  /** Reading a bound on one cell, apart from its functions of time and its norms. */
  public static final double READ_CELL = 1e-5;

  /** Adding or multiplying two series on a cell, as a share of one {@link #seriesOperation}. */
  public static final double SERIES_ARITHMETIC_WEIGHT = 0.25;

  /**
   * A function of a series, such as exp, in the same measure. Both weights come from timing trains
   * of Gaussians against trains of Lorentzians.
   */
  public static final double SERIES_FUNCTION_WEIGHT = 4;

  /** A multiple of one complex double added to another, in a vectorised loop. */
  private static final double VECTOR_DOUBLE_PRODUCT = 4e-10;

  /** The same in a state, where only some entries of an operator are vectorised. */
  private static final double SCATTERED_DOUBLE_PRODUCT = 7e-10;

  /** About the finest tolerance, in bits, that the engine in doubles meets. */
  private static final double DOUBLE_REACH_BITS = 40;

  /** One product of two limbs, in a pass over a whole vector. */
  private static final double VECTOR_LIMB_PRODUCT = 1e-10;

  /** One product of two limbs, where a sparse operator picks the row. */
  private static final double SCATTERED_LIMB_PRODUCT = 1.5e-10;

  /** Carrying and storing one limb of one term of a Taylor series. */
  private static final double LIMB_CARRY = 2e-9;

  /** Starting the loops over a block of limbs costs as much as so many more entries. */
  private static final double LOOP_ENTRIES = 32;

  /** One product of Apfloat numbers, however short. */
  private static final double APFLOAT_PRODUCT = 1.5e-6;

  /** What each pair of limbs adds to an Apfloat product. */
  private static final double APFLOAT_LIMB_PRODUCT = 2e-8;

  /** What each pair of bits adds to the BigInteger products of one gate. */
  private static final double BIT_PRODUCT = 1e-11;

  /** Updating one entry of a matrix of doubles, in an exponential or a basis change. */
  private static final double DOUBLE_ENTRY = 2e-9;

  /** One complex multiply-add in a product of fixed-point matrices. */
  private static final double FIXED_POINT_MULTIPLY_ADD = 2.5e-7;

  /** Estimates that differ by less than this share are equal but for round-off in their sums. */
  private static final double TIE = 1e-9;

  private CostModel() {}

  /**
   * Whether work is short of a budget. Work that meets it exactly is not, however it was summed.
   */
  public static boolean isBelow(double seconds, double budget) {
    return seconds < budget * (1 - TIE);
  }

  /**
   * One Taylor step of the limb engine.
   *
   * @param vectorProducts products over the whole vector, for each entry and order
   * @param scatteredProducts products with an operator's entries, for each entry and order
   */
  public static double limbTaylorStep(
      int order, long entries, double limbs, double vectorProducts, double scatteredProducts) {
    double products =
        VECTOR_LIMB_PRODUCT * vectorProducts + SCATTERED_LIMB_PRODUCT * scatteredProducts;
    return (limbs * limbs * products + LIMB_CARRY * limbs) * order * (entries + LOOP_ENTRIES);
  }

  /**
   * One Taylor step in doubles, from the counts of {@link #limbTaylorStep}.
   *
   * @param manyColumns whether the operators' loops run along the columns of a matrix
   */
  public static double doubleTaylorStep(
      int order,
      long entries,
      double vectorProducts,
      double scatteredProducts,
      boolean manyColumns) {
    double products =
        VECTOR_DOUBLE_PRODUCT * 2 * vectorProducts
            + (manyColumns ? VECTOR_DOUBLE_PRODUCT : SCATTERED_DOUBLE_PRODUCT) * scatteredProducts;
    return products * order * (entries + LOOP_ENTRIES);
  }

  /**
   * Planning and taking a Taylor step that is not yet known, to a tolerance of so many bits.
   *
   * @param rowEntries the entries in a row of H
   * @param constant whether H is, so that one plan serves every step
   */
  public static double usualTaylorStep(
      int rows, int columns, double rowEntries, double bits, boolean constant) {
    int order = (int) (16 + bits / 3);
    long entries = (long) rows * columns;
    double vectorProducts = constant ? 3 : 4 + order / 8.0;
    double taking =
        bits <= DOUBLE_REACH_BITS
            ? doubleTaylorStep(order, entries, vectorProducts, rowEntries, columns > 1)
            : limbTaylorStep(order, entries, 2 + bits / 28, vectorProducts, rowEntries);
    return taking + (constant ? 1e-5 : planTaylorStep(16.0 * order * order, (int) bits));
  }

  /** Turning each row of a matrix by its own phase, which is found to so many bits. */
  public static double diagonalPiece(int rows, int columns, double bits) {
    return (1e-3 + rows * (2e-5 + FIXED_POINT_MULTIPLY_ADD * columns)) * slowdown((int) bits);
  }

  /** A full matrix times so many columns, exactly, in digits of 24 bits. */
  public static double digitProduct(int rows, int columns, double bits) {
    double digits = 1 + bits / 24;
    double each = 4 * VECTOR_LIMB_PRODUCT * digits * digits * (rows + LOOP_ENTRIES) + 2e-7 * digits;
    return each * rows * columns;
  }

  /** One Taylor step of the Apfloat engine, from the counts of {@link #limbTaylorStep}. */
  public static double apfloatTaylorStep(
      int order, long entries, double limbs, double vectorProducts, double scatteredProducts) {
    double product = APFLOAT_PRODUCT + APFLOAT_LIMB_PRODUCT * limbs * limbs;
    return (2 * vectorProducts + scatteredProducts) * product * order * entries;
  }

  /** Summing the terms of a Taylor step into the state at one time inside it. */
  public static double stateInStep(long rows, double limbs, int terms) {
    return VECTOR_LIMB_PRODUCT * limbs * limbs * terms * (rows + LOOP_ENTRIES);
  }

  /**
   * The expectation values in a polynomial state of so many terms, as polynomials.
   *
   * @param rowEntries the entries in a row, summed over the observables
   */
  public static double expectations(
      long rows, double limbs, int terms, int observables, double rowEntries) {
    double applying =
        limbs * (limbs * SCATTERED_LIMB_PRODUCT * rowEntries + LIMB_CARRY * observables);
    double pairing = VECTOR_LIMB_PRODUCT * limbs * limbs * observables * (terms + 4) / 2;
    return (applying + pairing) * terms * (rows + LOOP_ENTRIES);
  }

  /** Expanding the coefficients for one Taylor step, which takes so many products of intervals. */
  public static double planTaylorStep(double products, int bits) {
    double words = bits / 64.0;
    return products * (2e-8 + 2.5e-10 * words * words);
  }

  /** Bounding the defect on one panel of steps, from so many entries and functions of time. */
  public static double boundPanel(long entries, int functions, int degree) {
    return 1e-8 * entries + 1e-5 * functions * (degree + 2);
  }

  /** Evaluating the angles of one operation of an OpenQASM program. */
  public static double listGate(int bits) {
    return 2e-6 + BIT_PRODUCT * bits * bits;
  }

  /** Applying a gate to one entry of a fixed-point matrix. */
  public static double fixedPointGateEntry(int bits) {
    return 4e-7 + BIT_PRODUCT * bits * bits;
  }

  /** An average operation on the series of a function on a cell, up to an order of derivative. */
  public static double seriesOperation(int order) {
    return 5e-6 + 1.5e-7 * (order + 3) * (order + 3);
  }

  /** Bounding a term's norm on a cell by the sum of its parts' norms. */
  public static double normBySum(int parts) {
    return 3e-6 * parts;
  }

  /** Bounding a term's norm on a cell from its weights, and from a dense matrix if it has rows. */
  public static double normByWeights(int weights, double rows) {
    return 4e-6 * weights + rows * (5e-6 + 1e-7 * rows * rows);
  }

  /** Colouring a matrix into one-sparse parts. */
  public static double colouring(double rows, int sparsity) {
    return 1e-7 * rows * sparsity * sparsity;
  }

  /** The least that a one-sparse exponential takes: it updates one row of doubles. */
  public static double leastExponential(double rows) {
    return DOUBLE_ENTRY * rows;
  }

  /** A one-sparse exponential in doubles: each edge needs a sine and updates two rows. */
  public static double doubleExponential(double rows, double edges) {
    return 4e-8 + edges * (2e-8 + 2 * DOUBLE_ENTRY * rows);
  }

  /** A basis change in doubles, which is a product of full matrices. */
  public static double doubleBasisChange(double rows) {
    return 1e-7 + 2 * DOUBLE_ENTRY * rows * rows * rows;
  }

  /** A one-sparse exponential in fixed point, with its share of the basis changes. */
  public static double fixedPointExponential(
      double rows, double angles, double basisChanges, int bits) {
    return (1.5e-5 * angles + 1e-6 * rows * rows + basisChanges * matrixProduct(rows))
        * slowdown(bits);
  }

  /** One product of two full matrices in fixed point. */
  public static double matrixProduct(double rows) {
    return FIXED_POINT_MULTIPLY_ADD * Math.pow(rows, 3);
  }

  /** Rounding one exponential's values and time, for the share that doubles cannot decide. */
  public static double oracleRounding(int valueBits, int timeBits) {
    return Math.min(1, Math.scalb(1.0, valueBits / 2 - 48)) * 5e-6 * slowdown(valueBits)
        + Math.min(1, Math.scalb(1.0, timeBits - 47)) * 1e-6;
  }

  /** Running the circuit of one exponential gate by gate, on each basis state. */
  public static double oneSparseCircuit(double rows, int valueBits, int qubits) {
    return 2e-8 * (rows + 2) * (valueBits + qubits * 16);
  }

  /** How much slower fixed-point arithmetic is with so many bits than with few. */
  private static double slowdown(int bits) {
    return 1 + Math.pow(bits / 300.0, 2);
  }

  /**
   * Loops over complex doubles in the search for a cause. This and the estimates down to {@link
   * #unitaryFactor} are rough, and were checked against timed diagnoses of 1 to 6 qubits.
   */
  public static double plainLoops(double loops, double entries) {
    return 1.5e-8 * loops + 3e-9 * entries;
  }

  /** Listing one exponential of a formula's step. */
  public static final double LIST_EXPONENTIAL = 5e-7;

  /** One value of a function that doubles cannot give, by interval arithmetic. */
  public static final double INTERVAL_VALUE = 1e-5;

  /** Building one hypothesis of a diagnosis from so many terms, and comparing its state. */
  public static double hypothesis(int terms, int rows) {
    return 5e-6 + 1e-6 * terms + plainLoops(0, 6.0 * rows);
  }

  /** Changing H for a hypothesis in each piece after the first. */
  public static double laterPieces(int pieces, int terms) {
    return 4e-6 * (pieces - 1) * terms;
  }

  /** Turning a term into doubles. */
  public static double plainTerm(int summands, int rows) {
    return (1 + summands) * (2e-6 + 1e-9 * rows);
  }

  /** The nearest unitary to a matrix, one product of which takes so many multiplications. */
  public static double unitaryFactor(double products) {
    return 4e-6 * products;
  }

  /**
   * A one-sparse exponential on the few qubits that the property tests draw. This and the two
   * estimates below are fitted to timed runs of such cases, and set only the tests' lengths.
   */
  public static double smallExponential(double rows, int edges) {
    return 6e-8 + edges * (4e-8 + 2 * DOUBLE_ENTRY * rows);
  }

  /** As {@link #smallExponential}, gate by gate. */
  public static double smallCircuit(double rows) {
    return 7e-7 * (rows + 2);
  }

  /** Entering and leaving a term in such a case, with or without a change of basis. */
  public static double smallTerm(double rows, boolean changesBasis) {
    return 1e-7 + (changesBasis ? doubleBasisChange(rows) : 0);
  }
}
