(* No statement of Statements.v is empty: the driven qubit meets the hypotheses of each, with
   k = 2 and ε = 1/1000. *)
Require Export Vacuity Qubit Theorems.
From Coquelicot Require Import Rcomplements Hierarchy Continuity Derive RInt AutoDerive.

Definition steady := drive (fun _ => 0).
Definition steady_oracle := rounded (fun _ => 0) (fun _ => 0) (fun _ => 2).

Lemma enough x : exists r, (1 <= r)%nat /\ x <= INR r.
Proof.
  destruct (nfloor_ex _ (Rabs_pos x)) as [r Hr]. pose proof (Rle_abs x). exists (S r).
  rewrite S_INR. split; lia || lra.
Qed.
Lemma steady_smooth P : smooth (segment 0 2) 2 P (fun _ => 8) steady.
Proof. apply (drive_smooth _ _ _ _ 0); intros; lra. Qed.
Lemma steady_evolution : exists U, evolution (total steady) 0 2 U /\
  evolution (fun t => sum 2 (fun j => steady j t)) 0 2 U.
Proof.
  destruct (drive_evolution 0 2 (fun _ => 0) 0) as [U Ev]. lra. reflexivity.
  exists U; split. exact Ev. apply (evolution_ext _ _ _ _ _ Ev).
  intros; symmetry; apply drive_total.
Qed.
Lemma drive_precise a b φ c from to :
  (forall τ, segment a b τ -> φ τ = c /\ from τ = a /\ to τ = b) ->
  precise 2 (1 / 1000) (2 - 0) a b (drive φ) (rounded φ from to).
Proof.
  intros E. exists 4, 4, 22%nat, 48%nat. change (48 / 2)%nat with 24%nat. rewrite Rminus_0_r.
  split; [|split].
  apply (drive_bounded a b φ c), E. apply drive_rounds, E. cbn [M d x_and_z INR Nat.sub]. lra.
Qed.
Lemma steady_precise : precise 2 (1 / 1000) (2 - 0) 0 2 steady steady_oracle.
Proof. refine (drive_precise 0 2 (fun _ => 0) 0 (fun _ => 0) (fun _ => 2) _); intros; lra. Qed.
Lemma steady_steps : exists r, enough_steps 2 8 (2 - 0) (1 / 1000) r.
Proof.
  unfold enough_steps. edestruct enough as (r & Hr & B). exists r. split. exact Hr. left; exact B.
Qed.

(* Closes the hypotheses that are arithmetic, or facts about the steady drive. *)
Ltac met := lazymatch goal with
  | |- smooth _ _ _ (fun _ => 8) steady => apply steady_smooth
  | |- decomposes _ _ => apply drive_decomposes
  | |- precise _ _ _ _ _ steady _ => apply steady_precise
  | |- evolution _ _ _ _ => assumption
  | _ => lia || lra end.

Example step_error_example : ~ vacuous step_error.
Proof.
  intros V. destruct steady_evolution as (U & _ & Ev).
  apply (V qubit 2%nat 2%nat steady 8 0 2 U); met.
Qed.

Example step_count_example : ~ vacuous step_count.
Proof.
  intros V. destruct steady_evolution as (U & _ & Ev). edestruct enough as (r & Hr & B).
  apply (V qubit 2%nat 2%nat steady 8 0 2 U (1 / 1000) r). 7: exact B. all: met.
Qed.

Example errors_add_example : ~ vacuous errors_add.
Proof.
  intros V. apply (V qubit 2%nat (fun j => evolve (steady j 1) 1)
    (fun j => evolve (steady_oracle j 1) 1)).
  split; apply evolve_unitary, pauli_hermitian.
Qed.

Example exponential_error_example : ~ vacuous exponential_error.
Proof. intros V. apply (V qubit (steady 0 1) (steady 1 1) (-1)); apply pauli_hermitian. Qed.

Example constant_steps_example : ~ vacuous constant_steps.
Proof.
  intros V. destruct steady_evolution as (U & Ev & _). destruct steady_steps as [r Hr].
  apply (V qubit x_and_z 2%nat steady 8 0 2 U (1 / 1000) r). 7: exact Hr. all: met.
Qed.

