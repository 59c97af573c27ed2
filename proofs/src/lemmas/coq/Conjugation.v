(* Conjugation by an exponential, its Taylor series, and Duhamel's formula for the derivative of an
   exponential whose exponent varies. *)
Require Export Residual Expansion.

Section Flow.
Context {𝔸 : Alg}.

Lemma flow_error K (F : nat -> nat -> R -> Op) B t w τ : jets (between t (t + w * τ)) K F B ->
  ‖polynomial (S K) (fun k => F k O (t + w * τ)) τ ⊖ polynomial (S K)
    (flow w (fun k l => F k l t)) τ‖
    <= spill K w B * Rabs τ ^ S K.
Proof.
  intros Jet. set (f l k := τ ^ k • ((w * τ) ^ l / INR (fact l)) • F k l t).
  replace (polynomial (S K) (flow _ _) τ) with (sum (S K)
    (fun k => sum (S K - k) (fun l => f l k))).
  - unfold polynomial, spill. rewrite sum_sub, rsum_mul. apply le_sum; intros k Hk. unfold f.
    rewrite sum_sc.
    pose proof (taylor (S K - k) (F k) (B k) t (w * τ) (fun x => Jet k x ltac:(lia))) as Rest.
    set (Σ := sum (S K - k) _) in *.
    as_ (τ ^ k • (F k O (t + w * τ) ⊖ Σ)). tri. rewrite <- RPow_abs, Rabs_mult, Rpow_mult_distr.
    replace (Rabs τ ^ S K) with (Rabs τ ^ k * Rabs τ ^ (S K - k))
      by (rewrite <- pow_add; f_equal; lia). lra.
  - rewrite <- sum_triangle. apply sum_ext; intros n _. unfold flow. rewrite <- sum_sc.
    apply sum_ext; intros l Hl. unfold f.
    replace (τ ^ n) with (τ ^ (n - l) * τ ^ l) by (rewrite <- pow_add; f_equal; lia).
    rewrite Rpow_mult_distr. unfold Rdiv; alg.
Qed.
Lemma constant (W : R -> Op) t u : (forall x, deriv W x o) -> W u = W t.
Proof.
  intros D. apply sub_eq. eapply Rle_trans.
  apply (mean_value (fun x => W x ⊖ W t) (fun _ => o ⊖ o) 0 0 t u). alg. 2: lra.
  intros x _; split. apply deriv_sub; auto using deriv_const. as_ o. rewrite nrm_o; lra.
Qed.
End Flow.

Section Conjugation.
Context {𝔸 : Alg} {𝔼 : Exp 𝔸}.
Variable A : Op.
Hypothesis A_skew : skew A.

Lemma ex_commute u : ex A u ⊗ A = A ⊗ ex A u.
Proof.
  apply (unique (fun _ => A) (fun u => ex A u ⊗ A) (fun u => A ⊗ ex A u) 0 u).
  - intros x _; split; auto. rewrite <- mulA. now apply deriv_mulr, exD.
  - intros x _; split; auto. now apply deriv_mull, exD.
  - now rewrite ex0, mul1l, mul1r.
Qed.
Lemma ex_back u : deriv (fun u => ex A (- u)) u ((-1) • (A ⊗ ex A (- u))).
Proof. apply (deriv_affine (ex A) Ropp (-1)). intros; ring. now apply exD. Qed.
Lemma ex_inverse u : ex A (- u) ⊗ ex A u = e.
Proof.
  rewrite (constant (fun u => ex A (- u) ⊗ ex A u) 0 u). now rewrite Ropp_0, ex0, mul1l.
  intros x. eapply deriv_eq. apply (deriv_mul _ _ _ _ _ (ex_back x) (exD A x A_skew)).
  rewrite <- (ex_commute (- x)). alg.
Qed.

Definition turned X u := ex A u ⊗ X ⊗ ex A (- u).
Lemma turned_0 X : turned X 0 = X.
Proof. unfold turned. now rewrite Ropp_0, ex0, mul1l, mul1r. Qed.
Lemma turned_nrm X u : ‖turned X u‖ <= ‖X‖.
Proof.
  pose proof (ex_nrm A u A_skew); pose proof (ex_nrm A (- u) A_skew). unfold turned. tri. lra.
