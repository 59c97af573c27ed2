(* Real normed algebras, finite sums, derivatives, and skew elements. *)
From Coq Require Export Reals Lra Lia Psatz.
From Coq Require Import List.
Open Scope R_scope.

(* The operators Op, with zero o, identity e, real multiples sc and norm nrm. *)
Class Alg := {
  Op : Type; o : Op; e : Op;
  add : Op -> Op -> Op; mul : Op -> Op -> Op; sc : R -> Op -> Op; nrm : Op -> R;
  addA : forall x y z, add x (add y z) = add (add x y) z;
  addC : forall x y, add x y = add y x;
  add0 : forall x, add x o = x;
  sc0 : forall x, sc 0 x = o;
  sc1 : forall x, sc 1 x = x;
  scA : forall a b x, sc a (sc b x) = sc (a * b) x;
  scDl : forall a b x, sc (a + b) x = add (sc a x) (sc b x);
  scDr : forall a x y, sc a (add x y) = add (sc a x) (sc a y);
  mulA : forall x y z, mul (mul x y) z = mul x (mul y z);
  mul1l : forall x, mul e x = x;
  mul1r : forall x, mul x e = x;
  mulDl : forall x y z, mul (add x y) z = add (mul x z) (mul y z);
  mulDr : forall x y z, mul x (add y z) = add (mul x y) (mul x z);
  mulZl : forall a x y, mul (sc a x) y = sc a (mul x y);
  mulZr : forall a x y, mul x (sc a y) = sc a (mul x y);
  nrm_add : forall x y, nrm (add x y) <= nrm x + nrm y;
  nrm_sc : forall a x, nrm (sc a x) = Rabs a * nrm x;
  nrm_mul : forall x y, nrm (mul x y) <= nrm x * nrm y;
  nrm_e : nrm e <= 1;
  nrm_eq0 : forall x, nrm x = 0 -> x = o }.

Infix "⊕" := add (at level 50, left associativity).
Notation "x ⊖ y" := (add x (sc (-1) y)) (at level 50, left associativity).
Infix "⊗" := mul (at level 40, left associativity).
Infix "•" := sc (at level 39, right associativity).
Notation "‖ x ‖" := (nrm x) (at level 20, x at level 60).

(* Two linear combinations are equal if their coefficients are. *)
Inductive lin := LV (n : nat) | LO | LA (a b : lin) | LS (r : R) (a : lin).
Fixpoint coef a n : R := match a with
  | LV i => if Nat.eqb i n then 1 else 0 | LO => 0
  | LA a b => coef a n + coef b n | LS r a => r * coef a n end.
Fixpoint agree a b n : Prop :=
  match n with O => True | S n => coef a n = coef b n /\ agree a b n end.

Section Linear.
Context {𝔸 : Alg}.
Lemma sco a : a • o = o.
Proof. rewrite <- (sc0 o) at 1. rewrite scA, Rmult_0_r. apply sc0. Qed.
Lemma mul0l x : o ⊗ x = o.
Proof. rewrite <- (sc0 o) at 1. rewrite mulZl. apply sc0. Qed.
Lemma mul0r x : x ⊗ o = o.
Proof. rewrite <- (sc0 o) at 1. rewrite mulZr. apply sc0. Qed.
Fixpoint sum m (f : nat -> Op) := match m with O => o | S m => sum m f ⊕ f m end.
Fixpoint eval l a := match a with
  | LV i => nth i l o | LO => o | LA a b => eval l a ⊕ eval l b | LS r a => r • eval l a end.
Lemma sum_ext m f g : (forall j, (j < m)%nat -> f j = g j) -> sum m f = sum m g.
Proof. induction m; simpl; intros H; auto. rewrite IHm, H; auto. Qed.
Lemma sum_add m f g : sum m (fun j => f j ⊕ g j) = sum m f ⊕ sum m g.
Proof.
  induction m; simpl. now rewrite add0.
  rewrite IHm, !addA. f_equal. rewrite <- !addA. f_equal. apply addC.