Example constant_steps_total_example : ~ vacuous constant_steps_total.
Proof.
  intros V. destruct steady_evolution as (U & Ev & _). destruct steady_steps as [r Hr].
  apply (V qubit x_and_z 2%nat steady steady_oracle 8 0 2 U (1 / 1000) r). 7: exact Hr. all: met.
Qed.

(* H changes its sign at t = 1. *)
Definition piece τ := if Rle_dec τ 1 then 0 else 1.
Definition flipped := drive (fun τ => piece τ * PI).
Definition flipped_oracle δ := rounded (fun τ => piece τ * PI) (fun τ => piece τ + δ)
  (fun τ => piece τ + 1 - δ).
Lemma piece_is l τ : (l <= 1)%nat -> interior (INR l) (INR (S l)) τ -> piece τ = INR l.
Proof.
  unfold piece, interior. intros Hl. destruct l as [|[|]]; [| |lia]; simpl; destruct Rle_dec; lra.
Qed.
Lemma flipped_precise δ l : 0 < δ -> (l <= 1)%nat ->
  precise 2 (1 / 1000) (2 - 0) (INR l + δ) (INR (S l) - δ) flipped (flipped_oracle δ).
Proof.
  intros Hδ Hl. unfold flipped, flipped_oracle.
  refine (drive_precise _ _ (fun τ => piece τ * PI) (INR l * PI) (fun τ => piece τ + δ)
    (fun τ => piece τ + 1 - δ) _). intros τ [? ?].
  rewrite (piece_is l τ Hl), S_INR by (split; lra). lra.
Qed.

Example round_off_example : ~ vacuous round_off.
Proof.
  intros V. pose (a l := INR l + 1 / 8). pose (b l := INR (S l) - 1 / 8).
  apply (V qubit x_and_z 2%nat flipped (flipped_oracle (1 / 8)) (1 / 1000) (2 - 0) 2%nat a b
    (fun l => equal_steps (a l) (b l) 10) (fun _ => 10%nat)); try met. unfold a, b; simpl; lra.
  intros l Hl. assert (Long : a l < b l) by (unfold a, b; rewrite S_INR; lra).
  split. exact Long. split. apply equal_mesh; met. split. met. apply flipped_precise; met.
Qed.

Example piecewise_example : ~ vacuous piecewise.
Proof.
  intros V. assert (Ev : forall l, (l <= 1)%nat ->
    exists U, evolution (total flipped) (INR l) (INR (S l)) U).
  { intros l Hl. apply (drive_evolution _ _ _ (INR l * PI)). rewrite S_INR; lra.
    intros; now rewrite (piece_is l). }
  destruct (Ev O) as [U0 E0]. lia. destruct (Ev 1%nat) as [U1 E1]. lia.
  pose proof (evolution_join _ 0 1 2 U0 U1 ltac:(lra) E0 E1) as Join.
  set (room := ln (1 + 1 / 1000 / 6 / (INR 1 + 2))).
  assert (0 < room) by (rewrite <- ln_1; apply ln_increasing; simpl; lra).
  assert (exists δ, 0 < δ < 1 / 2 /\ 16 * δ <= room) as (δ & Hδ & Gap).
  { exists (Rmin 1 room / 16). unfold Rmin; destruct Rle_dec; lra. }
  edestruct enough as (r & Hr & B).
  eapply (V qubit x_and_z 2%nat flipped (flipped_oracle δ) 8 0 2 _ (1 / 1000) 1%nat INR 8 δ
    (fun _ => r)).
  lia. lra. 2: exact Join.
  - repeat split. intros p _. rewrite S_INR; lra.
  - intros s _. unfold flipped. rewrite drive_total. split.
    apply hermitian_sum; intros; apply pauli_hermitian.
    eapply Rle_trans. apply nrm_sum. cbn [rsum]. unfold drive.
    pose proof (wave_nrm (piece s * PI) 0 0 s); pose proof (wave_nrm (piece s * PI) 0 1 s). lra.
  - lra.
  - fold room. lra.
  - intros l Hl. split. rewrite S_INR; lra. split. exact Hr. split. met. split; [|split].
    + apply (drive_smooth _ _ _ _ (INR l * PI)). intros t Ht. rewrite (piece_is l t Hl Ht). lra.
    + apply flipped_precise; met.
    + replace (INR (S l) - δ - (INR l + δ)) with (1 - 2 * δ) by (rewrite S_INR; ring). exact B.
