(* The words in which BoundStatements.v is written: series in the length τ of a step, cut off after
   the power τ^K. *)
Require Export Definitions.

Section Expansion.
Context {𝔸 : Alg}.

(* The coefficient of τ^n in the sum over k of τ^k F_k(wτ), where X k l is the l-th derivative of
   F_k at 0. *)
Definition flow w (X : nat -> nat -> Op) n :=
  sum (S n) (fun l => (w ^ l / INR (fact l)) • X (n - l)%nat l).

(* What flow leaves out, over |τ|^(K+1), where B k bounds the derivative K + 1 - k of F_k. *)
Definition spill K w (B : nat -> R) :=
  rsum (S K) (fun k => B k * Rabs w ^ (S K - k) / INR (fact (S K - k))).

(* L^l E_k for L = [A, ·], where the source joins after the first L on E_0. *)
Fixpoint commutators A source (E : nat -> Op) k l :=
  match l with
  | O => E k
  | S l => let X := commutators A source E k l in
      A ⊗ X ⊖ X ⊗ A ⊕ match k, l with O, O => source | _, _ => o end
  end.

(* On the set I, E k l is the l-th derivative of E k 0, and B k bounds derivative K + 1 - k. *)
Definition jets (I : R -> Prop) K (E : nat -> nat -> R -> Op) (B : nat -> R) :=
  forall k s, (k <= K)%nat -> I s -> ‖E k (S K - k)%nat s‖ <= B k /\
    forall l, (l < S K - k)%nat -> deriv (E k l) s (E k (S l) s).
End Expansion.

(* A product of exponentials, of which number j is exp(-i w_j τ H_j(m + c_j τ)), with the record of
   the recursion that expands it. *)
Record Sweep {𝔻 : Dimension} := {
  factors : nat;
  weight : nat -> R;
  offset : nat -> R;
  factor : nat -> R -> Op;
  factor_slope : nat -> R -> Op;
  (* coefficient j k l s: the l-th derivative at time s of E_k, before exponential j. *)
  coefficient : nat -> nat -> nat -> R -> Op;
  (* Bounds on the last derivatives, on the last commutators, and on what is rounded or dropped. *)
  last_derivative : nat -> nat -> R;
  last_commutator : nat -> nat -> R;
  dropped : nat -> nat -> R }.

Section Sweep.
Context {𝔻 : Dimension}.
Variables (F : Sweep) (K : nat) (m : R).

Definition sweep n τ := prod n (fun j => evolve (factor F j (m + offset F j * τ)) (weight F j * τ)).

(* Before exponential j the coefficients are read at the time m + reading j * τ. *)
Definition reading j := match j with O => - / 2 | S j => offset F j end.

(* The record is right for H on the step of centre m and length h. It starts from E_0 = -H/2. For
   each exponential it moves the time of reading, and then conjugates. It ends at the centre. *)
Definition expands (H : R -> Op) h :=
  let step := segment (m - h / 2) (m + h / 2) in
  (forall k s, step s -> coefficient F 0 k 0 s = match k with O => (- / 2) • H s | _ => o end) /\
  reading (factors F) = 0 /\
  forall j, (j < factors F)%nat ->
    Rabs (offset F j) <= / 2 /\ (forall s, hermitian (factor F j s)) /\
    jets step K (coefficient F j) (last_derivative F j) /\
    forall s k, step s -> (k <= K)%nat -> deriv (factor F j) s (factor_slope F j s) /\
      let moved := flow (reading j - offset F j) (fun k l => coefficient F j k l s) in
      let X := commutators (minus_i (factor F j s)) (offset F j • factor_slope F j s) moved in
      let exact := flow (weight F j) X k ⊕ match k with O => weight F j • factor F j s | _ => o end
        in
      ‖X k (S K - k)%nat‖ <= last_commutator F j k /\
      ‖exact ⊖ coefficient F (S j) k 0 s‖ <= dropped F j k.

(* After n exponentials: the remainder ρ, and all that was dropped at degree k. *)
Definition remainder n := rsum n (fun j =>
  spill K (reading j - offset F j) (last_derivative F j) + spill K (weight F j)
    (last_commutator F j)).
Definition lost n k := rsum n (fun j => dropped F j k).
End Sweep.
