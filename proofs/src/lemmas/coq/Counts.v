(* The arithmetic of step counts: roots, equal steps, and the adaptive mesh. *)
Require Export Segments.
From Coquelicot Require Import Rcomplements Hierarchy RInt.

Lemma root_pos n x : 0 <= root n x.
Proof. unfold root. destruct Rle_dec. lra. left; apply exp_pos. Qed.
Lemma root_lt n x : 0 < x -> 0 < root n x.
Proof. unfold root. destruct Rle_dec. lra. intros; apply exp_pos. Qed.
Lemma root_pow n x : (0 < n)%nat -> 0 <= x -> root n x ^ n = x.
Proof.
  intros Hn Hx. unfold root. destruct Rle_dec. rewrite pow_i by auto; lra.
  rewrite <- Rpower_pow, Rpower_mult, Rinv_l, Rpower_1; try lra. apply not_0_INR; lia.
  apply exp_pos.
Qed.
Lemma pow_le_inv x y n : (0 < n)%nat -> 0 <= y -> x ^ n <= y ^ n -> x <= y.
Proof.
  intros Hn Hy B. apply Rnot_lt_le; intros Lt. destruct n; [lia|]. simpl in B.
  pose proof (pow_incr y x n ltac:(lra)); pose proof (pow_lt x n ltac:(lra));
    pose proof (pow_le y n Hy). nra.
Qed.
Lemma root_le n x y : (0 < n)%nat -> 0 <= x -> 0 <= y -> root n x <= y <-> x <= y ^ n.
Proof.
  intros Hn Hx Hy. rewrite <- (root_pow n x) at 2 by auto. split; [|now apply pow_le_inv].
  intros; apply pow_incr; auto using root_pos.
Qed.

(* r steps, each of which errs by (X/r)^(2k+1). *)
Lemma count_error k r X c q δ : (1 <= k)%nat -> (1 <= r)%nat -> 0 <= X -> 0 <= c -> 0 <= δ ->
  c * X * root (2 * k) q <= INR r -> (0 < X -> X <= c ^ (2 * k) * (q * δ)) ->
  INR r * (X / INR r) ^ (2 * k + 1) <= δ.
Proof.
  intros Hk Hr HX Hc Hδ Count Small. apply lt_0_INR in Hr. rewrite pow_add, pow_1.
  destruct HX as [HX| <-]; [|lra]. specialize (Small HX). pose proof (pow_le c (2 * k) Hc).
  assert (0 < q * δ) by nra. assert (Hq : 0 <= q) by nra. pose proof (root_pos (2 * k) q).
  pose proof (Rdiv_lt_0_compat _ _ HX Hr) as Hy. set (y := X / INR r) in *.
  assert (E : X = y * INR r) by (unfold y; field; lra).
  assert (B : (c * y * root (2 * k) q) ^ (2 * k) <= 1 ^ (2 * k)).
  { apply pow_incr; split. apply Rmult_le_pos; nra. rewrite E in Count. nra. }
  rewrite !Rpow_mult_distr, root_pow, pow1 in B by (lia || auto). pose proof (pow_lt y (2 * k) Hy).
  apply Rle_trans with (y ^ (2 * k) * X). rewrite E; lra. nra.
Qed.
Lemma stretch_small k : 2 * (INR k * (5 / 3) ^ (k - 1)) <= (10 / 3) ^ (2 * k).
Proof.
  rewrite pow_mult. replace ((10 / 3) ^ 2) with ((1 + 17 / 3) * (5 / 3)) by lra.
  rewrite Rpow_mult_distr, <- Rmult_assoc.
  pose proof (pos_INR k). apply Rmult_le_compat. lra. apply pow_le; lra.
  pose proof (poly k (17 / 3)); lra. apply Rle_pow; lra || lia.
Qed.
Lemma pow_pred x k : (1 <= k)%nat -> x ^ k = x * x ^ (k - 1).
Proof. intros. now replace k with (S (k - 1)) at 1 by lia. Qed.

