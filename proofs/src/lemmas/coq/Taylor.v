(* Functions f t u of the two ends of a step in [t0, t1]: their order in u - t,
   and Taylor expansions in u - t whose terms and remainders are bounded by a sequence. *)
Require Export Duhamel.

Class Span := { t0 : R; t1 : R; t01 : t0 < t1 }.

(* The Cauchy product of two sequences. *)
Fixpoint conv (M N : nat -> R) n :=
  match n with O => M O * N O | S k => M O * N n + conv (fun i => M (S i)) N k end.
Definition delta B (i : nat) := match i with O => B | _ => 0 end.
Lemma conv_ext n : forall M M' N, (forall i, M i = M' i) -> conv M N n = conv M' N n.
Proof.
  induction n; simpl; intros M M' N H; rewrite H; auto. f_equal. now apply IHn.
Qed.
Lemma conv_delta B N n : conv (delta B) N n = B * N n.
Proof.
  destruct n; simpl; auto. assert (conv (fun _ => 0) N n = 0); [|lra]. induction n; simpl; lra.
Qed.

Lemma finite_choice {X} (x0 : X) m (P : nat -> X -> Prop) :
  (forall j, (j < m)%nat -> exists x, P j x) -> exists f, forall j, (j < m)%nat -> P j (f j).
Proof.
  induction m; intros H. exists (fun _ => x0); lia.
  destruct IHm as [f F]; auto. destruct (H m) as [x Hx]; auto.
  exists (fun j => if Nat.eqb j m then x else f j). intros j Hj.
  destruct (Nat.eqb_spec j m); subst; auto. apply F; lia.
Qed.

Section Taylor.
Context {𝔸 : Alg} {𝕀 : Span}.
Definition In t := t0 <= t <= t1.
Definition at_ t u a := t + a * (u - t).
Lemma In_at t u a : In t -> In u -> 0 <= a <= 1 -> In (at_ t u a).
Proof. unfold In, at_; nra. Qed.
Lemma In_between t u x : In t -> In u -> between t u x -> In x.
Proof. intros ? ? (l & ? & ->). now apply In_at. Qed.
Lemma In_len t u : In t -> In u -> Rabs (u - t) <= t1 - t0.
Proof. unfold In; intros; apply Rabs_le; lra. Qed.
Lemma pow_pos_abs x n : 0 <= Rabs x ^ n.
Proof. apply pow_le, Rabs_pos. Qed.

(* f is O((u - t)^q), uniformly. *)
Definition Big q (f : R -> R -> Op) :=
  exists K, forall t u, In t -> In u -> ‖f t u‖ <= K * Rabs (u - t) ^ q.
Lemma Big_ext q f g : Big q f -> (forall t u, In t -> In u -> f t u = g t u) -> Big q g.
Proof. intros [K H] E. exists K; intros. rewrite <- E; auto. Qed.
Lemma Big_0 f K : (forall t u, In t -> In u -> ‖f t u‖ <= K) -> Big 0 f.
Proof. exists K; intros. simpl. rewrite Rmult_1_r; auto. Qed.
Lemma Big_const x : Big 0 (fun _ _ => x).
Proof. apply (Big_0 _ (‖x‖)); intros; lra. Qed.
Lemma Big_o q : Big q (fun _ _ => o).
Proof. exists 0; intros. rewrite nrm_o; lra. Qed.
Lemma Big_add q f g : Big q f -> Big q g -> Big q (fun t u => f t u ⊕ g t u).
Proof.
  intros [K F] [L G]. exists (K + L); intros. rewrite Rmult_plus_distr_r. apply le_add; auto.
Qed.
Lemma Big_sc q r f : Big q f -> Big q (fun t u => r • f t u).
Proof. intros [K F]. exists (Rabs r * K); intros. rewrite Rmult_assoc. apply le_sc; auto. Qed.
Lemma Big_mul p q n f g : Big p f -> Big q g -> n = (p + q)%nat -> Big n (fun t u => f t u ⊗ g t u).
Proof.
  intros [K F] [L G] ->. exists (K * L); intros. eapply Rle_trans. apply le_mul; auto.
  rewrite pow_add; lra.
