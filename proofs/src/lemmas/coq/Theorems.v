(* The proofs of Statements.v. The lemmas that they use do not mention that file, so it is here
   that its constants are checked. *)
Require Export Decomposition.
Require Export Statements.
From Coquelicot Require Import Rcomplements Hierarchy RInt.

Theorem step_error_holds : step_error.
Proof.
  intros 𝔻 m k H Λ a b U Hk Hab Sm Ev. eapply Rle_trans.
  apply (tracks_error _ _ _ _ _ (proj1 Ev)
    (step_tracks a b m k Λ H U Hk Hab Sm (smooth_follows _ _ _ _ _ _ _ Sm Ev))).
  pose proof (smooth_pos _ _ _ _ _ a Sm ltac:(split; lra)). pose proof (stretch_1 k Hk).
  set (X := 2 * stretch k * Λ * (b - a)). assert (HX : 0 <= X) by (apply Rmult_le_pos; nra).
  pose proof (pow_le X (2 * k + 1) HX). apply Rle_trans with (2 * X ^ (2 * k + 1)). lra.
  apply Rmult_le_compat; try lra. apply pow_incr; split. exact HX. unfold X, stretch in *. lra.
Qed.

Theorem step_count_holds : step_count.
Proof.
  intros 𝔻 m k H Λ a b U ε r Hk Hab Hε Sm Ev X Hr Count. apply (tracks_error _ _ _ _ _ (proj1 Ev)).
  eapply tracks_le.
  apply (mesh_tracks a b m k _ H U _ r (Λ * (b - a) / INR r) Hk Sm
    (smooth_follows _ _ _ _ _ _ _ Sm Ev)
    (equal_mesh a b r Hab Hr)). intros; rewrite equal_step; lra.
  pose proof (smooth_pos _ _ _ _ _ a Sm ltac:(split; lra)). pose proof (stretch_1 k Hk).
  assert (E : X = 2 * stretch k * Λ * (b - a)) by (unfold X, stretch; lra).
  replace (2 * stretch k * (_ / _)) with (X / INR r) by (rewrite E; lra).
  eapply Rle_trans. apply (count_error k r X 2 (X / ε) ε Hk Hr); [|lra|lra|lra|].
  - rewrite E. apply Rmult_le_pos; nra.
  - intros HX. replace (X / ε * ε) with X by (field; lra).
    pose proof (pow_R1_Rle 2 (2 * k) ltac:(lra)). nra.
  - lra.
Qed.

Theorem errors_add_holds : errors_add.
Proof.
  intros 𝔻 m U V Un. eapply Rle_trans. apply telescope; intros; now apply unitary_nrm, Un. lra.
Qed.

Theorem exponential_error_holds : exponential_error.
Proof. intros 𝔻 H H' Δt A B. eapply Rle_trans. apply (evolve_close H H' Δt A B). lra. Qed.

(* Each interval takes a share of the round-off in proportion to its length. *)
Lemma precise_close {𝔻 : Dimension} {𝕊 : Sparse} k ε Δt a b H oracle x r :
  (1 <= k)%nat -> 0 < ε -> 0 < Δt -> a < b -> decomposes (segment a b) H ->
  precise k ε Δt a b H oracle -> mesh x r a b ->
  Segments.close (simulation k H x r) (simulation k oracle x r) (ε / 2 / Δt * (b - a)).
Proof.
  intros Hk Hε HΔ Hab Dec (top & slope & n_t & n_H & Bd & Ro & Time & Value) Hx.
  pose proof (pow_lt 2 n_t Rlt_0_2) as Hp. pose proof (pow_lt 2 (n_H / 2) Rlt_0_2) as Hq.
  pose proof PI_RGT_0.
  assert (Top : 0 <= top).
  { destruct (Bd O (proj1 Dec)) as (H' & _ & B).
    eapply Rle_trans; [apply nrm_pos|apply (B a); split; lra]. }
  eapply close_le. apply (simulation_close a b k H oracle _ _ _ _ _ x r Hk Hab Dec Bd Ro);
    try exact Hx;
    apply Rdiv_le_0_compat; lra.
  set (N := INR M * INR d ^ 2 * stretch k). assert (HN : 0 < N).
  { pose proof (lt_0_INR _ (proj1 Dec)); pose proof (d_1 _ _ Dec); pose proof (stretch_1 k Hk).
    apply Rmult_lt_0_compat; nra. }
  assert (Budget : 32 * N * Δt / ε *
    (slope * (Δt / 2 ^ n_t) + top / 2 ^ (n_H / 2) + top * (2 * PI / 2 ^ (n_H / 2))) <= 17 / 8).
  { apply rounding_budget; try assumption. apply Rdiv_lt_0_compat; nra. unfold N, stretch; lra.
    unfold N, stretch; lra. }
  revert Budget. generalize (slope * (Δt / 2 ^ n_t) + top / 2 ^ (n_H / 2) + top *
    (2 * PI / 2 ^ (n_H / 2))). intros η Budget.
  assert (Share : 0 < ε / Δt * (b - a))
    by (apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat|]; lra).
  replace (6 * _ * _ * _ * _ * η) with (3 / 16 * (32 * N * Δt / ε * η) * (ε / Δt * (b - a)))
    by (unfold N; field; lra).
  revert Budget. generalize (32 * N * Δt / ε * η). intros; nra.
