package dev.ordex.proofs;

import com.microsoft.z3.Status;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.UseOperationContractRule;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.key_project.logic.Name;

/**
 * KeY's own strategy without arithmetic and case splits, which are left to Z3: on products of many
 * factors KeY's Gröbner bases do not end. A strategy only chooses among sound rules, so it need not
 * be trusted.
 */
final class SymbolicExecution implements Strategy {
  private static final Pattern LEFT_TO_Z3 =
      Pattern.compile(
          "(polySimp|inEqSimp|cnf)_.*|polyDivision|defOps.*|(conj|negation)NormalForm"
              + "|cut_direct|beta|split_cond");

  /** KeY's rules for which the stubs bring their own. */
  private static final Pattern REPLACED =
      Pattern.compile("stringAssignment|assignmentDivision(Int|Long2?)|assignmentShiftRightLong");

  private static final int GLANCE = 2_000;

  private final Strategy standard;
  private final boolean runsCode;

  private final Set<Goal> unreachable = new HashSet<>();

  private SymbolicExecution(Proof proof, boolean runsCode) {
    StrategyProperties properties = new StrategyProperties();
    properties.setProperty(
        StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    properties.setProperty(
        StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_SCOPE_INV_TACLET);
    properties.setProperty(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    properties.setProperty(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF);
    properties.setProperty(
        StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, StrategyProperties.NON_LIN_ARITH_NONE);
    proof.getSettings().getStrategySettings().setActiveStrategyProperties(properties);
    this.standard =
        proof.getServices().getProfile().getDefaultStrategyFactory().create(proof, properties);
    this.runsCode = runsCode;
  }

  /** Whether the strategy has a use for a rule. KeY is faster if it is not given the others. */
  static boolean uses(Taclet taclet) {
    String name = taclet.name().toString();
    return name.equals("andRight")
        || (!REPLACED.matcher(name).matches()
            && taclet.getRuleSets().stream()
                .noneMatch(set -> LEFT_TO_Z3.matcher(set.name().toString()).matches()));
  }

  /** Unfolds the precondition and the invariants, and leaves the code alone. */
  static Strategy ofPrecondition(Proof proof) {
    return new SymbolicExecution(proof, false);
  }

  static Strategy ofCode(Proof proof) {
    return new SymbolicExecution(proof, true);
  }

  @Override
  public RuleAppCost computeCost(
      RuleApp app, PosInOccurrence position, Goal goal, MutableState state) {
    // Z3 is given no quantifier, so the one in a frame condition has to come to the top.
    if (app.rule().name().toString().equals("andRight")) {
      return runsCode && hasQuantifier(position.subTerm())
          ? NumberRuleAppCost.create(50)
          : TopRuleAppCost.INSTANCE;
    }
    return isExcluded(position)
        ? TopRuleAppCost.INSTANCE
        : standard.computeCost(app, position, goal, state);
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence position, Goal goal) {
    // Without arithmetic KeY would run each dead branch to its end. Z3 closes it later.
    if (app.rule() instanceof UseOperationContractRule
        && !unreachable.contains(goal)
        && Z3.check(GoalTranslation.of(goal), GLANCE) == Status.UNSATISFIABLE) {
      unreachable.add(goal);
    }
    return !unreachable.contains(goal) && standard.isApprovedApp(app, position, goal);
  }

  @Override
  public void instantiateApp(
      RuleApp app, PosInOccurrence position, Goal goal, RuleAppCostCollector collector) {
    if (!isExcluded(position)) {
      standard.instantiateApp(app, position, goal, collector);
    }
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return false;
  }

  @Override
  public Name name() {
    return standard.name();
  }

  private boolean isExcluded(PosInOccurrence position) {
    return !runsCode
        && position != null
        && TermBuilder.goBelowUpdates(position.subTerm()).op() instanceof Modality;
  }

  private static boolean hasQuantifier(Term term) {
    return !term.boundVars().isEmpty()
        || term.subs().stream().anyMatch(SymbolicExecution::hasQuantifier);
  }
}