Qed.
Lemma Big_pow p q n f : Big q f -> n = (p + q)%nat -> Big n (fun t u => (u - t) ^ p • f t u).
Proof.
  intros [K F] ->. exists K; intros. eapply Rle_trans. apply le_sc; auto.
  rewrite pow_add, <- RPow_abs; lra.
Qed.
Lemma Big_weak q f : Big (S q) f -> Big q f.
Proof.
  intros [K F]. exists (Rabs K * (t1 - t0)); intros t u Ht Hu. eapply Rle_trans. apply F; auto.
  simpl. rewrite <- Rmult_assoc. apply Rmult_le_compat_r. apply pow_pos_abs.
  pose proof (In_len t u Ht Hu); pose proof (Rle_abs K).
  pose proof (Rabs_pos K); pose proof (Rabs_pos (u - t)). nra.
Qed.
(* f on the part of the step from the fraction a to the fraction b. *)
Definition part (f : R -> R -> Op) a b t u := f (at_ t u a) (at_ t u b).
Lemma at_diff t u a b : at_ t u b - at_ t u a = (b - a) * (u - t).
Proof. unfold at_; ring. Qed.
Lemma at_0 t u : at_ t u 0 = t. Proof. unfold at_; ring. Qed.
Lemma at_1 t u : at_ t u 1 = u. Proof. unfold at_; ring. Qed.
Lemma at_same t a : at_ t t a = t. Proof. unfold at_; ring. Qed.
Lemma at_at t u a b c : at_ (at_ t u a) (at_ t u b) c = at_ t u (at_ a b c).
Proof. unfold at_; ring. Qed.
Lemma Big_part q f a b : 0 <= a <= 1 -> 0 <= b <= 1 -> Big q f -> Big q (part f a b).
Proof.
  intros Ha Hb [K F]. exists (K * Rabs (b - a) ^ q); intros. eapply Rle_trans.
  apply F; now apply In_at. rewrite at_diff, Rabs_mult, Rpow_mult_distr; lra.
Qed.

(* Bounded and Lipschitz. *)
Definition Lip (c : R -> Op) := Big 0 (fun t _ => c t) /\ Big 1 (fun t u => c u ⊖ c t).
Lemma Lip_ext c d : Lip c -> (forall t, In t -> c t = d t) -> Lip d.
Proof.
  intros [B L] E; split; (eapply Big_ext; [eassumption|]); intros; cbv beta; now rewrite !E.
