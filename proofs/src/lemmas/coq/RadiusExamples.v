(* No statement of RadiusStatements.v is empty. *)
Require Export Vacuity Qubit RadiusTheorems.
From Coquelicot Require Import Complex.

Example taylor_model_example : ~ vacuous taylor_model.
Proof.
  intros V. apply (V (fun _ => exp) 1%nat 3 (1 / 2)); [|split; lra]. intros x [X0 X1].
  split; [|intros; apply derivable_pt_lim_exp].
  pose proof exp_le_3. pose proof (exp_pos x).
  assert (exp x <= exp 1) by (destruct X1 as [| ->]; [left; now apply exp_increasing|lra]).
  simpl. rewrite Rabs_pos_eq; lra.
Qed.

(* H(s) = (s/99) X. *)
Definition ramp s := sum 1 (fun a => (s / 99) • pauli a).
Lemma ramp_nrm s : segment 0 1 s -> ‖ramp s‖ <= 1.
Proof.
  intros [? ?]. eapply Rle_trans. apply nrm_sum. cbn [rsum]. rewrite nrm_sc, Rabs_pos_eq by lra.
  pose proof (pauli_nrm 0). nra.
Qed.
Lemma ramp_evolution : exists U, evolution ramp 0 1 U.
Proof.
  apply (bounded_evolution ramp 0 1 1 Rlt_0_1). intros s Hs. split; [|now apply ramp_nrm].
  eexists. apply deriv_add. apply deriv_const.
  apply deriv_real, (derivable_pt_lim_scal_right id), derivable_pt_lim_id.
Qed.

Example residual_bound_example : ~ vacuous residual_bound.
Proof.
  intros V. destruct ramp_evolution as [U Ev].
  apply (V qubit ramp U (fun _ => e) (fun _ => o) (fun _ => 1) id Ev).
  apply deriv_derivative; intros; apply deriv_const. apply derivable_pt_lim_id.
  intros s Hs. split. apply hermitian_sum; intros; apply pauli_hermitian.
  as_ ((-1) • minus_i (ramp s)). rewrite nrm_neg, minus_i_nrm. now apply ramp_nrm.
Qed.

(* The ramp's slope is rounded to 1/100, and the series stops after s². *)
Example taylor_step_example : ~ vacuous taylor_step.
Proof.
  intros V. destruct ramp_evolution as [U Ev].
  pose (slope c (j : nat) := match j with 1%nat => c | _ => 0 end).
  pose proof (pauli_nrm 0). pose proof (nrm_pos (pauli 0)).
  assert (Abs : Rabs (1 / 100) = 1 / 100) by (apply Rabs_pos_eq; lra).
  assert (A : forall c, minus_i (o ⊕ c • pauli 0) = c • minus_i (pauli 0))
    by (intros; now rewrite addC, add0, minus_i_sc).
  apply (V qubit 1%nat (fun _ s => s / 99) pauli pauli (fun _ => 0) (fun _ => slope (1 / 99))
    (fun _ => slope (1 / 100))
    (fun _ _ => 1 / 1000) (fun _ => 0) (fun _ => 2%nat) 2%nat (slope (4 / 100)) 2%nat
    (fun n => match n with O => e | 1%nat => o | _ => (1 / 200) • minus_i (pauli 0) end)
    (fun n => match n with O => 2 | 1%nat => 0 | _ => 4 / 100 end) 0 U Ev).
  - intros a _. split. rewrite <- sc1. apply pauli_hermitian. split. as_ o. rewrite nrm_o; lra.
    split. lia. split; [|split].
    intros s _; simpl; split_Rabs; lra. intros [|[|]] ?; simpl; split_Rabs; lra.
    intros [|[|]] ?; simpl; lia || lra.
  - intros [|[|]]; cbn [rsum slope]; rewrite ?Rabs_R0, ?Abs; lra.
  - lra.
  - intros [|[|]] Hn; [| |lia]; cbn [sum rsum slope Nat.sub INR]; (split; [|lra]); rewrite !A;
      as_ o; rewrite nrm_o; lra.
  - cbn [rsum slope Nat.sub Nat.add INR]. rewrite Rabs_R0, Abs. lra.
  - cbn [rsum slope Nat.sub Nat.add INR]. rewrite Rabs_R0, Abs. pose proof nrm_e. lra.
Qed.

Example all_steps_example : ~ vacuous all_steps.
Proof.
  intros V. pose (step j := evolve (1 • pauli j) 1).
  apply (V qubit 2%nat step (fun p => prod p step) (fun _ => 1 / 10)).
  cbn [prod]; pose proof nrm_e; lra. cbn [rsum]; lra.
  intros p _. split. exact (evolve_unitary _ 1 (pauli_hermitian 1 p)). split. lra. intros _.
  cbn [prod]. as_ o. rewrite nrm_o; lra.
Qed.

Definition state : Op := mat (fun x y => match y with O => (1 / 2, 1 / 2) | _ => RtoC 0 end).
Lemma state_column : has_columns 1 state.
Proof. split. simpl; lia. intros x [|y] Hx [Hy Hd]. lia. unfold state. now entry. Qed.

Example few_columns_example : ~ vacuous few_columns.
Proof. intros V. exact (V qubit 1%nat (pauli 0) state 1 state_column Rle_0_1). Qed.

Example entrywise_example : ~ vacuous entrywise.
Proof.
  intros V. apply (V qubit 1%nat state (1 / 2) state_column). lra. intros x [|y] Hx Hy; [|lia].
  assert (0 < dim)%nat by (simpl; lia). unfold state. entry. simpl. split_Rabs; lra.
Qed.

Example line_sums_example : ~ vacuous line_sums.
Proof.
  intros V. apply (V qubit (pauli 0) 1 Rle_0_1). intros x Hx.
  assert (0 < dim)%nat by (simpl; lia). assert (1 < dim)%nat by (simpl; lia).
  cbn [rsum dim qubit]. unfold pauli. entry. destruct x; simpl; rewrite Cmod_0, Cmod_1; lra.
Qed.

Example gram_example : ~ vacuous gram.
Proof. intros V. exact (V qubit state). Qed.

Example halving_tail_example : ~ vacuous halving_tail.
Proof. intros V. apply (V (pow (- / 3)) 5%nat). intros j. simpl. split_Rabs; lra. Qed.

Example decay_example : ~ vacuous decay.
Proof. intros V. exact (V 1 100%nat Rlt_0_1). Qed.

Example exponential_series_example : ~ vacuous exponential_series.
Proof. intros V. exact (V qubit (1 • pauli 0) 1 5%nat (pauli_hermitian 1 0)). Qed.
