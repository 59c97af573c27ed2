(* Complex n × n matrices with the spectral norm are a complete algebra,
   in which -i H is skew for every Hermitian H. *)
Require Export Picard.
From Coquelicot Require Import Coquelicot.

Ltac cring := apply injective_projections; simpl; ring.
Fixpoint csum m (f : nat -> C) : C := match m with O => 0 | S m => (csum m f + f m)%C end.
Lemma csum_ext m f g : (forall j, (j < m)%nat -> f j = g j) -> csum m f = csum m g.
Proof. induction m; simpl; intros H; auto. rewrite IHm, H; auto. Qed.
Lemma csum_add m f g : (csum m f + csum m g = csum m (fun j => f j + g j))%C.
Proof. induction m; simpl; rewrite <- ?IHm; ring. Qed.
Lemma csum_l m c f : (c * csum m f = csum m (fun j => c * f j))%C.
Proof. induction m; simpl; rewrite <- ?IHm; ring. Qed.
Lemma csum_assoc p m a b c :
  (csum p (fun j => csum m (fun k => a k * b k j) * c j) =
    csum m (fun k => a k * csum p (fun j => b k j * c j)))%C.
Proof.
  induction p; simpl. induction m; simpl; rewrite <- ?IHm; ring.
  rewrite IHp, Cmult_comm, csum_l, csum_add. apply csum_ext; intros; ring.
Qed.
Definition kron i j : C := if Nat.eqb i j then 1 else 0.
Lemma csum_kron m i f : (i < m)%nat -> csum m (fun j => kron i j * f j)%C = f i.
Proof.
  assert (H : csum m (fun j => kron i j * f j)%C = if Nat.ltb i m then f i else 0).
  { induction m; simpl; auto. rewrite IHm. unfold kron.
    destruct (Nat.eqb_spec i m), (Nat.ltb_spec i m), (Nat.ltb_spec i (S m)); try lia; subst; ring. }
  intros Hi. apply Nat.ltb_lt in Hi. now rewrite Hi in H.
Qed.
Lemma rsum_swap p m f : rsum p (fun i => rsum m (f i)) = rsum m (fun j => rsum p (fun i => f i j)).
Proof. induction p; simpl. now rewrite rsum_0. now rewrite IHp, rsum_add. Qed.
Lemma rsum_const m c : rsum m (fun _ => c) = INR m * c.
Proof. induction m. simpl; ring. rewrite S_INR. simpl; lra. Qed.
Lemma Cmod_sq z : Cmod z ^ 2 = fst z ^ 2 + snd z ^ 2.
Proof. apply pow2_sqrt. nra. Qed.
Lemma Cmod_parts z : Rabs (fst z) <= Cmod z /\ Rabs (snd z) <= Cmod z /\
  Cmod z <= Rabs (fst z) + Rabs (snd z).
Proof. pose proof (Cmod_sq z); pose proof (Cmod_ge_0 z). split_Rabs; repeat split; nra. Qed.

(* The Euclidean length of the first m entries. *)
Definition len m (x : nat -> C) := sqrt (rsum m (fun i => Cmod (x i) ^ 2)).
Lemma len_pos m x : 0 <= len m x. Proof. apply sqrt_pos. Qed.
Lemma len_sq m x : len m x ^ 2 = rsum m (fun i => Cmod (x i) ^ 2).
Proof. apply pow2_sqrt. induction m; cbn [rsum]; nra. Qed.
Lemma len_ext m x y : (forall i, (i < m)%nat -> x i = y i) -> len m x = len m y.
Proof. intros H. unfold len. f_equal. apply rsum_ext; intros. now rewrite H. Qed.
Lemma len_S m x : len (S m) x = Cmod (len m x, Cmod (x m)).
Proof. unfold Cmod at 1. cbn [fst snd]. now rewrite len_sq. Qed.
Lemma len_add m x y : len m (fun i => x i + y i)%C <= len m x + len m y.
Proof.
  induction m. unfold len; simpl; rewrite sqrt_0; lra.
  rewrite !len_S. eapply Rle_trans; [|apply Cmod_triangle]. apply sqrt_le_1_alt.
  cbn [fst snd Cplus].
  apply Rplus_le_compat; apply pow_incr; auto using len_pos, Cmod_ge_0, Cmod_triangle.