Qed.
Lemma sum_sc m r f : sum m (fun j => r • f j) = r • sum m f.
Proof. induction m; simpl. now rewrite sco. now rewrite IHm, scDr. Qed.
Lemma eval_coef l a : eval l a = sum (length l) (fun n => coef a n • nth n l o).
Proof.
  induction a as [i| |a Ha b Hb|r a Ha]; simpl.
  - assert (H : forall m, sum m (fun n => (if Nat.eqb i n then 1 else 0) • nth n l o)
                          = if Nat.ltb i m then nth i l o else o).
    { induction m; simpl; auto. rewrite IHm.
      destruct (Nat.eqb_spec i m), (Nat.ltb_spec i m), (Nat.ltb_spec i (S m)); try lia;
        subst; rewrite ?sc0, ?sc1, ?add0; auto. now rewrite addC, add0. }
    rewrite H. destruct (Nat.ltb_spec i (length l)); auto. now apply nth_overflow.
  - now rewrite sum_sc, sc0.
  - rewrite Ha, Hb, <- sum_add. apply sum_ext; intros. now rewrite scDl.
  - rewrite Ha, <- sum_sc. apply sum_ext; intros. now rewrite scA.
Qed.
Lemma lin_sound l a b : agree a b (length l) -> eval l a = eval l b.
Proof.
  rewrite !eval_coef. induction (length l); simpl; auto.
  intros [H1 H2]. now rewrite H1, IHn.
Qed.
End Linear.

Ltac index x l := lazymatch l with
  | x :: _ => constr:(O) | _ :: ?l => let n := index x l in constr:(S n) end.
Ltac atoms t l := lazymatch t with
  | ?a ⊕ ?b => let l := atoms a l in atoms b l | _ • ?a => atoms a l | o => l
  | _ => match l with _ => let n := index t l in l | _ => constr:(t :: l) end end.
Ltac reify t l := lazymatch t with
  | ?a ⊕ ?b => let a := reify a l in let b := reify b l in constr:(LA a b)
  | ?r • ?a => let a := reify a l in constr:(LS r a) | o => constr:(LO)
  | _ => let n := index t l in constr:(LV n) end.
(* Decides identities of associative real algebras, where ring would need commutativity. *)
Ltac alg := cbv beta;
  repeat progress rewrite ?mulDl, ?mulDr, ?mulZl, ?mulZr, ?mulA, ?mul1l, ?mul1r, ?mul0l, ?mul0r;
  lazymatch goal with |- ?x = ?y =>
    let l := atoms x (@nil Op) in let l := atoms y l in
    let a := reify x l in let b := reify y l in
    apply (lin_sound l a b); cbn [agree coef length Nat.eqb]; repeat split;
    try ring; try (field; auto) end.
(* Rewrites the element under the norm on the left of an inequality. *)
Ltac as_ y := cbv beta; lazymatch goal with |- ‖ ?x ‖ <= _ => replace x with y;
  [|try solve [alg]] end.

Fixpoint rsum m (f : nat -> R) := match m with O => 0 | S m => rsum m f + f m end.
Lemma rsum_le m f g : (forall j, (j < m)%nat -> f j <= g j) -> rsum m f <= rsum m g.
Proof. induction m; simpl; intros H. lra. apply Rplus_le_compat; auto. Qed.
Lemma rsum_ext m f g : (forall j, (j < m)%nat -> f j = g j) -> rsum m f = rsum m g.
Proof. induction m; simpl; intros H; auto. rewrite IHm, H; auto. Qed.
Lemma rsum_sc m r f : rsum m (fun j => r * f j) = r * rsum m f.
Proof. induction m; simpl; rewrite ?IHm; ring. Qed.
Lemma rsum_add m f g : rsum m (fun j => f j + g j) = rsum m f + rsum m g.
Proof. induction m; simpl; rewrite ?IHm; ring. Qed.
Lemma rsum_0 m f : (forall j, (j < m)%nat -> f j = 0) -> rsum m f = 0.
Proof. induction m; simpl; intros H; auto. rewrite IHm, H; auto; ring. Qed.
Lemma rsum_part p m f : (forall j, 0 <= f j) -> (p <= m)%nat -> rsum p f <= rsum m f.
Proof. intros H; induction 1; simpl. lra. specialize (H m). lra. Qed.
Lemma rsum_shift m f : rsum (S m) f = f O + rsum m (fun j => f (S j)).
Proof. induction m; simpl in *; lra. Qed.
Lemma rsum_rev m f : rsum m (fun j => f (m - S j)%nat) = rsum m f.
Proof. induction m; auto. rewrite rsum_shift. simpl. rewrite IHm, Nat.sub_0_r. ring. Qed.

