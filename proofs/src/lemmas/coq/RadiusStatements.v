(* The inequalities under ordex's radii. Numbers in parentheses are those of docs/rigour.md, not
   the paper's. Norms.v defines frobenius, and has_columns for a matrix that is not square. *)
Require Export Definitions Norms.
From Coquelicot Require Import Complex.

(* [numerics] (1), before it is integrated. D j is the j-th derivative of g. *)
Definition taylor_model := forall (D : nat -> R -> R) J C s,
  (forall x, segment 0 1 x -> Rabs (D J x / INR (fact J)) <= C /\
     forall j, (j < J)%nat -> derivable_pt_lim (D j) x (D (S j) x)) ->
  segment 0 1 s ->
  Rabs (D O s - rsum J (fun j => D j 0 / INR (fact j) * s ^ j)) <= C * s ^ J.

(* [numerics] (3), where g bounds the residual and G is its integral. *)
Definition residual_bound := forall (𝔻 : Dimension) H V Q Q' g G,
  evolution H 0 1 V -> derivative_in (segment 0 1) Q Q' -> (forall s, derivable_pt_lim G s (g s)) ->
  (forall s, segment 0 1 s -> hermitian (H s) /\ ‖Q' s ⊖ minus_i (H s) ⊗ Q s‖ <= g s) ->
  ‖Q 1 ⊖ V 1 ⊗ Q 0‖ <= G 1 - G 0.

(* [numerics] One step errs by at most (4) + (5) + (6), with no assumption on ‖Q(s)‖. H is the sum
   over a < m of g a s • P a. The polynomial of g a has the coefficients c a j, for j < J a. A prime
   marks what is rounded. *)
Definition taylor_step := forall (𝔻 : Dimension) m g P P' η c c' δ C J Jmax α N Q q ρ V,
  evolution (fun s => sum m (fun a => g a s • P a)) 0 1 V ->
  (forall a, (a < m)%nat -> hermitian (P a) /\ ‖P' a ⊖ P a‖ <= η a /\ (J a <= Jmax)%nat /\
     (forall s, segment 0 1 s -> Rabs (g a s - rsum (J a) (fun j => c a j * s ^ j)) <=
       C a * s ^ J a) /\
     (forall j, (j < J a)%nat -> Rabs (c' a j - c a j) <= δ a j) /\
     (forall j, (J a <= j)%nat -> c' a j = 0)) ->
  let A j := minus_i (sum m (fun a => c' a j • P' a)) in
  (forall j, rsum m (fun a => Rabs (c' a j) * ‖P' a‖) <= α j) -> 2 <= q O ->
  (forall n, (n < N)%nat ->
     ‖INR (S n) • Q (S n) ⊖ sum (S n) (fun j => A j ⊗ Q (n - j)%nat)‖ <= ρ /\
     rsum (S n) (fun j => α j * q (n - j)%nat) + ρ <= INR (S n) * q (S n)) ->
  let model := 2 * rsum m (fun a => ‖P a‖ * C a / INR (S (J a)) +
    rsum (J a) (fun j => (δ a j * ‖P a‖ + Rabs (c' a j) * η a) / INR (S j))) in
  let tail := rsum (S N) (fun n => q n * rsum Jmax (fun j => α (N - n + j)%nat)) / INR (S N) in
  let rounding := rsum N (fun n => ρ / INR (S n)) in
  model + tail + rounding <= 1 / 2 -> ‖Q O‖ + (model + tail + rounding) <= 2 ->
  ‖sum (S N) Q ⊖ V 1 ⊗ Q O‖ <= model + tail + rounding.

(* [numerics] (8). Each step's bound b p holds on the condition that taylor_step needs. *)
Definition all_steps := forall (𝔻 : Dimension) r (V X : nat -> Op) b,
  ‖X O‖ <= 3 / 2 -> rsum r b <= 1 / 2 ->
  (forall p, (p < r)%nat -> unitary (V p) /\ 0 <= b p /\
     (‖X p‖ + b p <= 2 -> ‖X (S p) ⊖ V p ⊗ X p‖ <= b p)) ->
  ‖X r ⊖ prod r V ⊗ X O‖ <= rsum r b.

(* [numerics] A matrix of c columns, filled up with zeros, keeps its norm and its zeros under a
   product. So the statements here hold for states as well. *)
Definition few_columns := forall (𝔻 : Dimension) c A B b, has_columns c B -> 0 <= b ->
  has_columns c (A ⊗ B) /\
  (‖B‖ <= b <-> forall v, len dim (fun x => csum c (fun y => ent B x y * v y)%C) <= b * len c v).

(* [numerics] The factor √(2E) in (7) and (9): E entries, each real number within u. *)
Definition entrywise := forall (𝔻 : Dimension) c B u, has_columns c B -> 0 <= u ->
  (forall x y, (x < dim)%nat -> (y < c)%nat ->
     Rabs (fst (ent B x y)) <= u /\ Rabs (snd (ent B x y)) <= u) ->
  ‖B‖ <= sqrt (2 * (INR dim * INR c)) * u.

(* [numerics] The largest sum of moduli along a row or a column bounds the norm. *)
Definition line_sums := forall (𝔻 : Dimension) B b, 0 <= b ->
  (forall x, (x < dim)%nat ->
     rsum dim (fun y => Cmod (ent B x y)) <= b /\ rsum dim (fun y => Cmod (ent B y x)) <= b) ->
  ‖B‖ <= b.

(* [numerics] (10). *)
Definition gram := forall (𝔻 : Dimension) B, let G := adjoint B ⊗ B in
  frobenius G <= ‖B‖ * frobenius B /\ ‖B‖ ^ 2 <= frobenius G /\ ‖B‖ ^ 2 = ‖G‖.

(* [numerics] Once the terms of a series at least halve, what follows a term is at most that
   term. *)
Definition halving_tail := forall a n, (forall j, Rabs (a (S j)) <= Rabs (a j) / 2) ->
  Rabs (rsum n (fun j => a (S j))) <= Rabs (a O).

(* [numerics] The bound that is used at a singular end. *)
Definition decay := forall u N, 0 < u -> exp (- u) <= INR (fact N) / u ^ N.

(* [numerics] evolve is the exponential: its power series converges to it. *)
Definition exponential_series := forall (𝔻 : Dimension) H Δt N, hermitian H ->
  ‖evolve H Δt ⊖ sum N (fun n => (Δt ^ n / INR (fact n)) • prod n (fun _ => minus_i H))‖
    <= ‖H‖ ^ N * Rabs Δt ^ N / INR (fact N).
