(* How fast a norm can grow under a skew generator, and how the errors of a product add. *)
Require Export Algebra.
From Coquelicot Require Import Rcomplements.
From Coq Require Import Classical.

(* f does not jump up at t, and its upper right Dini derivative is at most g. *)
Definition slope (f : R -> R) t g :=
  (exists K, near (fun s => f t <= f (t + s) + K * Rabs s)) /\
  forall eps, 0 < eps -> near (fun s => 0 <= s -> f (t + s) <= f t + (g + eps) * s).

Lemma slope_add f g t a b : slope f t a -> slope g t b -> slope (fun x => f x + g x) t (a + b).
Proof.
  intros [[K F1] F2] [[L G1] G2]; split.
  - exists (K + L). apply (near2 _ _ _ F1 G1). intros; lra.
  - intros eps He. eapply near2. apply (F2 (eps / 2)); lra. apply (G2 (eps / 2)); lra.
    cbv beta; intros; lra.
Qed.
Lemma slope_real f t a : derivable_pt_lim f t a -> slope f t a.
Proof.
  intros F; split.
  - exists (Rabs a + 1). apply (near1 _ _ (near_real _ _ _ F 1 Rlt_0_1)). intros s H.
    apply Rabs_le_between in H. pose proof (Rabs_maj2 (s * a)) as K. rewrite Rabs_mult in K. lra.
  - intros eps He. apply (near1 _ _ (near_real _ _ _ F eps He)). intros s H Hs.
    apply Rabs_le_between in H. rewrite Rabs_pos_eq in H; lra.
Qed.
Lemma slope_sum m f t g : (forall j, (j < m)%nat -> slope (f j) t (g j)) ->
  slope (fun x => rsum m (fun j => f j x)) t (rsum m g).
Proof.
  induction m; simpl; intros H. apply slope_real, (derivable_pt_lim_const 0).
  apply slope_add; auto.
Qed.

(* A function whose slopes are nowhere positive does not increase. *)
Lemma dini f a b : a <= b -> (forall t, a <= t <= b -> exists g, g <= 0 /\ slope f t g) ->
  f b <= f a.