Qed.

(* Υ(t) = 8 + t, with K = 1, gives steps that shrink. *)
Lemma rising_slope t : segment 0 2 t ->
  0 < 8 + t /\ derivable_pt_lim (Rplus 8) t 1 /\ Rabs 1 <= 1 ^ 2 * (8 + t) ^ 2.
Proof.
  intros [? ?]. rewrite Rabs_R1. split. lra. split; [|nra].
  apply is_derive_Reals, (is_derive_ext (fun t => 8 + t)). reflexivity. auto_derive. exact I. ring.
Qed.
Lemma rising : slope_at_most 1 0 2 (Rplus 8).
Proof. exact (adaptive_slope_holds _ (fun _ => 1) 1 0 2 rising_slope). Qed.
Lemma rising_smooth P : smooth (segment 0 2) 2 P (Rplus 8) steady.
Proof. apply (drive_smooth _ _ _ _ 0); intros t [? ?]; lra. Qed.
Lemma rising_integrable : ex_RInt (Rplus 8) 0 2.
Proof.
  apply (ex_RInt_continuous (fun t => 8 + t)); intros t _.
  apply (ex_derive_continuous (fun t => 8 + t)). now auto_derive.
Qed.

Example adaptive_slope_example : ~ vacuous adaptive_slope.
Proof. intros V. exact (V _ (fun _ => 1) 1 0 2 rising_slope). Qed.

Example adaptive_example : ~ vacuous adaptive.
Proof.
  intros V. destruct steady_evolution as (U & Ev & _). edestruct enough as (r & _ & B).
  eapply (V qubit x_and_z 2%nat steady steady_oracle (Rplus 8) 1 0 2 U (1 / 1000)
    (RInt (Rplus 8) 0 2) r).
  5: apply rising_smooth. 6: apply rising. 6: apply rising_integrable. 7: exact B.
  7: apply Rle_refl. all: met.
Qed.

Example variable_steps_example : ~ vacuous variable_steps.
Proof.
  intros V. destruct steady_evolution as (U & Ev & _). edestruct enough as (r & Hr & B).
  edestruct (adaptive_holds qubit x_and_z 2%nat steady steady_oracle (Rplus 8) 1 0 2 U (1 / 1000)
    (RInt (Rplus 8) 0 2) r)
    as (steps & Le & Hx & _).
  5: apply rising_smooth. 6: apply rising. 6: apply rising_integrable. 7: exact B.
  7: apply Rle_refl. 1-8: met.
  eapply (V qubit x_and_z 2%nat steady (Rplus 8) 0 2 U (1 / 1000) _ steps r). 4: exact Hx.
  5: apply rising_smooth. 1, 2, 4, 5: met.
  - destruct steps; [|lia]. destruct Hx as (? & ? & _). lra.
  - intros p t Hp Ht. eapply Rle_trans; [|right; apply Rinv_div].
    eapply (adaptive_short (Rplus 8) 1 _ 0 2); try eassumption.
    intros s Hs; apply (rising s s Hs Hs). apply rising.
    apply Rdiv_lt_0_compat. simpl; lra. apply root_lt, Rdiv_lt_0_compat. lra. now apply lt_0_INR.
Qed.

Example shorter_steps_example : ~ vacuous shorter_steps.
Proof. intros V. apply (V _ 1 24 0 2 0 (1 / 256) (1 / 512) rising); unfold segment; lra. Qed.

Example evolution_exists_example : ~ vacuous evolution_exists.
Proof. intros V. apply (V qubit 2%nat 2%nat steady 8 0 2); met. Qed.

Example decomposition_example : ~ vacuous decomposition.
Proof. intros V. apply (V qubit x_and_z (segment 0 2) 4%nat (fun _ => 8) steady); met. Qed.

Example basis_change_example : ~ vacuous basis_change.
Proof.
  intros V. apply (V qubit (evolve (steady 0 1) 1) (steady 1 1) 1); [apply evolve_unitary|];
    apply pauli_hermitian.
Qed.

Example roots_as_powers_example : ~ vacuous roots_as_powers.
Proof. intros V. apply (V 4%nat 16 2); met. Qed.
