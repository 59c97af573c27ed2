(* Polynomials with coefficients in an algebra, Taylor's theorem, and integrals of bounds. *)
Require Export Segments.

Lemma fact_pos n : 0 < INR (fact n).
Proof. apply INR_fact_lt_0. Qed.
Lemma rsum_pos m f : (forall j, (j < m)%nat -> 0 <= f j) -> 0 <= rsum m f.
Proof. intros P. rewrite <- (rsum_0 m (fun _ => 0)) by auto. now apply rsum_le. Qed.
Lemma rsum_mul m f c : rsum m f * c = rsum m (fun j => f j * c).
Proof. induction m; simpl; rewrite <- ?IHm; ring. Qed.

(* g has an antiderivative that rises by I from 0 to h. *)
Definition integrates (g : R -> R) h I := exists G, (forall s, derivable_pt_lim G s (g s)) /\
  G h - G 0 = I.
Lemma integrates_eq g h I I' : integrates g h I -> I = I' -> integrates g h I'.
Proof. now intros ? <-. Qed.
Lemma integrates_add f g h I J :
  integrates f h I -> integrates g h J -> integrates (fun s => f s + g s) h (I + J).
Proof.
  intros (F & DF & <-) (G & DG & <-). exists (fun s => F s + G s). split; [|ring].
  intros s. now apply (derivable_pt_lim_plus F G).
Qed.
Lemma integrates_sc c g h I : integrates g h I -> integrates (fun s => c * g s) h (c * I).
Proof.
  intros (G & DG & <-). exists (fun s => c * G s). split; [|ring]. intros s.
  now apply (derivable_pt_lim_scal G).
Qed.
Lemma integrates_pow n h : integrates (fun s => s ^ n) h (h ^ S n / INR (S n)).
Proof.
  assert (INR (S n) <> 0) by now apply not_0_INR. exists (fun s => / INR (S n) * s ^ S n).
  split; [|cbn [pow]; now field].
  intros s. replace (s ^ n) with (/ INR (S n) * (INR (S n) * s ^ n)) by now field.
  apply (derivable_pt_lim_scal (fun s => s ^ S n)), derivable_pt_lim_pow.
Qed.
Lemma integrates_sum m g h I : (forall j, (j < m)%nat -> integrates (g j) h (I j)) ->
  integrates (fun s => rsum m (fun j => g j s)) h (rsum m I).
Proof.
  induction m; intros G; cbn [rsum]; [|apply integrates_add; auto].
  exists (fun _ => 0). split; [intros; apply (derivable_pt_lim_const 0)|ring].
Qed.
(* Integrates a polynomial along its shape. *)
Ltac integrate := lazymatch goal with
  | |- integrates (fun s => _ + _) _ _ => apply integrates_add; integrate
  | |- integrates (fun s => _ * _) _ _ => apply integrates_sc; integrate
  | |- integrates (fun s => rsum _ _) _ _ => apply integrates_sum; intros; integrate
  | |- _ => apply integrates_pow end.

Section Series.
Context {𝔸 : Alg}.

Lemma le_sum m f b : (forall j, (j < m)%nat -> ‖f j‖ <= b j) -> ‖sum m f‖ <= rsum m b.
Proof. intros. eapply Rle_trans. apply nrm_sum. now apply rsum_le. Qed.
Lemma sum_sub m f g : sum m f ⊖ sum m g = sum m (fun j => f j ⊖ g j).
Proof. now rewrite sum_add, sum_sc. Qed.
Lemma mul_sum m f x : x ⊗ sum m f = sum m (fun j => x ⊗ f j).
Proof. induction m; simpl; rewrite <- ?IHm; alg. Qed.
Lemma sum_o m f : (forall j, (j < m)%nat -> f j = o) -> sum m f = o.
Proof. induction m; simpl; intros Z; auto. rewrite IHm, Z; auto using add0. Qed.
Lemma sum_app m n f : sum (m + n) f = sum m f ⊕ sum n (fun j => f (m + j)%nat).
Proof.
  induction n. rewrite Nat.add_0_r; simpl; alg. rewrite Nat.add_succ_r. simpl. rewrite IHn. alg.
Qed.
Lemma sum_swap m n f : sum m (fun i => sum n (f i)) = sum n (fun j => sum m (fun i => f i j)).
Proof. induction m; simpl. now rewrite sum_o. now rewrite IHm, sum_add. Qed.
Lemma sum_triangle f N :
  sum N (fun n => sum (S n) (fun j => f j (n - j)%nat)) =
    sum N (fun m => sum (N - m) (fun j => f j m)).
Proof.
  induction N. reflexivity.
  rewrite (sum_ext (S N) (fun m => sum (S N - m) _)
    (fun m => sum (N - m) (fun j => f j m) ⊕ f (N - m)%nat m))
    by (intros; now rewrite Nat.sub_succ_l by lia).
  rewrite sum_add, <- (sum_rev (S N) (fun m => f (N - m)%nat m)).
  rewrite (sum_ext (S N) (fun j => f (N - (S N - S j))%nat _) (fun j => f j (N - j)%nat))
    by (intros; f_equal; lia).
  cbn [sum] in *. rewrite IHN, Nat.sub_diag. cbn [sum]. alg.
Qed.

(* Taylor's theorem, where D j is the j-th derivative between t and t + h. *)
Lemma taylor J : forall (D : nat -> R -> Op) B t h,
  (forall x, between t (t + h) x -> ‖D J x‖ <= B /\ forall j, (j < J)%nat ->
    deriv (D j) x (D (S j) x)) ->
  ‖D O (t + h) ⊖ sum J (fun j => (h ^ j / INR (fact j)) • D j t)‖ <= B * Rabs h ^ J / INR (fact J).
Proof.
  induction J; intros D B t h Sm.
  - simpl. as_ (D O (t + h)). destruct (Sm (t + h)); [exists 1; split; lra|lra].
  - pose proof (fact_pos J). assert (NZ : forall j, INR (S j) <> 0)
      by (intros; now apply not_0_INR).
    remember (t + h) as v eqn:Ev. replace h with (v - t) by lra. eapply Rle_trans.
    apply (mean_value (fun u => D O u ⊖ sum (S J) (fun j => ((u - t) ^ j / INR (fact j)) • D j t))
      (fun u => D 1%nat u ⊖ sum J (fun j => ((u - t) ^ j / INR (fact j)) • D (S j) t))
        (B / INR (fact J)) J t v).
    + rewrite sum_shift, sum_o. simpl; alg. intros. cbn [pow]. unfold Rdiv; alg.
    + intros x Hx; split.
      * apply deriv_sub. apply Sm; auto; lia. eapply deriv_eq. eapply deriv_ext.
        2: intros; symmetry; apply sum_shift.
        apply deriv_add. apply (deriv_const ((1 / INR 1) • D O t)).
        apply (deriv_sum J _ (fun j => ((x - t) ^ j / INR (fact j)) • D (S j) t)). 2: alg.
        intros j _.
        eapply deriv_eq. eapply deriv_ext.
        apply (deriv_monomial j t x (/ INR (fact (S j)) • D (S j) t)).
        intros; apply scA. pose proof (fact_pos j). rewrite fact_simpl, mult_INR, scA. f_equal.
        field; split; auto; lra.
      * replace x with (t + (x - t)) at 1 by ring. eapply Rle_trans.
        apply (IHJ (fun j => D (S j)) B). 2: lra.
        intros y (l & Hl & ->). destruct Hx as (l' & Hl' & ->).
        edestruct Sm as [Bd DD]; [|split; [exact Bd|intros; apply DD; lia]].
        exists (l * l'); split; nra.
    + rewrite fact_simpl, mult_INR. right; field; split; auto; lra.
Qed.
End Series.

(* The real numbers are an algebra too. *)
Definition reals : Alg.
Proof.
  refine {| Op := R; o := 0; e := 1; add := Rplus; mul := Rmult; sc := Rmult; nrm := Rabs |};
    intros; try ring; rewrite ?Rabs_mult; try lra; split_Rabs; lra.
Defined.
Lemma real_taylor J (D : nat -> R -> R) B h :
  (forall x, between 0 h x -> Rabs (D J x) <= B /\ forall j, (j < J)%nat ->
    derivable_pt_lim (D j) x (D (S j) x)) ->
  Rabs (D O h - rsum J (fun j => D j 0 / INR (fact j) * h ^ j)) <= B * Rabs h ^ J / INR (fact J).
Proof.
  intros Sm. eapply Rle_trans; [|apply (@taylor reals J D B 0 h)]; rewrite Rplus_0_l.
  - right. apply (f_equal Rabs). clear Sm. induction J; simpl in *; lra.
  - intros x Hx. destruct (Sm x Hx) as [Bd DD]. split. exact Bd. intros j Hj eps He.
    apply (near1 _ _ (near_real _ _ _ (DD j Hj) eps He)). intros s. simpl. split_Rabs; lra.
Qed.
