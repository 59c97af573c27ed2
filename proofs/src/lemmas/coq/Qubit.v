(* The system of the examples: H(t) = cos(t + φ) X + sin(t + φ) Z on [0, 2], whose terms do not
   commute, and an oracle that rounds its times and its entries down. The phase φ may jump. *)
Require Export Decomposition.
From Coquelicot Require Import Rcomplements Hierarchy Derive AutoDerive Complex.

Global Instance qubit : Dimension := {| dim := 2 |}.
Global Instance x_and_z : Sparse :=
  {| M := 2; d := 1; T _ := e; colour μ x y := if Bool.eqb (Nat.eqb μ 0)
    (Nat.eqb x y) then 6%nat else O |}.

Definition pauli_entry (j x y : nat) := match j, x, y with
  | O, O, S _ | O, S _, O | S _, O, O => 1 | S _, S _, S _ => -1 | _, _, _ => 0 end.
Definition pauli j : Op := mat (fun x y => RtoC (pauli_entry j x y)).
Definition wave φ p j t := cos (t + φ + (INR p - INR j) * (PI / 2)).
Definition drive (φ : R -> R) j t : Op := wave (φ t) 0 j t • pauli j.

Lemma noncommuting : pauli 0 ⊗ pauli 1 <> pauli 1 ⊗ pauli 0.
Proof.
  intros E. apply (f_equal (fun A => fst (ent A 0 1))) in E. revert E.
  assert (0 < dim)%nat by (simpl; lia). assert (1 < dim)%nat by (simpl; lia).
  entry. cbn [csum dim qubit]. unfold pauli. entry. simpl. lra.
Qed.
Lemma pauli_hermitian c j : hermitian (c • pauli j).
Proof. intros x y Hx Hy. unfold pauli. entry. destruct j, x, y; cring. Qed.
Lemma pauli_entry_1 j x y : Rabs (pauli_entry j x y) <= 1.
Proof. destruct j, x, y; simpl; split_Rabs; lra. Qed.
Lemma pauli_nrm j : ‖pauli j‖ <= 4.
Proof.
  eapply Rle_trans. apply (spectral_entries (pauli j) 1). lra. 2: simpl; lra.
  intros x y Hx Hy. unfold pauli. entry. rewrite Cmod_R. apply pauli_entry_1.
Qed.
Lemma wave_nrm φ p j t : ‖wave φ p j t • pauli j‖ <= 4.
Proof.
  rewrite nrm_sc, <- (Rmult_1_l 4). apply Rmult_le_compat.
  apply Rabs_pos. apply nrm_pos. apply (Rabs_le _ 1 (COS_bound _)). apply pauli_nrm.
Qed.
Lemma wave_deriv φ p j t : deriv (fun t => wave φ p j t • pauli j) t (wave φ (S p) j t • pauli j).
Proof.
  apply (deriv_real (wave φ p j)), is_derive_Reals. unfold wave. rewrite S_INR. auto_derive.
  exact I.
  rewrite Rmult_1_l, sin_cos, Ropp_involutive. f_equal. ring.
Qed.

Lemma pauli_decomposes I (g : nat -> R -> R) : decomposes I (fun j t => g j t • pauli j).
Proof.
  split; [simpl; lia|split; [simpl; lia|]]. intros μ _. split. apply unitary_e. intros x y Hx Hy.
  split; [|split].
  - cbn [colour x_and_z]. now rewrite (Nat.eqb_sym x y).
  - intros z Hz. cbn in Hx, Hy, Hz |- *.
    destruct μ, x as [|[|]], y as [|[|]], z as [|[|]]; simpl; lia.
  - intros t _. unfold pauli. entry. cbn in Hx, Hy.
    destruct μ, x as [|[|]], y as [|[|]]; try lia; cbn; intros; lia || cring.
Qed.
Lemma drive_decomposes I φ : decomposes I (drive φ).
Proof. apply pauli_decomposes. Qed.
Lemma drive_smooth (I : R -> Prop) P Υ φ c :
  (forall t, I t -> φ t = c /\ 8 <= Υ t) -> smooth I 2 P Υ (drive φ).
