package dev.ordex.proofs;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.rule.TacletApp;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Z3 is given no quantifier, so a fact about all entries of an array is applied to each index that
 * a goal mentions. It is done by a rule of KeY's, and need not be trusted.
 */
final class ArrayFacts {
  private ArrayFacts() {}

  /** Returns whether the goal has changed. */
  static boolean instantiate(Goal goal) {
    Services services = goal.proof().getServices();
    Set<Term> indices = new LinkedHashSet<>();
    goal.sequent().forEach(formula -> collectIndices(formula.formula(), services, indices));
    boolean changed = false;
    for (SequentFormula fact : goal.sequent().antecedent()) {
      if (fact.formula().op() != Quantifier.ALL) {
        continue;
      }
      for (Term index : indices) {
        if (fact.formula().boundVars().get(0).sort() == index.sort()) {
          PosInOccurrence position = new PosInOccurrence(fact, PosInTerm.getTopLevel(), true);
          TacletApp rule =
              goal.indexOfTaclets()
                  .lookup("allLeft")
                  .matchFind(position, services)
                  .setPosInOccurrence(position, services);
          goal.apply(
              rule.addCheckedInstantiation(
                  rule.uninstantiatedVars().iterator().next(), index, services, true));
          changed = true;
        }
      }
    }
    return changed;
  }

  private static void collectIndices(Term term, Services services, Set<Term> indices) {
    if (term.op() == services.getTypeConverter().getHeapLDT().getArr()
        && term.freeVars().isEmpty()) {
      indices.add(term.sub(0));
    }
    term.subs().forEach(part -> collectIndices(part, services, indices));
  }
}
