package dev.ordex.internal.paper.bounds;

import dev.ordex.internal.paper.bounds.UpsilonProfile.LinearCell;
import java.util.ArrayList;
import java.util.List;

/**
 * Smooths a staircase into a Υ that Theorem 8 accepts. |Υ'| ≤ K²Υ² says that 1/Υ has a slope of at
 * most K², so g is lowered until it is continuous and nowhere steeper than a given slope.
 */
public final class LipschitzEnvelope {
  private final UpsilonProfile staircase;
  private final List<LinearCell> cells = new ArrayList<>();

  /** Prepares a staircase for envelopes of any slope. */
  public LipschitzEnvelope(UpsilonProfile staircase) {
    this.staircase = staircase;
    List<LinearCell> stairs = staircase.cells();
    for (int i = 0; i < stairs.size(); i++) {
      grade(
          stairs.get(i),
          i == 0 ? 1 : width(stairs.get(i - 1)),
          i == stairs.size() - 1 ? 1 : width(stairs.get(i + 1)));
    }
  }

  private static double width(LinearCell cell) {
    return cell.to() - cell.from();
  }

  /** Halves a wide cell toward a narrow neighbour, or one straight line would have to cross it. */
  private void grade(LinearCell cell, double before, double after) {
    double half = width(cell) / 2;
    if (half <= Math.min(before, after)) {
      cells.add(cell);
      return;
    }
    double g = cell.first();
    grade(cell.part(cell.from(), cell.from() + half, g, g), before, half);
    grade(cell.part(cell.from() + half, cell.to(), g, g), half, after);
  }

  /** A continuous Υ, at least the staircase, with |dg/dx| ≤ slope. */
  public UpsilonProfile withSlope(double slope) {
    int count = cells.size();
    double[] g = new double[count + 1];
    g[0] = cells.get(0).first();
    for (int i = 0; i < count; i++) {
      double room = Math.min(cells.get(i).first(), cells.get(Math.min(i + 1, count - 1)).first());
      g[i + 1] = Math.min(room, climb(g[i], slope, cells.get(i)));
    }
    for (int i = count - 1; i >= 0; i--) {
      g[i] = Math.min(g[i], climb(g[i + 1], slope, cells.get(i)));
    }
    List<LinearCell> envelope = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      envelope.add(cells.get(i).part(cells.get(i).from(), cells.get(i).to(), g[i], g[i + 1]));
    }
    return new UpsilonProfile(staircase.ceiling(), envelope);
  }

  /** At least g, and at most g + slope × width. */
  private static double climb(double g, double slope, LinearCell cell) {
    return Math.max(g, Math.nextDown(g + Math.nextDown(slope * width(cell))));
  }
}