Qed.
Lemma Lip_const x : Lip (fun _ => x).
Proof. split. apply Big_const. eapply Big_ext. apply Big_o. intros; alg. Qed.
Lemma Lip_add c d : Lip c -> Lip d -> Lip (fun t => c t ⊕ d t).
Proof.
  intros [B L] [B' L']; split. now apply Big_add.
  eapply Big_ext. apply (Big_add _ _ _ L L'). intros; alg.
Qed.
Lemma Lip_mul c d : Lip c -> Lip d -> Lip (fun t => c t ⊗ d t).
Proof.
  intros [B L] [B' L']; split. now apply (Big_mul 0 0).
  eapply Big_ext. apply Big_add; [apply Big_add|].
  now apply (Big_mul _ _ _ _ _ B L'). now apply (Big_mul _ _ _ _ _ L B').
  now apply Big_weak, (Big_mul _ _ _ _ _ L L'). intros; alg.
Qed.
Lemma Lip_sc r c : Lip c -> Lip (fun t => r • c t).
Proof. intros H. eapply Lip_ext. apply (Lip_mul _ _ (Lip_const (r • e)) H). intros; alg. Qed.
Lemma Lip_sum m c : (forall j, (j < m)%nat -> Lip (c j)) -> Lip (fun t => sum m (fun j => c j t)).
Proof. induction m; simpl; intros H. apply Lip_const. apply Lip_add; auto. Qed.

(* An expansion of order n of the m functions f j: f t u = f t t + (u - t) g t u, and so on
   for g, n times. The norms of the i-th divided differences sum to at most M i, and the
   coefficients are Lipschitz in t. *)
Definition bounded m (f : nat -> R -> R -> Op) B :=
  forall t u, In t -> In u -> rsum m (fun j => ‖f j t u‖) <= B.
Fixpoint Jets m n (f : nat -> R -> R -> Op) (M : nat -> R) : Prop :=
  bounded m f (M O) /\ match n with O => True | S n =>
    (forall j, (j < m)%nat -> Lip (fun t => f j t t)) /\
    exists g, (forall j t u, (j < m)%nat -> In t -> In u ->
      f j t u = f j t t ⊕ (u - t) • g j t u) /\
      Jets m n g (fun i => M (S i)) end.
Definition Jet n f M := Jets 1 n (fun _ => f) M.

Lemma Jets_bounded m n f M : Jets m n f M -> bounded m f (M O).
Proof. destruct n; now intros []. Qed.
Lemma Jets_ext m n : forall f f' M M', Jets m n f M ->
  (forall j t u, (j < m)%nat -> In t -> In u -> f j t u = f' j t u) -> (forall i, M i <= M' i) ->
  Jets m n f' M'.
Proof.
  induction n; intros f f' M M' [B H] E L; (split; [intros t u Ht Hu;
    rewrite (rsum_ext _ _ (fun j => ‖f j t u‖)) by (intros; now rewrite E);
    eapply Rle_trans; [apply B|apply L]; auto|]); auto.
  destruct H as (Lp & g & G & J). split.
  - intros j Hj. eapply Lip_ext. apply (Lp j Hj). intros; now apply E.
  - exists g; split. intros; rewrite <- !E; auto. eapply IHn; eauto. intros; apply L.
Qed.
Lemma Jets_weak m n : forall f M, Jets m (S n) f M -> Jets m n f M.
Proof.
  induction n; intros f M (B & Lp & g & G & J); split; auto. split; auto. exists g; split; auto.
Qed.
Lemma Jets_le m n n' f M : (n <= n')%nat -> Jets m n' f M -> Jets m n f M.
Proof. induction 1; auto using Jets_weak. Qed.
Lemma Jets_less p m n : (p <= m)%nat -> forall f M, Jets m n f M -> Jets p n f M.
Proof.
  intros Hp. induction n; intros f M [B H]; (split; [intros t u Ht Hu; eapply Rle_trans;
    [apply (rsum_part p m); auto using nrm_pos|now apply B]|]); auto.
  destruct H as (Lp & g & G & J). split. intros; apply Lp; lia.
  exists g; split; auto. intros; apply G; auto; lia.
Qed.
Lemma Jets_rev m n : forall f M, Jets m n f M -> Jets m n (fun j => f (m - S j)%nat) M.
Proof.
  induction n; intros f M [B H];
    (split; [intros t u Ht Hu; rewrite (rsum_rev m (fun j => ‖f j t u‖)); auto|]); auto.
  destruct H as (Lp & g & G & J). split. intros; apply Lp; lia.
  exists (fun j => g (m - S j)%nat); split; auto. intros; apply G; auto; lia.
Qed.
Lemma Jets_const m n : forall c B, (forall j, (j < m)%nat -> Lip (c j)) ->
  bounded m (fun j t _ => c j t) B -> Jets m n (fun j t _ => c j t) (delta B).
Proof.
  induction n; intros c B Lp H; split; auto. split; auto. exists (fun _ _ _ => o); split.
  intros; alg.
  eapply Jets_ext. apply (IHn (fun _ _ => o) 0). intros; apply Lip_const.
  intros t u _ _. rewrite rsum_0; auto using nrm_o; lra. auto. intros []; simpl; lra.
Qed.
Lemma Jets_sc m n r : forall f M, Jets m n f M ->
  Jets m n (fun j t u => r • f j t u) (fun i => Rabs r * M i).
Proof.
  induction n; intros f M [B H]; (split; [intros t u Ht Hu;
    erewrite rsum_ext by (intros; apply nrm_sc); rewrite rsum_sc;
    apply Rmult_le_compat_l; auto using Rabs_pos|]); auto.
  destruct H as (Lp & g & G & J). split. intros; apply Lip_sc; auto.
  exists (fun j t u => r • g j t u); split; auto. intros. rewrite (G j t u) by auto. alg.
Qed.
Lemma Jets_add m n : forall f f' M N, Jets m n f M -> Jets m n f' N ->
  Jets m n (fun j t u => f j t u ⊕ f' j t u) (fun i => M i + N i).
Proof.
  induction n; intros f f' M N [B H] [B' H']; (split; [intros t u Ht Hu; eapply Rle_trans;
    [apply rsum_le; intros; apply nrm_add|rewrite rsum_add; apply Rplus_le_compat; auto]|]); auto.
  destruct H as (Lp & g & G & J), H' as (Lp' & g' & G' & J'). split. intros; apply Lip_add; auto.
  exists (fun j t u => g j t u ⊕ g' j t u); split; auto.
  intros. rewrite (G j t u), (G' j t u) by auto. alg.
Qed.

Lemma Jet_ext n f f' M M' : Jet n f M -> (forall t u, In t -> In u -> f t u = f' t u) ->
  (forall i, M i <= M' i) -> Jet n f' M'.
Proof. intros J E L. eapply Jets_ext; eauto. Qed.
Lemma Jet_add n f g M N : Jet n f M -> Jet n g N ->
  Jet n (fun t u => f t u ⊕ g t u) (fun i => M i + N i).
Proof. exact (Jets_add 1 n _ _ M N). Qed.
Lemma Jet_sc n r f M : Jet n f M -> Jet n (fun t u => r • f t u) (fun i => Rabs r * M i).
Proof. exact (Jets_sc 1 n r _ M). Qed.
Lemma Jet_bound n f M : Jet n f M -> forall t u, In t -> In u -> ‖f t u‖ <= M O.
Proof. intros J t u Ht Hu. pose proof (Jets_bounded _ _ _ _ J t u Ht Hu). simpl in *; lra. Qed.
Lemma Jet_0 f M : (forall t u, In t -> In u -> ‖f t u‖ <= M O) -> Jet 0 f M.
Proof. intros H; split; auto. intros t u Ht Hu. simpl. rewrite Rplus_0_l; auto. Qed.
Lemma Jet_S n f g M : (forall t u, In t -> In u -> ‖f t u‖ <= M O) -> Lip (fun t => f t t) ->
  (forall t u, In t -> In u -> f t u = f t t ⊕ (u - t) • g t u) -> Jet n g (fun i => M (S i)) ->
  Jet (S n) f M.
Proof. intros B L G J; split. now apply Jet_0. split; auto. exists (fun _ => g); auto. Qed.
Lemma Jet_inv n f M : Jet (S n) f M -> Lip (fun t => f t t) /\ exists g,
  (forall t u, In t -> In u -> f t u = f t t ⊕ (u - t) • g t u) /\ Jet n g (fun i => M (S i)).
Proof.
  intros (B & L & g & G & J); split. apply (L O); auto. exists (g O); split; auto.
  eapply Jets_ext; eauto. intros [] t u; auto; lia. intros; simpl; lra.
Qed.
Lemma Jet_unit n f g M : M O = 1 -> (forall t u, In t -> In u -> ‖f t u‖ <= 1) ->
  (forall t u, In t -> In u -> f t u = e ⊕ (u - t) • g t u) -> Jet n g (fun i => M (S i)) ->
  Jet (S n) f M.
Proof.
  intros M0 B G J. apply (Jet_S n f g); auto. now rewrite M0.
  eapply Lip_ext. apply (Lip_const e). intros t Ht. rewrite G by auto. alg.
  intros t u Ht Hu. rewrite !G by auto. alg.
Qed.

(* Bounds multiply as power series do. *)
Lemma Jet_pair m n : forall X F M N, (forall i, 0 <= N i) -> Jets m n X M ->
  (forall j, (j < m)%nat -> Jet n (F j) N) ->
  Jet n (fun t u => sum m (fun j => X j t u ⊗ F j t u)) (conv M N).
Proof.
  assert (Bd : forall n X F M N, 0 <= N O -> Jets m n X M ->
    (forall j, (j < m)%nat -> Jet n (F j) N) ->
    forall t u, In t -> In u -> ‖sum m (fun j => X j t u ⊗ F j t u)‖ <= conv M N 0).
  { intros k X F M N P JX JF t u Ht Hu. eapply Rle_trans. apply nrm_sum.
    apply Rle_trans with (rsum m (fun j => N O * ‖X j t u‖)).
    - apply rsum_le; intros j Hj. rewrite Rmult_comm. apply le_mul. lra. eapply Jet_bound; eauto.
    - rewrite rsum_sc. pose proof (Jets_bounded _ _ _ _ JX t u Ht Hu). simpl. nra. }
  induction n; intros X F M N P JX JF. apply Jet_0; eauto.
  destruct (finite_choice (fun _ _ => o) m _ (fun j Hj => proj2 (Jet_inv _ _ _ (JF j Hj)))) as
    [G HG].
  pose proof JX as (B & Lp & g & Hg & Jg).
  apply (Jet_S n _ (fun t u => sum m (fun j => X j t t ⊗ G j t u) ⊕ sum m
    (fun j => g j t u ⊗ F j t u))).
  - eauto.
  - apply (Lip_sum m (fun j t => X j t t ⊗ F j t t)); intros j Hj.
    apply Lip_mul; auto. apply (Jet_inv _ _ _ (JF j Hj)).
  - intros t u Ht Hu. rewrite <- sum_add, <- sum_sc, <- sum_add. apply sum_ext; intros j Hj.
    rewrite (Hg j t u), (proj1 (HG j Hj) t u) by auto. alg.
  - eapply Jet_ext. apply Jet_add. 3: reflexivity.
    + apply (IHn (fun j t _ => X j t t) G (delta (M O)) (fun i => N (S i))); auto.
      apply Jets_const; auto. intros t u Ht Hu. now apply B. intros; now apply HG.
    + apply (IHn g F _ N P Jg). intros; now apply Jets_weak, JF.
    + intros i. cbv beta. rewrite conv_delta. simpl; lra.
Qed.
Lemma Jet_mul n f g M N : (forall i, 0 <= N i) -> Jet n f M -> Jet n g N ->
  Jet n (fun t u => f t u ⊗ g t u) (conv M N).
Proof.
  intros P F G. eapply Jet_ext. apply (Jet_pair 1 n _ (fun _ => g) M N P F); auto.
  intros; simpl; alg. intros; lra.
Qed.

Lemma deriv_monomial r t u c : deriv (fun u => (u - t) ^ S r • c) u ((INR (S r) * (u - t) ^ r) • c).
Proof.
  eapply deriv_eq. apply (deriv_affine (fun x => x ^ S r • c) (fun u => u - t) 1). intros; ring.
  apply deriv_real, derivable_pt_lim_pow. apply sc1.
Qed.

(* Bounds integrate as power series do. *)
Lemma Jets_int m n : forall r F g M, (forall j t, (j < m)%nat -> In t -> F j t t = o) ->
  (forall j t u, (j < m)%nat -> In t -> In u -> deriv (F j t) u ((u - t) ^ r • g j t u)) ->
  Jets m n g M -> exists G,
  (forall j t u, (j < m)%nat -> In t -> In u ->
     F j t u = (u - t) ^ S r • G j t u /\ G j t t = / INR (S r) • g j t t) /\
  Jets m n G (fun i => M i / INR (S (i + r))).
Proof.
  assert (Pos : forall r, 0 < / INR (S r)) by (intros; apply Rinv_0_lt_compat, lt_0_INR; lia).
  assert (Bd : forall r F g G B, (forall j t, (j < m)%nat -> In t -> F j t t = o) ->
    (forall j t u, (j < m)%nat -> In t -> In u -> deriv (F j t) u ((u - t) ^ r • g j t u)) ->
    bounded m g B -> (forall j t u, (j < m)%nat -> In t -> In u ->
      F j t u = (u - t) ^ S r • G j t u /\ G j t t = / INR (S r) • g j t t) ->
        bounded m G (B / INR (S r))).
  { intros r F g G B Z D Bg E t u Ht Hu. specialize (Pos r). destruct (Req_dec u t) as [->|N].
    - erewrite rsum_ext. 2: { intros j Hj. rewrite (proj2 (E j t t Hj Ht Ht)). apply nrm_sc. }
      rewrite rsum_sc, Rabs_pos_eq by lra. specialize (Bg t t Ht Ht). unfold Rdiv; nra.
    - lapply (growth_pow m (fun j => F j t) (fun j x => (x - t) ^ r • g j t x)
        (fun _ => o) B r t u).
      + rewrite (rsum_0 m (fun j => ‖F j t t‖)) by (intros; rewrite Z; auto using nrm_o).
        erewrite rsum_ext. 2: { intros j Hj. rewrite (proj1 (E j t u Hj Ht Hu)). apply nrm_sc. }
        rewrite rsum_sc, <- RPow_abs.
        assert (0 < Rabs (u - t) ^ S r) by (apply pow_lt, Rabs_pos_lt; lra). nra.
      + intros x Hx. apply (In_between t u x Ht Hu) in Hx. repeat split; auto using skew_o.
        erewrite rsum_ext. 2: { intros j Hj. rewrite mul0l, sco, add0. apply nrm_sc. }
        rewrite rsum_sc, <- RPow_abs. specialize (Bg t x Ht Hx).
        pose proof (pow_pos_abs (x - t) r). nra. }
  induction n; intros r F g M Z D [B H].
  - set (G j t u := if Req_EM_T u t then / INR (S r) • g j t t else / (u - t) ^ S r • F j t u).
    exists G. enough (E : _) by (split; [exact E|split; eauto]).
    intros j t u Hj Ht Hu. unfold G. destruct (Req_EM_T t t); [|lra]. split; auto.
    destruct (Req_EM_T u t) as [->|N]. rewrite Z by auto. simpl pow; alg.
    alg. apply pow_nonzero; lra.
  - destruct H as (Lp & g1 & Hg & J). assert (NZ : INR (S r) <> 0) by now apply not_0_INR.
    destruct (IHn (S r) (fun j t u => F j t u ⊖ (u - t) ^ S r • / INR (S r) • g j t t) g1
      (fun i => M (S i))) as (G1 & E1 & J1); auto.
    + intros. rewrite Z by auto. simpl pow; alg.
    + intros j t u Hj Ht Hu. eapply deriv_eq. apply deriv_sub. now apply D. apply deriv_monomial.
      rewrite (Hg j t u) by auto. simpl pow; alg.
    + set (G j t u := / INR (S r) • g j t t ⊕ (u - t) • G1 j t u).
      assert (E : forall j t u, (j < m)%nat -> In t -> In u ->
        F j t u = (u - t) ^ S r • G j t u /\ G j t t = / INR (S r) • g j t t).
      { intros j t u Hj Ht Hu. unfold G. split; [|alg].
        transitivity ((u - t) ^ S (S r) • G1 j t u ⊕ (u - t) ^ S r • / INR (S r) • g j t t).
        rewrite <- (proj1 (E1 j t u Hj Ht Hu)); alg. simpl pow; alg. }
      exists G; split; auto. split. eauto. split.
      * intros j Hj. eapply Lip_ext. apply (Lip_sc (/ INR (S r)) _ (Lp j Hj)).
        intros; unfold G; alg.
      * exists G1; split. intros; unfold G; alg.
        eapply Jets_ext; eauto. intros i. cbv beta. rewrite Nat.add_succ_r. apply Rle_refl.
Qed.

Lemma vanish x t K : In t -> (forall u, In u -> u <> t -> ‖x‖ <= K * Rabs (u - t)) -> ‖x‖ <= 0.
Proof.
  intros Ht H. apply le_epsilon; intros eps He. destruct (small K eps He) as (d & Hd & Kd).
  pose proof t01. set (s := Rmin d ((t1 - t0) / 2)). assert (0 < s) by (apply Rmin_pos; lra).
  assert (s <= d) by apply Rmin_l. assert (s <= (t1 - t0) / 2) by apply Rmin_r.
  assert (exists u, In u /\ u <> t /\ Rabs (u - t) = s) as (u & Hu & N & E).
  { unfold In in *. destruct (Rle_dec (t + s) t1); [exists (t + s)|exists (t - s)];
      repeat split; try lra; split_Rabs; lra. }
  specialize (H u Hu N). rewrite E in H. pose proof (Rle_abs K); pose proof (Rabs_pos K). nra.
Qed.

(* The first q coefficients of a function of order q vanish. *)
Lemma Jet_strip n q : forall f M K, Jet (q + n) f M ->
  (forall t u, In t -> In u -> u <> t -> ‖f t u‖ <= K * Rabs (u - t) ^ q) ->
  exists g, (forall t u, In t -> In u ->
    f t u = (u - t) ^ q • g t u) /\ Jet n g (fun i => M (q + i)%nat).
Proof.
  induction q; intros f M K J H. exists f; split; auto. intros; simpl; alg.
  destruct (Jet_inv _ _ _ J) as (_ & g & G & Jg).
  assert (Z : forall t u, In t -> In u -> f t u = (u - t) • g t u).
  { intros t u Ht Hu. rewrite G, (nrm_eq0 (f t t)); auto. alg. apply Rle_antisym; [|apply nrm_pos].
    apply (vanish _ t (Rabs K * (t1 - t0) ^ q + M 1%nat) Ht); intros v Hv N.
    specialize (H t v Ht Hv N). pose proof (Jet_bound _ _ _ Jg t v Ht Hv).
    replace (f t t) with (f t v ⊖ (v - t) • g t v) by (rewrite (G t v) by auto; alg). tri.
    assert (K * Rabs (v - t) ^ q <= Rabs K * (t1 - t0) ^ q).
    { pose proof (pow_incr _ _ q (conj (Rabs_pos _) (In_len t v Ht Hv))).
      pose proof (pow_pos_abs (v - t) q); pose proof (Rle_abs K); pose proof (Rabs_pos K). nra. }
    pose proof (Rabs_pos (v - t)). simpl; nra. }
  destruct (IHq g _ K Jg) as (g' & G' & J').
  - intros t u Ht Hu N. specialize (H t u Ht Hu N). rewrite Z, nrm_sc in H by auto.
    assert (0 < Rabs (u - t)) by (apply Rabs_pos_lt; lra). simpl in H. nra.
  - exists g'; split; auto. intros. rewrite Z, G' by auto. simpl; alg.
Qed.
Theorem Jet_order q f M : Jet q f M -> Big q f ->
  forall t u, In t -> In u -> ‖f t u‖ <= M q * Rabs (u - t) ^ q.
Proof.
  intros J [K H] t u Ht Hu. destruct (Jet_strip 0 q f M K) as (g & G & Jg); auto.
  now rewrite Nat.add_0_r. pose proof (Jet_bound _ _ _ Jg t u Ht Hu) as B. cbv beta in B.
  rewrite Nat.add_0_r in B. rewrite G by auto. tri. rewrite <- RPow_abs. lra.
Qed.

(* F and V are 1 + O(u - t), and differ by C(t) (u - t)^q + O((u - t)^(q+1)). *)
Definition Near1 F := Big 1 (fun t u => F t u ⊖ e).
Definition Lead q F V C :=
  Big (S q) (fun t u => F t u ⊖ V t u ⊖ (u - t) ^ q • C t) /\ Near1 F /\ Near1 V /\ Lip C.
Lemma Near1_bounded F : Near1 F -> Big 0 F.
Proof.
  intros H. eapply Big_ext. apply (Big_add _ _ _ (Big_weak _ _ H) (Big_const e)). intros; alg.
Qed.
Lemma Near1_e : Near1 (fun _ _ => e).
Proof. eapply Big_ext. apply Big_o. intros; alg. Qed.
Lemma Near1_mul F G : Near1 F -> Near1 G -> Near1 (fun t u => F t u ⊗ G t u).
Proof.
  intros HF HG. eapply Big_ext. apply Big_add; [|apply HG].
  now apply (Big_mul _ _ _ _ _ HF (Near1_bounded _ HG)). intros; alg.
Qed.
Lemma Lead_ext q F V C F' V' C' : Lead q F V C ->
  (forall t u, In t -> In u -> F t u = F' t u /\ V t u = V' t u /\ C t = C' t) -> Lead q F' V' C'.
Proof.
  intros (H & HF & HV & L) E. split; [|split; [|split]].
  4: { eapply Lip_ext. apply L. intros t Ht. apply (E t t Ht Ht). }
  1: eapply Big_ext; [apply H|]. 2: eapply Big_ext; [apply HF|]. 3: eapply Big_ext; [apply HV|].
  all: intros t u Ht Hu; destruct (E t u Ht Hu) as (? & ? & ?); cbv beta; congruence.
Qed.
(* Leading errors add. *)
Lemma Lead_mul q F V C F' V' C' : Lead q F V C -> Lead q F' V' C' ->
  Lead q (fun t u => F t u ⊗ F' t u) (fun t u => V t u ⊗ V' t u) (fun t => C t ⊕ C' t).
Proof.
  intros (H & HF & HV & L) (H' & HF' & HV' & L').
  split; [|auto using Near1_mul, Lip_add].
  eapply Big_ext. apply Big_add; apply Big_add.
  - apply (Big_mul _ _ _ _ _ H (Near1_bounded _ HF')). lia.
  - apply (Big_mul _ _ _ _ _ (Near1_bounded _ HV) H'). lia.
  - apply (Big_pow q 1). now apply (Big_mul _ _ _ _ _ (proj1 L) HF'). lia.
  - apply (Big_pow q 1). now apply (Big_mul _ _ _ _ _ HV (proj1 L')). lia.
  - intros; alg.
Qed.
Lemma Lead_part q F V C a b : 0 <= a <= 1 -> 0 <= b <= 1 -> Lead q F V C ->
  Lead q (part F a b) (part V a b) (fun t => (b - a) ^ q • C t).
Proof.
  intros Ha Hb (H & HF & HV & L). split; [|split; [|split]].
  - eapply Big_ext. apply Big_add. apply (Big_part _ _ a b Ha Hb H).
    apply (Big_pow q 1). apply (Big_sc _ ((b - a) ^ q)),
      (Big_part _ _ 0 a ltac:(lra) Ha (proj2 L)). lia.
    intros. unfold part. rewrite at_diff, at_0, Rpow_mult_distr. alg.
  - apply (Big_part _ _ a b Ha Hb HF).
  - apply (Big_part _ _ a b Ha Hb HV).
  - now apply Lip_sc.
Qed.
Lemma Jet_lead q F V M : Near1 V -> Jet (S (S q)) (fun t u => F t u ⊖ V t u) M ->
  Big (S q) (fun t u => F t u ⊖ V t u) -> exists C, Lead (S q) F V C.
Proof.
  intros HV J B. pose proof B as [K H].
  destruct (Jet_strip 1 (S q) (fun t u => F t u ⊖ V t u) M K) as (g & G & Jg); auto.
  now rewrite Nat.add_1_r. destruct (Jet_inv _ _ _ Jg) as (L & g' & G' & J').
  exists (fun t => g t t). split; [|split; auto].
  - eapply Big_ext. apply (Big_pow (S (S q)) 0 _ g'). eapply Big_0, Jet_bound, J'. lia.
    intros t u Ht Hu. cbv beta. rewrite G, (G' t u) by auto. simpl; alg.
  - assert (B1 : Big 1 (fun t u => F t u ⊖ V t u)). { clear - B. induction q; auto using Big_weak. }
    eapply Big_ext. apply (Big_add _ _ _ B1 HV). intros; alg.
Qed.
End Taylor.