Qed.
Lemma precise_error {𝔻 : Dimension} {𝕊 : Sparse} k ε a b H oracle x r :
  (1 <= k)%nat -> 0 < ε -> a < b -> decomposes (segment a b) H ->
    precise k ε (b - a) a b H oracle ->
  mesh x r a b -> ‖simulation k H x r ⊖ simulation k oracle x r‖ <= ε / 2.
Proof.
  intros Hk Hε Hab Dec Pr Hx. eapply Rle_trans.
  apply (precise_close k ε (b - a) a b H oracle x r); assumption || lra. right; field; lra.
Qed.

Theorem round_off_holds : round_off.
Proof.
  intros 𝔻 𝕊 k H oracle ε Δt L a b x r Hk Hε HΔ Span Pieces. eapply Rle_trans.
  apply (close_prod L _ _ (fun l => ε / 2 / Δt * (b l - a l))).
  - intros l Hl. destruct (Pieces l Hl) as (? & ? & ? & ?). now apply precise_close.
  - rewrite rsum_sc. apply Rle_trans with (ε / 2 / Δt * Δt).
    apply Rmult_le_compat_l. apply Rdiv_le_0_compat; lra. exact Span.
    replace (ε / 2 / Δt * Δt) with (ε / 2) by (field; lra). lra.
Qed.