(* P holds for all s that are small enough. *)
Definition near (P : R -> Prop) := exists d, 0 < d /\ forall s, Rabs s < d -> P s.
Lemma near2 (P Q S : R -> Prop) : near P -> near Q -> (forall s, P s -> Q s -> S s) -> near S.
Proof.
  intros (a & Ha & HP) (b & Hb & HQ) H. exists (Rmin a b). split. now apply Rmin_pos.
  intros s Hs. pose proof (Rmin_l a b); pose proof (Rmin_r a b).
  apply H; [apply HP|apply HQ]; lra.
Qed.
Lemma near1 (P S : R -> Prop) : near P -> (forall s, P s -> S s) -> near S.
Proof. intros H K. apply (near2 P P); auto. Qed.
Lemma near_all (P : R -> Prop) : (forall s, P s) -> near P.
Proof. exists 1; split; auto; lra. Qed.
Lemma small K eps : 0 < eps -> exists d, 0 < d /\ Rabs K * d <= eps.
Proof.
  intros H. pose proof (Rabs_pos K). exists (eps / (Rabs K + 1)).
  assert (0 < eps / (Rabs K + 1)) by (apply Rdiv_lt_0_compat; lra). split; auto.
  replace eps with (eps / (Rabs K + 1) * (Rabs K + 1)) at 2 by (field; lra). nra.
Qed.
Lemma near_real f t d : derivable_pt_lim f t d ->
  forall eps, 0 < eps -> near (fun s => Rabs (f (t + s) - f t - s * d) <= eps * Rabs s).
Proof.
  intros H eps He. destruct (H eps He) as [[dl Hd] K]. exists dl; split; auto. intros s Hs.
  destruct (Req_dec s 0) as [->|N].
  - replace (_ - _ - _) with 0 by (rewrite Rplus_0_r; ring). rewrite Rabs_R0; lra.
  - replace (_ - _ - _) with (((f (t + s) - f t) / s - d) * s) by (field; auto).
    rewrite Rabs_mult. apply Rmult_le_compat_r. apply Rabs_pos. left; auto.
Qed.

Section Norms.
Context {𝔸 : Alg}.
Lemma nrm_o : ‖o‖ = 0.
Proof. rewrite <- (sc0 o), nrm_sc, Rabs_R0. ring. Qed.
Lemma nrm_neg x : ‖(-1) • x‖ = ‖x‖.
Proof. rewrite nrm_sc, Rabs_left; lra. Qed.
Lemma nrm_pos x : 0 <= ‖x‖.
Proof.
  pose proof (nrm_add x ((-1) • x)) as H. replace (x ⊖ x) with o in H by alg.
  rewrite nrm_o, nrm_neg in H. lra.
