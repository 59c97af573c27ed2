(* The proofs of BoundStatements.v. *)
Require Export Defect.
Require Export BoundStatements.

Theorem symmetric_step_holds : symmetric_step.
Proof.
  intros 𝔻 H a b U F K m h Ev Herm Hh Ha Hb Rec n E Real. set (W := sweep F m n). eapply Rle_trans.
  eapply (defect_bound H a b U m h (fun τ => adjoint (W (- τ)) ⊗ W τ)
    (fun τ => rsum (S K) (fun k => (‖(1 + (-1) ^ k) • E k‖ + 2 * lost F n k) * τ ^ k) + 2 *
      remainder F K n * τ ^ S K));
    [apply evolution_follows; [intros; apply Herm; split; lra|exact Ev]|exact Hh|exact Ha|exact Hb|
      |integrate|].
  - unfold W. now rewrite Ropp_0, (sweep_0 F K m h H Rec n (le_n _)), adjoint_e, mul1l.
  - intros τ [T0 T1]. assert (Abs : Rabs τ = τ) by now apply Rabs_pos_eq.
    destruct (sweep_defect F K m h H Rec n τ (le_n _) ltac:(lra)) as (G & DW & Near).
    destruct (sweep_defect F K m h H Rec n (- τ)
      (le_n _) ltac:(rewrite Rabs_Ropp; lra)) as (G' & DV & Near').
    rewrite (proj1 (proj2 Rec) : reading F n = 0), Rmult_0_l, Rplus_0_r in Near, Near'.
    rewrite Rabs_Ropp in Near'. rewrite Abs in Near, Near'. fold E W in Near, Near', DW, DV.
    apply (deriv_affine W Ropp (-1)), adjoint_deriv in DV; [|intros; ring]. eexists; split.
    exact (deriv_mul _ _ _ _ _ DV DW).
    replace (m + - / 2 * - τ) with (m + / 2 * τ) by lra.
    rewrite adjoint_sc, adjoint_add, adjoint_sc, !adjoint_mul, adjoint_minus_i,
      (proj1 (hermitian_adjoint (H _))) by (apply Herm; split; lra).
    rewrite <- adjoint_nrm, adjoint_add, adjoint_sc, (generator_adjoint K E _ Real),
      generator_back in Near'.
    pose proof (generator_nrm K (fun k => (1 + (-1) ^ k) • E k) τ) as Main.
    rewrite Abs, (generator_ext K _ (fun k => E k ⊕ 1 • (-1) ^ k • E k)),
      <- generator_lin in Main by (intros; alg).
    pose proof (sweep_nrm F K m h H Rec n τ (le_n _)) as Size.
    pose proof (sweep_nrm F K m h H Rec n (- τ) (le_n _)) as Size'.
    rewrite <- adjoint_nrm in Size'. fold W in Size, Size'. eapply Rle_trans; [|eapply Rle_trans].
    2: exact (le_mul _ _ _ _ (le_mul _ _ _ _ Size'
      (le_add _ _ _ _ (le_add _ _ _ _ Main Near) (le_neg _ _ Near'))) Size).
    right; apply f_equal; alg.
    rewrite (rsum_ext (S K) (fun k => (_ + 2 * _) * _)
      (fun k => ‖(1 + (-1) ^ k) • E k‖ * τ ^ k + 2 * (lost F n k * τ ^ k))) by (intros; ring).
    rewrite rsum_add, rsum_sc. lra.
  - cbv beta. lra.
Qed.

Theorem lie_step_holds : lie_step.
Proof.
  intros 𝔻 H a b U F K m h Ev Herm Hh Ha Hb Rec One n E empty. eapply Rle_trans.
  eapply (defect_bound H a b U m h (sweep F m n)
    (fun τ => rsum (S K) (fun k => (‖E k ⊕ (-1) ^ k • empty k‖ + lost F n k) * τ ^ k)
    + (remainder F K n + spill K (- / 2) (last_derivative F 0)) * τ ^ S K));
    [apply evolution_follows; [intros; apply Herm; split; lra|exact Ev]|exact Hh|exact Ha|exact Hb|
      |integrate|].
  - apply (sweep_0 F K m h H Rec n (le_n _)).
  - intros τ [T0 T1]. assert (Abs : Rabs τ = τ) by now apply Rabs_pos_eq.
    destruct (sweep_defect F K m h H Rec n τ (le_n _) ltac:(lra)) as (G & DW & Near).
    eexists; split. exact DW.
    pose proof (sweep_nrm F K m h H Rec n τ (le_n _)) as Size.
    destruct Rec as (Start & Centre & Steps).
    rewrite (Centre : reading F n = 0), Rmult_0_l, Rplus_0_r, Abs in Near. fold E in Near.
    destruct (Steps O One) as (_ & _ & Jet & _).
    assert (Late : segment (m - h / 2) (m + h / 2) (m + - / 2 * - τ)) by (split; lra).
    pose proof (moved_error _ _ K _ _ m (- / 2) (- τ) Jet ltac:(split; lra) Late) as Move.
    fold empty in Move.
    rewrite (generator_ext K _ _ _ (fun k _ => Start k _ Late)), generator_first, <- minus_i_sc,
      generator_back, Rabs_Ropp, Abs in Move.
    replace (m + - / 2 * - τ) with (m + / 2 * τ) in Move by lra.
    pose proof (generator_nrm K (fun k => E k ⊕ (-1) ^ k • empty k) τ) as Main.
    rewrite Abs, (generator_ext K _ (fun k => E k ⊕ 1 • (-1) ^ k • empty k)),
      <- generator_lin in Main by (intros; alg).
    eapply Rle_trans; [|eapply Rle_trans].
    2: exact (le_mul _ _ _ _ (le_add _ _ _ _ (le_add _ _ _ _ Main Near) Move) Size).
    right; apply f_equal; alg.
    rewrite (rsum_ext (S K) (fun k => (_ + lost _ _ _) * _)
      (fun k => ‖E k ⊕ (-1) ^ k • empty k‖ * τ ^ k + lost F n k * τ ^ k)) by (intros; ring).
    rewrite rsum_add. lra.
  - cbv beta. lra.
Qed.

Theorem rough_step_holds : rough_step.
Proof.
  intros 𝔻 H a b U t u top n A Δt Ev Herm Ht Hu Top Real.
  assert (Fo : follows H t u U).
  { apply (follows_part H a b); [|lra|lra].
    apply evolution_follows; [intros; apply Herm; split; lra|exact Ev]. }
  destruct (gap_tracks H t u U top (proj2 Ht) Fo Top) as [_ Gap].
  destruct (close_prod n (fun j => evolve (A j) (Δt j)) (fun _ => e)
    (fun j => ‖A j‖ * Rabs (Δt j))) as (_ & _ & Near).
  { intros j Hj. split. apply ex_nrm, evolve_skew, Real, Hj. split. apply nrm_e.
    rewrite evolve_ex by apply Real, Hj.
    lapply (taylor 1 (fun l s => prod l (fun _ => minus_i (A j)) ⊗ ex (minus_i (A j)) s)
      (‖A j‖) 0 (Δt j)).
    - cbn [prod sum fact INR pow Nat.mul Nat.add]. rewrite Rplus_0_l, ex0. intros B.
      eapply Rle_trans; [|eapply Rle_trans; [exact B|lra]].
      right; apply f_equal; alg.
    - pose proof (hermitian_skew _ (Real j Hj)) as Sk. intros s _. cbn [prod]. split.
      + rewrite mul1r, <- (Rmult_1_r (‖A j‖)).
        apply le_mul; [apply Req_le, minus_i_nrm|apply ex_nrm, Sk].
      + intros [|l] Hl; [|lia]. eapply deriv_eq. apply deriv_mull, exD, Sk. cbn [prod]; alg. }
  replace (prod n (fun _ => e)) with e in Near
    by (clear; induction n; cbn [prod]; [|rewrite mul1l]; trivial).
  eapply Rle_trans; [|eapply Rle_trans].
  2: exact (le_add _ _ _ _ Gap (le_neg _ _ (le_mul _ _ _ _ Near (proj2 Fo)))).
  right; apply f_equal; alg. lra.
Qed.

Theorem steps_add_holds : steps_add.
Proof.
  intros 𝔻 U x r step η Start Steps. eapply Rle_trans.
  apply (tracks_error U (x O) _ _ _ Start), (tracks_prod U x r step η).
  intros p Hp. destruct (Steps p Hp) as [Un%unitary_nrm B]. exact (conj Un B). lra.
Qed.

Theorem anticommuting_holds : anticommuting.
Proof.
  intros 𝔻 n c P Pauli. set (X n := sum n (fun i => c i • P i)).
  set (s n := rsum n (fun i => c i ^ 2)).
  assert (Square : forall k, (k <= n)%nat -> X k ⊗ X k = s k • e).
  { induction k; intros Hk. unfold X, s; cbn [sum rsum]; alg.
    destruct (Pauli k Hk) as (_ & Sq & Anti).
    assert (Cross : P k ⊗ X k = (-1) • (X k ⊗ P k)).
    { unfold X. rewrite mul_sum, <- sum_mul, <- sum_sc. apply sum_ext; intros j Hj.
      rewrite mulZr, (Anti j Hj). alg. }
    change (X (S k)) with (X k ⊕ c k • P k). change (s (S k)) with (s k + c k ^ 2).
    rewrite mulDl, !mulDr, !mulZl, !mulZr, Cross, Sq, IHk by lia. alg. }
  assert (Herm : adjoint (X n) = X n)
    by (apply hermitian_adjoint, hermitian_sum; intros i Hi; apply hermitian_sc, (Pauli i Hi)).
  assert (Pos : 0 <= s n) by (apply rsum_pos; intros; apply pow2_ge_0).
  pose proof (nrm_gram (X n)) as Gram.
  rewrite Herm, (Square n (le_n n)), nrm_sc, Rabs_pos_eq in Gram by exact Pos.
  apply Rle_trans with (sqrt (s n)); [|unfold s; lra]. fold (X n).
  rewrite <- (sqrt_pow2 (‖X n‖)) by apply nrm_pos.
  apply sqrt_le_1_alt. pose proof nrm_e. nra.
Qed.
