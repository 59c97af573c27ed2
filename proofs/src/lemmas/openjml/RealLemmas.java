package dev.ordex.lemmas;

/**
 * The paper's algebra over the reals. A loop builds the n-th powers of a lemma's quantities, so its
 * invariant is an induction and the lemma holds for every k.
 */
final class RealLemmas {
  /*@ private normal_behavior
  @   ensures true;
  @*/
  private RealLemmas() {}

  /*-KeY@ normal_behavior
  @   requires y + s * x == 0 && yn + sn * xn == 0;
  @   ensures yn * y * y + (sn * s * s) * (xn * x * x) == 0;
  @ static model pure void twoMoreFactors(\real x, \real s, \real y, \real xn, \real sn,
  @       \real yn) {}
  @*/

  // Eq. (10): with n = 2l - 1, x^n = 4 and s = 1/(4 - x), 4 s^n + (1 - 4s)^n = 0.
  /*-KeY@ normal_behavior
  @   requires level >= 2 && s * (4 - x) == 1;
  @ static model pure void orderCondition(\bigint level, \real x, \real s) {
  @   \real xn = x;
  @   \real sn = s;
  @   \real y = 1 - 4 * s;
  @   \real yn = y;
  @   assert y + s * x == 0;
  @   \bigint l = 1;
  @   loop_invariant 1 <= l && l <= level && yn + sn * xn == 0;
  @   decreases level - l;
  @   while (l < level) {
  @     twoMoreFactors(x, s, y, xn, sn, yn);
  @     xn = xn * x * x;
  @     sn = sn * s * s;
  @     yn = yn * y * y;
  @     l = l + 1;
  @   }
  @   assert xn == 4 ==> 4 * sn + yn == 0;
  @ }
  @*/

  // With x^n = 4 for n ≥ 3, 1/3 < s < 1/2.
  /*-KeY@ normal_behavior
  @   requires n >= 3 && x > 0 && s * (4 - x) == 1;
  @ static model pure void betweenAThirdAndAHalf(\bigint n, \real x, \real s) {
  @   \real xn = x * x * x;
  @   \bigint i = 3;
  @   loop_invariant 3 <= i && i <= n && xn > 0 && (x <= 1 ==> xn <= 1) && (x >= 2 ==> xn >= 8);
  @   decreases n - i;
  @   while (i < n) {
  @     xn = xn * x;
  @     i = i + 1;
  @   }
  @   assert xn == 4 ==> 1 < 3 * s && 2 * s < 1;
  @ }
  @*/

  // 2k (5/3)^(k-1) ≤ (5/3)^(2k), which takes Eq. (26) to Eq. (27).
  /*-KeY@ normal_behavior
  @   requires k >= 1;
  @ static model pure void nvalAtMostNexpmod(\bigint k) {
  @   \real g = 1;
  @   \bigint i = 1;
  @   loop_invariant 1 <= i && i <= k && g >= 1 && 25 * g >= 18 * (\real) i;
  @   decreases k - i;
  @   while (i < k) {
  @     g = 5 * g / 3;
  @     i = i + 1;
  @   }
  @   assert 18 * (\real) k * g <= 25 * g * g;
  @ }
  @*/

  // Lemma 7: a = 12 d² k (5/3)^(k-1) Υ Δt, and Eq. (42) is 2a ≤ root = (ε/r)^(1/n).
  /*-KeY@ normal_behavior
  @   requires n >= 3 && a >= 0 && 2 * a <= root && r >= 1;
  @ static model pure void varstepBoundsTheError(
  @     \bigint n, \real a, \real root, \real epsilon, \real r) {
  @   \real an = a * a * a;
  @   \real rootn = root * root * root;
  @   \bigint i = 3;
  @   loop_invariant 3 <= i && i <= n && an >= 0 && 8 * an <= rootn;
  @   decreases n - i;
  @   while (i < n) {
  @     an = an * a;
  @     rootn = rootn * root;
  @     i = i + 1;
  @   }
  @   assert rootn * r == epsilon ==> 2 * an * (2 * r) <= epsilon;
  @ }
  @*/

  // Theorem 8, by Bernoulli's inequality: b = K²ῩΔt and w^n = r_g/A. For whole numbers,
  // r < r_g + 1 is r ≤ r_g.
  /*-KeY@ normal_behavior
  @   requires n >= 3 && a > 0 && b >= 0 && w >= 1;
  @   requires rg >= a + 3 * b + 1 && r <= a * w + 2 * b + 1;
  @ static model pure void stepsAtMostRg(\bigint n, \real a, \real b, \real w, \real r, \real rg) {
  @   \real wn = w * w * w;
  @   \bigint i = 3;
  @   loop_invariant 3 <= i && i <= n && wn >= 1 + (\real) i * (w - 1);
  @   decreases n - i;
  @   while (i < n) {
  @     wn = wn * w;
  @     i = i + 1;
  @   }
  @   assert wn >= 1 + 3 * (w - 1);
  @   assert a * wn == rg ==> r < rg + 1;
  @ }
  @*/

  // Appendix A: c = 8 k M d² (5/3)^(k-1) Δt is the total duration, time = max‖H'‖ σ and
  // unit = Λ_max/2^(n_H/2).
  /*-KeY@ normal_behavior
  @   requires c > 0 && time >= 0 && unit >= 0 && 6 < twoPi && twoPi < 7;
  @   requires 4 * c * time <= epsilon && 32 * c * unit <= epsilon;
  @   ensures 2 * (time + unit + twoPi * unit) * c <= epsilon;
  @ static model pure void roundOffBudget(
  @     \real c, \real time, \real unit, \real twoPi, \real epsilon) {}
  @*/

  // Corollary 6: y = 2 H_max δ, and expY = e^y, which is at most 1/(1 - y).
  /*-KeY@ normal_behavior
  @   requires epsilon > 0 && gaps >= 2 && y >= 0 && y * (6 * gaps + epsilon) <= epsilon;
  @   requires expY * (1 - y) <= 1 && 3 * integrator <= epsilon && 2 * roundOff <= epsilon;
  @   ensures gaps * (expY - 1) + integrator + roundOff <= epsilon;
  @ static model pure void splitOfEpsilon(
  @     \real epsilon, \real gaps, \real y, \real expY, \real integrator, \real roundOff) {}
  @*/
}