Qed.
Lemma le_add x y a b : ‖x‖ <= a -> ‖y‖ <= b -> ‖x ⊕ y‖ <= a + b.
Proof. pose proof (nrm_add x y). lra. Qed.
Lemma le_mul x y a b : ‖x‖ <= a -> ‖y‖ <= b -> ‖x ⊗ y‖ <= a * b.
Proof. intros. eapply Rle_trans. apply nrm_mul. apply Rmult_le_compat; auto using nrm_pos. Qed.
Lemma le_neg x a : ‖x‖ <= a -> ‖(-1) • x‖ <= a.
Proof. now rewrite nrm_neg. Qed.
Lemma le_sc r x a : ‖x‖ <= a -> ‖r • x‖ <= Rabs r * a.
Proof. rewrite nrm_sc. apply Rmult_le_compat_l, Rabs_pos. Qed.
Lemma sub_eq x y : ‖x ⊖ y‖ <= 0 -> x = y.
Proof.
  intros H. replace x with (x ⊖ y ⊕ y) by alg. rewrite (nrm_eq0 (x ⊖ y)). alg.
  pose proof (nrm_pos (x ⊖ y)). lra.
Qed.
Lemma nrm_sum m f : ‖sum m f‖ <= rsum m (fun j => ‖f j‖).
Proof. induction m; simpl. rewrite nrm_o; lra. apply le_add; auto; lra. Qed.
Lemma rsum_nrm m f : 0 <= rsum m (fun j => ‖f j‖).
Proof. eapply Rle_trans. apply nrm_pos. apply nrm_sum. Qed.
Lemma sum_mul m f x : sum m (fun j => f j ⊗ x) = sum m f ⊗ x.
Proof. induction m; simpl; rewrite ?IHm; alg. Qed.
Lemma sum_shift m f : sum (S m) f = f O ⊕ sum m (fun j => f (S j)).
Proof. induction m; simpl in *; rewrite ?IHm; alg. Qed.
Lemma sum_rev m f : sum m (fun j => f (m - S j)%nat) = sum m f.
Proof. induction m; auto. rewrite sum_shift. simpl. rewrite IHm, Nat.sub_0_r. alg. Qed.
End Norms.

(* The triangle inequality and submultiplicativity, along the shape of the term. *)
Ltac tri1 := first [ eassumption | lazymatch goal with
  | |- ‖ _ ⊕ _ ‖ <= _ => apply le_add; tri1 | |- ‖ _ ⊗ _ ‖ <= _ => apply le_mul; tri1
  | |- ‖ (-1) • _ ‖ <= _ => apply le_neg; tri1 | |- ‖ _ • _ ‖ <= _ => apply le_sc; tri1
  | |- ‖ e ‖ <= _ => apply nrm_e | _ => apply Rle_refl end ].
Ltac tri := eapply Rle_trans; [tri1|].

Section Calculus.
Context {𝔸 : Alg}.
(* f has the derivative d at t. *)
Definition deriv (f : R -> Op) t d :=
  forall eps, 0 < eps -> near (fun s => ‖f (t + s) ⊖ f t ⊖ s • d‖ <= eps * Rabs s).

Lemma deriv_eq f t d d' : deriv f t d -> d = d' -> deriv f t d'.
Proof. now intros H <-. Qed.
Lemma deriv_const x t : deriv (fun _ => x) t o.
Proof.
  intros eps He. apply near_all; intros s. as_ o. rewrite nrm_o. pose proof (Rabs_pos s); nra.
Qed.
Lemma deriv_add f g t a b : deriv f t a -> deriv g t b -> deriv (fun x => f x ⊕ g x) t (a ⊕ b).
Proof.
  intros F G eps He. eapply near2. apply (F (eps / 2)); lra. apply (G (eps / 2)); lra.
  cbv beta; intros s H1 H2. as_ ((f (t + s) ⊖ f t ⊖ s • a) ⊕ (g (t + s) ⊖ g t ⊖ s • b)). tri. lra.
Qed.
Lemma deriv_mulr f t a c : deriv f t a -> deriv (fun x => f x ⊗ c) t (a ⊗ c).
Proof.
  intros F eps He. destruct (small (‖c‖) eps He) as (d & Hd & K). apply (near1 _ _ (F d Hd)).
  intros s H. as_ ((f (t + s) ⊖ f t ⊖ s • a) ⊗ c). tri.
  rewrite Rabs_pos_eq in K by apply nrm_pos. pose proof (Rabs_pos s). nra.
