package dev.ordex.internal.bound;

import dev.ordex.internal.number.Interval;
import dev.ordex.internal.paper.suzuki.Factor;
import dev.ordex.internal.paper.suzuki.Splitting;
import java.util.ArrayList;
import java.util.List;

/** The exponentials of a step that are expanded: all of Lie's, or half of a symmetric formula's. */
final class Sweep {
  private Sweep() {}

  /** The exponentials in the order of acting, with neighbours that are of one operator joined. */
  static List<Factor> of(PauliModel model, int order) {
    List<Factor> all = new ArrayList<>();
    Splitting.ofOrder(order).forEach(model.terms().size(), PauliModel.BITS, all::add);
    List<Factor> joined = new ArrayList<>();
    for (Factor factor : order == 1 ? all : all.subList(0, all.size() / 2)) {
      Factor last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && last.term() == factor.term()
          && (isConstant(model, factor.term()) || isSame(last.time(), factor.time()))) {
        Interval duration = last.duration().add(factor.duration());
        joined.set(joined.size() - 1, new Factor(last.term(), last.time(), duration));
      } else {
        joined.add(factor);
      }
    }
    return joined;
  }

  static boolean isConstant(PauliModel model, int term) {
    return model.terms().get(term).stream()
        .allMatch(part -> part.function() == PauliModel.CONSTANT);
  }

  /** Whether two of a formula's times are one. Those that differ are far apart. */
  static boolean isSame(Interval time, Interval other) {
    return time.overlaps(other);
  }
}
