(* The words in which Statements.v is written.

   Op is the type of complex dim × dim matrices, with ⊕, ⊖ and ⊗ for their sum, difference and
   product, • for a real multiple, e for the identity and ‖·‖ for the spectral norm (Matrix.v).
   sum and rsum add the terms 0, ..., m - 1, and prod multiplies them with later ones on the left.
   INR turns a natural number into a real one, and near P says that P holds around 0. *)
Require Export Matrix.
From Coquelicot Require Import Complex.
From Coq Require List.

Definition segment a b t := a <= t <= b.
Definition interior a b t := a < t < b.

(* x^(1/n), for x >= 0. *)
Definition root n x := if Rle_dec x 0 then 0 else Rpower x (/ INR n).

(* The times a = x 0 < x 1 < ... < x r = b. *)
Definition mesh (x : nat -> R) r a b :=
  x O = a /\ x r = b /\ forall p, (p < r)%nat -> x p < x (S p).
Definition equal_steps a b r p := a + INR p / INR r * (b - a).
(* The times of Eq. (51), stopped at b. *)
Fixpoint adaptive_steps (Υ : R -> R) Y K a b p :=
  match p with
  | O => a
  | S p => let t := adaptive_steps Υ Y K a b p in Rmin b (t + / Υ t * / (Y + K ^ 2))
  end.

Definition polar ρ φ : C := (ρ * cos φ, ρ * sin φ).

Section Calculus.
Context {𝔸 : Alg}.
(* Only times in the set I count, so at the end of an interval these are one-sided. *)
Definition continuous_in (I : R -> Prop) f := forall t eps, I t -> 0 < eps ->
  near (fun s => I (t + s) -> ‖f (t + s) ⊖ f t‖ <= eps).
Definition derivative_in (I : R -> Prop) f f' := forall t eps, I t -> 0 < eps ->
  near (fun s => I (t + s) -> ‖f (t + s) ⊖ f t ⊖ s • f' t‖ <= eps * Rabs s).
End Calculus.

Section Dynamics.
Context {𝔻 : Dimension}.

Definition adjoint (A : Op) : Op := mat (fun x y => Cconj (ent A y x)).
Definition unitary (A : Op) := adjoint A ⊗ A = e /\ A ⊗ adjoint A = e.

(* exp(-i H Δt). *)
Definition evolve (H : Op) Δt : Op := expo (Δt • minus_i H).

(* U t is the time-ordered exponential U(t, a): it starts at the identity, is continuous, and
   obeys Schrödinger's equation at all but finitely many times. *)
Definition evolution (H : R -> Op) a b (U : R -> Op) :=
  U a = e /\ continuous_in (segment a b) U /\
  exists jumps, forall t, a < t < b -> ~ List.In t jumps -> deriv U t (minus_i (H t) ⊗ U t).

(* The m terms H j are Hermitian and Υ-P-pointwise-smooth on I (Definition 4), where D p j is the
   p-th derivative of H j. With a constant Λ for Υ they are Λ-P-smooth (Definition 3). *)
Definition smooth (I : R -> Prop) m P (Υ : R -> R) (H : nat -> R -> Op) :=
  exists D : nat -> nat -> R -> Op,
    (forall j t, (j < m)%nat -> I t -> hermitian (H j t) /\ D O j t = H j t) /\
    (forall p j, (p < P)%nat -> (j < m)%nat -> derivative_in I (D p j) (D (S p) j)) /\
    (forall p t, (p <= P)%nat -> I t -> rsum m (fun j => ‖D p j t‖) <= Υ t ^ S p).

(* U_k(u, t), the formula of Eq. (10) for the m terms H j. *)
Fixpoint U_ k m (H : nat -> R -> Op) t u : Op :=
  match k with
  | S (S _ as lower) =>
      let s := / (4 - Rpower 4 (/ (2 * INR k - 1))) in
      let U a b := U_ lower m H (t + a * (u - t)) (t + b * (u - t)) in
      U (1 - s) 1 ⊗ (U (1 - 2 * s) (1 - s) ⊗ (U (2 * s) (1 - 2 * s) ⊗ (U s (2 * s) ⊗ U 0 s)))
  | _ =>
      let half j := evolve (H j ((t + u) / 2)) ((u - t) / 2) in
      prod m (fun j => half (m - S j)%nat) ⊗ prod m half
  end.

(* U_k over each of the r steps of a mesh, Eq. (11). *)
Definition formula k m H (x : nat -> R) r := prod r (fun p => U_ k m H (x p) (x (S p))).
End Dynamics.

(* M terms, each d-sparse in the basis T μ, with a colour for each entry of each. *)
Class Sparse {𝔻 : Dimension} := {
  M : nat; d : nat; T : nat -> Op; colour : nat -> nat -> nat -> nat }.

Section Sparse.
Context {𝔻 : Dimension} {𝕊 : Sparse}.
Definition colours := (6 * d ^ 2)%nat.
Definition in_basis (B A : Op) := adjoint B ⊗ A ⊗ B.

(* H(t), Eq. (20). *)
Definition total (H : nat -> R -> Op) t := sum M (fun μ => in_basis (T μ) (H μ t)).

(* Every entry that is ever nonzero has one of 6d² colours, which its transpose shares and no other
   entry of its row has. The colouring of Berry, Ahokas, Cleve and Sanders is one such. *)
Definition decomposes (I : R -> Prop) (H : nat -> R -> Op) :=
  (1 <= M)%nat /\ (1 <= d)%nat /\ forall μ, (μ < M)%nat -> unitary (T μ) /\
    forall x y, (x < dim)%nat -> (y < dim)%nat ->
      colour μ x y = colour μ y x /\
      (forall z, (z < dim)%nat -> (colour μ x y < colours)%nat ->
         colour μ x y = colour μ x z -> y = z) /\
      (forall t, I t -> (colours <= colour μ x y)%nat -> ent (H μ t) x y = RtoC 0).

(* The 6Md² one-sparse terms of Eq. (9), and the algorithm's product of them. *)
Definition coloured μ j (A : Op) : Op :=
  mat (fun x y => if Nat.eqb (colour μ x y) j then ent A x y else RtoC 0).
Definition parts (H : nat -> R -> Op) i t :=
  let μ := (i / colours)%nat in in_basis (T μ) (coloured μ (i mod colours) (H μ t)).
Definition simulation k H := formula k (M * colours) (parts H).

(* On [a, b], each ‖H μ‖ is at most top, and the norm of its derivative at most slope. *)
Definition bounded_by a b top slope (H : nat -> R -> Op) :=
  forall μ, (μ < M)%nat -> exists H', derivative_in (segment a b) (H μ) H' /\
    forall t, segment a b t -> hermitian (H μ t) /\ ‖H μ t‖ <= top /\ ‖H' t‖ <= slope.

(* What an oracle gives for H μ τ: the matrix at a time of [a, b] within σ of τ, with each modulus
   off by at most δρ and each phase by at most δφ. *)
Definition rounds a b σ δρ δφ (H oracle : nat -> R -> Op) :=
  forall μ τ, (μ < M)%nat -> segment a b τ -> hermitian (oracle μ τ) /\
    exists τ', segment a b τ' /\ Rabs (τ' - τ) <= σ /\
      forall x y, (x < dim)%nat -> (y < dim)%nat -> exists ρ φ ρ' φ',
        ent (H μ τ') x y = polar ρ φ /\ ent (oracle μ τ) x y = polar ρ' φ' /\
        Rabs (ρ' - ρ) <= δρ /\ Rabs (φ' - φ) <= δφ.
End Sparse.
