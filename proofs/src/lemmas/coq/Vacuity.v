(* vacuous S is the statement S with False for its conclusion. To refute it is to show that
   something meets all the hypotheses of S. *)
Ltac conclude_false S := lazymatch S with
  | forall x : ?A, @?P x => let y := fresh "x" in
      constr:(forall y : A, ltac:(let rest := eval cbv beta in (P y) in
                                  let rest := conclude_false rest in exact rest))
  | _ => constr:(False) end.
Notation vacuous S :=
  ltac:(let s := eval red in S in let s := eval cbv zeta in s in
        let s := conclude_false s in exact s) (only parsing).
