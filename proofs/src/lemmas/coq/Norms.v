(* Bounds on the spectral norm that can be read off the entries. *)
Require Export Operators Series.
From Coquelicot Require Import Complex.

(* The Cauchy-Schwarz inequality, in a form that allows weights. *)
Lemma cauchy_schwarz m s u v : (forall j, (j < m)%nat ->
  0 <= u j /\ 0 <= v j /\ s j ^ 2 <= u j * v j) ->
  rsum m s ^ 2 <= rsum m u * rsum m v.
Proof.
  induction m; intros B; cbn [rsum]. lra. lapply IHm; auto. destruct (B m) as (Hu & Hv & Hs); auto.
  assert (HU : 0 <= rsum m u) by (apply rsum_pos; intros; apply B; lia).
  assert (HV : 0 <= rsum m v) by (apply rsum_pos; intros; apply B; lia).
  revert HU HV. generalize (rsum m s) (rsum m u) (rsum m v). intros S U V HU HV HS.
  assert (2 * S * s m <= U * v m + V * u m); [|lra]. apply Rsqr_incr_0_var; [|nra]. unfold Rsqr.
  pose proof (Rmult_le_compat _ _ _ _ (pow2_ge_0 S) (pow2_ge_0 (s m)) HS Hs).
  pose proof (pow2_ge_0 (U * v m - V * u m)). lra.
Qed.

Section Norms.
Context {𝔻 : Dimension}.
Implicit Types A B : Op.

Definition frobenius B := sqrt (rsum dim (fun y => rsum dim (fun x => Cmod (ent B x y) ^ 2))).
Lemma frobenius_pos B : 0 <= frobenius B.
Proof. apply sqrt_pos. Qed.
Lemma frobenius_sq B : frobenius B ^ 2 =
  rsum dim (fun y => rsum dim (fun x => Cmod (ent B x y) ^ 2)).
Proof. apply pow2_sqrt. do 2 (apply rsum_pos; intros). apply pow2_ge_0. Qed.

Lemma nrm_by_squares B b : 0 <= b ->
  (forall v, rsum dim (fun x => rsum dim (fun y => Cmod (ent B x y) * Cmod (v y)) ^ 2) <=
    b ^ 2 * len dim v ^ 2) -> ‖B‖ <= b.
Proof.
  intros Hb Sq. apply spectral_le. exact Hb. intros v. pose proof (len_pos dim v).
  apply Rsqr_incr_0_var; [|nra]. rewrite !Rsqr_pow2, Rpow_mult_distr, len_sq.
  eapply Rle_trans; [|apply Sq].
  apply rsum_le; intros x _. apply pow_incr; split. apply Cmod_ge_0. eapply Rle_trans.
  apply csum_mod.
  apply rsum_le; intros. rewrite Cmod_mult; lra.
Qed.
Lemma nrm_frobenius B : ‖B‖ <= frobenius B.
Proof.
  apply nrm_by_squares. apply frobenius_pos. intros v.
  rewrite frobenius_sq, rsum_swap, rsum_mul, len_sq.
  apply rsum_le; intros x _. apply cauchy_schwarz; intros y _.
  repeat split; try apply pow2_ge_0; lra.
Qed.
Lemma frobenius_mul A B : frobenius (A ⊗ B) <= ‖A‖ * frobenius B.
Proof.
  apply Rsqr_incr_0_var; [|apply Rmult_le_pos; [apply nrm_pos|apply frobenius_pos]].
  rewrite !Rsqr_pow2, Rpow_mult_distr, !frobenius_sq, <- rsum_sc. apply rsum_le; intros y Hy.
  rewrite <- (len_sq dim (fun x => ent (A ⊗ B) x y)), <- (len_sq dim (fun x => ent B x y)),
    <- Rpow_mult_distr.
  apply pow_incr; split. apply len_pos. rewrite (len_ext dim _ (act A (fun x => ent B x y))).
  apply spectral_act.
  intros; now apply ent_mul.
Qed.

