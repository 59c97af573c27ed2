(* Adjoints, unitary matrices, and the norm of a one-sparse matrix. *)
Require Export Segments.
From Coquelicot Require Import Complex.

Lemma csum_conj m f : Cconj (csum m f) = csum m (fun j => Cconj (f j)).
Proof. induction m; simpl; rewrite <- ?IHm; cring. Qed.
Lemma csum_fst m f : fst (csum m f) = rsum m (fun j => fst (f j)).
Proof. induction m; simpl; now rewrite ?IHm. Qed.
Lemma csum_0 m f : (forall j, (j < m)%nat -> f j = RtoC 0) -> csum m f = RtoC 0.
Proof. induction m; simpl; intros Z; auto. rewrite IHm, Z; auto; ring. Qed.

(* A set of indices below m with at most one member is empty, or is some {i}. *)
Lemma at_most_one m (P : nat -> bool) :
  (forall i j, (i < m)%nat -> (j < m)%nat -> P i = true -> P j = true -> i = j) ->
  (forall f, csum m (fun j => if P j then f j else RtoC 0) = RtoC 0) /\
    (forall g, rsum m (fun j => if P j then g j else 0) = 0) \/
  exists i, (i < m)%nat /\ P i = true /\
    (forall f, csum m (fun j => if P j then f j else RtoC 0) = f i) /\
    (forall g, rsum m (fun j => if P j then g j else 0) = g i).
Proof.
  induction m; intros One. now left. cbn [csum rsum].
  destruct IHm as [[F G]|(i & Hi & Pi & F & G)]; auto; destruct (P m) eqn:Pm.
  - right; exists m. repeat split; auto; intros; rewrite ?F, ?G; ring.
  - left. split; intros; rewrite ?F, ?G; ring.
  - assert (i = m) by (apply One; auto). lia.
  - right; exists i. repeat split; auto; intros; rewrite ?F, ?G; ring.
Qed.

Section Operators.
Context {𝔻 : Dimension}.
Implicit Types A B H : Op.

Lemma ent_mul A B i j : (i < dim)%nat -> (j < dim)%nat ->
  ent (A ⊗ B) i j = csum dim (fun k => ent A i k * ent B k j)%C.
Proof. apply ent_mat. Qed.
Lemma ent_e i j : (i < dim)%nat -> (j < dim)%nat -> ent (e : Op) i j = kron i j.
Proof. apply ent_mat. Qed.
Lemma ent_o i j : (i < dim)%nat -> (j < dim)%nat -> ent (o : Op) i j = RtoC 0.
Proof. apply ent_mat. Qed.
Lemma ent_adjoint A i j : (i < dim)%nat -> (j < dim)%nat -> ent (adjoint A) i j = Cconj (ent A j i).
Proof. apply ent_mat. Qed.
Lemma ent_minus_i A i j : (i < dim)%nat -> (j < dim)%nat ->
  ent (minus_i A) i j = (- Ci * ent A i j)%C.
Proof. apply ent_mat. Qed.
Lemma ent_sum m (A : nat -> Op) i j : (i < dim)%nat -> (j < dim)%nat ->
  ent (sum m A) i j = csum m (fun k => ent (A k) i j).
Proof. intros. induction m; cbn [sum csum]. now apply ent_o. now rewrite ent_add, IHm. Qed.
Lemma op_ext A B : (forall i j, (i < dim)%nat -> (j < dim)%nat -> ent A i j = ent B i j) -> A = B.
Proof. apply mat_ext. Qed.
Lemma ent_nrm A i j : (i < dim)%nat -> (j < dim)%nat -> Cmod (ent A i j) <= ‖A‖.
Proof. apply spectral_entry. Qed.
End Operators.

(* Rewrites an entry of an expression in matrices into the entries of its operands. *)
Ltac entry := repeat (match goal with
  | |- context [ent (_ ⊕ _) _ _] => rewrite ent_add | |- context [ent (_ • _) _ _] => rewrite ent_sc
  | |- context [ent (_ ⊗ _) _ _] => rewrite ent_mul | |- context [ent (adjoint _) _ _] => rewrite
    ent_adjoint
  | |- context [ent (minus_i _) _ _] => rewrite ent_minus_i | |- context [ent e _ _] => rewrite
    ent_e
  | |- context [ent o _ _] => rewrite ent_o | |- context [ent (mat _) _ _] => rewrite ent_mat
  end; [|assumption..]).

Section Adjoints.
Context {𝔻 : Dimension}.
Implicit Types A B H : Op.