Qed.
Lemma len_sc m c x : len m (fun i => c * x i)%C = Cmod c * len m x.
Proof.
  unfold len. rewrite <- (sqrt_pow2 (Cmod c)), <- sqrt_mult_alt, <- rsum_sc
    by (apply Cmod_ge_0 || nra).
  f_equal. apply rsum_ext; intros. rewrite Cmod_mult; ring.
Qed.
Lemma len_entry m x i : (i < m)%nat -> Cmod (x i) <= len m x.
Proof.
  induction m; intros H. lia. rewrite len_S.
  destruct (Cmod_parts (len m x, Cmod (x m))) as (A & B & _).
  simpl in A, B. rewrite Rabs_pos_eq in A, B by auto using len_pos, Cmod_ge_0.
  destruct (Nat.eq_dec i m) as [->|]; auto. lapply IHm; [lra|lia].
Qed.
Lemma len_sum m x : len m x <= rsum m (fun i => Cmod (x i)).
Proof.
  induction m. unfold len; simpl; rewrite sqrt_0; lra. rewrite len_S. eapply Rle_trans.
  apply Cmod_parts.
  simpl. rewrite !Rabs_pos_eq by auto using len_pos, Cmod_ge_0. lra.
Qed.
Lemma csum_mod m f : Cmod (csum m f) <= rsum m (fun j => Cmod (f j)).
Proof.
  induction m; simpl. rewrite Cmod_0; lra. pose proof (Cmod_triangle (csum m f) (f m)); lra.
Qed.

Lemma real_limit (x : nat -> R) K : (forall k, Rabs (x (S k) - x k) <= K * (/ 2) ^ k) ->
  forall k, Rabs (real (Lim_seq x) - x k) <= 2 * K * (/ 2) ^ k.
Proof.
  intros H. assert (B : forall k p, (k <= p)%nat -> Rabs (x p - x k) <= 2 * K * (/ 2) ^ k).
  { intros k p Hp. assert (Rabs (x p - x k) <= 2 * K * ((/ 2) ^ k - (/ 2) ^ p)).
    { induction Hp as [|p]. split_Rabs; lra. specialize (H p). simpl. split_Rabs; lra. }
    specialize (H p). pose proof (Rabs_pos (x (S p) - x p)). lra. }
  assert (ex_finite_lim_seq x) as [l Hl].
  { apply ex_lim_seq_cauchy_corr. intros [eps He]. destruct (halving (2 * K) (eps / 3)) as [k Hk].
    lra.
    exists k; intros p q Hp Hq. apply B in Hp, Hq. simpl. split_Rabs; lra. }
  rewrite (is_lim_seq_unique _ _ Hl). intros k. apply le_epsilon; intros eps He.
  apply is_lim_seq_Reals in Hl. destruct (Hl eps He) as [p Hp].
  specialize (Hp (p + k)%nat ltac:(lia)). specialize (B k (p + k)%nat ltac:(lia)).
  unfold R_dist in Hp. simpl. split_Rabs; lra.
Qed.

(* The number of rows and of columns. *)
Class Dimension := { dim : nat }.

Section Matrices.
Context {𝔻 : Dimension}.
Local Notation n := dim.
Definition Mat := @matrix C n n.
Definition mat (f : nat -> nat -> C) : Mat := mk_matrix n n f.
Definition ent (M : Mat) i j : C := coeff_mat (RtoC 0) M i j.
Lemma ent_mat f i j : (i < n)%nat -> (j < n)%nat -> ent (mat f) i j = f i j.
Proof. apply coeff_mat_bij. Qed.
Lemma mat_ext M M' : (forall i j, (i < n)%nat -> (j < n)%nat -> ent M i j = ent M' i j) -> M = M'.
Proof. apply coeff_mat_ext_aux. Qed.
Definition madd M M' := mat (fun i j => ent M i j + ent M' i j)%C.
Definition mmul M M' := mat (fun i j => csum n (fun k => ent M i k * ent M' k j))%C.
Definition msc c M := mat (fun i j => c * ent M i j)%C.
Definition act M (x : nat -> C) i := csum n (fun j => ent M i j * x j)%C.

