(* No statement of BoundStatements.v is empty. The example is H = X + Z, with the recursion run to
   degree 3 and nothing dropped. *)
Require Export Vacuity Qubit BoundTheorems.

Definition term_of j : Op := 1 • pauli j.
Definition both := sum 2 term_of.
Lemma both_hermitian : hermitian both.
Proof. apply hermitian_sum; intros; apply pauli_hermitian. Qed.
Lemma both_evolution : exists U, evolution (fun _ => both) 0 1 U.
Proof.
  apply (bounded_evolution _ 0 1 (‖both‖) Rlt_0_1). intros; split; [eexists; apply deriv_const|lra].
Qed.

Definition constant_jet (E : nat -> Op) k (l : nat) := match l with O => E k | _ => o end.
Definition turning j E := commutators (minus_i (term_of j)) (0 • o)
  (flow (match j with O => - / 2 | _ => 0 end - 0) (constant_jet E)).
Fixpoint coefficients w j k : Op := match j with
  | O => match k with O => (- / 2) • both | _ => o end
  | S j => flow w (turning j (coefficients w j)) k ⊕ match k with O => w • term_of j | _ => o end
    end.
Definition two_terms w : Sweep := {|
  factors := 2; weight _ := w; offset _ := 0; factor j _ := term_of j; factor_slope _ _ := o;
  coefficient j k l _ := constant_jet (coefficients w j) k l;
  last_derivative _ _ := 0; last_commutator j k := ‖turning j (coefficients w j) k (4 - k)‖;
    dropped _ _ := 0 |}.

Lemma two_terms_expand w : expands (two_terms w) 3 (1 / 2) (fun _ => both) 1.
Proof.
  split. reflexivity. split. reflexivity. intros j _. split. cbn; rewrite Rabs_R0; lra. split.
  intros; apply pauli_hermitian. split.
  - intros k s Hk _. split; [|intros; apply (deriv_const (constant_jet (coefficients w j) k l))].
    rewrite Nat.sub_succ_l by exact Hk. apply Req_le, nrm_o.
  - intros s k _ _. split. apply (deriv_const (term_of j)).
    replace (reading (two_terms w) j) with (match j with O => - / 2 | _ => 0 end) by now destruct j.
    split. apply Rle_refl. change (‖coefficients w (S j) k ⊖ coefficients w (S j) k‖ <= 0).
    generalize (coefficients w (S j) k); intros X. as_ o. rewrite nrm_o; lra.
Qed.
Lemma coefficients_hermitian w j : forall k, hermitian (coefficients w j k).
Proof.
  assert (Zero : hermitian o) by (rewrite <- (sc0 (pauli 0)); apply pauli_hermitian).
  assert (Add : forall X Y, hermitian X -> hermitian Y -> hermitian (X ⊕ Y)).
  { intros X Y. rewrite !hermitian_adjoint, adjoint_add. now intros -> ->. }
  assert (Flow : forall w X n, (forall k l, hermitian (X k l)) -> hermitian (flow w X n)).
  { intros v X n Herm. apply hermitian_sum; intros. apply hermitian_sc, Herm. }
  induction j; intros k; cbn [coefficients].
  destruct k; [apply hermitian_sc, both_hermitian|exact Zero].
  apply Add; [|destruct k; [apply hermitian_sc, pauli_hermitian|exact Zero]].
  apply Flow. clear k. intros k l. unfold turning. induction l; cbn [commutators].
  - apply Flow. intros i []; [apply IHj|exact Zero].
  - apply Add; [|destruct k, l; rewrite ?sco; exact Zero]. revert IHl.
    generalize (commutators (minus_i (term_of j)) (0 • o)
      (flow (match j with O => - / 2 | _ => 0 end - 0) (constant_jet (coefficients w j))) k l).
      intros X.
    rewrite !hermitian_adjoint, adjoint_add, adjoint_sc, !adjoint_mul, adjoint_minus_i,
      (proj1 (hermitian_adjoint (term_of j)) (pauli_hermitian 1 j)). intros ->. alg.
Qed.

Example symmetric_step_example : ~ vacuous symmetric_step.
Proof.
  intros V. destruct both_evolution as [U Ev].
  apply (V qubit _ 0 1 U (two_terms (1 / 2)) 3%nat (1 / 2) 1 Ev (fun _ _ => both_hermitian));
    [lra..|apply two_terms_expand|].
  intros k _. exact (coefficients_hermitian (1 / 2) 2 k).
Qed.

Example lie_step_example : ~ vacuous lie_step.
Proof.
  intros V. destruct both_evolution as [U Ev].
  apply (V qubit _ 0 1 U (two_terms 1) 3%nat (1 / 2) 1 Ev (fun _ _ => both_hermitian));
    [lra..|apply two_terms_expand|simpl; lia].
Qed.

Example rough_step_example : ~ vacuous rough_step.
Proof.
  intros V. destruct both_evolution as [U Ev].
  apply (V qubit _ 0 1 U 0 1 (‖both‖) 2%nat term_of (fun _ => 1) Ev (fun _ _ => both_hermitian));
    intros; [lra..|apply pauli_hermitian].
Qed.

Example steps_add_example : ~ vacuous steps_add.
Proof.
  intros V. destruct both_evolution as [U Ev]. pose (x p := INR p * (1 / 2)).
  pose (step p := evolve (term_of p) 1).
  apply (V qubit U x 2%nat step (fun p => ‖U (x (S p)) ⊖ step p ⊗ U (x p)‖)).
  unfold x; rewrite Rmult_0_l; apply Ev.
  intros p _. split. exact (evolve_unitary (term_of p) 1 (pauli_hermitian 1 p)). apply Rle_refl.
Qed.

Example anticommuting_example : ~ vacuous anticommuting.
Proof.
  intros V. apply (V qubit 2%nat (fun _ => 1) pauli). intros i Hi.
  assert (0 < dim)%nat by (simpl; lia). assert (1 < dim)%nat by (simpl; lia).
  split. rewrite <- sc1. apply pauli_hermitian.
  split; [|intros j Hj; replace i with 1%nat by lia; replace j with O by lia];
    apply op_ext; intros x y Hx Hy; entry; cbn [csum dim qubit]; unfold pauli; entry; cbn in Hx, Hy;
    destruct i, x as [|[|]], y as [|[|]]; lia || cring.
Qed.