Theorem constant_steps_holds : constant_steps.
Proof.
  intros 𝔻 𝕊 k H Λ a b U ε r Hk Hab Hε Dec Sm Ev [Hr Count].
  apply (tracks_error _ _ _ _ _ (proj1 Ev)).
  pose proof (sparse_follows _ _ _ _ _ _ Sm Ev) as F. pose proof (load_pos a b _ _ _ Hab Sm) as Hl.
  set (load := INR d ^ 2 * Λ * (b - a)) in *. set (ε' := Rmin _ _) in Count.
  pose proof (pow_lt (5 / 3) (k - 1) ltac:(lra)). assert (Le : ε' <= ε) by apply Rmin_l.
  assert (Pos : 0 <= ε') by (apply Rmin_glb; nra).
  assert (Pos' : 0 < load -> 0 < ε') by (intros; apply Rmin_pos; nra).
  apply (tracks_le _ _ _ _ (ε' / 2)); [|lra]. destruct Count as [Count|Count].
  - apply (simplified_tracks a b k Λ H U r (6 * load / (ε' / 2)) _ Hk Hab Hr Dec Sm F); fold load;
      [lra|lra|].
    intros P%Pos'. right; field; lra.
  - eapply tracks_le. apply (equal_tracks a b k Λ H U r); assumption. fold load.
    set (X := 2 * _ * _ * 6 * load) in Count.
    replace (12 * stretch k * load) with X by (unfold X, stretch; lra).
    pose proof (stretch_1 k Hk). assert (E : X = 12 * stretch k * load) by (unfold X, stretch; lra).
    apply (count_error k r X 2 (X / (ε' / 2)) _ Hk Hr). nra. lra. lra. lra.
    intros HX. assert (0 < ε') by (apply Pos'; nra).
    replace (X / (ε' / 2) * (ε' / 2)) with X by (field; lra).
    pose proof (pow_R1_Rle 2 (2 * k) ltac:(lra)). nra.
Qed.

Theorem constant_steps_total_holds : constant_steps_total.
Proof.
  intros 𝔻 𝕊 k H oracle Λ a b U ε r Hk Hab Hε Dec Sm Ev Count Pr. eapply Rle_trans.
  eapply close_error.
  apply (constant_steps_holds 𝔻 𝕊 k H Λ a b U ε r); assumption.
  apply (precise_error k ε a b); try assumption. apply (equal_mesh a b r Hab (proj1 Count)). lra.
Qed.

Theorem piecewise_holds : piecewise.
Proof.
  intros 𝔻 𝕊 k H oracle Λ a b U ε L t Hmax δ r Hk Hε Ht Ev Bd Hδ Gap from to Pieces run.
  assert (Hab : a < b) by (pose proof (mesh_step _ _ _ _ O Ht); lapply H0; [lra|lia]).
  assert (F : follows (total H) a b U)
    by (apply evolution_follows; [intros; apply Bd; split; lra|exact Ev]).
  assert (Sub : forall l s, segment (from l) (to l) s -> interior (t l) (t (S l)) s).
  { unfold segment, interior, from, to. intros; lra. }
  assert (Rate : 0 < ε / (b - a)) by (apply Rdiv_lt_0_compat; lra).
  assert (Span := rsum_steps t (S L)). rewrite (proj1 Ht), (proj1 (proj2 Ht)) in Span.
  assert (Gaps : INR (S L) * (2 * Hmax * δ) <= ε / 6).
  { apply gaps_error. lra. eapply Rle_trans; [|eapply Rle_trans; [exact Gap|]]. lra.
    pose proof (pos_INR L).
    assert (0 < / (INR L + 2)) by (apply Rinv_0_lt_compat; lra). apply ln_le; nra. }
  assert (Exact : ‖U b ⊖ run H‖ <= ε / 6 + ε / 3).
  { apply (tracks_error _ _ _ _ _ (proj1 Ev)). eapply tracks_le.
    rewrite <- (proj1 Ht), <- (proj1 (proj2 Ht)) at 1.
    apply (tracks_prod U t (S L) _ (fun l => 2 * Hmax * δ + ε / 3 / (b - a) * (t (S l) - t l))).
    2: { rewrite rsum_add, rsum_const, rsum_sc, Span.
    replace (ε / 3 / (b - a) * (b - a)) with (ε / 3) by (field; lra). lra. }
    intros l Hl. pose proof (mesh_step _ _ _ _ l Ht Hl) as Step.
    destruct (Pieces l ltac:(lia)) as (Long & Hr & Dec & Sm & _ & Count). pose proof Long as Long'.
    unfold from, to in Long'.
    apply (inset_tracks (total H)); try lra. apply (follows_part _ _ _ _ _ _ F); lra.
    intros s Hs. apply Bd. unfold segment in *; lra. fold (from l) (to l).
    apply (tracks_le _ _ _ _ (ε / 3 / (b - a) * (to l - from l))); [|unfold from, to; nra].
    apply (simplified_tracks _ _ k Λ H U (r l) (6 * INR d ^ 2 * Λ * (b - a) / (ε / 3)));
      try assumption.
    - apply (decomposes_less _ _ _ Dec (Sub l)).
    - apply (smooth_part _ _ _ _ _ _ Sm (Sub l)).
    - apply (follows_part _ _ _ _ _ _ F); unfold from, to; lra.
    - nra.
    - lra.
    - intros _. right; field; lra. }
  split. lra. eapply Rle_trans. apply (close_error _ _ _ _ (ε / 2) Exact). 2: lra.
  apply (round_off_holds 𝔻 𝕊 k H oracle ε (b - a)
    (S L) from to (fun l => equal_steps (from l) (to l) (r l)) r); try lra.
  exact Hk. rewrite <- Span. apply rsum_le; unfold from, to; intros; lra.
  intros l Hl. destruct (Pieces l ltac:(lia)) as (Long & Hr & Dec & _ & Pr & _).
  exact (conj Long (conj (equal_mesh _ _ _ Long Hr) (conj (decomposes_less _ _ _ Dec (Sub l)) Pr))).
Qed.

Theorem variable_steps_holds : variable_steps.
Proof.
  intros 𝔻 𝕊 k H Υ a b U ε x steps r Hk Hε Hr Hx Dec Sm Ev Short.
  apply (tracks_error _ _ _ _ _ (proj1 Ev)).
  eapply tracks_le. apply (simulation_tracks a b k Υ H U x steps _ Hk Dec Sm
    (sparse_follows _ _ _ _ _ _ Sm Ev) Hx Short).
  eapply Rle_trans. apply (share_error k steps r ε); try (lia || lra). 2: lra.
  pose proof (d_1 _ _ Dec); pose proof (stretch_1 k Hk).
  pose proof (root_pos (2 * k + 1) (ε / INR r)).
  replace (_ * INR k * (5 / 3) ^ (k - 1)) with (24 * (INR d ^ 2 * stretch k))
    by (unfold stretch; lra).
  set (y := root _ _) in *. replace (12 * _ * _ * _) with (y / 2) by (field; nra). lra.
Qed.

Theorem adaptive_slope_holds : adaptive_slope.
Proof.
  intros Υ Υ' K a b D t u Ht Hu. split. now apply D.
  apply (inverse_lipschitz Υ Υ' K a b); [|exact Ht|exact Hu].
  intros s Hs. destruct (D s Hs) as (? & ? & ?). split; [lra|split; [assumption|lra]].
Qed.

Theorem adaptive_holds : adaptive.
Proof.
  intros 𝔻 𝕊 k H oracle Υ K a b U ε area r_g Y Hk Hab Hε Dec Sm Ev Slope Int Area c Count Y0 Up
    Slack Pr x.
  assert (Pos := fun t Ht => proj1 (Slope t t Ht Ht)).
  assert (Lip := fun t u Ht Hu => proj2 (Slope t u Ht Hu)).
  assert (Hc : 0 < c) by (pose proof (d_1 _ _ Dec); pose proof (stretch_1 k Hk);
    unfold c, stretch in *; nra).
  assert (HI : 0 <= RInt Υ a b)
    by (apply RInt_ge_0; [lra|exact Int|intros; left; apply Pos; split; lra]).
  assert (HB : 0 <= c * area) by nra.
  pose proof (Rmult_le_pos _ _ HB (root_pos (2 * k) (c * area / ε))).
  pose proof (Rmult_le_pos _ area (pow2_ge_0 K) ltac:(lra)). assert (Hr : 0 < INR r_g) by lra.
  pose proof (root_lt (2 * k + 1) _ (Rdiv_lt_0_compat _ _ Hε Hr)) as Hy.
  assert (HY0 : 0 < Y0) by (now apply Rdiv_lt_0_compat). assert (HY : 0 < Y) by lra.
  destruct (adaptive_mesh Υ K Y a b Pos Lip HY Hab Int r_g) as (r & Le & Hx).
  { pose proof (rate_area k (c * area) ε (INR r_g) Hk HB Hε Hr ltac:(lra)).
    apply Rle_lt_trans with (area * (Y + 2 * K ^ 2)). apply Rmult_le_compat_r; [nra|exact Area].
    unfold Y0 in Slack. lra. }
  assert (Exact : ‖U b ⊖ simulation k H x r‖ <= ε / 2).
  { apply (variable_steps_holds 𝔻 𝕊 k H Υ a b U ε x r r_g); try assumption.
    - destruct r; [|lia]. destruct Hx as (? & ? & _). lra.
    - intros p t Hp Ht. eapply Rle_trans.
      apply (adaptive_short Υ K Y a b Pos Lip HY r p t Hx Hp Ht).
      eapply Rle_trans. apply (Rinv_le_contravar Y0 Y HY0 Up). unfold Y0. rewrite Rinv_div.
      right; apply f_equal. unfold c; lra. }
  exists r. split. exact Le. split. exact Hx. split. lra. eapply Rle_trans.
  apply (close_error _ _ _ _ _ Exact (precise_error k ε a b H oracle x r Hk Hε Hab Dec Pr Hx)). lra.
Qed.

Theorem shorter_steps_holds : shorter_steps.
Proof.
  intros Υ K Y a b t u s Slope HY Ht Hu Short Hs. eapply Rle_trans.
  apply (step_short Υ K Y a b (fun t Ht => proj1 (Slope t t Ht Ht))
    (fun t u Ht Hu => proj2 (Slope t u Ht Hu)) HY t u s);
    assumption || lra. lra.
Qed.

Theorem evolution_exists_holds : evolution_exists.
Proof.
  intros 𝔻 m k H Λ a b Hk Hab Sm solution.
  destruct (smooth_evolution a b m k Λ H Hk Hab Sm) as (U & Ev & Un & _).
  exists U. split. exact Ev. split; [|split; [exact Un|]].
  - intros V Ev'. rewrite <- (mul1r (V b)). eapply (obeys_unique _ a b). lra.
    1, 2: apply (smooth_follows _ _ _ _ _ _ _ Sm); assumption.
    now rewrite (proj1 Ev), (proj1 Ev'), mul1l.
  - apply (U_unitary a b); try (split; lra). exact Hk. intros j t.
    apply (smooth_hermitian _ _ _ _ _ _ _ Sm).
Qed.

Theorem decomposition_holds : decomposition.
Proof.
  intros 𝔻 𝕊 I P Υ H Dec Sm. split. now apply parts_sum.
  apply (smooth_less _ _ _ _ _ _ _ _ (parts_smooth I H Dec P Υ Sm)). intros t Ht. repeat split.
  exact Ht. lra.
Qed.

Theorem basis_change_holds : basis_change.
Proof.
  intros 𝔻 B H Δt Un Herm. rewrite (evolve_basis B H Δt Un Herm).
  apply (f_equal (fun h => in_basis B (evolve H h))). lra.
Qed.

Theorem roots_as_powers_holds : roots_as_powers.
Proof. intros n x y Hn Hx Hy. rewrite (root_le n x y Hn Hx Hy). lra. Qed.