(* The spectral norm: the supremum of |M x| over |x| <= 1. *)
Definition spectral M := real (Lub_Rbar (fun r => exists x, len n x <= 1 /\ r = len n (act M x))).

Lemma act_entries M b x : (forall i j, (i < n)%nat -> (j < n)%nat -> Cmod (ent M i j) <= b) ->
  len n (act M x) <= INR n * (INR n * (b * len n x)).
Proof.
  intros H. eapply Rle_trans. apply len_sum. rewrite <- rsum_const. apply rsum_le; intros i Hi.
  eapply Rle_trans. apply csum_mod. rewrite <- rsum_const. apply rsum_le; intros j Hj.
  rewrite Cmod_mult. apply Rmult_le_compat; auto using Cmod_ge_0, len_entry.
Qed.
Lemma act_scale M c x : len n (act M (fun i => c * x i)%C) = Cmod c * len n (act M x).
Proof.
  rewrite <- len_sc. apply len_ext; intros. unfold act. rewrite csum_l.
  apply csum_ext; intros; ring.
Qed.
Lemma spectral_spec M : 0 <= spectral M /\ (forall x, len n (act M x) <= spectral M * len n x) /\
  forall b, 0 <= b -> (forall x, len n (act M x) <= b * len n x) -> spectral M <= b.
Proof.
  unfold spectral. set (E r := exists x, len n x <= 1 /\ r = len n (act M x)).
  destruct (Lub_Rbar_correct E) as [Ub Lub].
  assert (E0 : E 0).
  { exists (fun i => 0 * (fun _ => 0) i)%C. rewrite len_sc, act_scale, Cmod_0. lra. }
  assert (Le : forall b, 0 <= b -> (forall x, len n (act M x) <= b * len n x) ->
    Rbar_le (Lub_Rbar E) b).
  { intros b Hb H. apply Lub. intros r (x & Hx & ->). specialize (H x). simpl. nra. }
  set (b := len n (fun i => len n (ent M i))). pose proof (pos_INR n).
  assert (0 <= b) by apply len_pos.
  assert (F : Rbar_le (Lub_Rbar E) (INR n * (INR n * b))).
  { apply Le. apply Rmult_le_pos; nra. intros x. rewrite !Rmult_assoc.
    apply act_entries; intros i j Hi Hj.
    eapply Rle_trans; [|apply (len_entry n _ i Hi)]. cbv beta.
    rewrite Cmod_R, Rabs_pos_eq by apply len_pos.
    now apply len_entry. }
  pose proof (Ub 0 E0) as P. destruct (Lub_Rbar E) as [l| |]; simpl in *; try tauto.
  split; auto. split; auto. intros x. destruct (len_pos n x) as [Hx|Hx].
  - assert (Hi : 0 < / len n x) by now apply Rinv_0_lt_compat.
    assert (K : / len n x * len n (act M x) <= l).
    { apply Ub. exists (fun i => RtoC (/ len n x) * x i)%C.
      rewrite len_sc, act_scale, Cmod_R, Rabs_pos_eq, Rinv_l; lra. }
    apply (Rmult_le_compat_l (len n x)) in K. rewrite <- Rmult_assoc, Rinv_r in K; lra. lra.
  - rewrite (len_ext n _ (fun i => 0 * x i)%C), len_sc, Cmod_0, <- Hx. lra. intros i _.
    unfold act. rewrite (csum_ext n _ (fun j => 0 * x j)%C), <- csum_l. ring.
    intros j Hj. rewrite (Cmod_eq_0 (x j)). ring.
    pose proof (len_entry n x j Hj); pose proof (Cmod_ge_0 (x j)); lra.