Proof.
  intros Hφ. exists (fun p j t => wave c p j t • pauli j). split; [|split].
  - intros j t _ Ht. split. apply pauli_hermitian. unfold drive. now rewrite (proj1 (Hφ t Ht)).
  - intros p j _ _. apply deriv_derivative; intros; apply wave_deriv.
  - intros p t _ Ht. cbn [rsum pow]. pose proof (wave_nrm c p 0 t); pose proof (wave_nrm c p 1 t).
    pose proof (proj2 (Hφ t Ht)). pose proof (pow_R1_Rle (Υ t) p ltac:(lra)). nra.
Qed.
Lemma drive_bounded a b φ c : (forall t, segment a b t -> φ t = c) -> bounded_by a b 4 4 (drive φ).
Proof.
  intros Hφ μ _. exists (fun t => wave c 1 μ t • pauli μ). split.
  - intros t eps Ht He. apply (near1 _ _ (wave_deriv c 0 μ t eps He)). intros s B Hs. unfold drive.
    now rewrite !Hφ.
  - intros t _. split. apply pauli_hermitian. split; apply wave_nrm.
Qed.
Lemma drive_total φ t : total (drive φ) t = sum 2 (fun j => drive φ j t).
Proof.
  apply sum_ext; intros. unfold in_basis. cbn [T x_and_z]. now rewrite adjoint_e, mul1l, mul1r.
Qed.

(* x, rounded down to a multiple of h. *)
Definition snap h x := IZR (Int_part (x / h)) * h.
Lemma snap_near h x : 0 < h -> x - h <= snap h x <= x.
Proof.
  intros Hh. unfold snap. pose proof (base_Int_part (x / h)).
  assert (x = x / h * h) by (field; lra).
  set (y := x / h) in *. nra.