Qed.
Lemma deriv_mull f t a c : deriv f t a -> deriv (fun x => c ⊗ f x) t (c ⊗ a).
Proof.
  intros F eps He. destruct (small (‖c‖) eps He) as (d & Hd & K). apply (near1 _ _ (F d Hd)).
  intros s H. as_ (c ⊗ (f (t + s) ⊖ f t ⊖ s • a)). tri.
  rewrite Rabs_pos_eq in K by apply nrm_pos. pose proof (Rabs_pos s). nra.
Qed.
Lemma deriv_ext f g t a : deriv f t a -> (forall x, f x = g x) -> deriv g t a.
Proof. intros F E eps He. apply (near1 _ _ (F eps He)). intros s. now rewrite !E. Qed.
Lemma deriv_sc f t a r : deriv f t a -> deriv (fun x => r • f x) t (r • a).
Proof.
  intros F. eapply deriv_eq. eapply deriv_ext. apply (deriv_mull _ _ _ (r • e) F).
  intros; alg. alg.
Qed.
Lemma deriv_sub f g t a b : deriv f t a -> deriv g t b -> deriv (fun x => f x ⊖ g x) t (a ⊖ b).
Proof. intros. apply deriv_add; auto. now apply deriv_sc. Qed.
Lemma deriv_real f t a c : derivable_pt_lim f t a -> deriv (fun x => f x • c) t (a • c).
Proof.
  intros F eps He. destruct (small (‖c‖) eps He) as (d & Hd & K).
  apply (near1 _ _ (near_real _ _ _ F d Hd)). intros s H.
  as_ ((f (t + s) - f t - s * a) • c). tri. pose proof (nrm_pos c).
  rewrite Rabs_pos_eq in K by auto. pose proof (Rabs_pos s). nra.
Qed.
Lemma deriv_affine f (p : R -> R) h t a : (forall s, p (t + s) = p t + h * s) ->
  deriv f (p t) a -> deriv (fun x => f (p x)) t (h • a).
Proof.
  intros P F eps He. destruct (small h eps He) as (d & Hd & K).
  destruct (F d Hd) as (r & Hr & H). destruct (small h (r / 2)) as (r' & Hr' & K'). lra.
  exists r'; split; auto. intros s Hs. pose proof (Rabs_pos s). pose proof (Rabs_pos h).
  rewrite P. as_ (f (p t + h * s) ⊖ f (p t) ⊖ (h * s) • a).
  eapply Rle_trans. apply H. all: rewrite Rabs_mult; nra.
Qed.

(* X is skew if 1 + sX is a contraction to first order, for both signs of s.
   For a skew-adjoint operator, ‖1 + sX‖² = 1 + s²‖X‖². *)
Definition skew X := exists c, forall s, ‖e ⊕ s • X‖ <= 1 + c * s ^ 2.
Lemma skew_o : skew o.
Proof. exists 0; intros s. as_ e. tri. lra. Qed.
Lemma skew_sc r X : skew X -> skew (r • X).
Proof. intros [c H]. exists (c * r ^ 2); intros s. rewrite scA. specialize (H (s * r)). lra. Qed.
Lemma skew_add X Y : skew X -> skew Y -> skew (X ⊕ Y).
Proof.
  intros [c H] [d K]. exists (2 * (c + d)); intros s. specialize (H (2 * s)).
  specialize (K (2 * s)).
  as_ (/ 2 • ((e ⊕ (2 * s) • X) ⊕ (e ⊕ (2 * s) • Y))). tri. rewrite Rabs_pos_eq; lra.
Qed.
Lemma skew_sum m f : (forall j, (j < m)%nat -> skew (f j)) -> skew (sum m f).
Proof. induction m; simpl; intros H. apply skew_o. apply skew_add; auto. Qed.
End Calculus.