Qed.
Definition spectral_pos M := proj1 (spectral_spec M).
Definition spectral_act M := proj1 (proj2 (spectral_spec M)).
Definition spectral_le M := proj2 (proj2 (spectral_spec M)).

Ltac entries := unfold act, madd, mmul, msc; rewrite ?ent_mat by auto.
Lemma act_add M M' x i : (i < n)%nat -> act (madd M M') x i = (act M x i + act M' x i)%C.
Proof. intros. entries. rewrite csum_add. apply csum_ext; intros; entries; ring. Qed.
Lemma act_sc c M x i : (i < n)%nat -> act (msc c M) x i = (c * act M x i)%C.
Proof. intros. entries. rewrite csum_l. apply csum_ext; intros; entries; ring. Qed.
Lemma act_mul M M' x i : (i < n)%nat -> act (mmul M M') x i = act M (act M' x) i.
Proof. intros. entries. rewrite <- csum_assoc. apply csum_ext; intros; now entries. Qed.
Lemma act_one x i : (i < n)%nat -> act (mat kron) x i = x i.
Proof. intros. rewrite <- (csum_kron n i x) by auto. apply csum_ext; intros; now entries. Qed.
Lemma act_kron M i j : (j < n)%nat -> act M (kron j) i = ent M i j.
Proof. intros. rewrite <- (csum_kron n j (ent M i)) by auto. apply csum_ext; intros; ring. Qed.
Lemma spectral_entry M i j : (i < n)%nat -> (j < n)%nat -> Cmod (ent M i j) <= spectral M.
Proof.
  intros Hi Hj. rewrite <- act_kron by auto. eapply Rle_trans. apply (len_entry n _ i Hi).
  eapply Rle_trans. apply spectral_act. pose proof (spectral_pos M).
  assert (len n (kron j) <= 1); [|nra]. eapply Rle_trans. apply len_sum.
  assert (K : forall m, rsum m (fun i => Cmod (kron j i)) = if Nat.ltb j m then 1 else 0).
  { induction m; simpl; auto. rewrite IHm. unfold kron.
    destruct (Nat.eqb_spec j m), (Nat.ltb_spec j m), (Nat.ltb_spec j (S m)); try lia;
      rewrite ?Cmod_0, ?Cmod_1; ring. }
  rewrite K. destruct (Nat.ltb j n); lra.
Qed.
Lemma spectral_entries M b : 0 <= b ->
  (forall i j, (i < n)%nat -> (j < n)%nat -> Cmod (ent M i j) <= b) ->
  spectral M <= INR n * INR n * b.
Proof.
  intros Hb H. pose proof (pos_INR n). apply spectral_le. apply Rmult_le_pos; nra.
  intros x. rewrite !Rmult_assoc. now apply act_entries.
Qed.
Lemma spectral_sc c M : spectral (msc c M) = Cmod c * spectral M.
Proof.
  assert (Le : forall c M, spectral (msc c M) <= Cmod c * spectral M).
  { intros d X. pose proof (Cmod_ge_0 d). apply spectral_le.
    apply Rmult_le_pos; auto using spectral_pos.
    intros x. rewrite (len_ext n _ _ (act_sc d X x)), len_sc. pose proof (spectral_act X x). nra. }
  apply Rle_antisym; auto. destruct (Cmod_ge_0 c) as [P|<-];
    [|pose proof (spectral_pos (msc c M)); lra].
  assert (N : c <> 0) by now apply Cmod_gt_0. specialize (Le (/ c)%C (msc c M)).
  replace (msc (/ c)%C (msc c M)) with M in Le by (apply mat_ext; intros; entries; now field).
  rewrite Cmod_inv in Le by auto. apply (Rmult_le_compat_l (Cmod c)) in Le.
  rewrite <- Rmult_assoc, Rinv_r in Le; lra. lra.
Qed.

Definition matrices : Alg.
Proof.
  refine {| Op := Mat; o := mat (fun _ _ => 0); e := mat kron; add := madd; mul := mmul;
            sc r := msc (RtoC r); nrm := spectral |}.
  1-8: intros; apply mat_ext; intros; entries; cring.
  - intros x y z; apply mat_ext; intros i j Hi Hj.
    pose proof (act_mul x y (fun k => ent z k j) i Hi) as H. unfold mmul at 1 3.
    rewrite !ent_mat by auto.
    etransitivity. apply H. apply csum_ext; intros; now entries.
  - intros x; apply mat_ext; intros; entries. now apply (act_one (fun k => ent x k j)).
  - intros x; apply mat_ext; intros; entries. rewrite <- (act_kron x i j) by auto.
    apply csum_ext; intros; entries. unfold kron. now rewrite Nat.eqb_sym.
  - intros; apply mat_ext; intros; entries. rewrite csum_add. apply csum_ext; intros; entries; ring.
  - intros; apply mat_ext; intros; entries. rewrite csum_add. apply csum_ext; intros; entries; ring.
  - intros; apply mat_ext; intros; entries. rewrite csum_l. apply csum_ext; intros; entries; ring.
  - intros; apply mat_ext; intros; entries. rewrite csum_l. apply csum_ext; intros; entries; ring.
  - intros x y. apply spectral_le. apply Rplus_le_le_0_compat; apply spectral_pos. intros v.
    rewrite (len_ext n _ _ (act_add x y v)). eapply Rle_trans. apply len_add.
    pose proof (spectral_act x v); pose proof (spectral_act y v). lra.
  - intros. now rewrite spectral_sc, Cmod_R.
  - intros x y. apply spectral_le. apply Rmult_le_pos; apply spectral_pos. intros v.
    rewrite (len_ext n _ _ (act_mul x y v)). eapply Rle_trans. apply spectral_act.
    pose proof (spectral_pos x); pose proof (spectral_act y v). nra.
  - apply spectral_le. lra. intros v. rewrite (len_ext n _ _ (act_one v)). lra.
  - intros x Z. apply mat_ext; intros i j Hi Hj; entries. apply Cmod_eq_0.
    pose proof (spectral_entry x i j Hi Hj); pose proof (Cmod_ge_0 (ent x i j)); lra.
Defined.
Global Existing Instance matrices.

Lemma ent_add (M M' : Op) i j :
  (i < n)%nat -> (j < n)%nat -> ent (M ⊕ M') i j = (ent M i j + ent M' i j)%C.
Proof. apply ent_mat. Qed.
Lemma ent_sc r (M : Op) i j : (i < n)%nat -> (j < n)%nat -> ent (r • M) i j = (r * ent M i j)%C.
Proof. apply ent_mat. Qed.
(* The real (b = true) or imaginary part of an entry. *)
Definition entry (b : bool) (M : Op) i j := if b then fst (ent M i j) else snd (ent M i j).
Definition of_entries f : Op := mat (fun i j => (f true i j, f false i j)).
Definition all (P : bool -> nat -> nat -> Prop) := forall b i j, (i < n)%nat -> (j < n)%nat ->
  P b i j.
Lemma entry_of f : all (fun b i j => entry b (of_entries f) i j = f b i j).
Proof. intros [] i j Hi Hj; unfold entry, of_entries; now rewrite ent_mat. Qed.
Lemma entry_lin M r M' : all (fun b i j => entry b (M ⊕ r • M') i j =
  entry b M i j + r * entry b M' i j).
Proof. intros [] i j Hi Hj; unfold entry; rewrite ent_add, ent_sc by auto; simpl; ring. Qed.
Lemma entry_nrm M : all (fun b i j => Rabs (entry b M i j) <= ‖M‖).
Proof.
  intros b i j Hi Hj. eapply Rle_trans; [|apply (spectral_entry M i j Hi Hj)].
  destruct b; apply Cmod_parts.
Qed.
Lemma nrm_entry M r : 0 <= r -> all (fun b i j => Rabs (entry b M i j) <= r) ->
  ‖M‖ <= INR n * INR n * (r + r).
Proof.
  intros Hr H. apply spectral_entries. lra. intros i j Hi Hj. eapply Rle_trans. apply Cmod_parts.
  apply Rplus_le_compat; [apply (H true)|apply (H false)]; auto.
Qed.
Lemma near_finite m (P : nat -> R -> Prop) : (forall i, (i < m)%nat -> near (P i)) ->
  near (fun s => forall i, (i < m)%nat -> P i s).
Proof.
  induction m; intros H. apply near_all; lia. eapply near2. apply IHm; auto. apply (H m); auto.
  intros s A B i Hi. destruct (Nat.eq_dec i m) as [->|]; auto. apply A; lia.
Qed.

(* The derivative in the norm is the derivative of the entries. *)
Theorem deriv_entries f t d :
  all (fun b i j => derivable_pt_lim (fun x => entry b (f x) i j) t (entry b d i j)) -> deriv f t d.
Proof.
  intros H eps He. destruct (small (INR n * INR n * 2) eps He) as (r & Hr & K).
  assert (N := fun b => near_finite n _
    (fun i Hi => near_finite n _ (fun j Hj => near_real _ _ _ (H b i j Hi Hj) r Hr))).
  apply (near2 _ _ _ (N true) (N false)). intros s A B. pose proof (Rabs_pos s).
  eapply Rle_trans. apply (nrm_entry _ (r * Rabs s)). nra.
  - intros b i j Hi Hj. rewrite scA, !entry_lin by auto.
    specialize (A i Hi j Hj); specialize (B i Hi j Hj).
    destruct b; (eapply Rle_trans; [right|]); [|apply A| |apply B]; f_equal; ring.
  - rewrite Rabs_pos_eq in K by nra. nra.
Qed.

Definition matrices_complete : Complete matrices.
Proof.
  refine {| limit x := of_entries (fun b i j => real (Lim_seq (fun k => entry b (x k) i j)));
            gap := INR n * INR n * 4;
            integ f s := of_entries (fun b i j => RInt (fun x => entry b (f x) i j) 0 s) |}.
  - intros x K H k. eapply Rle_trans. apply (nrm_entry _ (2 * K * (/ 2) ^ k)). 3: lra.
    + specialize (H k). pose proof (nrm_pos (x (S k) ⊖ x k)). lra.
    + intros b i j Hi Hj. rewrite entry_lin, entry_of by auto.
      eapply Rle_trans; [|apply (real_limit (fun k => entry b (x k) i j) K)]. right; f_equal; ring.
      intros p. eapply Rle_trans; [|apply H]. eapply Rle_trans; [|apply (entry_nrm _ b i j Hi Hj)].
      rewrite entry_lin by auto. right; f_equal; ring.
  - intros f. apply mat_ext; intros. unfold of_entries; simpl. now rewrite !ent_mat, !RInt_point.
  - intros f Cf s. apply deriv_entries. intros b i j Hi Hj. set (g x := entry b (f x) i j).
    assert (Cg : forall t, continuous g t).
    { intros t. apply continuity_pt_filterlim. intros eps He.
      destruct (Cf t (eps / 2)) as (d & Hd & K). lra.
      exists d; split; auto. intros y [_ Hy]. specialize (K _ Hy). rewrite Rplus_minus in K.
      pose proof (entry_nrm (f y ⊖ f t) b i j Hi Hj) as B. cbv beta in B.
      rewrite entry_lin in B by auto.
      unfold dist, R_met, R_dist, g. split_Rabs; lra. }
    apply is_derive_Reals, (is_derive_ext (RInt g 0)). intros; now rewrite entry_of.
    apply (is_derive_RInt g _ 0); auto. apply filter_forall; intros x.
    apply (RInt_correct g), (ex_RInt_continuous g); auto.
Qed.
Global Existing Instance matrices_complete.

Definition hermitian (H : Op) := forall i j, (i < n)%nat -> (j < n)%nat ->
  ent H j i = Cconj (ent H i j).
Definition minus_i (H : Op) : Op := msc (- Ci)%C H.
Lemma minus_i_nrm H : ‖minus_i H‖ = ‖H‖.
Proof. unfold minus_i; simpl. rewrite spectral_sc, Cmod_opp.
  pose proof (Cmod_sq Ci); pose proof (Cmod_ge_0 Ci).
  replace (Cmod Ci) with 1. ring. simpl in *; nra.
Qed.
Lemma minus_i_sub H H' : minus_i H ⊖ minus_i H' = minus_i (H ⊖ H').
Proof. apply mat_ext; intros. unfold minus_i; simpl. entries. ring. Qed.
Lemma minus_i_sc r H : r • minus_i H = minus_i (r • H).
Proof. apply mat_ext; intros. unfold minus_i; simpl. entries. ring. Qed.
Lemma minus_i_deriv f t d : deriv f t d -> deriv (fun x => minus_i (f x)) t (minus_i d).
Proof.
  intros D eps He. apply (near1 _ _ (D eps He)). intros s.
  now rewrite (minus_i_sc s), !minus_i_sub, minus_i_nrm.
Qed.

Theorem hermitian_skew H : hermitian H -> skew (minus_i H).
Proof.
  intros Herm. set (X := minus_i H). exists (‖X‖ ^ 2); intros s. apply spectral_le. nra. intros x.
  rewrite (len_ext n _ (fun i => x i + s * act X x i)%C)
    by (intros; simpl; now rewrite act_add, act_one, act_sc).
  set (dot (a b : C) := fst a * fst b + snd a * snd b).
  assert (Z : rsum n (fun i => dot (x i) (act X x i)) = 0).
  { set (r i j := dot (x i) (ent X i j * x j)%C). rewrite (rsum_ext n _ (fun i => rsum n (r i))).
    - assert (rsum n (fun i => rsum n (r i)) = -1 * rsum n (fun i => rsum n (r i))); [|lra].
      rewrite rsum_swap at 1. rewrite <- rsum_sc. apply rsum_ext; intros i Hi.
      rewrite <- rsum_sc. apply rsum_ext; intros j Hj. unfold r, dot, X, minus_i. entries.
      rewrite (Herm i j) by auto. simpl; ring.
    - intros i _. unfold act, r. generalize (ent X i). intros row. generalize n as m.
      induction m; cbn [rsum csum]; rewrite <- ?IHm; unfold dot; simpl; ring. }
  assert (E : len n (fun i => x i + s * act X x i)%C ^ 2 = len n x ^ 2 + s ^ 2 * len n (act X x) ^ 2
              + 2 * s * rsum n (fun i => dot (x i) (act X x i))).
  { rewrite !len_sq, <- !rsum_sc, <- !rsum_add. apply rsum_ext; intros. rewrite !Cmod_sq.
    unfold dot; simpl; ring. }
  rewrite Z in E. pose proof (len_pos n x).
  pose proof (pow_incr _ _ 2 (conj (len_pos _ _) (spectral_act X x))) as B.
  change (spectral X) with (‖X‖) in B.
  assert (0 <= ‖X‖ ^ 2 * s ^ 2) by (apply Rmult_le_pos; nra).
  apply Rsqr_incr_0_var; [|nra]. rewrite !Rsqr_pow2, E.
  assert (s ^ 2 * len n (act X x) ^ 2 <= s ^ 2 * (‖X‖ * len n x) ^ 2)
    by (apply Rmult_le_compat_l; nra).
  assert (0 <= (‖X‖ ^ 2 * s ^ 2) * len n x ^ 2) by nra.
  pose proof (pow2_ge_0 (‖X‖ ^ 2 * s ^ 2 * len n x)). lra.
Qed.
End Matrices.