Qed.
(* The oracle, with n_t = 22 and n_H = 48. It keeps each time τ inside [from τ, to τ]. *)
Definition rounded φ (from to : R -> R) j τ : Op :=
  let τ' := clamp (from τ) (to τ) (snap (2 / 2 ^ 22) τ) in snap (4 / 2 ^ 24)
    (wave (φ τ') 0 j τ') • pauli j.
Lemma drive_rounds a b φ from to : (forall τ, segment a b τ -> from τ = a /\ to τ = b) ->
  rounds a b (2 / 2 ^ 22) (4 / 2 ^ 24) (2 * PI / 2 ^ 24) (drive φ) (rounded φ from to).
Proof.
  intros Ends μ τ _ Hτ. split. apply pauli_hermitian. unfold rounded.
  destruct (Ends τ Hτ) as [-> ->].
  pose proof (snap_near (2 / 2 ^ 22) τ ltac:(lra)) as Near. set (τ' := clamp _ _ _). exists τ'.
  rewrite <- and_assoc. split.
  - rewrite Rabs_le_between. unfold τ', segment, clamp, Rmax, Rmin in *.
    repeat destruct Rle_dec; lra.
  - intros x y Hx Hy. unfold drive. set (w := wave _ _ _ _).
    exists (w * pauli_entry μ x y), 0, (snap (4 / 2 ^ 24) w * pauli_entry μ x y), 0.
    unfold pauli, polar. entry. rewrite cos_0, sin_0, Rminus_0_r, Rabs_R0. pose proof PI_RGT_0.
    pose proof (snap_near (4 / 2 ^ 24) w ltac:(lra)). revert H0.
    generalize (snap (4 / 2 ^ 24) w); intros v Hv.
    split. cring. split. cring. split; [|lra]. pose proof (pauli_entry_1 μ x y).
    rewrite <- Rmult_minus_distr_r, Rabs_mult, Rabs_left1 by lra. nra.
Qed.

(* Any differentiable and bounded H has an evolution. *)
Lemma bounded_evolution (H : R -> Op) a b top : a < b ->
  (forall t, segment a b t -> (exists H', deriv H t H') /\ ‖H t‖ <= top) ->
    exists U, evolution H a b U.
Proof.
  intros Hab Sm. destruct (@propagator_exists _ _ {| t01 := Hab |} (fun t => minus_i (H t)) top) as
    (U & U0 & DU).
  - intros t Ht. destruct (Sm t Ht) as [[H' D] B]. split.
    exact (deriv_cont _ _ _ (minus_i_deriv _ _ _ D)). now rewrite minus_i_nrm.
  - exists (U a). split. apply U0. split. apply cont_continuous; intros t Ht.
    eapply deriv_cont, DU, Ht.
    exists nil; intros t Ht _. apply DU. split; simpl; lra.
Qed.
Lemma evolution_ext (H H' : R -> Op) a b U :
  evolution H a b U -> (forall t, a < t < b -> H' t = H t) -> evolution H' a b U.
Proof.
  intros (U0 & C & jumps & D) E. split; [exact U0|split; [exact C|]]. exists jumps; intros t Ht.
  rewrite E by exact Ht. now apply D.
Qed.
Lemma drive_evolution a b φ c :
  a < b -> (forall t, a < t < b -> φ t = c) -> exists U, evolution (total (drive φ)) a b U.
Proof.
  intros Hab Hφ. destruct (smooth_evolution a b 2 1 8 (drive (fun _ => c))
    (le_n 1) Hab) as (U & Ev & _).
  apply (drive_smooth _ _ _ _ c); intros; lra. exists U. apply (evolution_ext _ _ _ _ _ Ev).
  intros t Ht. rewrite drive_total. unfold drive. now rewrite Hφ.
Qed.

(* The evolutions before and after a jump join up. *)
Lemma evolution_join (H : R -> Op) a c b U V :
  a < c < b -> evolution H a c U -> evolution H c b V ->
  evolution H a b (fun t => if Rle_dec t c then U t else V t ⊗ U c).
Proof.
  intros Hc (U0 & CU & j & DU) (V0 & CV & j' & DV).
  set (W t := if Rle_dec t c then U t else V t ⊗ U c).
  assert (Before : forall t, t <= c -> W t = U t)
    by (intros; unfold W; destruct Rle_dec; [reflexivity|lra]).
  assert (After : forall t, c <= t -> W t = V t ⊗ U c).
  { intros t Ht. unfold W. destruct Rle_dec; [|reflexivity]. replace t with c by lra.
    now rewrite V0, mul1l. }
  assert (Side : forall t, t <> c -> near (fun s => Rabs s < Rabs (t - c))).
  { intros t N. exists (Rabs (t - c)); split; [apply Rabs_pos_lt; lra|tauto]. }
  assert (CW := continuous_mul _ _ _ CV (continuous_const _ (U c))). split; [|split].
  - rewrite Before by lra. exact U0.
  - intros t eps [Ta Tb] He. destruct (Rtotal_order t c) as [Lt|[->|Gt]].
    + apply (near2 _ _ _ (CU t eps ltac:(split; lra) He) (Side t ltac:(lra))). intros s B S [? ?].
      rewrite (Rabs_left (t - c)) in S by lra. apply Rabs_def2 in S. rewrite !Before by lra.
      apply B; split; lra.
    + apply (near2 _ _ _ (CU c eps ltac:(split; lra) He) (CW c eps ltac:(split; lra) He)).
      intros s B B' [? ?].
      destruct (Rle_dec s 0); [rewrite !Before by lra; apply B|rewrite !After
        by lra; apply B']; split; lra.
    + apply (near2 _ _ _ (CW t eps ltac:(split; lra) He) (Side t ltac:(lra))). intros s B S [? ?].
      rewrite (Rabs_right (t - c)) in S by lra. apply Rabs_def2 in S. rewrite !After by lra.
      apply B; split; lra.
  - exists (c :: j ++ j')%list. intros t Ht N. cbn [List.In] in N. rewrite List.in_app_iff in N.
    assert (Nc : t <> c) by (clear - N; intuition). intros eps He. destruct (Rlt_dec t c).
    + apply (near2 _ _ _ (DU t ltac:(lra) ltac:(clear - N; tauto) eps He) (Side t Nc)).
      intros s B S.
      rewrite (Rabs_left (t - c)) in S by lra. apply Rabs_def2 in S. now rewrite !Before by lra.
    + apply (near2 _ _ _ (deriv_mulr _ _ _ (U c) (DV t ltac:(lra) ltac:(clear - N; tauto)) eps He)
        (Side t Nc)). intros s B S.
      rewrite (Rabs_right (t - c)) in S by lra. apply Rabs_def2 in S.
      now rewrite !After, <- mulA by lra.
Qed.
