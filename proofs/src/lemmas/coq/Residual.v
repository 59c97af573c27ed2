(* The residual of a polynomial that nearly solves Schrödinger's equation. *)
Require Export Evolution Norms.

Lemma rises G g a b t u : (forall s, derivable_pt_lim G s (g s)) ->
  (forall s, segment a b s -> 0 <= g s) ->
  a <= t <= u -> u <= b -> G t <= G u.
Proof.
  intros DG Pos Ht Hu. cut (- G u <= - G t). lra. apply (dini (fun s => - G s)). lra. intros s Hs.
  exists (- g s). split. specialize (Pos s ltac:(split; lra)). lra.
  now apply slope_real, (derivable_pt_lim_opp G).
Qed.

(* The recurrence on norms stays positive. *)
Lemma run_pos α q ρ N : (forall j, 0 <= α j) -> 0 <= q O ->
  (forall n, (n < N)%nat -> 0 <= ρ /\
    rsum (S n) (fun j => α j * q (n - j)%nat) + ρ <= INR (S n) * q (S n)) ->
  forall n, (n <= N)%nat -> 0 <= q n.
Proof.
  intros Hα Start Run. induction n as [[|n] IH] using Wf_nat.lt_wf_ind; intros Hn. exact Start.
  destruct (Run n Hn). pose proof (lt_0_INR (S n) ltac:(lia)).
  assert (0 <= rsum (S n) (fun j => α j * q (n - j)%nat)); [|nra].
  apply rsum_pos; intros. apply Rmult_le_pos; [auto|apply IH; lia].
Qed.

Section Polynomials.
Context {𝔸 : Alg}.
Definition polynomial N (Q : nat -> Op) s := sum N (fun n => s ^ n • Q n).
Lemma polynomial_0 N Q : polynomial (S N) Q 0 = Q O.
Proof. unfold polynomial. rewrite sum_shift, sum_o. simpl; alg. intros; simpl; alg. Qed.
Lemma polynomial_1 N Q : polynomial N Q 1 = sum N Q.
Proof. apply sum_ext; intros. now rewrite pow1, sc1. Qed.
Lemma polynomial_deriv N Q s : deriv (polynomial (S N) Q) s
  (polynomial N (fun n => INR (S n) • Q (S n)) s).
Proof.
  eapply deriv_eq. apply (deriv_sum (S N) (fun n s => s ^ n • Q n)); intros n _.
  apply (deriv_real (fun s => s ^ n)), derivable_pt_lim_pow. rewrite sum_shift.
  rewrite (sum_ext N _ (fun n => s ^ n • INR (S n) • Q (S n))) by (intros; cbn [pred]; alg).
  unfold polynomial. cbn [INR]; alg.
Qed.
Lemma polynomial_nrm N Q b s : 0 <= s -> (forall n, (n < N)%nat -> ‖Q n‖ <= b n) ->
  ‖polynomial N Q s‖ <= rsum N (fun n => b n * s ^ n).
Proof.
  intros Hs B. apply le_sum; intros n Hn. specialize (B n Hn). tri.
  rewrite Rabs_pos_eq by now apply pow_le. lra.
Qed.
Lemma polynomial_pad J N A s : (J <= N)%nat -> (forall j, (J <= j)%nat -> A j = o) ->
  polynomial N A s = polynomial J A s.
Proof.
  intros Le Z. induction Le as [|N]; auto. unfold polynomial in *. cbn [sum].
  rewrite IHLe, Z by auto. alg.
Qed.

(* The powers of A(s) Q(s) below s^N are the sums of the recurrence, and the rest are the tail. *)
Lemma polynomial_mul J N A Q s : (forall j, (J <= j)%nat -> A j = o) ->
  polynomial J A s ⊗ polynomial (S N) Q s =
  polynomial N (fun n => sum (S n) (fun j => A j ⊗ Q (n - j)%nat)) s ⊕
  s ^ N • sum (S N) (fun n => polynomial J (fun j => A (N - n + j)%nat) s ⊗ Q n).
Proof.
  intros Z. set (f j n := (s ^ j • A j) ⊗ (s ^ n • Q n)).
  replace (polynomial N _ s) with (sum (S N) (fun n => sum (N - n) (fun j => f j n))).
  - unfold polynomial at 2. rewrite mul_sum, <- sum_sc, <- sum_add. apply sum_ext; intros n Hn.
    rewrite <- (polynomial_pad J (N - n + J) A s) by (auto; lia). unfold polynomial.
    rewrite sum_app, mulDl, <- !sum_mul, <- sum_sc. f_equal. apply sum_ext; intros j _.
    replace (s ^ N) with (s ^ (N - n) * s ^ n) by (rewrite <- pow_add; f_equal; lia).
    rewrite pow_add. alg.
  - cbn [sum]. rewrite Nat.sub_diag, <- sum_triangle. cbn [sum]. rewrite add0.
    apply sum_ext; intros n Hn.
    change (sum (S n) (fun j => f j (n - j)%nat) =
      s ^ n • sum (S n) (fun j => A j ⊗ Q (n - j)%nat)).
    rewrite <- sum_sc. apply sum_ext; intros j Hj. unfold f.
    replace (s ^ n) with (s ^ j * s ^ (n - j)) by (rewrite <- pow_add; f_equal; lia). alg.
Qed.

Section Recurrence.
Variables (A Q : nat -> Op) (α q : nat -> R) (ρ : R) (N : nat).
Hypothesis A_nrm : forall j, ‖A j‖ <= α j.
Hypothesis start : ‖Q O‖ <= q O.
Hypothesis recurrence : forall n, (n < N)%nat ->
  ‖INR (S n) • Q (S n) ⊖ sum (S n) (fun j => A j ⊗ Q (n - j)%nat)‖ <= ρ /\
  rsum (S n) (fun j => α j * q (n - j)%nat) + ρ <= INR (S n) * q (S n).

Lemma majorant n : (n <= N)%nat -> ‖Q n‖ <= q n.
Proof.
  induction n as [[|n] IH] using Wf_nat.lt_wf_ind; intros Hn. exact start.
  destruct (recurrence n Hn) as [Step Run].
  pose proof (lt_0_INR (S n) ltac:(lia)) as P. apply (Rmult_le_reg_l _ _ _ P).
  rewrite <- (Rabs_pos_eq (INR (S n))) at 1 by lra. rewrite <- nrm_sc.
  set (Σ := sum (S n) _) in Step.
  assert (‖Σ‖ <= rsum (S n) (fun j => α j * q (n - j)%nat))
    by (apply le_sum; intros; apply le_mul; [auto|apply IH; lia]).
  as_ (Σ ⊕ (INR (S n) • Q (S n) ⊖ Σ)). tri. lra.
Qed.
Lemma recurrence_residual J s : (forall j, (J <= j)%nat -> A j = o) -> segment 0 1 s ->
  ‖polynomial N (fun n => INR (S n) • Q (S n)) s ⊖ polynomial J A s ⊗ polynomial (S N) Q s‖
  <= rsum (S N) (fun n => q n * rsum J (fun j => α (N - n + j)%nat)) * s ^ N + rsum N
    (fun n => ρ * s ^ n).
Proof.
  intros Z [H0 H1]. rewrite polynomial_mul by exact Z. rewrite scDr, addA, Rplus_comm. apply le_add.
  - unfold polynomial. rewrite sum_sub. apply le_sum; intros n Hn.
    destruct (recurrence n Hn) as [Step _].
    set (Σ := sum (S n) _) in *. as_ (s ^ n • (INR (S n) • Q (S n) ⊖ Σ)). tri.
    rewrite Rabs_pos_eq by now apply pow_le. lra.
  - rewrite nrm_neg, nrm_sc, Rabs_pos_eq, Rmult_comm by now apply pow_le. apply Rmult_le_compat_r.
    now apply pow_le.
    apply le_sum; intros n Hn. rewrite Rmult_comm. apply le_mul; [|apply majorant; lia].
    apply le_sum; intros j _. pose proof (A_nrm (N - n + j)).
    pose proof (nrm_pos (A (N - n + j)%nat)). tri.
    rewrite Rabs_pos_eq by now apply pow_le. pose proof (pow_incr s 1 j ltac:(lra)) as B.
    rewrite pow1 in B. nra.
Qed.
End Recurrence.

(* One term of H against its rounded polynomial. *)
Lemma model_error J g c c' δ C (P P' : Op) η s : 0 <= s -> ‖P' ⊖ P‖ <= η ->
  Rabs (g - rsum J (fun j => c j * s ^ j)) <= C * s ^ J ->
    (forall j, (j < J)%nat -> Rabs (c' j - c j) <= δ j) ->
  ‖polynomial J (fun j => c' j • P') s ⊖ g • P‖ <=
    ‖P‖ * C * s ^ J + rsum J (fun j => (δ j * ‖P‖ + Rabs (c' j) * η) * s ^ j).
Proof.
  intros Hs Near Rest Round. pose proof (nrm_pos P).
  replace (_ ⊖ g • P) with ((-1) • (g - rsum J (fun j => c j * s ^ j)) • P ⊕ polynomial J
    (fun j => (c' j - c j) • P ⊕ c' j • (P' ⊖ P)) s).
  - apply le_add. tri; nra. apply polynomial_nrm. exact Hs. intros j Hj. specialize (Round j Hj).
    tri. nra.
  - replace (polynomial J (fun j => c' j • P') s) with
      (rsum J (fun j => c j * s ^ j) • P ⊕ polynomial J
        (fun j => (c' j - c j) • P ⊕ c' j • (P' ⊖ P)) s). alg.
    clear. unfold polynomial. induction J; cbn [sum rsum]; rewrite <- ?IHJ; alg.
Qed.
End Polynomials.

Section Residual.
Context {𝔻 : Dimension}.

(* Inequality (3) of docs/rigour.md, up to any time u of the step. *)
Lemma residual_tracks H V Q Q' g I u :
  obeys H 0 1 V -> V 0 = e -> (forall s, segment 0 1 s -> deriv Q s (Q' s)) ->
  integrates g 1 I -> (forall s, segment 0 1 s -> ‖Q' s ⊖ minus_i (H s) ⊗ Q s‖ <= g s) ->
  segment 0 1 u -> ‖Q u ⊖ V u ⊗ Q 0‖ <= I.
Proof.
  intros O V0 DQ (G & DG & <-) B [U0 U1].
  destruct (obeys_part H 0 1 0 u V O (Rle_refl 0) U1) as (C & jumps & DV).
  assert (Up := fun t u => rises G g 0 1 t u DG
    (fun s Hs => Rle_trans _ _ _ (nrm_pos _) (B s Hs))). eapply Rle_trans.
  apply (growth_with (fun s => Q s ⊖ V s ⊗ Q 0) G g jumps DG 0 u U0).
  - intros; apply Up; lra.
  - apply continuous_sub; [|apply continuous_mul; [exact C|apply continuous_const]].
    apply cont_continuous; intros s [? ?]. eapply deriv_cont, DQ; split; lra.
  - intros s Hs N. destruct (DV s Hs N) as [Herm D]. exists (minus_i (H s)). eexists.
    split. now apply hermitian_skew. split.
    apply deriv_sub. apply DQ; split; lra. apply deriv_mulr, D. as_ (Q' s ⊖ minus_i (H s) ⊗ Q s).
    apply B; split; lra.
  - cbv beta. rewrite V0, mul1l. replace (Q 0 ⊖ Q 0) with o by alg. rewrite nrm_o.
    pose proof (Up u 1). lra.
Qed.

(* A residual that grows with ‖Q‖ may be bounded as if ‖Q‖ <= 2, if the result bears that out:
   each round brings a bound on ‖Q‖ at least twice as near to 2. *)
Lemma bootstrap H V Q Q' f g I J B :
  obeys H 0 1 V -> V 0 = e -> (forall s, segment 0 1 s -> deriv Q s (Q' s)) ->
  integrates f 1 I -> integrates g 1 J ->
    (forall s, segment 0 1 s -> 0 <= f s /\ 0 <= g s /\ ‖Q s‖ <= B /\
    ‖Q' s ⊖ minus_i (H s) ⊗ Q s‖ <= ‖Q s‖ * f s + g s) ->
  2 * I + J <= 1 / 2 -> ‖Q 0‖ + (2 * I + J) <= 2 -> ‖Q 1 ⊖ V 1 ⊗ Q 0‖ <= 2 * I + J.
Proof.
  intros O V0 DQ Int Jnt Res Half Start.
  assert (Err : forall K, (forall s, segment 0 1 s -> ‖Q s‖ <= K) -> forall u, segment 0 1 u ->
    ‖Q u ⊖ V u ⊗ Q 0‖ <= K * I + J).
  { intros K Size u. apply (residual_tracks H V Q Q' (fun s => K * f s + g s) _ u O V0 DQ).
    apply integrates_add. apply integrates_sc, Int. exact Jnt.
    intros s Hs. specialize (Size s Hs). destruct (Res s Hs) as (? & _ & _ & ?). nra. }
  assert (HJ : 0 <= J).
  { destruct Jnt as (G & DG & <-).
    pose proof (rises G g 0 1 0 1 DG (fun s Hs => proj1 (proj2 (Res s Hs)))). lra. }
  assert (Near : forall n u, segment 0 1 u -> ‖Q u‖ <= 2 + Rabs B * (/ 2) ^ n).
  { induction n; intros u Hu. destruct (Res u Hu) as (_ & _ & ? & _). pose proof (Rle_abs B). lra.
    pose proof (Err _ IHn u Hu). assert (‖V u‖ <= 1).
    { eapply Rle_trans. apply (obeys_nrm H 0 u V (proj1 Hu)), (obeys_part H 0 1 0 u V O);
        [lra|apply Hu]. rewrite V0. apply nrm_e. }
    as_ (V u ⊗ Q 0 ⊕ (Q u ⊖ V u ⊗ Q 0)). tri.
    pose proof (Rmult_le_pos _ _ (Rabs_pos B) (pow_le (/ 2) n ltac:(lra))). cbn [pow]. nra. }
  apply Err; [|split; lra]. intros u Hu. apply le_epsilon; intros eps He.
  destruct (halving (Rabs B) eps He) as [n Hn]. specialize (Near n u Hu). lra.
Qed.
End Residual.