(* Steps that are each within half of (ε/r)^(1/(2k+1)). *)
Lemma share_error k steps r ε z : (1 <= k)%nat -> (1 <= r)%nat -> (steps <= r)%nat -> 0 < ε ->
  0 <= z <= root (2 * k + 1) (ε / INR r) / 2 -> INR steps * z ^ (2 * k + 1) <= ε / 8.
Proof.
  intros Hk Hr Hs Hε Hz. apply lt_0_INR in Hr. apply le_INR in Hs.
  pose proof (Rdiv_lt_0_compat _ _ Hε Hr).
  pose proof (pow_incr (2 * z) (root (2 * k + 1) (ε / INR r)) (2 * k + 1) ltac:(lra)) as B.
  rewrite root_pow, Rpow_mult_distr in B by (lia || lra). apply Rle_div_r in B; [|lra].
  pose proof (Rle_pow 2 3 (2 * k + 1) ltac:(lra) ltac:(lia)).
  pose proof (pow_le z (2 * k + 1) (proj1 Hz)).
  assert (0 <= z ^ (2 * k + 1) * INR r) by nra. nra.
Qed.

(* Appendix A's three errors, for Q = 32kMd²(5/3)^(k-1) Δt/ε. *)
Lemma rounding_budget Q top slope Δt p q : 0 < Q -> 0 <= top -> 0 < p -> 0 < q ->
  slope * Δt * Q <= p -> 8 * top * Q <= q ->
    Q * (slope * (Δt / p) + top / q + top * (2 * PI / q)) <= 17 / 8.
Proof.
  intros HQ Ht Hp Hq Time Value. apply Rdiv_le_1 in Time, Value; try assumption. pose proof PI_4.
  assert (0 <= top * Q / q) by (apply Rdiv_le_0_compat; nra). unfold Rdiv in *. nra.
Qed.

Lemma gaps_error L share gap : 0 <= share -> gap <= ln (1 + share / (INR L + 2)) ->
  INR (S L) * gap <= share.
Proof.
  intros Hs B. pose proof (pos_INR L). rewrite S_INR. set (y := share / (INR L + 2)) in *.
  assert (0 <= y) by (apply Rdiv_le_0_compat; lra).
  assert (share = y * (INR L + 2)) by (unfold y; field; lra).
  pose proof (ln_le (1 + y) (exp y) ltac:(lra) (exp_ineq1_le y)) as Ln. rewrite ln_exp in Ln. nra.
Qed.

(* The inequality of the means, which takes the place of Bernoulli's in Theorem 8. *)
Lemma rate_area k B ε r : (1 <= k)%nat -> 0 <= B -> 0 < ε -> 0 < r ->
  B * root (2 * k) (B / ε) <= r ->
  B / root (2 * k + 1) (ε / r) <= (2 * (B * root (2 * k) (B / ε)) + r) / 3.
Proof.
  intros Hk HB Hε Hr. pose proof (root_pos (2 * k) (B / ε)). set (A := B * root _ _). intros Le.
  assert (HA : 0 <= A) by (unfold A; nra). apply (pow_le_inv _ _ (2 * k + 1)). lia. lra.
  replace ((B / _) ^ _) with (A ^ (2 * k) * r).
  - replace (2 * k + 1)%nat with (2 * k - 2 + 3)%nat by lia.
    replace (2 * k)%nat with (2 * k - 2 + 2)%nat at 1 by lia.
    rewrite !pow_add, Rmult_assoc. apply Rmult_le_compat. now apply pow_le. nra.
    apply pow_incr; lra.
    pose proof (Rmult_le_pos _ (8 * A + r) (pow2_ge_0 (r - A)) ltac:(lra)). lra.
  - unfold A. unfold Rdiv at 2. rewrite !Rpow_mult_distr, pow_inv, !root_pow, pow_add; try lia.
    field; lra. all: apply Rdiv_le_0_compat; lra.
Qed.

Section Adaptive.
Variables (Υ : R -> R) (K Y a b : R).
Hypothesis Υ_pos : forall t, segment a b t -> 0 < Υ t.
Hypothesis Υ_slope : forall t u, segment a b t -> segment a b u ->
  Rabs (/ Υ u - / Υ t) <= K ^ 2 * Rabs (u - t).
Hypothesis Y_pos : 0 < Y.

(* The two sides of Eq. (53), for a step from t to u. *)
Lemma drift t u s : a <= t -> u <= b -> segment t u s -> Rabs (/ Υ s - / Υ t) <= K ^ 2 * (u - t).
Proof.
  intros Ht Hu [? ?]. eapply Rle_trans. apply Υ_slope; split; lra. rewrite Rabs_pos_eq by lra. nra.
Qed.
Lemma step_short t u s : a <= t -> u <= b -> u - t <= / Υ t * / (Y + K ^ 2) -> segment t u s ->
  Υ s * (u - t) <= / Y.
Proof.
  intros Ht Hu Short Hs. pose proof (drift t u s Ht Hu Hs) as D. apply Rabs_le_between in D.
  assert (P : 0 < Υ s) by (apply Υ_pos; unfold segment in *; lra). apply Rle_div_r in Short; [|nra].
  rewrite <- (Rmult_1_l (/ Y)). apply (Rle_div_r _ 1 Y Y_pos).
  rewrite <- (Rinv_r (Υ s)), Rmult_assoc by lra.
  apply Rmult_le_compat_l; lra.
Qed.
Lemma step_area t u : a <= t -> t <= u <= b -> u - t = / Υ t * / (Y + K ^ 2) -> ex_RInt Υ t u ->
  1 <= RInt Υ t u * (Y + 2 * K ^ 2).
Proof.
  intros Ht Hu Full Int. assert (Pt : 0 < Υ t) by (apply Υ_pos; split; lra).
  assert (0 < Y + K ^ 2) by nra.
  assert (Hh : 0 < u - t) by (rewrite Full; apply Rmult_lt_0_compat; now apply Rinv_0_lt_compat).
  assert (E : / Υ t = (u - t) * (Y + K ^ 2)) by (rewrite Full; field; lra). apply Rle_div_l. nra.
  apply Rle_trans with (RInt (fun _ => / ((u - t) * (Y + 2 * K ^ 2))) t u).
  - rewrite RInt_const. unfold scal; simpl; unfold mult; simpl. right; field; nra.
  - apply RInt_le; auto using ex_RInt_const. lra. intros s Hs.
    pose proof (drift t u s Ht (proj2 Hu) ltac:(split; lra)) as D. apply Rabs_le_between in D.
    rewrite <- (Rinv_inv (Υ s)). apply Rinv_le_contravar; [|lra].
    apply Rinv_0_lt_compat, Υ_pos; split; lra.
Qed.

Let x := adaptive_steps Υ Y K a b.
Hypothesis a_b : a < b.
Hypothesis Υ_int : ex_RInt Υ a b.

Lemma area_parts t u : a <= t <= u -> u <= b ->
  ex_RInt Υ t u /\ RInt Υ a u = RInt Υ a t + RInt Υ t u /\ 0 <= RInt Υ t u.
Proof.
  intros Ht Hu. assert (I : ex_RInt Υ a u) by (apply (ex_RInt_Chasles_1 Υ a u b); auto; lra).
  pose proof (ex_RInt_Chasles_1 Υ a t u Ht I). pose proof (ex_RInt_Chasles_2 Υ a t u Ht I).
  repeat split; auto.
  symmetry; now apply (RInt_Chasles Υ). apply RInt_ge_0; auto. lra.
  intros; left; apply Υ_pos; split; lra.
Qed.

(* Each whole step uses up 1/(Y + 2K²) of the area under Υ, so the mesh reaches b. *)
Lemma adaptive_mesh n : RInt Υ a b * (Y + 2 * K ^ 2) < INR n ->
  exists r, (r <= n)%nat /\ mesh x r a b.
Proof.
  assert (Rate : 0 < Y + 2 * K ^ 2) by nra.
  assert (Inv : (exists r, (r <= n)%nat /\ mesh x r a b) \/
    mesh x n a (x n) /\ a <= x n < b /\ INR n <= RInt Υ a (x n) * (Y + 2 * K ^ 2)).
  { induction n as [|n [(r & Hr & Hx)|((_ & _ & Up) & Hn & Area)]].
    - right. unfold mesh. change (x O) with a. rewrite RInt_point. unfold zero; simpl.
      repeat split; lra || lia.
    - left; exists r; auto.
    - set (h := / Υ (x n) * / (Y + K ^ 2)). assert (E : x (S n) = Rmin b (x n + h)) by reflexivity.
      assert (0 < h) by (apply Rmult_lt_0_compat; apply Rinv_0_lt_compat;
        [apply Υ_pos; split; lra|nra]).
      assert (Up' : forall p, (p < S n)%nat -> x p < x (S p)).
      { intros p Hp. destruct (Nat.eq_dec p n) as [->|]; [|apply Up; lia]. rewrite E.
        apply Rmin_glb_lt; lra. }
      unfold Rmin in E. destruct Rle_dec. left; exists (S n); repeat split; auto.
      right. split. now repeat split. split. lra.
      destruct (area_parts (x n) (x (S n))) as (I & -> & _); try lra. rewrite S_INR.
      pose proof (step_area (x n) (x (S n)) ltac:(lra) ltac:(lra) ltac:(fold h; lra) I). lra. }
  intros Big. destruct Inv as [|(_ & Hn & Area)]; auto.
  destruct (area_parts (x n) b) as (_ & E & P); try lra. nra.
Qed.
Lemma adaptive_short r p t : mesh x r a b -> (p < r)%nat -> segment (x p) (x (S p)) t ->
  Υ t * (x (S p) - x p) <= / Y.
Proof.
  intros Hx Hp. pose proof (mesh_step _ _ _ _ p Hx Hp). apply step_short; try lra.
  pose proof (Rmin_r b (x p + / Υ (x p) * / (Y + K ^ 2))) as B.
  change (Rmin _ _) with (x (S p)) in B. lra.
Qed.
End Adaptive.

(* The paper's condition on Υ' says that 1/Υ is K²-Lipschitz. *)
Lemma inverse_lipschitz (Υ Υ' : R -> R) K a b t u :
  (forall s, segment a b s -> 0 < Υ s /\ derivable_pt_lim Υ s (Υ' s) /\
    Rabs (Υ' s) <= K ^ 2 * Υ s ^ 2) ->
  segment a b t -> segment a b u -> Rabs (/ Υ u - / Υ t) <= K ^ 2 * Rabs (u - t).
Proof.
  intros D Ht Hu. assert (Sub : forall s, Rmin t u <= s <= Rmax t u -> segment a b s).
  { unfold segment, Rmin, Rmax in *. destruct Rle_dec; intros; lra. }
  destruct (MVT_abs (fun s => / Υ s) (fun s => - Υ' s / Υ s ^ 2) t u) as (c & -> & Hc).
  - intros s Hs. destruct (D s (Sub s Hs)) as (P & DΥ & _).
    apply Derive.is_derive_Reals, Derive.is_derive_inv; [now apply Derive.is_derive_Reals|lra].
  - destruct (D c (Sub c Hc)) as (P & _ & B). apply Rmult_le_compat_r. apply Rabs_pos.
    rewrite Rabs_div, Rabs_Ropp, (Rabs_pos_eq (_ ^ 2)) by nra. apply Rle_div_l; nra.
Qed.