Qed.
Lemma turned_deriv X u : deriv (turned X) u (turned (A ⊗ X ⊖ X ⊗ A) u).
Proof.
  eapply deriv_eq. apply (deriv_mul _ _ _ _ _ (deriv_mulr _ _ _ X (exD A u A_skew)) (ex_back u)).
  rewrite <- (ex_commute u). unfold turned. alg.
Qed.
Lemma turned_polynomial N E τ u :
  turned (polynomial N E τ) u = polynomial N (fun k => turned (E k) u) τ.
Proof. unfold turned, polynomial. rewrite mul_sum, <- sum_mul. apply sum_ext; intros; alg. Qed.

(* The integral of turned X from 0 to u. *)
Definition swept X := prim (turned X).
Lemma swept_deriv X u : deriv (swept X) u (turned X u).
Proof. apply primD. intros s; eexists; apply turned_deriv. Qed.
Lemma swept_commutator X u : turned X u = X ⊕ A ⊗ swept X u ⊖ swept X u ⊗ A.
Proof.
  assert (E : turned X u ⊖ A ⊗ swept X u ⊕ swept X u ⊗ A = X); [|rewrite <- E at 2; alg].
  rewrite (constant (fun u => turned X u ⊖ A ⊗ swept X u ⊕ swept X u ⊗ A) 0 u).
  unfold swept; rewrite prim0, turned_0; alg.
  intros x. eapply deriv_eq. apply deriv_add. apply deriv_sub. apply turned_deriv.
  apply deriv_mull, swept_deriv.
  apply deriv_mulr, swept_deriv. unfold turned.
  rewrite <- !(mulA A), <- (ex_commute x), (mulA _ (ex A (- x)) A), (ex_commute (- x)). alg.
Qed.

(* Appending an exponential to a product turns its defect G into turned G + swept source. *)
Lemma turned_error K source E B w τ :
  (forall k, (k <= K)%nat -> ‖commutators A source E k (S K - k)‖ <= B k) ->
  ‖turned (polynomial (S K) E τ) (w * τ) ⊕ swept source (w * τ) ⊖ polynomial (S K)
    (flow w (commutators A source E)) τ‖
    <= spill K w B * Rabs τ ^ S K.
Proof.
  intros Last. set (F k l u := turned (commutators A source E k l) u ⊕ match k, l with O,
    O => swept source u | _, _ => o end).
  eapply Rle_trans; [|apply (flow_error K F B 0 w τ)].
  - right. f_equal. f_equal.
    + rewrite Rplus_0_l, turned_polynomial. unfold polynomial. rewrite !sum_shift.
      rewrite (sum_ext K (fun j => _ • F (S j) O _)
        (fun j => τ ^ S j • turned (E (S j)) (w * τ))) by (intros; unfold F; now rewrite add0).
      unfold F; cbn [commutators pow]. alg.
    + f_equal. apply sum_ext; intros n _. f_equal. apply sum_ext; intros l _. f_equal.
      unfold F, swept. rewrite turned_0, prim0.
      destruct (n - l)%nat, l; now rewrite add0.
  - intros k u Hk _. split.
    + eapply Rle_trans; [|apply (Last k Hk)]. unfold F. rewrite Nat.sub_succ_l by exact Hk.
      destruct k; rewrite add0; apply turned_nrm.
    + intros l _. unfold F. cbn [commutators]. destruct k, l; (eapply deriv_eq;
        [apply deriv_add; [apply turned_deriv|first [apply swept_deriv|apply deriv_const]]|unfold
          turned; alg]).
Qed.
End Conjugation.

Section Duhamel.
Context {𝔸 : Alg} {𝔼 : Exp 𝔸}.

(* The derivative of exp X(τ) is Z 1, where Z solves the equation of the first variation. *)
Lemma expo_deriv X τ D Z : (forall t, skew (X t)) -> deriv X τ D -> Z 0 = o ->
  (forall u, deriv Z u (X τ ⊗ Z u ⊕ D ⊗ ex (X τ) u)) -> deriv (fun t => expo (X t)) τ (Z 1).