Lemma adjoint_add A B : adjoint (A ⊕ B) = adjoint A ⊕ adjoint B.
Proof. apply op_ext; intros; entry; cring. Qed.
Lemma adjoint_sc r A : adjoint (r • A) = r • adjoint A.
Proof. apply op_ext; intros; entry; cring. Qed.
Lemma adjoint_twice A : adjoint (adjoint A) = A.
Proof. apply op_ext; intros; entry; cring. Qed.
Lemma adjoint_mul A B : adjoint (A ⊗ B) = adjoint B ⊗ adjoint A.
Proof. apply op_ext; intros; entry. rewrite csum_conj. apply csum_ext; intros; entry; cring. Qed.
Lemma adjoint_e : adjoint e = e.
Proof. apply op_ext; intros; entry. unfold kron. rewrite Nat.eqb_sym. destruct Nat.eqb; cring. Qed.
Lemma adjoint_minus_i A : adjoint (minus_i A) = (-1) • minus_i (adjoint A).
Proof. apply op_ext; intros; entry; cring. Qed.
Lemma hermitian_adjoint H : hermitian H <-> adjoint H = H.
Proof.
  split. intros Herm. apply op_ext; intros; entry. symmetry; now apply Herm.
  intros E i j Hi Hj. rewrite <- E at 1. now entry.
Qed.
Lemma hermitian_sc r H : hermitian H -> hermitian (r • H).
Proof. rewrite !hermitian_adjoint, adjoint_sc. now intros ->. Qed.
Lemma hermitian_sum m (H : nat -> Op) :
  (forall j, (j < m)%nat -> hermitian (H j)) -> hermitian (sum m H).
Proof.
  intros Herm i j Hi Hj. rewrite !ent_sum, csum_conj by assumption. apply csum_ext; intros.
  now apply Herm.
Qed.
Lemma minus_i_sum m (H : nat -> Op) : minus_i (sum m H) = sum m (fun j => minus_i (H j)).
Proof. induction m; cbn [sum]; rewrite <- ?IHm; apply op_ext; intros; entry; ring. Qed.
Lemma minus_i_mull A B : minus_i (A ⊗ B) = minus_i A ⊗ B.
Proof. apply op_ext; intros; entry. rewrite csum_l. apply csum_ext; intros; entry; ring. Qed.
Lemma minus_i_mulr A B : minus_i (A ⊗ B) = A ⊗ minus_i B.
Proof. apply op_ext; intros; entry. rewrite csum_l. apply csum_ext; intros; entry; ring. Qed.

(* The real part of the inner product, and the Cauchy-Schwarz inequality for it. *)
Definition inner (x y : nat -> C) := rsum dim (fun i => fst (Cconj (x i) * y i)%C).
Lemma inner_self x : inner x x = len dim x ^ 2.
Proof. rewrite len_sq. apply rsum_ext; intros. rewrite Cmod_sq. simpl; ring. Qed.
Lemma inner_le x y : inner x y <= len dim x * len dim y.
Proof.
  pose proof (pow_incr _ _ 2 (conj (len_pos _ _) (len_add dim x y))) as B.
  assert (len dim (fun i => x i + y i)%C ^ 2 = inner x x + inner y y + 2 * inner x y).
  { rewrite <- inner_self. unfold inner. rewrite <- rsum_sc, <- !rsum_add.
    apply rsum_ext; intros; simpl; ring. }
  rewrite !inner_self in *. lra.
Qed.
Lemma inner_adjoint A x y : inner (act A x) y = inner x (act (adjoint A) y).
Proof.
  unfold inner, act. erewrite rsum_ext
    by (intros; rewrite Cmult_comm, csum_conj, csum_l; apply csum_fst).
  rewrite rsum_swap. apply rsum_ext; intros j Hj. rewrite csum_l, csum_fst.
  apply rsum_ext; intros i Hi. entry. simpl; ring.
Qed.

(* ‖A‖² <= ‖A†A‖, from which both ‖A†‖ = ‖A‖ and ‖A‖² = ‖A†A‖ follow. *)
Lemma nrm_gram_le A : ‖A‖ ^ 2 <= ‖adjoint A ⊗ A‖.
Proof.
  set (G := adjoint A ⊗ A). rewrite <- (pow2_sqrt (‖G‖)) by apply nrm_pos.
  apply pow_incr; split. apply nrm_pos. apply spectral_le. apply sqrt_pos. intros x.
  pose proof (len_pos dim x). apply Rsqr_incr_0_var;
    [|apply Rmult_le_pos; [apply sqrt_pos|assumption]].
  rewrite !Rsqr_pow2, Rpow_mult_distr, pow2_sqrt, <- inner_self, inner_adjoint by apply nrm_pos.
  eapply Rle_trans. apply inner_le. rewrite <- (len_ext dim _ _ (act_mul (adjoint A) A x)).
  pose proof (spectral_act G x) as B.
  change (len dim x * len dim (act G x) <= spectral G * len dim x ^ 2). nra.
Qed.
Lemma adjoint_nrm A : ‖adjoint A‖ = ‖A‖.
Proof.
  assert (Le : forall B, ‖B‖ <= ‖adjoint B‖).
  { intros B. pose proof (nrm_gram_le B); pose proof (nrm_mul (adjoint B) B).
    pose proof (nrm_pos B); pose proof (nrm_pos (adjoint B)). nra. }
  apply Rle_antisym; [|apply Le]. rewrite <- (adjoint_twice A) at 2. apply Le.
Qed.
Lemma nrm_gram A : ‖adjoint A ⊗ A‖ = ‖A‖ ^ 2.
Proof.
  pose proof (nrm_gram_le A); pose proof (nrm_mul (adjoint A) A) as B. rewrite adjoint_nrm in B.
  lra.
