(* The proofs of RadiusStatements.v. *)
Require Export Residual.
Require Export RadiusStatements.
From Coquelicot Require Import Rcomplements.

Theorem taylor_model_holds : taylor_model.
Proof.
  intros D J C s Sm [H0 H1]. pose proof (fact_pos J). eapply Rle_trans.
  apply (real_taylor J D (C * INR (fact J))).
  - intros x (l & Hl & E). destruct (Sm x) as [B DD]. split; nra. split; [|exact DD].
    rewrite Rabs_div, (Rabs_pos_eq (INR _)) in B by lra. now apply Rle_div_l.
  - rewrite Rabs_pos_eq by lra. replace (_ / INR (fact J)) with (C * s ^ J) by (field; lra). lra.
Qed.

Theorem residual_bound_holds : residual_bound.
Proof.
  intros 𝔻 H V Q Q' g G Ev DQ DG B.
  rewrite <- (extend_id 0 1 Q Q' 1), <- (extend_id 0 1 Q Q' 0) by (split; lra).
  eapply Rle_trans. apply (residual_tracks H V _ Q' g (G 1 - G 0)).
  - apply evolution_obeys; [intros; apply B; split; lra|exact Ev].
  - apply Ev.
  - intros s. apply extend_deriv. lra. exact DQ.
  - exists G; split; [exact DG|reflexivity].
  - intros s Hs. rewrite extend_id by exact Hs. now apply B.
  - split; lra.
  - lra.
Qed.

Theorem taylor_step_holds : taylor_step.
Proof.
  intros 𝔻 m g P P' η c c' δ C J Jmax α N Q q ρ V Ev Terms A Sizes Q0 Rec model tail rounding Half
    Start.
  set (H s := sum m (fun a => g a s • P a)) in Ev.
  set (f s := rsum m (fun a => ‖P a‖ * C a * s ^ J a + rsum (J a)
    (fun j => (δ a j * ‖P a‖ + Rabs (c' a j) * η a) * s ^ j))).
  set (Tail := rsum (S N) (fun n => q n * rsum Jmax (fun j => α (N - n + j)%nat))).
  set (rest s := Tail * s ^ N + rsum N (fun n => ρ * s ^ n)).
  set (Q' := polynomial N (fun n => INR (S n) • Q (S n))).
  set (I := rsum m (fun a => ‖P a‖ * C a / INR (S (J a)) + rsum (J a)
    (fun j => (δ a j * ‖P a‖ + Rabs (c' a j) * η a) / INR (S j)))).
  assert (Total : 2 * I + (tail + rounding) = model + tail + rounding)
    by (unfold model; fold I; lra).
  assert (Int : integrates f 1 I).
  { eapply integrates_eq. unfold f. integrate. apply rsum_ext; intros a _. cbv beta. rewrite pow1.
    f_equal. lra.
    apply rsum_ext; intros. rewrite pow1; lra. }
  assert (Jnt : integrates rest 1 (tail + rounding)).
  { eapply integrates_eq. unfold rest. integrate. rewrite pow1. apply f_equal2.
    unfold tail; fold Tail; lra.
    apply rsum_ext; intros. rewrite pow1; lra. }
  assert (Model : forall s, segment 0 1 s -> ‖polynomial Jmax A s ⊖ minus_i (H s)‖ <= f s).
  { intros s Hs. replace (polynomial Jmax A s) with
      (minus_i (sum m (fun a => polynomial Jmax (fun j => c' a j • P' a) s))).
    - rewrite minus_i_sub, minus_i_nrm. unfold H. rewrite sum_sub. apply le_sum; intros a Ha.
      destruct (Terms a Ha) as (_ & Near & Le & Rest & Round & Z).
      rewrite (polynomial_pad (J a) Jmax _ s Le) by (intros; rewrite Z by assumption; apply sc0).
      exact (model_error _ _ _ _ _ _ _ _ _ s (proj1 Hs) Near (Rest s Hs) Round).
    - unfold polynomial. rewrite sum_swap, minus_i_sum. apply sum_ext; intros. unfold A.
      now rewrite sum_sc, minus_i_sc. }
  assert (Herm : forall s, hermitian (H s))
    by (intros; apply hermitian_sum; intros a Ha; apply hermitian_sc, (Terms a Ha)).
  assert (Small : ‖Q O‖ <= q O).
  { destruct Int as (F & DF & EF), Jnt as (G & DG & EG).
    assert (HA : forall j, 0 <= α j).
    { intros j. eapply Rle_trans; [|apply Sizes].
      apply rsum_pos; intros; apply Rmult_le_pos; [apply Rabs_pos|apply nrm_pos]. }
    assert (Hq : forall n, (n <= N)%nat -> 0 <= q n)
      by (apply (run_pos α q ρ N HA); [lra|]; intros n Hn;
      destruct (Rec n Hn) as [Step Run]; split;
        [exact (Rle_trans _ _ _ (nrm_pos _) Step)|exact Run]).
    assert (0 <= Tail) by (apply rsum_pos; intros; apply Rmult_le_pos;
      [apply Hq; lia|apply rsum_pos; intros; apply HA]).
    pose proof (rises F f 0 1 0 1 DF (fun s Hs => Rle_trans _ _ _ (nrm_pos _) (Model s Hs))).
    assert (0 <= tail) by (apply Rdiv_le_0_compat; [assumption|apply lt_0_INR; lia]).
    assert (0 <= rounding); [|lra]. apply rsum_pos; intros n Hn.
    apply Rdiv_le_0_compat; [|apply lt_0_INR; lia].
    exact (Rle_trans _ _ _ (nrm_pos _) (proj1 (Rec n Hn))). }
  assert (Rest : forall s, segment 0 1 s ->
    ‖Q' s ⊖ polynomial Jmax A s ⊗ polynomial (S N) Q s‖ <= rest s).
  { intros s. apply (recurrence_residual A Q α q ρ N); [|exact Small|exact Rec|].
    - intros j. unfold A. rewrite minus_i_nrm. eapply Rle_trans; [|apply Sizes].
      apply le_sum; intros. rewrite nrm_sc; lra.
    - intros j Hj. unfold A. rewrite minus_i_sum. apply sum_o; intros a Ha.
      destruct (Terms a Ha) as (_ & _ & Le & _ & _ & Z).
      rewrite Z, <- minus_i_sc by lia. apply sc0. }
  rewrite <- Total, <- (polynomial_0 N Q) in *. rewrite <- polynomial_1.
  apply (bootstrap H V _ Q' f rest I _ (rsum (S N) (fun n => ‖Q n‖ * 1 ^ n))
    (evolution_obeys _ _ _ _ (fun s _ => Herm s) Ev)
    (proj1 Ev) (fun s _ => polynomial_deriv N Q s) Int Jnt); [|lra|lra].
  intros s Hs. specialize (Model s Hs); specialize (Rest s Hs).
  split. exact (Rle_trans _ _ _ (nrm_pos _) Model). split.
  exact (Rle_trans _ _ _ (nrm_pos _) Rest). split.
  - eapply Rle_trans. apply (polynomial_nrm _ _ (fun n => ‖Q n‖) s (proj1 Hs)); intros; lra.
    apply rsum_le; intros. apply Rmult_le_compat_l. apply nrm_pos. apply pow_incr, Hs.
  - set (X := polynomial (S N) Q s) in *. set (Y := polynomial Jmax A s) in *.
    as_ ((Y ⊖ minus_i (H s)) ⊗ X ⊕ (Q' s ⊖ Y ⊗ X)). eapply Rle_trans.
    apply le_add; [apply le_mul; [exact Model|apply Rle_refl]|exact Rest]. lra.
Qed.

Theorem all_steps_holds : all_steps.
Proof.
  intros 𝔻 r V X b Start. induction r; cbn [rsum prod]; intros Half Steps. as_ o.
  rewrite nrm_o; lra.
  destruct (Steps r (le_n _)) as (Un%unitary_nrm & Pos & Step).
  specialize (IHr ltac:(lra) (fun p Hp => Steps p (le_S _ _ Hp))).
  assert (Size : ‖prod r V‖ <= 1) by (apply prod_nrm; intros; apply unitary_nrm, Steps; lia).
  assert (‖X r‖ <= 3 / 2 + rsum r b).
  { as_ (prod r V ⊗ X O ⊕ (X r ⊖ prod r V ⊗ X O)). eapply Rle_trans.
    exact (le_add _ _ _ _ (le_mul _ _ _ _ Size Start) IHr). lra. }
  specialize (Step ltac:(lra)). as_ ((X (S r) ⊖ V r ⊗ X r) ⊕ V r ⊗ (X r ⊖ prod r V ⊗ X O)).
  eapply Rle_trans. exact (le_add _ _ _ _ Step (le_mul _ _ _ _ Un IHr)). lra.
Qed.

Theorem few_columns_holds : few_columns.
Proof. intros 𝔻 c A B b Col Hb. split. now apply columns_mul. rewrite (columns_nrm c B b Col Hb).
  split; intros Le v; specialize (Le v); lra. Qed.

Theorem entrywise_holds : entrywise.
Proof.
  intros 𝔻 c B u Col Hu Parts. eapply Rle_trans. exact (nrm_parts c B u Col Hu Parts).
  apply Rmult_le_compat_r. exact Hu. apply sqrt_le_1_alt. lra.
Qed.

Theorem line_sums_holds : line_sums.
Proof. intros 𝔻 B b Hb Lines. eapply Rle_trans. exact (nrm_line_sums B b Hb Lines). lra. Qed.

Theorem gram_holds : gram.
Proof.
  intros 𝔻 B G. pose proof (frobenius_mul (adjoint B) B) as Mul. rewrite adjoint_nrm in Mul.
  pose proof (nrm_gram B); pose proof (nrm_frobenius G). unfold G in *. lra.
Qed.

Theorem halving_tail_holds : halving_tail.
Proof.
  intros a n Half. assert (Rabs (rsum n (fun j => a (S j))) <= Rabs (a O) - Rabs (a n));
    [|pose proof (Rabs_pos (a n)); lra].
  induction n; cbn [rsum]. rewrite Rabs_R0; lra. eapply Rle_trans. apply Rabs_triang.
  specialize (Half n). lra.
Qed.

Theorem decay_holds : decay.
Proof.
  intros u N Hu. pose proof (fact_pos N); pose proof (pow_lt u N Hu). rewrite exp_Ropp.
  eapply Rle_trans.
  apply Rinv_le_contravar; [|apply (pow_fact u N); lra]. now apply Rdiv_lt_0_compat.
  rewrite Rinv_div. lra.
Qed.

Theorem exponential_series_holds : exponential_series.
Proof.
  intros 𝔻 H Δt N Herm. pose proof (hermitian_skew H Herm) as Sk. rewrite evolve_ex by exact Herm.
  set (A := minus_i H) in *. set (D n s := prod n (fun _ => A) ⊗ ex A s).
  lapply (taylor N D (‖H‖ ^ N) 0 Δt).
  - unfold D. rewrite Rplus_0_l, ex0. cbn [prod]. rewrite mul1l.
    erewrite sum_ext by (intros; rewrite mul1r; reflexivity). lra.
  - intros s _; split.
    + rewrite <- (Rmult_1_r (_ ^ _)). apply le_mul; [|apply ex_nrm, Sk].
      induction N; cbn [prod pow]. apply nrm_e. apply le_mul; [apply Req_le, minus_i_nrm|exact IHN].
    + intros n _. unfold D. rewrite prod_shift, mulA. apply deriv_mull, exD, Sk.
Qed.
