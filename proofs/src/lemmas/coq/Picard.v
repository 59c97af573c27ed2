(* In an algebra with limits and integrals, W' = A W has solutions. *)
From Coquelicot Require ElemFct.
Require Export Suzuki.

Definition cont {𝔸 : Alg} (f : R -> Op) t :=
  forall eps, 0 < eps -> near (fun s => ‖f (t + s) ⊖ f t‖ <= eps).

(* Limits of sequences that converge geometrically, and antiderivatives of continuous functions. *)
Class Complete (𝔸 : Alg) := {
  limit : (nat -> Op) -> Op;
  gap : R;
  limitP : forall x K, (forall n, ‖x (S n) ⊖ x n‖ <= K * (/ 2) ^ n) ->
    forall n, ‖limit x ⊖ x n‖ <= gap * K * (/ 2) ^ n;
  integ : (R -> Op) -> R -> Op;
  integ0 : forall f, integ f 0 = o;
  integD : forall f, (forall s, cont f s) -> forall s, deriv (integ f) s (f s) }.

Lemma halving K eps : 0 < eps -> exists n, K * (/ 2) ^ n <= eps.
Proof.
  intros He. destruct (small K eps He) as (d & Hd & Kd).
  destruct (pow_lt_1_zero (/ 2) ltac:(rewrite Rabs_pos_eq; lra) d Hd) as [n H]. exists n.
  specialize (H n (le_n n)). pose proof (pow_le (/ 2) n ltac:(lra)).
  rewrite Rabs_pos_eq in H by auto.
  pose proof (Rle_abs K); pose proof (Rabs_pos K). nra.
Qed.
Lemma pow_fact x n : 0 <= x -> x ^ n / INR (fact n) <= exp x.
Proof.
  intros H. eapply Rle_trans; [|apply (ElemFct.exp_ge_taylor x n H)]. destruct n. simpl; lra.
  rewrite tech5. rewrite <- (Rplus_0_l (_ / _)) at 1. apply Rplus_le_compat_r, cond_pos_sum.
  intros k. apply Rmult_le_pos. now apply pow_le. left; apply Rinv_0_lt_compat, INR_fact_lt_0.
Qed.

Section Picard.
Context {𝔸 : Alg} {ℂ : Complete 𝔸}.
Lemma cont_const x t : cont (fun _ => x) t.
Proof. intros eps He. apply near_all; intros s. as_ o. rewrite nrm_o; lra. Qed.
Lemma deriv_cont f t d : deriv f t d -> cont f t.
Proof.
  intros D eps He. destruct (small (1 + ‖d‖) eps He) as (r & Hr & K). pose proof (nrm_pos d).
  apply (near2 _ (fun s => Rabs s < r) _ (D 1 Rlt_0_1)). now exists r. intros s H1 H2.
  as_ (f (t + s) ⊖ f t ⊖ s • d ⊕ s • d). tri. rewrite Rabs_pos_eq in K; nra.
Qed.
Lemma cont_mul f g t : cont f t -> cont g t -> cont (fun x => f x ⊗ g x) t.
Proof.
  intros F G eps He. destruct (small (1 + ‖f t‖ + ‖g t‖) eps He) as (r & Hr & K).
  pose proof (nrm_pos (f t)); pose proof (nrm_pos (g t)). rewrite Rabs_pos_eq in K by lra.
  apply (near2 _ _ _ (F r Hr) (G _ (Rmin_pos r 1 Hr Rlt_0_1))). intros s H1 H2.
  pose proof (Rmin_l r 1); pose proof (Rmin_r r 1).
  as_ ((f (t + s) ⊖ f t) ⊗ (g (t + s) ⊖ g t) ⊕ (f (t + s) ⊖ f t) ⊗ g t ⊕ f t ⊗ (g (t + s) ⊖ g t)).
  tri. nra.
Qed.

(* The Dyson series of A from the time t. *)
Section Solve.
Variables (A : R -> Op) (t : R).
Definition from f u := integ f u ⊖ integ f t.
Fixpoint term n u := match n with O => e | S n => from (fun x => A x ⊗ term n x) u end.
Definition partial n u := sum n (fun i => term i u).
Definition series u := limit (fun n => partial n u).
Definition picard u := e ⊕ from (fun x => A x ⊗ series x) u.
Variable a : R.
Hypothesis A_cont : forall x, cont A x.
Hypothesis A_bound : forall x, ‖A x‖ <= a.

Lemma fromD f u : (forall s, cont f s) -> deriv (from f) u (f u).
Proof. intros H. eapply deriv_eq. apply deriv_sub. now apply integD. apply deriv_const. alg. Qed.
Lemma termD n : forall u, deriv (term (S n)) u (A u ⊗ term n u).
Proof.
  induction n; intros u; apply (fromD (fun x => A x ⊗ term _ x)); intros; apply cont_mul; auto.
  apply (cont_const e). eapply deriv_cont, IHn.
Qed.
Lemma partialD n u : deriv (partial (S n)) u (A u ⊗ partial n u).
Proof.
  induction n; eapply deriv_eq. apply (deriv_const (o ⊕ e)). unfold partial; simpl; alg.
  apply (deriv_add _ _ _ _ _ IHn (termD n u)). unfold partial; simpl; alg.
Qed.
Lemma term_nrm n : forall u, ‖term n u‖ <= a ^ n / INR (fact n) * Rabs (u - t) ^ n.
Proof.
  induction n; intros u. simpl. pose proof nrm_e; lra. eapply Rle_trans.
  apply (mean_value (term (S n)) (fun x => A x ⊗ term n x) (a * (a ^ n / INR (fact n))) n t u).
  - simpl; unfold from; alg.
  - intros x _; split. apply termD. rewrite Rmult_assoc. now apply le_mul.
  - rewrite fact_simpl, mult_INR. cbn [pow]. right; field. split. apply INR_fact_neq_0.
    now apply not_0_INR.
Qed.
Lemma series_near r u n : Rabs (u - t) <= r ->
  ‖series u ⊖ partial n u‖ <= gap * exp (2 * a * r) * (/ 2) ^ n.
Proof.
  intros Hr. apply (limitP (fun n => partial n u)). clear n; intros n. unfold partial; simpl.
  as_ (term n u).
  assert (0 <= a) by (eapply Rle_trans; [apply nrm_pos|apply (A_bound 0)]).
  pose proof (Rabs_pos (u - t)).
  eapply Rle_trans. apply term_nrm. eapply Rle_trans.
  2: apply Rmult_le_compat_r; [apply pow_le; lra|apply (pow_fact _ n); nra].
  replace ((2 * a * r) ^ n / _ * _) with ((2 * a * r * / 2) ^ n / INR (fact n))
    by (rewrite Rpow_mult_distr; unfold Rdiv; ring).
  replace (a ^ n / _ * _) with ((a * Rabs (u - t)) ^ n / INR (fact n))
    by (rewrite Rpow_mult_distr; unfold Rdiv; ring).
  apply Rmult_le_compat_r. left; apply Rinv_0_lt_compat, INR_fact_lt_0. apply pow_incr; nra.
Qed.
Lemma series_cont u : cont series u.
Proof.
  intros eps He. set (r := Rabs (u - t) + 1).
  destruct (halving (gap * exp (2 * a * r)) (eps / 3)) as [n Hn]. lra.
  assert (C : cont (partial n) u)
    by (destruct n; [apply (cont_const o)|eapply deriv_cont, partialD]).
  apply (near2 _ (fun s => Rabs s < 1) _ (C (eps / 3) ltac:(lra))). exists 1; split; auto; lra.
  intros s H Hs. pose proof (series_near r u n ltac:(unfold r; lra)).
  pose proof (series_near r (u + s) n ltac:(unfold r; split_Rabs; lra)).
  as_ ((series (u + s) ⊖ partial n (u + s)) ⊕ (partial n (u + s) ⊖ partial n u) ⊖
    (series u ⊖ partial n u)).
  tri. lra.
Qed.
Lemma picard_start : picard t = e.
Proof. unfold picard, from; alg. Qed.
Theorem picardD u : deriv picard u (A u ⊗ picard u).
Proof.
  assert (D : forall x, deriv picard x (A x ⊗ series x)).
  { intros x. eapply deriv_eq. apply deriv_add. apply deriv_const.
    apply fromD; auto using cont_mul, series_cont. alg. }
  replace (picard u) with (series u); auto. apply sub_eq, le_epsilon; intros eps He.
  set (r := Rabs (u - t)). set (K := gap * exp (2 * a * r)).
  destruct (halving (K / 2 + a * K * r) eps He) as [n Hn].
  pose proof (series_near r u (S n) (Rle_refl r)) as H1. fold K in H1.
  assert (H2 : ‖picard u ⊖ partial (S n) u‖ <= a * (K * (/ 2) ^ n) / INR 1 * r ^ 1).
  { apply (mean_value (fun x => picard x ⊖ partial (S n) x)
      (fun x => A x ⊗ (series x ⊖ partial n x))).
    - rewrite picard_start. clear. unfold partial. induction n. simpl; alg.
      rewrite <- IHn. cbn [sum term]. unfold from; alg.
    - intros x (l & Hl & E); split. eapply deriv_eq. apply deriv_sub. apply D. apply partialD. alg.
      rewrite pow_O, Rmult_1_r. apply le_mul; auto. apply series_near.
      unfold r. replace (x - t) with (l * (u - t)) by lra.
      rewrite Rabs_mult, (Rabs_pos_eq l) by lra.
      pose proof (Rabs_pos (u - t)); nra. }
  as_ ((series u ⊖ partial (S n) u) ⊖ (picard u ⊖ partial (S n) u)). tri. simpl; lra.
Qed.
End Solve.

Global Instance complete_exp : Exp 𝔸.
Proof.
  refine {| ex X := picard (fun _ => X) 0; prim := integ; prim0 := integ0 |}.
  - intros; apply picard_start.
  - intros X s _. apply (picardD (fun _ => X) 0 (‖X‖)); intros. apply cont_const. lra.
  - intros f H. apply integD; intros s. destruct (H s) as [d Hd]. eapply deriv_cont, Hd.
Defined.

(* A bounded continuous generator on [t0, t1] has an evolution. *)
Theorem propagator_exists {𝕀 : Span} A a : (forall t, In t -> cont A t /\ ‖A t‖ <= a) ->
  exists U : R -> R -> Op, (forall t, U t t = e) /\ forall t u, In u -> deriv (U t) u (A u ⊗ U t u).
Proof.
  intros H. pose proof t01. set (c x := Rmax t0 (Rmin t1 x)).
  assert (C : forall x y, In (c x) /\ (In x -> c x = x) /\ Rabs (c y - c x) <= Rabs (y - x)).
  { intros x y. unfold In, c, Rmax, Rmin. repeat destruct Rle_dec; split_Rabs; lra. }
  exists (picard (fun x => A (c x))). split. intros; apply picard_start.
  intros t u Hu. rewrite <- (proj1 (proj2 (C u u)) Hu) at 2.
  apply (picardD (fun x => A (c x)) t a); intros x; destruct (H _ (proj1 (C x x))) as [Ct B]; auto.
  intros eps He. destruct (Ct eps He) as (d & Hd & K). exists d; split; auto. intros s Hs.
  replace (c (x + s)) with (c x + (c (x + s) - c x)) by ring. apply K.
  eapply Rle_lt_trans. apply C. now replace (x + s - x) with s by ring.
Qed.
End Picard.