Proof.
  intros Hab H. apply le_epsilon; intros ep Hep. destruct (small (b - a) ep Hep) as (eps & He & Ke).
  rewrite Rabs_pos_eq in Ke by lra.
  set (E x := a <= x <= b /\ f x <= f a + eps * (x - a)).
  assert (Ea : E a) by (unfold E; lra).
  destruct (completeness E) as [c [Ub Lub]]. { exists b; intros x [? _]; lra. } { now exists a. }
  assert (Hc : a <= c <= b). { split; auto. apply Lub; intros x [? _]; lra. }
  destruct (H c Hc) as (g & Hg & (K & d & Hd & Left) & Right).
  assert (Ec : f c <= f a + eps * (c - a)).
  { apply le_epsilon; intros r Hr. destruct (small K r Hr) as (d' & Hd' & Kd).
    pose proof (Rmin_l d d'); pose proof (Rmin_r d d'); pose proof (Rmin_pos d d' Hd Hd').
    destruct (classic (exists x, E x /\ c - Rmin d d' < x)) as [(x & Ex & Hx)|N].
    - pose proof (Ub x Ex). destruct Ex as [_ Ex]. specialize (Left (x - c)).
      rewrite Rabs_left1 in Left by lra. replace (c + (x - c)) with x in Left by ring.
      pose proof (Rle_abs K); pose proof (Rabs_pos K). lapply Left; [nra|lra].
    - assert (c <= c - Rmin d d'); [|lra]. apply Lub; intros x Ex.
      apply Rnot_lt_le; intro; apply N; eauto. }
  destruct (Req_dec c b) as [->|N]. lra.
  destruct (Right eps He) as (r & Hr & Hs). set (s := Rmin (r / 2) (b - c)).
  assert (0 < s) by (apply Rmin_pos; lra).
  assert (s <= r / 2) by apply Rmin_l. assert (s <= b - c) by apply Rmin_r.
  assert (c + s <= c); [|lra]. apply Ub; split. lra.
  eapply Rle_trans. apply Hs. rewrite Rabs_pos_eq; lra. lra. nra.
Qed.

Section Duhamel.
Context {𝔸 : Alg}.

(* A skew generator contributes nothing to the growth of the norm. *)
Lemma slope_nrm W t d A : deriv W t d -> skew A -> slope (fun x => ‖W x‖) t (‖d ⊖ A ⊗ W t‖).
Proof.
  intros D [c Sk]; split.
  - exists (‖d‖ + 1). apply (near1 _ _ (D 1 Rlt_0_1)). intros s H.
    as_ (W (t + s) ⊖ (W (t + s) ⊖ W t ⊖ s • d) ⊖ s • d). tri. lra.
  - intros eps He. destruct (small (c * ‖W t‖) (eps / 2)) as (r & Hr & K). lra.
    apply (near2 _ (fun s => Rabs s < r) _ (D (eps / 2) ltac:(lra))). now exists r.
    intros s H Hs Ps. specialize (Sk s). pose proof (Rle_refl (‖d ⊖ A ⊗ W t‖)).
    as_ ((e ⊕ s • A) ⊗ W t ⊕ s • (d ⊖ A ⊗ W t) ⊕ (W (t + s) ⊖ W t ⊖ s • d)). tri.
    rewrite (Rabs_pos_eq s) in * by auto.
    pose proof (Rle_abs (c * ‖W t‖)); pose proof (Rabs_pos (c * ‖W t‖)).
    assert (c * ‖W t‖ * s <= eps / 2) by nra. nra.
Qed.

(* Norms grow by at most the integral G of the residual g. *)
Lemma growth m (W W' : nat -> R -> Op) A G g a b : a <= b ->
  (forall t, a <= t <= b -> skew (A t) /\ derivable_pt_lim G t (g t) /\
     (forall j, (j < m)%nat -> deriv (W j) t (W' j t)) /\
     rsum m (fun j => ‖W' j t ⊖ A t ⊗ W j t‖) <= g t) ->
  rsum m (fun j => ‖W j b‖) <= rsum m (fun j => ‖W j a‖) + (G b - G a).
Proof.
  intros Hab H.
  cut (rsum m (fun j => ‖W j b‖) + - G b <= rsum m (fun j => ‖W j a‖) + - G a). lra.
  apply (dini (fun x => rsum m (fun j => ‖W j x‖) + - G x) a b Hab). intros t Ht.
  destruct (H t Ht) as (Sk & DG & DW & B).
  exists (rsum m (fun j => ‖W' j t ⊖ A t ⊗ W j t‖) + - g t). split. lra. apply slope_add.
  - apply (slope_sum m (fun j x => ‖W j x‖)); intros. apply slope_nrm; auto.
  - apply slope_real. now apply (derivable_pt_lim_opp G).
Qed.

(* The same along a segment in either direction, for a residual K |x - t|^r. *)
Definition between t u x := exists l, 0 <= l <= 1 /\ x = t + l * (u - t).
Lemma growth_pow m (W W' : nat -> R -> Op) A K r t u :
  (forall x, between t u x -> skew (A x) /\ (forall j, (j < m)%nat -> deriv (W j) x (W' j x)) /\
     rsum m (fun j => ‖W' j x ⊖ A x ⊗ W j x‖) <= K * Rabs (x - t) ^ r) ->
  rsum m (fun j => ‖W j u‖) <= rsum m (fun j => ‖W j t‖) + K / INR (S r) * Rabs (u - t) ^ S r.
Proof.
  intros H. set (h := u - t). set (c := K / INR (S r) * Rabs h ^ S r).
  lapply (growth m (fun j l => W j (t + l * h)) (fun j l => h • W' j (t + l * h))
    (fun l => h • A (t + l * h)) (fun l => c * l ^ S r)
      (fun l => c * (INR (S r) * l ^ r)) 0 1 Rle_0_1).
  - replace (t + 1 * h) with u by (unfold h; ring). replace (t + 0 * h) with t by ring.
    rewrite pow1. simpl pow. lra.
  - intros l Hl. destruct (H (t + l * h)) as (Sk & D & B). now exists l. repeat split.
    + now apply skew_sc.
    + apply (derivable_pt_lim_scal (fun l => l ^ S r)), derivable_pt_lim_pow.
    + intros j Hj. apply (deriv_affine (W j) (fun l => t + l * h)); auto. intros; ring.
    + erewrite rsum_ext. 2: { intros j _.
        replace (h • _ ⊖ _) with (h • (W' j (t + l * h) ⊖ A (t + l * h) ⊗ W j (t + l * h))) by alg.
        apply nrm_sc. }
      rewrite rsum_sc. eapply Rle_trans. apply Rmult_le_compat_l, B. apply Rabs_pos.
      replace (t + l * h - t) with (l * h) by ring.
      rewrite Rabs_mult, Rpow_mult_distr, (Rabs_pos_eq l) by lra.
      unfold c. cbn [pow]. right. field. now apply not_0_INR.
Qed.
Lemma growth1 (W W' : R -> Op) A K r t u :
  (forall x, between t u x -> skew (A x) /\ deriv W x (W' x) /\
     ‖W' x ⊖ A x ⊗ W x‖ <= K * Rabs (x - t) ^ r) ->
  ‖W u‖ <= ‖W t‖ + K / INR (S r) * Rabs (u - t) ^ S r.
Proof.
  intros H. lapply (growth_pow 1 (fun _ => W) (fun _ => W') A K r t u). cbn [rsum]; lra.
  intros x Hx. destruct (H x Hx) as (? & ? & ?). repeat split; auto. simpl; lra.
Qed.
Lemma mean_value (W W' : R -> Op) K r t u : W t = o ->
  (forall x, between t u x -> deriv W x (W' x) /\ ‖W' x‖ <= K * Rabs (x - t) ^ r) ->
  ‖W u‖ <= K / INR (S r) * Rabs (u - t) ^ S r.
Proof.
  intros Z H. lapply (growth1 W W' (fun _ => o) K r t u). rewrite Z, nrm_o; lra.
  intros x Hx. destruct (H x Hx). repeat split; auto using skew_o. now as_ (W' x).
Qed.

(* Solutions of W' = A W do not grow, and so are unique. *)
Definition solves A W t u := forall x, between t u x -> skew (A x) /\ deriv W x (A x ⊗ W x).
Theorem contraction A W t u : solves A W t u -> ‖W u‖ <= ‖W t‖.
Proof.
  intros H. lapply (growth1 W (fun x => A x ⊗ W x) A 0 0 t u). simpl; lra.
  intros x Hx. destruct (H x Hx). repeat split; auto. as_ o. rewrite nrm_o; lra.
Qed.
Theorem unique A V W t u : solves A V t u -> solves A W t u -> V t = W t -> V u = W u.
Proof.
  intros HV HW E. apply sub_eq. eapply Rle_trans. apply (contraction A (fun x => V x ⊖ W x) t u).
  - intros x Hx. destruct (HV x Hx), (HW x Hx). split; auto.
    eapply deriv_eq. apply deriv_sub; eauto. alg.
  - rewrite E. as_ o. rewrite nrm_o; lra.
Qed.

(* The error of a product of contractions is at most the sum of the errors. *)
Fixpoint prod m (f : nat -> Op) := match m with O => e | S m => f m ⊗ prod m f end.
Lemma prod_nrm m f : (forall j, (j < m)%nat -> ‖f j‖ <= 1) -> ‖prod m f‖ <= 1.
Proof. induction m; simpl; intros H. apply nrm_e. rewrite <- (Rmult_1_l 1). apply le_mul; auto. Qed.
Theorem telescope m U V :
  (forall j, (j < m)%nat -> ‖U j‖ <= 1) -> (forall j, (j < m)%nat -> ‖V j‖ <= 1) ->
  ‖prod m U ⊖ prod m V‖ <= rsum m (fun j => ‖U j ⊖ V j‖).
Proof.
  induction m; simpl; intros HU HV. as_ o. rewrite nrm_o; lra.
  assert (‖prod m V‖ <= 1) by (apply prod_nrm; auto). assert (‖U m‖ <= 1) by auto.
  assert (‖prod m U ⊖ prod m V‖ <= rsum m (fun j => ‖U j ⊖ V j‖)) by auto.
  pose proof (Rle_refl (‖U m ⊖ V m‖)).
  as_ (U m ⊗ (prod m U ⊖ prod m V) ⊕ (U m ⊖ V m) ⊗ prod m V). tri. lra.
Qed.
End Duhamel.