Proof.
  intros Sk DX Z0 DZ eps He. pose proof (nrm_pos D).
  assert (Size : forall u, between 0 1 u -> ‖Z u‖ <= ‖D‖).
  { intros u (l & Hl & E). eapply Rle_trans.
    apply (growth1 Z (fun u => X τ ⊗ Z u ⊕ D ⊗ ex (X τ) u) (fun _ => X τ) (‖D‖) 0 0 u).
    - intros x _. split; [|split]; auto. pose proof (ex_nrm (X τ) x (Sk τ)). as_ (D ⊗ ex (X τ) x).
      tri. lra.
    - rewrite Z0, nrm_o, Rabs_pos_eq by lra. simpl. nra. }
  destruct (small (‖D‖) (eps / 2)) as (r & Hr & Kr). lra. rewrite Rabs_pos_eq in Kr by lra.
  apply (near2 _ _ _ (DX (eps / 2) ltac:(lra)) (deriv_cont _ _ _ DX r Hr)). intros s First Near.
  set (A := X τ) in *. set (B := X (τ + s)) in *. pose proof (Rabs_pos s). eapply Rle_trans.
  apply (growth1 (fun u => ex B u ⊖ ex A u ⊖ s • Z u)
    (fun u => B ⊗ ex B u ⊖ A ⊗ ex A u ⊖ s • (A ⊗ Z u ⊕ D ⊗ ex A u)) (fun _ => B)
      (eps * Rabs s) 0 0 1).
  - intros u Hu. split. apply Sk. split. apply deriv_sub. apply deriv_sub; apply exD, Sk.
    apply deriv_sc, DZ.
    specialize (Size u Hu). pose proof (ex_nrm A u (Sk τ)).
    as_ ((B ⊖ A ⊖ s • D) ⊗ ex A u ⊕ s • ((B ⊖ A) ⊗ Z u)). tri. simpl; nra.
  - cbv beta. rewrite !ex0, Z0. replace (e ⊖ e ⊖ s • o) with o by alg.
    rewrite nrm_o, Rminus_0_r, Rabs_R1. simpl; lra.
Qed.
Lemma ex_scale A h u : skew A -> ex (h • A) u = ex A (h * u).
Proof.
  intros Sk. apply (unique (fun _ => h • A) (ex (h • A)) (fun s => ex A (h * s)) 0 u).
  - intros x _; split; [|apply exD]; now apply skew_sc.
  - intros x _; split. now apply skew_sc. rewrite mulZl.
    apply (deriv_affine (ex A) (fun s => h * s) h). intros; ring. now apply exD.
  - now rewrite Rmult_0_r, !ex0.
Qed.
Lemma factor_deriv (A : R -> Op) A' m c w τ : (forall t, skew (A t)) -> deriv A (m + c * τ) A' ->
  let X := A (m + c * τ) in
  deriv (fun τ => expo ((w * τ) • A (m + c * τ))) τ
    ((w • X ⊕ swept X (c • A') (w * τ)) ⊗ ex X (w * τ)).
Proof.
  intros Sk DA X. assert (SX : skew X) by apply Sk. set (v := w * τ).
  set (Z u := ((u * w) • X ⊕ swept X (c • A') (v * u)) ⊗ ex X (v * u)). eapply deriv_eq.
  apply (expo_deriv (fun τ => (w * τ) • A (m + c * τ)) τ (w • X ⊕ v • c • A') Z).
  - intros; now apply skew_sc.
  - eapply deriv_eq. eapply deriv_ext.
    apply (deriv_mul (fun τ => (w * τ) • e) (fun τ => A (m + c * τ))).
    apply deriv_real, (derivable_pt_lim_scal id), derivable_pt_lim_id.
    apply (deriv_affine A (fun τ => m + c * τ) c); [intros; ring|exact DA]. intros; alg.
    unfold X, v; alg.
  - unfold Z, swept. rewrite Rmult_0_r, prim0. alg.
  - intros u. fold v X. rewrite ex_scale by exact SX. eapply deriv_eq. unfold Z. apply deriv_mul.
    apply deriv_add.
    + apply deriv_real, (derivable_pt_lim_scal_right id), derivable_pt_lim_id.
    + apply (deriv_affine (swept X (c • A')) (fun u => v * u) v);
        [intros; ring|now apply swept_deriv].
    + apply (deriv_affine (ex X) (fun u => v * u) v); [intros; ring|now apply exD].
    + rewrite swept_commutator by exact SX. unfold Z. alg.
  - unfold Z. now rewrite Rmult_1_r, Rmult_1_l.
Qed.
End Duhamel.
