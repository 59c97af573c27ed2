(* The paper's results, for complex matrices of any size in the spectral norm.

   Definitions.v defines the words, Theorems.v proves each statement, and Examples.v meets the
   hypotheses of each. The interval is [a, b], so Δt is b - a. A condition of the paper's that is
   missing here is not needed. The id in brackets is the claim that a statement serves. *)
Require Export Definitions.
From Coquelicot Require Import Hierarchy RInt.

(* [step-error] One step, Eq. (44). *)
Definition step_error := forall (𝔻 : Dimension) m k H Λ a b U,
  (1 <= k)%nat -> a < b -> smooth (segment a b) m (2 * k) (fun _ => Λ) H ->
  evolution (fun t => sum m (fun j => H j t)) a b U ->
  ‖U b ⊖ U_ k m H a b‖ <= 2 * (2 * INR k * (5 / 3) ^ (k - 1) * Λ * (b - a)) ^ (2 * k + 1).

(* [step-count] Equal steps, as many as Eq. (12) asks. *)
Definition step_count := forall (𝔻 : Dimension) m k H Λ a b U ε r,
  (1 <= k)%nat -> a < b -> 0 < ε -> smooth (segment a b) m (2 * k) (fun _ => Λ) H ->
  evolution (fun t => sum m (fun j => H j t)) a b U ->
  let X := 2 * INR k * (5 / 3) ^ (k - 1) * Λ * (b - a) in
  (1 <= r)%nat -> 2 * X * root (2 * k) (X / ε) <= INR r ->
  ‖U b ⊖ formula k m H (equal_steps a b r) r‖ <= ε.

(* [perturbation] The errors of unitary factors add, Eq. (38). *)
Definition errors_add := forall (𝔻 : Dimension) m (U V : nat -> Op),
  (forall j, (j < m)%nat -> unitary (U j) /\ unitary (V j)) ->
  ‖prod m U ⊖ prod m V‖ <= rsum m (fun j => ‖U j ⊖ V j‖).

(* [perturbation] One exponential, Eq. (A3), with |Δt| for the printed Δt. *)
Definition exponential_error := forall (𝔻 : Dimension) H H' Δt,
  hermitian H -> hermitian H' -> ‖evolve H Δt ⊖ evolve H' Δt‖ <= ‖H ⊖ H'‖ * Rabs Δt.

(* On [a, b] the oracle has n_t bits for a time and n_H for an entry, and they satisfy Eq. (14). *)
Definition precise {𝔻 : Dimension} {𝕊 : Sparse} k ε Δt a b H oracle :=
  exists top slope (n_t n_H : nat),
    bounded_by a b top slope H /\
    rounds a b (Δt / 2 ^ n_t) (top / 2 ^ (n_H / 2)) (2 * PI / 2 ^ (n_H / 2)) H oracle /\
    let Q := 32 * INR k * INR M * INR d ^ 2 * (5 / 3) ^ (k - 1) * Δt / ε in
    slope * Δt * Q <= 2 ^ n_t /\ 8 * top * Q <= 2 ^ (n_H / 2).

(* [round-off] Lemma 1, for L intervals [a l, b l] in a span of Δt, each with any mesh x l. *)
Definition round_off := forall (𝔻 : Dimension) (𝕊 : Sparse) k H oracle ε Δt L a b x r,
  (1 <= k)%nat -> 0 < ε -> 0 < Δt -> rsum L (fun l => b l - a l) <= Δt ->
  (forall l, (l < L)%nat -> a l < b l /\ mesh (x l) (r l) (a l) (b l) /\
     decomposes (segment (a l) (b l)) H /\ precise k ε Δt (a l) (b l) H oracle) ->
  ‖prod L (fun l => simulation k H (x l) (r l)) ⊖ prod L (fun l => simulation k oracle (x l) (r l))‖
    <= ε / 2.