(* Schur's test. *)
Lemma nrm_line_sums B b : 0 <= b ->
  (forall x, (x < dim)%nat -> rsum dim (fun y => Cmod (ent B x y)) <= b /\
    rsum dim (fun y => Cmod (ent B y x)) <= b) ->
  ‖B‖ <= b.
Proof.
  intros Hb Lines. apply nrm_by_squares. exact Hb. intros v.
  assert (P : forall x y, 0 <= Cmod (ent B x y) * Cmod (v y) ^ 2)
    by (intros; apply Rmult_le_pos; [apply Cmod_ge_0|apply pow2_ge_0]).
  apply Rle_trans with (rsum dim
    (fun x => b * rsum dim (fun y => Cmod (ent B x y) * Cmod (v y) ^ 2))).
  - apply rsum_le; intros x Hx. eapply Rle_trans;
      [|apply Rmult_le_compat_r, (proj1 (Lines x Hx)); apply rsum_pos; intros; apply P].
    apply cauchy_schwarz; intros y _. split. apply Cmod_ge_0. split. apply P. lra.
  - rewrite rsum_sc, rsum_swap, len_sq. replace (b ^ 2) with (b * b) by ring.
    rewrite Rmult_assoc, <- (rsum_sc dim b (fun i => _ ^ 2)).
    apply Rmult_le_compat_l. exact Hb. apply rsum_le; intros y Hy. rewrite <- rsum_mul.
    apply Rmult_le_compat_r. apply pow2_ge_0. now apply Lines.
Qed.

(* A dim × c matrix is held as a square one whose other columns are zero. *)
Definition has_columns c B := (c <= dim)%nat /\ forall x y, (x < dim)%nat -> (c <= y < dim)%nat ->
  ent B x y = RtoC 0.
Lemma rsum_cut c m f : (c <= m)%nat -> (forall j, (c <= j < m)%nat -> f j = 0) ->
  rsum m f = rsum c f.
Proof.
  induction 1; intros Z; auto. cbn [rsum]. rewrite IHle, Z; try lia. ring. intros; apply Z; lia.
Qed.
Lemma csum_cut c m f : (c <= m)%nat -> (forall j, (c <= j < m)%nat -> f j = RtoC 0) ->
  csum m f = csum c f.
Proof.
  induction 1; intros Z; auto. cbn [csum]. rewrite IHle, Z; try lia. ring. intros; apply Z; lia.
Qed.
Lemma columns_mul c A B : has_columns c B -> has_columns c (A ⊗ B).
Proof.
  intros [Hc Z]. split. exact Hc. intros x y Hx Hy. rewrite ent_mul by lia.
  apply csum_0; intros j Hj. rewrite (Z j y) by lia. ring.
Qed.
Lemma columns_nrm c B b : has_columns c B -> 0 <= b ->
  (‖B‖ <= b <-> forall v, len dim (fun x => csum c (fun y => ent B x y * v y)%C) <= b * len c v).
Proof.
  intros [Hc Z] Hb. assert (Act :
    forall v, len dim (act B v) = len dim (fun x => csum c (fun y => ent B x y * v y)%C)).
  { intros v. apply len_ext; intros x Hx. apply csum_cut. exact Hc. intros y Hy. rewrite Z by lia.
    ring. }
  split.
  - intros Le v. set (w y := if Nat.ltb y c then v y else RtoC 0).
    assert (W : forall y, (y < c)%nat -> w y = v y)
      by (intros y Hy%Nat.ltb_lt; unfold w; now rewrite Hy).
    rewrite (len_ext dim _ (fun x => csum c (fun y => ent B x y * w y)%C))
      by (intros; apply csum_ext; intros; now rewrite W).
    rewrite <- Act, <- (len_ext c w v W). replace (len c w) with (len dim w).
    eapply Rle_trans. apply spectral_act. apply Rmult_le_compat_r. apply len_pos. exact Le.
    unfold len. f_equal. apply rsum_cut. exact Hc. intros y [Hy%Nat.ltb_ge _]. unfold w.
    rewrite Hy, Cmod_0; ring.
  - intros Le. apply spectral_le. exact Hb. intros v. rewrite Act. eapply Rle_trans. apply Le.
    apply Rmult_le_compat_l. exact Hb. apply sqrt_le_1_alt, rsum_part. intros; apply pow2_ge_0.
    exact Hc.
Qed.
Lemma nrm_parts c B u : has_columns c B -> 0 <= u ->
  (forall x y, (x < dim)%nat -> (y < c)%nat ->
    Rabs (fst (ent B x y)) <= u /\ Rabs (snd (ent B x y)) <= u) ->
  ‖B‖ <= sqrt (2 * (INR dim * INR c)) * u.
Proof.
  intros [Hc Z] Hu Parts. eapply Rle_trans. apply nrm_frobenius.
  rewrite <- (sqrt_pow2 u Hu), Rmult_comm, <- sqrt_mult_alt by apply pow2_ge_0. apply sqrt_le_1_alt.
  rewrite (rsum_cut c dim _ Hc) by (intros; apply rsum_0; intros; rewrite Z, Cmod_0 by lia; ring).
  apply Rle_trans with (rsum c (fun _ => rsum dim (fun _ => 2 * u ^ 2)));
    [|rewrite !rsum_const; lra].
  apply rsum_le; intros y Hy. apply rsum_le; intros x Hx. rewrite Cmod_sq.
  destruct (Parts x y Hx Hy) as [Re Im]. apply (pow_maj_Rabs _ _ 2) in Re, Im. lra.
Qed.
End Norms.
