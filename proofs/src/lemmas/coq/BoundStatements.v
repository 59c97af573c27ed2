(* An upper bound on the error of a product formula by nested commutators, with no condition on the
   length h of the step. Expansion.v defines the recursion that gives the coefficients E_k. U is the
   evolution on some [a, b] that holds the step, whose centre is m. *)
Require Export Expansion.

(* [bound] A symmetric formula, whose first half is the sweep. Only even degrees remain. *)
Definition symmetric_step := forall (𝔻 : Dimension) H a b U F K m h,
  evolution H a b U -> (forall t, segment a b t -> hermitian (H t)) ->
  0 <= h -> a <= m - h / 2 -> m + h / 2 <= b -> expands F K m H h ->
  let n := factors F in let E k := coefficient F n k 0 m in
  (forall k, (k <= K)%nat -> hermitian (E k)) ->
  ‖U (m + h / 2) ⊖ (adjoint (sweep F m n (- h)) ⊗ sweep F m n h) ⊗ U (m - h / 2)‖ <=
    rsum (S K) (fun k => (‖(1 + (-1) ^ k) • E k‖ + 2 * lost F n k) * (h ^ S k / INR (S k)))
    + 2 * remainder F K n * (h ^ S (S K) / INR (S (S K))).

(* [bound] A formula that is one sweep, as Lie's is. *)
Definition lie_step := forall (𝔻 : Dimension) H a b U F K m h,
  evolution H a b U -> (forall t, segment a b t -> hermitian (H t)) ->
  0 <= h -> a <= m - h / 2 -> m + h / 2 <= b -> expands F K m H h -> (1 <= factors F)%nat ->
  let n := factors F in let E k := coefficient F n k 0 m in
  let empty := flow (- / 2) (fun k l => coefficient F 0 k l m) in
  ‖U (m + h / 2) ⊖ sweep F m n h ⊗ U (m - h / 2)‖ <=
    rsum (S K) (fun k => (‖E k ⊕ (-1) ^ k • empty k‖ + lost F n k) * (h ^ S k / INR (S k)))
    + (remainder F K n + spill K (- / 2) (last_derivative F 0)) * (h ^ S (S K) / INR (S (S K))).

(* [bound] A step that is not smooth, with any n exponentials. *)
Definition rough_step := forall (𝔻 : Dimension) H a b U t u top n A Δt,
  evolution H a b U -> (forall s, segment a b s -> hermitian (H s)) ->
  a <= t <= u -> u <= b -> (forall s, segment t u s -> ‖H s‖ <= top) ->
  (forall j, (j < n)%nat -> hermitian (A j)) ->
  ‖U u ⊖ prod n (fun j => evolve (A j) (Δt j)) ⊗ U t‖
    <= top * (u - t) + rsum n (fun j => ‖A j‖ * Rabs (Δt j)).

(* [bound] The errors of the steps add. *)
Definition steps_add := forall (𝔻 : Dimension) (U : R -> Op) (x : nat -> R) r step η,
  U (x O) = e ->
  (forall p, (p < r)%nat -> unitary (step p) /\ ‖U (x (S p)) ⊖ step p ⊗ U (x p)‖ <= η p) ->
  ‖U (x r) ⊖ prod r step‖ <= rsum r η.

(* [bound] A real combination of Pauli strings that anticommute has the 2-norm of its
   coefficients. *)
Definition anticommuting := forall (𝔻 : Dimension) n c (P : nat -> Op),
  (forall i, (i < n)%nat -> hermitian (P i) /\ P i ⊗ P i = e /\
     forall j, (j < i)%nat -> P i ⊗ P j = (-1) • (P j ⊗ P i)) ->
  ‖sum n (fun i => c i • P i)‖ <= sqrt (rsum n (fun i => c i ^ 2)).
