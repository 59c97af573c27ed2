(* The error of one step of the Lie-Trotter-Suzuki formula U_k, for every k.
   The order 2k + 1 is found with no regard to constants. The constant then comes
   from the remainder of order 2k + 1, which a geometric series bounds. *)
Require Export Taylor.

(* Exponentials of skew elements, and antiderivatives. A Banach algebra has both. *)
Class Exp (𝔸 : Alg) := {
  ex : Op -> R -> Op;
  ex0 : forall X, ex X 0 = e;
  exD : forall X s, skew X -> deriv (ex X) s (X ⊗ ex X s);
  prim : (R -> Op) -> R -> Op;
  prim0 : forall f, prim f 0 = o;
  primD : forall f, (forall s, exists d, deriv f s d) -> forall s, deriv (prim f) s (f s) }.

Section Exponential.
Context {𝔸 : Alg} {𝔼 : Exp 𝔸}.
Definition expo X := ex X 1.

Lemma ex_nrm X s : skew X -> ‖ex X s‖ <= 1.
Proof.
  intros H. eapply Rle_trans. apply (contraction (fun _ => X) (ex X) 0 s).
  intros x _; auto using exD. rewrite ex0. apply nrm_e.
Qed.
Lemma expo_inv X Y : skew X -> Y = (-1) • X -> expo Y ⊗ expo X = e.
Proof.
  intros H ->. assert (H' := skew_sc (-1) X H). replace e with (ex X (1 - 1)).
  2: replace (1 - 1) with 0 by ring; apply ex0.
  apply (unique (fun _ => (-1) • X) (fun s => ex ((-1) • X) s ⊗ ex X 1)
    (fun s => ex X (1 - s)) 0 1).
  - intros x _; split; auto. eapply deriv_eq. apply deriv_mulr, exD, H'. alg.
  - intros x _; split; auto. eapply deriv_eq.
    apply (deriv_affine (ex X) (fun s => 1 - s) (-1)). intros; ring. now apply exD. alg.
  - now rewrite ex0, mul1l, Rminus_0_r.
Qed.
Theorem expo_lipschitz X Y : skew X -> skew Y -> ‖expo X ⊖ expo Y‖ <= ‖X ⊖ Y‖.
Proof.
  intros HX HY. eapply Rle_trans.
  apply (growth1 (fun s => ex X s ⊖ ex Y s) (fun s => X ⊗ ex X s ⊖ Y ⊗ ex Y s) (fun _ => X)
    (‖X ⊖ Y‖) 0 0 1).
  - intros x _. split; [|split]; auto using deriv_sub, exD. pose proof (ex_nrm Y x HY).
    as_ ((X ⊖ Y) ⊗ ex Y x). apply le_mul; auto. lra.
  - rewrite !ex0. replace (e ⊖ e) with o by alg. rewrite nrm_o, Rminus_0_r, Rabs_R1. simpl; lra.
Qed.

(* tail i X 1 is the sum over n of i! X^n / (n + i)!. *)
Fixpoint tail i X s := match i with O => ex X s | S j => INR i • prim (tail j X) s end.
Lemma tail0 i X : tail (S i) X 0 = o.
Proof. cbn [tail]. now rewrite prim0, sco. Qed.
Lemma tailD i X : skew X -> forall s, deriv (tail (S i) X) s (INR (S i) • tail i X s).
Proof.
  intros H. induction i; intros s; apply (deriv_sc (prim _)), primD; intros x; eexists.
  now apply exD. apply IHi.
Qed.
Lemma tail_nrm i X : skew X -> forall s, ‖tail i X s‖ <= Rabs s ^ i.
Proof.
  intros H. induction i; intros s. now apply ex_nrm. eapply Rle_trans.
  apply (mean_value _ (fun s => INR (S i) • tail i X s) (INR (S i)) i 0 s (tail0 i X)).
  - intros x _; split. now apply tailD. specialize (IHi x). tri.
    rewrite Rminus_0_r, Rabs_pos_eq by apply pos_INR. lra.
  - rewrite Rminus_0_r. right; field. now apply not_0_INR.
Qed.
Lemma tail_step i X : skew X -> forall s, tail i X s = s ^ i • e ⊕ / INR (S i) • X ⊗ tail (S i) X s.
Proof.
  intros H. assert (NZ : forall i, INR (S i) <> 0) by (intros; now apply not_0_INR).
  induction i; intros s; apply sub_eq;
    (eapply Rle_trans; [match goal with |- ‖ ?f ‖ <= _ => let g := eval pattern s in f in
       match g with ?W _ => apply (mean_value W (fun _ => o) 0 0 0 s) end end|lra]).
  - rewrite tail0. cbn [tail]. rewrite ex0. simpl pow; alg.
  - intros x _; split; [|rewrite nrm_o; lra]. eapply deriv_eq. apply deriv_sub. now apply exD.
    apply deriv_add. apply (deriv_const (1 • e)). now apply deriv_mull, tailD. cbn [tail]. alg.
  - rewrite !tail0. simpl pow; alg.
  - intros x _; split; [|rewrite nrm_o; lra]. eapply deriv_eq. apply deriv_sub. now apply tailD.
    apply deriv_add. apply (deriv_real (fun s => s ^ S i)), derivable_pt_lim_pow.
    now apply deriv_mull, tailD. rewrite (IHi x). cbn [pred]. alg.
Qed.
Definition psi i X := tail i X 1.
Lemma psi_nrm i X : skew X -> ‖psi i X‖ <= 1.
Proof. intros H. pose proof (tail_nrm i X H 1) as K. now rewrite Rabs_R1, pow1 in K. Qed.
Lemma psi_step i X : skew X -> psi i X = e ⊕ / INR (S i) • X ⊗ psi (S i) X.
Proof. intros H. unfold psi. now rewrite (tail_step i X H 1), pow1, sc1. Qed.

Lemma prod_ext m f g : (forall j, (j < m)%nat -> f j = g j) -> prod m f = prod m g.
Proof. induction m; simpl; intros H; auto. rewrite IHm, H; auto. Qed.
Lemma prod_shift m f : prod (S m) f = prod m (fun j => f (S j)) ⊗ f O.
Proof. induction m; simpl in *; rewrite ?IHm; alg. Qed.
Lemma prod_inv m f g : (forall j, (j < m)%nat -> f j ⊗ g j = e /\ g j ⊗ f j = e) ->
  prod m (fun j => f (m - S j)%nat) ⊗ prod m g = e /\
    prod m f ⊗ prod m (fun j => g (m - S j)%nat) = e.
Proof.
  induction m; intros H. split; apply mul1l. destruct IHm as [I1 I2]; auto. destruct (H m); auto.
  rewrite (prod_shift m (fun j => f (S m - S j)%nat)), (prod_shift m (fun j => g (S m - S j)%nat)).
  simpl. rewrite Nat.sub_0_r, !mulA. split.
  now rewrite <- (mulA (f m)), H0, mul1l. now rewrite <- (mulA (prod m f)), I2, mul1l.
Qed.
End Exponential.

(* Suzuki's constant 1 / (4 - 4^(1/(2l+3))), which is s_(l+2) in the paper. *)
Definition s_ l := / (4 - Rpower 4 (/ INR (2 * l + 3))).
Lemma s_facts l : 1 / 3 <= s_ l <= 1 / 2 /\
  4 * s_ l ^ (2 * l + 3) + (1 - 4 * s_ l) ^ (2 * l + 3) = 0 /\
  (8 * s_ l - 1) * (INR l + 1) <= 5 / 3 * (INR l + 2).
Proof.
  unfold s_. set (q := (2 * l + 3)%nat). set (r := Rpower 4 (/ INR q)).
  pose proof (pos_INR l) as Hl.
  assert (Q : INR q = 2 * INR l + 3) by (unfold q; rewrite plus_INR, mult_INR; simpl; ring).
  assert (R1 : 1 < r).
  { rewrite <- (Rpower_O 4) by lra. apply Rpower_lt. lra. apply Rinv_0_lt_compat; lra. }
  assert (R4 : r ^ q = 4).
  { rewrite <- Rpower_pow by lra. unfold r. rewrite Rpower_mult, Rinv_l, Rpower_1; lra. }
  pose proof (poly q (r - 1) ltac:(lra)) as B. replace (1 + (r - 1)) with r in B by ring.
  rewrite R4, Q in B. assert (r <= 2) by nra. set (s := / (4 - r)).
  assert (S1 : s * (4 - r) = 1) by (unfold s; field; lra).
  assert (0 < s) by (apply Rinv_0_lt_compat; lra). split; [nra|split].
  - replace (1 - 4 * s) with (-1 * r * s) by lra. rewrite !Rpow_mult_distr, R4.
    replace q with (S (2 * (l + 1))) at 2 by (unfold q; lia). rewrite pow_1_odd. ring.
  - assert (24 * (INR l + 1) <= (4 - r) * (8 * INR l + 13)) by nra.
    assert (s * (24 * (INR l + 1)) <= s * (4 - r) * (8 * INR l + 13)) by nra. nra.
Qed.

(* The series 1 + w x / (1 - (L + w) x), which bounds exponentials of total weight w. *)
Definition maj L w i := match i with O => 1 | S i => w * (L + w) ^ i end.
Lemma maj_pos L w i : 0 <= L -> 0 <= w -> 0 <= maj L w i.
Proof. intros; destruct i; simpl. lra. apply Rmult_le_pos, pow_le; lra. Qed.
Lemma maj_le L v w i : 0 <= L -> 0 <= v <= w -> maj L v i <= maj L w i.
Proof.
  intros; destruct i; simpl. lra. apply Rmult_le_compat; try lra. apply pow_le; lra.
  apply pow_incr; lra.
Qed.
Lemma conv_geom L K w n : 0 <= L <= K -> 0 <= w ->
  forall a, 0 <= a -> conv (fun i => a * K ^ i) (maj L w) n <= a * (K + w) ^ n.
Proof.
  intros HK Hw. induction n; intros a Ha; simpl. lra.
  rewrite (conv_ext n _ (fun i => a * K * K ^ i)) by (intros; ring).
  specialize (IHn (a * K) ltac:(nra)). pose proof (pow_incr (L + w) (K + w) n ltac:(lra)).
  assert (0 <= a * w) by nra. nra.
Qed.
Lemma conv_maj L v w n : 0 <= L -> 0 <= v -> 0 <= w ->
  conv (maj L v) (maj L w) n <= maj L (v + w) n.
Proof.
  intros HL Hv Hw. destruct n; simpl. lra.
  pose proof (conv_geom L (L + v) w n ltac:(lra) Hw v Hv) as K. rewrite Rplus_assoc in K.
  pose proof (pow_incr (L + w) (L + (v + w)) n ltac:(lra)). nra.
Qed.
Lemma conv_pow L n : forall a, conv (fun i => a * L ^ i) (pow L) n = INR (S n) * (a * L ^ n).
Proof.
  induction n; intros a. simpl; ring. cbn [conv].
  rewrite (conv_ext n _ (fun i => a * L * L ^ i)), IHn, (S_INR (S n)) by (intros; simpl; ring).
  cbn [pow]; ring.
Qed.

Section Suzuki.
Context {𝔸 : Alg} {𝔼 : Exp 𝔸} {𝕀 : Span}.

(* D p j is the p-th derivative of -i H_j, for j < m. The set is L-N-smooth on [t0, t1],
   and U t u is the exact evolution from t to u. *)
Variables (m N : nat) (D : nat -> nat -> R -> Op) (L : R) (U : R -> R -> Op).
Hypothesis L_pos : 0 <= L.
Hypothesis D_skew : forall j t, (j < m)%nat -> In t -> skew (D 0 j t).
Hypothesis D_deriv : forall p j t, (p < N)%nat -> (j < m)%nat -> In t ->
  deriv (D p j) t (D (S p) j t).
Hypothesis D_bound : forall p t, (p <= N)%nat -> In t -> rsum m (fun j => ‖D p j t‖) <= L ^ S p.
Let A t := sum m (fun j => D 0 j t).
Hypothesis U_start : forall t, In t -> U t t = e.
Hypothesis U_deriv : forall t u, In t -> In u -> deriv (U t) u (A u ⊗ U t u).

Definition half j t u := expo (((u - t) / 2) • D 0 j ((t + u) / 2)).
Definition strang t u := prod m (fun j => half (m - S j) t u) ⊗ prod m (fun j => half j t u).
Definition five F s t u :=
  part F (1 - s) 1 t u ⊗ (part F (1 - 2 * s) (1 - s) t u ⊗ (part F (2 * s) (1 - 2 * s) t u ⊗
    (part F s (2 * s) t u ⊗ part F 0 s t u))).
(* suzuki l is U_(l+1), as U_suzuki in Evolution.v shows. *)
Fixpoint suzuki l := match l with O => strang | S l => five (suzuki l) (s_ l) end.

Lemma U_solves r t u : In r -> In t -> In u -> solves A (U r) t u.
Proof.
  intros Hr Ht Hu x Hx. apply (In_between t u x Ht Hu) in Hx. split; auto. apply skew_sum; auto.
Qed.
Lemma U_nrm t u : In t -> In u -> ‖U t u‖ <= 1.
Proof.
  intros Ht Hu. eapply Rle_trans. apply (contraction A (U t) t u), U_solves; auto.
  rewrite U_start; auto using nrm_e.
Qed.
Lemma U_comp r t u : In r -> In t -> In u -> U t u ⊗ U r t = U r u.
Proof.
  intros Hr Ht Hu. apply (unique A (fun x => U t x ⊗ U r t) (U r) t u); auto using U_solves.
  - intros x Hx. destruct (U_solves t t u Ht Ht Hu x Hx). split; auto.
    rewrite <- mulA. now apply deriv_mulr.
  - now rewrite U_start, mul1l.
Qed.

(* Expansions of the terms of the Hamiltonian, and of the exact evolution. *)
Lemma D_nrm p j t : (p <= N)%nat -> (j < m)%nat -> In t -> ‖D p j t‖ <= L ^ S p.
Proof.
  intros Hp Hj Ht. eapply Rle_trans; [|apply (D_bound p t); auto].
  eapply Rle_trans; [|apply (rsum_part (S j)); auto using nrm_pos].
  simpl. pose proof (rsum_nrm j (fun j => D p j t)). lra.
Qed.
Lemma D_lip p j : (p < N)%nat -> (j < m)%nat -> Lip (D p j).
Proof.
  intros Hp Hj. split. eapply Big_0; intros; apply D_nrm; auto; lia.
  eexists; intros t u Ht Hu.
  apply (mean_value (fun u => D p j u ⊖ D p j t) (fun x => D (S p) j x ⊖ o) (L ^ S (S p)) 0 t u).
  alg.
  intros x Hx. apply (In_between t u x Ht Hu) in Hx. split. apply deriv_sub; auto using deriv_const.
  as_ (D (S p) j x). rewrite pow_O, Rmult_1_r. now apply D_nrm.
Qed.
Lemma D_jets d n : 0 <= d <= 1 -> forall p, (p + n <= N)%nat ->
  Jets m n (fun j t u => D p j (at_ t u d)) (fun i => L ^ S p * L ^ i).
Proof.
  intros Hd. induction n; intros p Hp;
    (split; [intros t u Ht Hu; rewrite pow_O, Rmult_1_r; apply D_bound; auto using In_at; lia|]);
      auto.
  split. { intros j Hj. eapply Lip_ext. apply (D_lip p j); auto; lia. intros; now rewrite at_same. }
  edestruct (Jets_int m n 0 (fun j t u => D p j (at_ t u d) ⊖ D p j t)) as (G & E & J).
  3: apply (Jets_sc m n d), (IHn (S p)); lia.
  - intros. rewrite at_same. alg.
  - intros j t u Hj Ht Hu. eapply deriv_eq. apply deriv_sub; [|apply deriv_const].
    apply (deriv_affine (D p j) (fun u => at_ t u d) d). intros; unfold at_; ring.
    apply D_deriv; auto using In_at; lia. simpl pow; alg.
  - exists G; split.
    + intros j t u Hj Ht Hu. rewrite at_same, <- (pow_1 (u - t)), <- (proj1 (E j t u Hj Ht Hu)).
      alg.
    + eapply Jets_ext; eauto. intros i. cbv beta. rewrite Rabs_pos_eq by lra.
      assert (1 <= INR (S (i + 0))) by (apply (le_INR 1); lia).
      assert (0 <= L ^ S p * L ^ S i) by (apply Rmult_le_pos; now apply pow_le).
      apply Rmult_le_reg_r with (INR (S (i + 0))). lra. unfold Rdiv.
      rewrite Rmult_assoc, Rinv_l by lra.
      cbn [pow] in *. nra.
Qed.
Lemma U_jet n : (n <= S N)%nat -> Jet n U (pow L).
Proof.
  induction n; intros Hn. apply Jet_0, U_nrm.
  edestruct (Jets_int 1 n 0 (fun _ t u => U t u ⊖ e)) as (G & E & J).
  3: apply (Jet_pair m n _ (fun _ => U) _ (pow L) (fun i => pow_le L i L_pos)
       (D_jets 1 n ltac:(lra) 0 ltac:(lia))); intros; apply IHn; lia.
  - intros. rewrite U_start by auto. alg.
  - intros j t u Hj Ht Hu. eapply deriv_eq. apply deriv_sub; auto using deriv_const.
    cbv beta. rewrite sum_mul, at_1. unfold A. simpl pow; alg.
  - apply (Jet_unit n U (G O)); auto using U_nrm.
    + intros t u Ht Hu. rewrite <- (pow_1 (u - t)), <- (proj1 (E O t u Nat.lt_0_1 Ht Hu)). alg.
    + eapply Jets_ext; eauto. intros [] t u; auto; lia. intros i. cbv beta.
      rewrite conv_pow, Nat.add_0_r. cbn [pow]. right; field. now apply not_0_INR.
Qed.

(* Expansion of a product of exponentials. Each product that arises is
   1 + (u - t) Σ X_j F_j, where every F_j is another such product. *)
Lemma sweep_jet X w n : 0 <= w -> (forall j t u, (j < m)%nat -> In t -> In u -> skew (X j t u)) ->
  Jets m n X (fun i => w * L ^ i) ->
  Jet (S n) (fun t u => prod m (fun j => expo ((u - t) • X j t u))) (maj L w).
Proof.
  intros Hw Sk JX. set (P p t u := prod p (fun j => expo ((u - t) • X j t u))).
  set (F i p t u := psi i ((u - t) • X p t u) ⊗ P p t u).
  assert (PB : forall p t u, (p <= m)%nat -> In t -> In u -> ‖P p t u‖ <= 1).
  { intros. apply prod_nrm; intros. apply ex_nrm, skew_sc, Sk; auto; lia. }
  assert (FB : forall i p t u, (p < m)%nat -> In t -> In u -> ‖F i p t u‖ <= 1).
  { intros. rewrite <- (Rmult_1_l 1). apply le_mul. apply psi_nrm, skew_sc; auto.
    apply PB; auto; lia. }
  assert (FS : forall i p t u, (p < m)%nat -> In t -> In u ->
    F i p t u = P p t u ⊕ (u - t) • (X p t u ⊗ / INR (S i) • F (S i) p t u)).
  { intros. unfold F. rewrite (psi_step i) by (apply skew_sc; auto). alg. }
  assert (PS : forall p t u, (p <= m)%nat -> In t -> In u ->
    P p t u = e ⊕ (u - t) • sum p (fun j => X j t u ⊗ F 1%nat j t u)).
  { induction p; intros t u Hp Ht Hu. unfold P; simpl; alg. change (P (S p) t u) with (F O p t u).
    rewrite FS, IHp by (auto; lia). simpl; alg. }
  assert (Pair : forall k p G, (k <= n)%nat -> (p <= m)%nat ->
    (forall j, (j < p)%nat -> Jet k (G j) (maj L w)) ->
    Jet k (fun t u => sum p (fun j => X j t u ⊗ G j t u)) (fun i => maj L w (S i))).
  { intros k p G Hk Hp JG. eapply Jet_ext;
      [apply (Jet_pair p k X G (fun i => w * L ^ i) (maj L w))|reflexivity|]; auto using maj_pos.
    apply (Jets_less p m k Hp), (Jets_le m k n _ _ Hk JX). intros i; apply conv_geom; lra. }
  assert (JF : forall k, (k <= n)%nat -> forall i p, (p < m)%nat -> Jet k (F i p) (maj L w)).
  { induction k; intros Hk i p Hp. apply Jet_0; simpl; auto.
    set (G j := if Nat.ltb j p then F 1%nat j else fun t u => / INR (S i) • F (S i) p t u).
    eapply Jet_unit; [reflexivity|auto| |apply (Pair k (S p) G); try lia].
    - intros t u Ht Hu. rewrite FS, PS by (auto; lia). cbn [sum].
      rewrite (sum_ext p (fun j => X j t u ⊗ G j t u) (fun j => X j t u ⊗ F 1%nat j t u)).
      unfold G; rewrite Nat.ltb_irrefl. alg. intros j Hj. unfold G.
      now apply Nat.ltb_lt in Hj as ->.
    - intros j Hj. unfold G. destruct (Nat.ltb j p). apply IHk; lia.
      eapply Jet_ext; [apply (Jet_sc k (/ INR (S i))), (IHk ltac:(lia) (S i) p Hp)|reflexivity|].
      intros r. pose proof (maj_pos L w r L_pos Hw).
      assert (1 <= INR (S i)) by (apply (le_INR 1); lia).
      assert (0 < / INR (S i) <= / 1)
        by (split; [apply Rinv_0_lt_compat|apply Rinv_le_contravar]; lra).
      cbv beta. rewrite Rabs_pos_eq; nra. }
  eapply (Jet_unit n (P m)); [reflexivity|auto|intros; now apply PS|]. apply Pair; auto.
Qed.
Lemma maj_mul n F G v w : Jet n F (maj L v) /\ 0 <= v -> Jet n G (maj L w) /\ 0 <= w ->
  Jet n (fun t u => F t u ⊗ G t u) (maj L (v + w)) /\ 0 <= v + w.
Proof.
  intros [JF Hv] [JG Hw]. split; [|lra].
  eapply Jet_ext; [apply Jet_mul; [|apply JF|apply JG]| |]; auto using maj_pos.
  intros; now apply conv_maj.
Qed.
Lemma maj_weak n F G v w : Jet n F (maj L v) /\ 0 <= v -> (forall t u, F t u = G t u) -> v <= w ->
  Jet n G (maj L w) /\ 0 <= w.
Proof. intros [J Hv] E Hw. split; [|lra]. eapply Jet_ext; eauto. intros; now apply maj_le. Qed.

(* The durations of the Strang steps in U_k sum to at most k (5/3)^(k-1) times the step. *)
Definition sigma l := (INR l + 1) * (5 / 3) ^ l.
Lemma sigma_1 l : 1 <= sigma l.
Proof. unfold sigma. pose proof (pos_INR l). pose proof (pow_R1_Rle (5 / 3) l). nra. Qed.
Lemma suzuki_part_jet l : forall a b, 0 <= a <= 1 -> 0 <= b <= 1 ->
  Jet (S N) (part (suzuki l) a b) (maj L (Rabs (b - a) * sigma l * L)) /\
    0 <= Rabs (b - a) * sigma l * L.
Proof.
  induction l; intros a b Ha Hb; pose proof (Rabs_pos (b - a)).
  - set (X j t u := ((b - a) / 2) • D 0 j (at_ t u ((a + b) / 2))). set (w := Rabs (b - a) / 2 * L).
    assert (Hw : 0 <= w) by (unfold w; nra).
    assert (JX : Jets m N X (fun i => w * L ^ i)).
    { eapply Jets_ext; [apply (Jets_sc m N ((b - a) / 2)),
        (D_jets ((a + b) / 2) N ltac:(lra) 0)|reflexivity|]; auto.
      intros i. unfold w, Rdiv. rewrite Rabs_mult, (Rabs_pos_eq (/ 2)); simpl; lra. }
    assert (Sk : forall j t u, (j < m)%nat -> In t -> In u -> skew (X j t u)).
    { intros. apply skew_sc, D_skew, In_at; auto; lra. }
    assert (E : forall j t u, expo ((u - t) • X j t u) = half j (at_ t u a) (at_ t u b)).
    { intros. unfold half, X, at_. rewrite scA. do 2 f_equal; [|f_equal]; field. }
    eapply maj_weak. apply maj_mul; (split; [|exact Hw]).
    + apply (sweep_jet (fun j => X (m - S j)%nat)); auto using Jets_rev.
      intros; apply Sk; auto; lia.
    + apply (sweep_jet X); auto.
    + intros t u. unfold part; simpl; unfold strang. f_equal; apply prod_ext; intros; apply E.
    + unfold w, sigma; simpl; lra.
  - destruct (s_facts l) as (Hs & _ & Hg). set (s := s_ l) in *.
    assert (I : forall c, 0 <= c <= 1 -> 0 <= at_ a b c <= 1) by (unfold at_; intros; nra).
    assert (J := fun c d Hcd => IHl _ _ (I c (proj1 Hcd)) (I d (proj2 Hcd))).
    eapply maj_weak.
    + apply maj_mul. apply (J (1 - s) 1); lra. apply maj_mul. apply (J (1 - 2 * s) (1 - s)); lra.
      apply maj_mul. apply (J (2 * s) (1 - 2 * s)); lra. apply maj_mul. apply (J s (2 * s)); lra.
      apply (J 0 s); lra.
    + intros t u. simpl. unfold five, part. now rewrite !at_at.
    + rewrite !at_diff, !Rabs_mult. set (h := Rabs (b - a)) in *.
      rewrite (Rabs_left1 (1 - 2 * s - 2 * s)), !Rabs_pos_eq by lra. unfold sigma. rewrite S_INR.
      simpl pow.
      assert (0 <= h * L * (5 / 3) ^ l) by (apply Rmult_le_pos; [nra|apply pow_le; lra]). nra.
Qed.
Lemma error_jet l n : (n <= S N)%nat ->
  Jet n (fun t u => suzuki l t u ⊖ U t u) (fun i => maj L (sigma l * L) i + L ^ i).
Proof.
  intros Hn. destruct (suzuki_part_jet l 0 1) as [J _]; try lra.
  rewrite Rminus_0_r, Rabs_R1, Rmult_1_l in J.
  eapply Jet_ext. apply Jet_add. apply (Jets_le 1 n _ _ _ Hn J). apply (Jet_sc n (-1)), U_jet, Hn.
  intros; unfold part; now rewrite at_0, at_1. intros i; cbv beta. rewrite Rabs_left; lra.
Qed.

(* The formula is symmetric in time. *)
Lemma cancel a a' b b' : a' ⊗ a = e -> b' ⊗ b = e -> (b' ⊗ a') ⊗ (a ⊗ b) = e.
Proof. intros Ha Hb. now rewrite mulA, <- (mulA a'), Ha, mul1l. Qed.
Lemma suzuki_inv l : forall t u, In t -> In u -> suzuki l u t ⊗ suzuki l t u = e.
Proof.
  induction l; intros t u Ht Hu; simpl.
  - assert (H : forall j t u, (j < m)%nat -> In t -> In u -> half j u t ⊗ half j t u = e).
    { intros. apply expo_inv. apply skew_sc, D_skew; auto. unfold In in *; lra.
      rewrite (Rplus_comm u0). alg. }
    destruct (prod_inv m (fun j => half j u t) (fun j => half j t u)); auto. now apply cancel.
  - destruct (s_facts l) as (Hs & _). set (s := s_ l) in *.
    assert (H : forall a b c d, 0 <= a <= 1 /\ 0 <= b <= 1 /\ c = 1 - b /\ d = 1 - a ->
      part (suzuki l) c d u t ⊗ part (suzuki l) a b t u = e).
    { intros a b c d (Ha & Hb & -> & ->).
      rewrite <- (IHl (at_ t u a) (at_ t u b)) by auto using In_at.
      unfold part, at_. do 2 f_equal; ring. }
    unfold five at 1.
    match goal with |- ?a ⊗ (?b ⊗ (?c ⊗ (?d ⊗ ?f))) ⊗ _ = _ =>
      replace (a ⊗ (b ⊗ (c ⊗ (d ⊗ f)))) with (a ⊗ b ⊗ c ⊗ d ⊗ f) by now rewrite !mulA end.
    unfold five. do 4 (apply cancel; [apply H; lra|]). apply H; lra.
Qed.

(* Strang's formula and the evolution both begin 1 + (u - t) A t. *)
Hypothesis N_pos : (0 < N)%nat.
Lemma Lead_first F C : Lip C -> Big 2 (fun t u => F t u ⊖ e ⊖ (u - t) ^ 1 • C t) ->
  Lead 1 F (fun _ _ => e) C.
Proof.
  intros LC B. split; auto. split; auto using Near1_e. eapply Big_ext.
  apply (Big_add _ _ _ (Big_weak _ _ B) (Big_pow 1 0 1 _ (proj1 LC) eq_refl)). intros; alg.
Qed.
Lemma U_lead : Lead 1 U (fun _ _ => e) A.
Proof.
  assert (LA : Lip A) by (apply Lip_sum; intros; now apply D_lip).
  assert (B1 : Near1 U).
  { destruct (Jet_inv _ _ _ (U_jet 1 ltac:(lia))) as (_ & g & G & J).
    eapply Big_ext. apply (Big_pow 1 0 1 g); auto. eapply Big_0, Jet_bound, J.
    intros t u Ht Hu. rewrite G, U_start by auto. simpl; alg. }
  apply Lead_first; auto. assert (Big 1 (fun t u => A u ⊗ U t u ⊖ A t)) as [K HK].
  { eapply Big_ext. apply Big_add. now apply (Big_mul _ _ _ _ _ (proj2 LA) (Near1_bounded _ B1)).
    now apply (Big_mul _ _ _ _ _ (proj1 LA) B1). intros; alg. }
  eexists; intros t u Ht Hu.
  apply (mean_value (fun u => U t u ⊖ e ⊖ (u - t) ^ 1 • A t) (fun u => A u ⊗ U t u ⊖ A t) K 1 t u).
  rewrite U_start by auto. simpl; alg.
  intros x Hx. apply (In_between t u x Ht Hu) in Hx. split; auto. eapply deriv_eq.
  apply deriv_sub. apply deriv_sub; auto using deriv_const. apply deriv_monomial. simpl; alg.
Qed.
Lemma half_lead j : (j < m)%nat -> Lead 1 (half j) (fun _ _ => e) (fun t => / 2 • D 0 j t).
Proof.
  intros Hj. pose proof (Lip_sc (/ 2) _ (D_lip 0 j N_pos Hj)) as LD. apply Lead_first; auto.
  set (X t u := / 2 • D 0 j (at_ t u (/ 2))).
  assert (Sk : forall t u, In t -> In u -> skew ((u - t) • X t u)).
  { intros. apply skew_sc, skew_sc, D_skew, In_at; auto; lra. }
  assert (BX : Big 0 X) by (apply (Big_part 0 _ (/ 2) 0 ltac:(lra) ltac:(lra) (proj1 LD))).
  assert (BP : Big 0 (fun t u => psi 2 ((u - t) • X t u)))
    by (apply (Big_0 _ 1); auto using psi_nrm).
  eapply Big_ext. apply Big_add.
  now apply (Big_pow 1 1 _ _ (Big_part 1 _ 0 (/ 2) ltac:(lra) ltac:(lra) (proj2 LD))).
  now apply (Big_pow 2 0 _ _ (Big_sc _ (/ 2) _
    (Big_mul 0 0 0 _ _ BX (Big_mul 0 0 0 _ _ BX BP eq_refl) eq_refl))).
  intros t u Ht Hu. replace (half j t u) with (psi 0 ((u - t) • X t u)).
  - rewrite (psi_step 0), (psi_step 1) by auto. generalize (psi 2 ((u - t) • X t u)); intros Y.
    unfold part, X. rewrite at_0. simpl; alg.
  - unfold half, psi, expo, X, at_; simpl. rewrite scA. do 3 f_equal. field.
Qed.
Lemma prod_lead p F C : (forall j, (j < p)%nat -> Lead 1 (F j) (fun _ _ => e) (C j)) ->
  Lead 1 (fun t u => prod p (fun j => F j t u)) (fun _ _ => e) (fun t => sum p (fun j => C j t)).
Proof.
  induction p; intros H; simpl.
  - apply Lead_first. apply Lip_const. eapply Big_ext. apply Big_o. intros; alg.
  - eapply Lead_ext. apply Lead_mul; [apply (H p)|apply IHp]; auto. intros; repeat split; alg.
Qed.
Lemma strang_order : Big 2 (fun t u => strang t u ⊖ U t u).
Proof.
  eapply Big_ext. apply Big_add; [|apply (Big_sc _ (-1)), U_lead]. apply Lead_mul.
  apply (prod_lead m (fun j => half (m - S j))); intros; apply half_lead; lia.
  apply (prod_lead m half), half_lead.
  intros t u _ _. cbv beta. rewrite !sum_sc, (sum_rev m (fun j => D 0 j t)). unfold strang, A. alg.
Qed.

Lemma error_lead l q : (q < N)%nat -> Big (S q) (fun t u => suzuki l t u ⊖ U t u) ->
  exists C, Lead (S q) (suzuki l) U C.
Proof. intros Hq. eapply Jet_lead. apply U_lead. apply error_jet; lia. Qed.

(* The leading error of a symmetric formula has odd order. *)
Lemma parity l q C : Lead (2 * q) (suzuki l) U C ->
  Big (S (2 * q)) (fun t u => suzuki l t u ⊖ U t u).
Proof.
  intros H. pose proof (Lead_mul _ _ _ _ _ _ _ (Lead_part _ _ _ _ 1 0 ltac:(lra) ltac:(lra) H) H)
    as [B _].
  eapply Big_ext. apply Big_add. apply H. apply (Big_sc _ (- / 2)), B.
  intros t u Ht Hu. unfold part. rewrite at_0, at_1, suzuki_inv, U_comp, U_start by auto.
  replace (0 - 1) with (-1) by ring. rewrite pow_1_even. alg.
Qed.

(* Suzuki's step: the five leading errors cancel. *)
Lemma raise F q s C : 0 <= s <= 1 / 2 -> 4 * s ^ q + (1 - 4 * s) ^ q = 0 -> Lead q F U C ->
  Big (S q) (fun t u => five F s t u ⊖ U t u).
Proof.
  intros Hs Z H. assert (P := fun a b Ha Hb => Lead_part q F U C a b Ha Hb H).
  eapply Big_ext.
  - refine (proj1 (_ : Lead q _ _ _)). apply Lead_mul. apply (P (1 - s) 1); lra.
    apply Lead_mul. apply (P (1 - 2 * s) (1 - s)); lra. apply Lead_mul.
    apply (P (2 * s) (1 - 2 * s)); lra.
    apply Lead_mul. apply (P s (2 * s)); lra. apply (P 0 s); lra.
  - intros t u Ht Hu. cbv beta. fold (five F s t u). unfold part.
    rewrite !U_comp, at_0, at_1 by (apply In_at; auto; lra).
    replace (1 - (1 - s)) with s by ring. replace (1 - s - (1 - 2 * s)) with s by ring.
    replace (2 * s - s) with s by ring. replace (1 - 2 * s - 2 * s) with (1 - 4 * s) by ring.
    rewrite Rminus_0_r. replace ((1 - 4 * s) ^ q) with (-4 * s ^ q) by lra. alg.
Qed.

Theorem suzuki_order l : (2 * S l <= N)%nat -> Big (S (2 * S l)) (fun t u => suzuki l t u ⊖ U t u).
Proof.
  induction l; intros HN.
  - destruct (error_lead 0 1 HN strang_order) as [C H]. apply (parity 0 1 C H).
  - destruct (error_lead l (2 * S l)) as [C H]. lia. apply IHl; lia.
    destruct (s_facts l) as (Hs & Z & _). replace (2 * l + 3)%nat with (S (2 * S l)) in Z by lia.
    destruct (error_lead (S l) (S (2 * S l))) as [C' H']. lia. apply (raise _ _ _ C); auto; lra.
    apply (parity _ _ C'). now replace (2 * S (S l))%nat with (S (S (2 * S l))) by lia.
Qed.

(* Eq. (44), without its factor 2 and for steps of any length. *)
Theorem suzuki_error k t u : (1 <= k)%nat -> (2 * k <= N)%nat -> In t -> In u ->
  ‖suzuki (k - 1) t u ⊖ U t u‖ <= (2 * INR k * (5 / 3) ^ (k - 1) * L * Rabs (u - t)) ^ (2 * k + 1).
Proof.
  destruct k as [|l]; [lia|]. intros _ HN Ht Hu. replace (S l - 1)%nat with l by lia.
  rewrite Nat.add_1_r. eapply Rle_trans.
  apply (Jet_order _ _ _ (error_jet l (S (2 * S l)) ltac:(lia)) (suzuki_order l HN) t u Ht Hu).
  rewrite Rpow_mult_distr. apply Rmult_le_compat_r. apply pow_pos_abs.
  replace (2 * INR (S l) * _ * L) with (2 * (sigma l * L)) by (rewrite S_INR; unfold sigma; ring).
  pose proof (sigma_1 l). assert (Hw : L <= sigma l * L) by nra. revert Hw.
  generalize (sigma l * L) (2 * S l)%nat. intros w n Hw. simpl.
  pose proof (pow_incr (L + w) (2 * w) n ltac:(lra)). pose proof (pow_incr L (2 * w) n ltac:(lra)).
  pose proof (pow_le L n L_pos). nra.
Qed.
End Suzuki.