Qed.
Lemma adjoint_deriv f t A : deriv f t A -> deriv (fun x => adjoint (f x)) t (adjoint A).
Proof.
  intros D eps He. apply (near1 _ _ (D eps He)). intros s.
  now rewrite <- !adjoint_sc, <- !adjoint_add, adjoint_nrm.
Qed.

Lemma unitary_nrm A : unitary A -> ‖A‖ <= 1.
Proof. intros [E _]. pose proof (nrm_gram_le A) as B. rewrite E in B. pose proof nrm_e. nra. Qed.
Lemma unitary_e : unitary e.
Proof. unfold unitary. now rewrite adjoint_e, mul1l. Qed.
Lemma unitary_mul A B : unitary A -> unitary B -> unitary (A ⊗ B).
Proof. intros [A1 A2] [B1 B2]. unfold unitary. rewrite adjoint_mul. split; now apply cancel. Qed.
Lemma unitary_prod m (A : nat -> Op) :
  (forall j, (j < m)%nat -> unitary (A j)) -> unitary (prod m A).
Proof.
  induction m; intros U; cbn [prod]. apply unitary_e.
  apply unitary_mul; [|apply IHm; intros]; apply U; lia.
Qed.

Lemma basis_nrm B A : unitary B -> ‖in_basis B A‖ <= ‖A‖.
Proof. intros U. apply unitary_nrm in U. unfold in_basis. tri. rewrite adjoint_nrm.
  pose proof (nrm_pos A); pose proof (nrm_pos B). nra.
Qed.
Lemma basis_lin B A r A' : in_basis B (A ⊕ r • A') = in_basis B A ⊕ r • in_basis B A'.
Proof. unfold in_basis. now rewrite mulDr, mulDl, mulZr, mulZl. Qed.
Lemma basis_sum B m (A : nat -> Op) : in_basis B (sum m A) = sum m (fun j => in_basis B (A j)).
Proof.
  unfold in_basis. induction m; cbn [sum]. now rewrite mul0r, mul0l. now rewrite mulDr, mulDl, IHm.
Qed.
Lemma basis_hermitian B H : hermitian H -> hermitian (in_basis B H).
Proof.
  rewrite !hermitian_adjoint. intros E. unfold in_basis.
  now rewrite !adjoint_mul, adjoint_twice, E, mulA.
Qed.

(* A matrix with at most one entry in each row and column has the norm of its largest entry. *)
Lemma one_sparse_nrm (P : nat -> nat -> bool) (f : nat -> nat -> C) b : 0 <= b ->
  (forall x y, (x < dim)%nat -> (y < dim)%nat -> P x y = P y x /\ Cmod (f x y) <= b) ->
  (forall x y z, (x < dim)%nat -> (y < dim)%nat -> (z < dim)%nat -> P x y = true -> P x z = true ->
    y = z) ->
  ‖(mat (fun x y => if P x y then f x y else RtoC 0) : Op)‖ <= b.
Proof.
  intros Hb Sym One. apply spectral_le. exact Hb. intros v. pose proof (len_pos dim v).
  apply Rsqr_incr_0_var; [|nra]. rewrite !Rsqr_pow2, Rpow_mult_distr, !len_sq, <- rsum_sc.
  assert (Row := fun x Hx => at_most_one dim (P x) (fun y z => One x y z Hx)).
  apply Rle_trans with (rsum dim
    (fun x => rsum dim (fun y => if P x y then b ^ 2 * Cmod (v y) ^ 2 else 0))).
  - apply rsum_le; intros x Hx. unfold act.
    rewrite (csum_ext dim _ (fun y => if P x y then (f x y * v y)%C else RtoC 0))
      by (intros; entry; destruct P; ring).
    destruct (Row x Hx) as [[-> ->]|(y & Hy & _ & -> & ->)]. rewrite Cmod_0; lra.
    rewrite Cmod_mult, Rpow_mult_distr. apply Rmult_le_compat_r. apply pow2_ge_0.
    apply pow_incr; split. apply Cmod_ge_0. now apply Sym.
  - rewrite rsum_swap. apply rsum_le; intros y Hy.
    rewrite (rsum_ext dim _ (fun x => if P y x then b ^ 2 * Cmod (v y) ^ 2 else 0))
      by (intros x Hx; now rewrite (proj1 (Sym x y Hx Hy))).
    destruct (Row y Hy) as [[_ ->]|(x & _ & _ & _ & ->)]. apply Rmult_le_pos; apply pow2_ge_0. lra.
Qed.
End Adjoints.

(* Nothing after this looks inside the operations, and unfolding them makes tactics slow. *)
Global Opaque mat ent spectral madd mmul msc adjoint minus_i.
Global Arguments add : simpl never.
Global Arguments mul : simpl never.
Global Arguments sc : simpl never.
Global Arguments nrm : simpl never.
Global Arguments e : simpl never.
Global Arguments o : simpl never.
Global Arguments Op : simpl never.