(* r is at least the ceiling in Eq. (27), or the smaller one in Eq. (26). *)
Definition enough_steps {𝔻 : Dimension} {𝕊 : Sparse} k Λ Δt ε r :=
  let load := INR d ^ 2 * Λ * Δt in
  let ε' := Rmin ε (18 * (5 / 3) ^ (k - 1) * load) in
  let X := 2 * INR k * (5 / 3) ^ (k - 1) * 6 * load in
  (1 <= r)%nat /\
  (24 * INR k * load * (5 / 3) ^ k * root (2 * k) (6 * load / (ε' / 2)) <= INR r \/
   2 * X * root (2 * k) (X / (ε' / 2)) <= INR r).

(* [constant-steps] Lemma 4: the integrator's error. *)
Definition constant_steps := forall (𝔻 : Dimension) (𝕊 : Sparse) k H Λ a b U ε r,
  (1 <= k)%nat -> a < b -> 0 < ε ->
  decomposes (segment a b) H -> smooth (segment a b) M (2 * k) (fun _ => Λ) H ->
  evolution (total H) a b U -> enough_steps k Λ (b - a) ε r ->
  ‖U b ⊖ simulation k H (equal_steps a b r) r‖ <= ε / 2.

(* [constant-steps] Theorem 5: the whole error. *)
Definition constant_steps_total := forall (𝔻 : Dimension) (𝕊 : Sparse) k H oracle Λ a b U ε r,
  (1 <= k)%nat -> a < b -> 0 < ε ->
  decomposes (segment a b) H -> smooth (segment a b) M (2 * k) (fun _ => Λ) H ->
  evolution (total H) a b U -> enough_steps k Λ (b - a) ε r -> precise k ε (b - a) a b H oracle ->
  ‖U b ⊖ simulation k oracle (equal_steps a b r) r‖ <= ε.

(* [piecewise] Corollary 6, with breakpoints t 1, ..., t L, the δ of Eq. (33), and in piece l the
   steps of Eq. (37). *)
Definition piecewise := forall (𝔻 : Dimension) (𝕊 : Sparse) k H oracle Λ a b U ε L t Hmax δ r,
  (1 <= k)%nat -> 0 < ε -> mesh t (S L) a b -> evolution (total H) a b U ->
  (forall s, segment a b s -> hermitian (total H s) /\ ‖total H s‖ <= Hmax) ->
  0 < δ -> 2 * Hmax * δ <= ln (1 + ε / 6 / (INR L + 2)) ->
  let from l := t l + δ in let to l := t (S l) - δ in
  (forall l, (l <= L)%nat -> from l < to l /\ (1 <= r l)%nat /\
     decomposes (interior (t l) (t (S l))) H /\
     smooth (interior (t l) (t (S l))) M (2 * k) (fun _ => Λ) H /\
     precise k ε (b - a) (from l) (to l) H oracle /\
     24 * INR k * INR d ^ 2 * Λ * (to l - from l) * (5 / 3) ^ k
       * root (2 * k) (6 * INR d ^ 2 * Λ * (b - a) / (ε / 3)) <= INR (r l)) ->
  let run H := prod (S L) (fun l => simulation k H (equal_steps (from l) (to l) (r l)) (r l)) in
  ‖U b ⊖ run H‖ <= ε / 6 + ε / 3 /\ ‖U b ⊖ run oracle‖ <= ε.

(* [variable-steps] Lemma 7, for a mesh of at most r steps that obeys Eq. (42). *)
Definition variable_steps := forall (𝔻 : Dimension) (𝕊 : Sparse) k H Υ a b U ε x steps r,
  (1 <= k)%nat -> 0 < ε -> (1 <= steps <= r)%nat -> mesh x steps a b ->
  decomposes (segment a b) H -> smooth (segment a b) M (2 * k) Υ H -> evolution (total H) a b U ->
  (forall p t, (p < steps)%nat -> segment (x p) (x (S p)) t ->
     Υ t * (x (S p) - x p)
       <= root (2 * k + 1) (ε / INR r) / (24 * INR d ^ 2 * INR k * (5 / 3) ^ (k - 1))) ->
  ‖U b ⊖ simulation k H x steps‖ <= ε / 2.

(* Υ is positive, and 1/Υ is K²-Lipschitz. Unlike the paper's condition, this allows corners. *)
Definition slope_at_most K a b (Υ : R -> R) := forall t u, segment a b t -> segment a b u ->
  0 < Υ t /\ Rabs (/ Υ u - / Υ t) <= K ^ 2 * Rabs (u - t).

(* [adaptive-steps] The paper's condition, |Υ'| <= K²Υ², implies that one. *)
Definition adaptive_slope := forall (Υ Υ' : R -> R) K a b,
  (forall t, segment a b t ->
     0 < Υ t /\ derivable_pt_lim Υ t (Υ' t) /\ Rabs (Υ' t) <= K ^ 2 * Υ t ^ 2) ->
  slope_at_most K a b Υ.

(* [adaptive-steps] Theorem 8, with the r_g of Eq. (50) and the Y of Eq. (52), which may be
   rounded up. The mesh of Eq. (51) reaches b in at most r_g steps. *)
Definition adaptive := forall (𝔻 : Dimension) (𝕊 : Sparse) k H oracle Υ K a b U ε area r_g Y,
  (1 <= k)%nat -> a < b -> 0 < ε ->
  decomposes (segment a b) H -> smooth (segment a b) M (2 * k) Υ H -> evolution (total H) a b U ->
  slope_at_most K a b Υ -> ex_RInt Υ a b -> RInt Υ a b <= area ->
  let c := 24 * INR d ^ 2 * INR k * (5 / 3) ^ (k - 1) in
  c * area * root (2 * k) (c * area / ε) + 3 * K ^ 2 * area + 1 <= INR r_g ->
  let exact_Y := c / root (2 * k + 1) (ε / INR r_g) in
  exact_Y <= Y -> (Y - exact_Y) * area <= 1 / 2 -> precise k ε (b - a) a b H oracle ->
  let x := adaptive_steps Υ Y K a b in
  exists r, (r <= r_g)%nat /\ mesh x r a b /\
    ‖U b ⊖ simulation k H x r‖ <= ε / 2 /\ ‖U b ⊖ simulation k oracle x r‖ <= ε.

(* [adaptive-steps] Any step no longer than that of Eq. (51) has Υ Δt <= 1/Y throughout. *)
Definition shorter_steps := forall Υ K Y a b t u s,
  slope_at_most K a b Υ -> 0 < Y -> a <= t -> u <= b -> u - t <= / Υ t * / (Y + K ^ 2) ->
  segment t u s -> Υ s * (u - t) <= / Y.

(* [order] Smooth terms have an evolution, which is unique and unitary. U_k is unitary too. *)
Definition evolution_exists := forall (𝔻 : Dimension) m k H Λ a b,
  (1 <= k)%nat -> a < b -> smooth (segment a b) m (2 * k) (fun _ => Λ) H ->
  let solution := evolution (fun t => sum m (fun j => H j t)) a b in
  exists U, solution U /\ (forall V, solution V -> V b = U b) /\
    unitary (U b) /\ unitary (U_ k m H a b).

(* [decomposition] The one-sparse parts sum to H(t) and are 6d²Υ-smooth. *)
Definition decomposition := forall (𝔻 : Dimension) (𝕊 : Sparse) I P Υ H,
  decomposes I H -> smooth I M P Υ H ->
  (forall t, I t -> sum (M * colours) (fun i => parts H i t) = total H t) /\
  smooth I (M * colours) P (fun t => 6 * INR d ^ 2 * Υ t) (parts H).

(* [decomposition] A change of basis may be taken outside an exponential, as in Eq. (29). *)
Definition basis_change := forall (𝔻 : Dimension) B H Δt,
  unitary B -> hermitian H -> evolve (in_basis B H) Δt = in_basis B (evolve H Δt).

(* [step-count] The contracts in spec say x <= y^n where these statements say x^(1/n) <= y. *)
Definition roots_as_powers := forall n x y,
  (0 < n)%nat -> 0 <= x -> 0 <= y -> (root n x <= y <-> x <= y ^ n).
