(* Calculus on a closed interval, with one-sided limits at its ends, and meshes of it. *)
Require Export Definitions.

Definition clamp a b x := Rmax a (Rmin b x).
Lemma clamp_id a b x : segment a b x -> clamp a b x = x.
Proof. unfold segment, clamp, Rmax, Rmin. repeat destruct Rle_dec; lra. Qed.
Lemma clamp_near a b t : a < b -> segment a b t ->
  near (fun s => segment a b (t + s) \/ clamp a b (t + s) = t).
Proof.
  intros Hab Ht. unfold segment in *.
  exists (if Rlt_dec a t then if Rlt_dec t b then Rmin (t - a) (b - t) else b - a else b - a).
  unfold clamp, Rmax, Rmin. split; [|intros s Hs; apply Rabs_def2 in Hs; revert Hs];
    repeat destruct Rlt_dec; repeat destruct Rle_dec; lra.
Qed.

Lemma mesh_le x r a b : mesh x r a b -> forall p q, (p <= q <= r)%nat -> x p <= x q.
Proof.
  intros (_ & _ & Up) p q [Hp Hq]. induction Hp as [|q]. lra.
  pose proof (Up q Hq). lapply IHHp; [lra|lia].
Qed.
Lemma mesh_step x r a b p : mesh x r a b -> (p < r)%nat -> a <= x p /\ x p < x (S p) <= b.
Proof.
  intros Hx Hp. pose proof (mesh_le _ _ _ _ Hx) as Le. destruct Hx as (<- & <- & Up).
  repeat split; auto; apply Le; lia.
Qed.
Lemma rsum_steps (x : nat -> R) r : rsum r (fun p => x (S p) - x p) = x r - x O.
Proof. induction r; simpl; lra. Qed.
Lemma equal_step a b r p : equal_steps a b r (S p) - equal_steps a b r p = (b - a) / INR r.
Proof. unfold equal_steps. rewrite S_INR. unfold Rdiv; ring. Qed.
Lemma equal_mesh a b r : a < b -> (1 <= r)%nat -> mesh (equal_steps a b r) r a b.
Proof.
  intros Hab Hr. apply lt_0_INR in Hr. split; [|split].
  1, 2: unfold equal_steps; simpl; field; lra.
  intros p _. pose proof (equal_step a b r p).
  pose proof (Rdiv_lt_0_compat (b - a) _ ltac:(lra) Hr). lra.
Qed.

Section Segments.
Context {𝔸 : Alg}.

Lemma continuous_less (I J : R -> Prop) f :
  continuous_in I f -> (forall t, J t -> I t) -> continuous_in J f.
Proof. intros F Sub t eps Ht He. apply (near1 _ _ (F t eps (Sub t Ht) He)); auto. Qed.
Lemma derivative_less (I J : R -> Prop) f f' : derivative_in I f f' -> (forall t, J t -> I t) ->
  derivative_in J f f'.
Proof. intros F Sub t eps Ht He. apply (near1 _ _ (F t eps (Sub t Ht) He)); auto. Qed.
Lemma deriv_derivative (I : R -> Prop) f f' :
  (forall t, I t -> deriv f t (f' t)) -> derivative_in I f f'.
Proof. intros F t eps Ht He. apply (near1 _ _ (F t Ht eps He)); auto. Qed.
Lemma cont_continuous (I : R -> Prop) f : (forall t, I t -> cont f t) -> continuous_in I f.
Proof. intros F t eps Ht He. apply (near1 _ _ (F t Ht eps He)); auto. Qed.
Lemma continuous_const I x : continuous_in I (fun _ => x).
Proof. apply cont_continuous; intros; apply cont_const. Qed.
Lemma continuous_sub I f g : continuous_in I f -> continuous_in I g ->
  continuous_in I (fun t => f t ⊖ g t).
Proof.
  intros F G t eps Ht He. apply (near2 _ _ _ (F t (eps / 2) Ht ltac:(lra))
    (G t (eps / 2) Ht ltac:(lra))).
  intros s A B Hs. specialize (A Hs); specialize (B Hs).
  as_ ((f (t + s) ⊖ f t) ⊖ (g (t + s) ⊖ g t)). tri. lra.
Qed.
Lemma continuous_mul I f g : continuous_in I f -> continuous_in I g ->
  continuous_in I (fun t => f t ⊗ g t).
Proof.
  intros F G t eps Ht He. destruct (small (1 + ‖f t‖ + ‖g t‖) eps He) as (r & Hr & K).
  pose proof (nrm_pos (f t)); pose proof (nrm_pos (g t)). rewrite Rabs_pos_eq in K by lra.
  apply (near2 _ _ _ (F t r Ht Hr) (G t _ Ht (Rmin_pos r 1 Hr Rlt_0_1))). intros s A B Hs.
  specialize (A Hs); specialize (B Hs). pose proof (Rmin_l r 1); pose proof (Rmin_r r 1).
  as_ ((f (t + s) ⊖ f t) ⊗ (g (t + s) ⊖ g t) ⊕ (f (t + s) ⊖ f t) ⊗ g t ⊕ f t ⊗ (g (t + s) ⊖ g t)).
  tri. nra.
Qed.

Lemma deriv_mul f g t f' g' : deriv f t f' -> deriv g t g' ->
  deriv (fun x => f x ⊗ g x) t (f' ⊗ g t ⊕ f t ⊗ g').
Proof.
  intros F G. assert (Z : deriv (fun x => (f x ⊖ f t) ⊗ (g x ⊖ g t)) t o).
  { intros eps He. destruct (small (1 + ‖f'‖) eps He) as (r & Hr & K). pose proof (nrm_pos f').
    rewrite Rabs_pos_eq in K by lra.
    apply (near2 _ _ _ (F 1 Rlt_0_1) (deriv_cont _ _ _ G r Hr)). intros s A B.
    as_ ((f (t + s) ⊖ f t ⊖ s • f' ⊕ s • f') ⊗ (g (t + s) ⊖ g t)). tri. pose proof (Rabs_pos s).
    nra. }
  eapply deriv_eq. eapply deriv_ext.
  - apply deriv_add. exact Z. apply deriv_sub; [|apply (deriv_const (f t ⊗ g t))].
    apply (deriv_add _ _ _ _ _ (deriv_mulr _ _ _ (g t) F) (deriv_mull _ _ _ (f t) G)).
  - intros; alg.
  - alg.
Qed.
Lemma deriv_sum m (f : nat -> R -> Op) f' t : (forall j, (j < m)%nat -> deriv (f j) t (f' j)) ->
  deriv (fun x => sum m (fun j => f j x)) t (sum m f').
Proof. induction m; intros F; cbn [sum]. apply deriv_const. apply deriv_add; auto. Qed.

(* f, continued past each end along its tangent, has two-sided derivatives on all of [a, b]. *)
Definition extend a b (f f' : R -> Op) x := f (clamp a b x) ⊕ (x - clamp a b x) • f' (clamp a b x).
Lemma extend_id a b f f' x : segment a b x -> extend a b f f' x = f x.
Proof. intros Hx. unfold extend. rewrite clamp_id by auto. alg. Qed.
Lemma extend_deriv a b f f' t : a < b -> derivative_in (segment a b) f f' -> segment a b t ->
  deriv (extend a b f f') t (f' t).
Proof.
  intros Hab F Ht eps He. apply (near2 _ _ _ (F t eps Ht He) (clamp_near a b t Hab Ht)).
  intros s D [Hs|E]; rewrite (extend_id a b f f' t Ht). rewrite extend_id; auto.
  unfold extend. rewrite E. as_ o. rewrite nrm_o. pose proof (Rabs_pos s); nra.
Qed.
Lemma between_segment a b t u x : segment a b t -> segment a b u -> between t u x -> segment a b x.
Proof. intros Ht Hu (l & Hl & ->). unfold segment in *; nra. Qed.
Lemma lipschitz a b f f' K t u : a < b -> derivative_in (segment a b) f f' ->
  (forall x, segment a b x -> ‖f' x‖ <= K) -> segment a b t -> segment a b u ->
  ‖f u ⊖ f t‖ <= K * Rabs (u - t).
Proof.
  intros Hab F B Ht Hu. rewrite <- (extend_id a b f f' u Hu). eapply Rle_trans.
  apply (mean_value (fun x => extend a b f f' x ⊖ f t) (fun x => f' x ⊖ o) K 0 t u).
  - rewrite extend_id by auto. alg.
  - intros x Hx. apply (between_segment a b t u x Ht Hu) in Hx.
    split. apply deriv_sub; auto using extend_deriv, deriv_const.
    as_ (f' x). specialize (B x Hx). simpl; lra.
  - simpl; lra.
Qed.

(* The residual bound, for a function that may lack a derivative at the ends and at some jumps. *)
Lemma growth_with (W : R -> Op) G g jumps :
  (forall t, derivable_pt_lim G t (g t)) -> forall a b, a <= b ->
  (forall t u, a <= t <= u -> u <= b -> G t <= G u) -> continuous_in (segment a b) W ->
  (forall t, a < t < b -> ~ List.In t jumps ->
     exists A W', skew A /\ deriv W t W' /\ ‖W' ⊖ A ⊗ W t‖ <= g t) ->
  ‖W b‖ <= ‖W a‖ + (G b - G a).
Proof.
  intros DG. induction jumps as [|c jumps IH]; intros a b Hab Up C D.
  - destruct Hab as [Hab| ->]; [|lra]. apply le_epsilon; intros eps He.
    destruct (C a (eps / 2) ltac:(split; lra) ltac:(lra)) as (r & Hr & Left).
    destruct (C b (eps / 2) ltac:(split; lra) ltac:(lra)) as (r' & Hr' & Right).
    assert (exists s, 0 < s /\ s < r /\ s < r' /\ 2 * s < b - a) as (s & Hs).
    { exists (Rmin (Rmin r r') (b - a) / 3). unfold Rmin; repeat destruct Rle_dec; lra. }
    specialize (Left s ltac:(rewrite Rabs_pos_eq; lra) ltac:(split; lra)).
    specialize (Right (- s) ltac:(rewrite Rabs_left; lra) ltac:(split; lra)).
    lapply (dini (fun t => ‖W t‖ + - G t) (a + s) (b + - s) ltac:(lra)).
    + intros Mid. pose proof (Up a (a + s)); pose proof (Up (b + - s) b).
      assert (‖W (a + s)‖ <= ‖W a‖ + eps / 2) by (as_ (W a ⊕ (W (a + s) ⊖ W a)); tri; lra).
      as_ (W (b + - s) ⊖ (W (b + - s) ⊖ W b)). tri. lra.
    + intros x Hx. destruct (D x) as (A & W' & Sk & DW & B); auto. lra.
      exists (‖W' ⊖ A ⊗ W x‖ + - g x). split. lra. apply slope_add. now apply slope_nrm.
      now apply slope_real, (derivable_pt_lim_opp G).
  - assert (Part : forall t u, a <= t <= u /\ u <= b /\ (c <= t \/ u <= c) ->
      ‖W u‖ <= ‖W t‖ + (G u - G t)).
    { intros t u Htu. apply IH. lra. intros; apply Up; lra.
      apply (continuous_less _ _ _ C); unfold segment; intros; lra.
      intros x Hx N. apply D. lra. intros [|]; [lra|auto]. }
    destruct (Rle_dec c a); [apply Part; lra|]. destruct (Rle_dec b c); [apply Part; lra|].
    pose proof (Part a c ltac:(lra)); pose proof (Part c b ltac:(lra)). lra.
Qed.
Lemma growth_but (W W' A : R -> Op) K jumps : 0 <= K -> forall a b, a <= b ->
  continuous_in (segment a b) W ->
  (forall t, a < t < b -> ~ List.In t jumps ->
     skew (A t) /\ deriv W t (W' t) /\ ‖W' t ⊖ A t ⊗ W t‖ <= K) ->
  ‖W b‖ <= ‖W a‖ + K * (b - a).
Proof.
  intros HK a b Hab C D. rewrite Rmult_minus_distr_l.
  apply (growth_with W (fun t => K * t) (fun _ => K) jumps); eauto; [|intros; nra].
  intros t. rewrite <- (Rmult_1_r K) at 1. apply (derivable_pt_lim_scal id), derivable_pt_lim_id.
Qed.

(* Two contractions within η of each other. *)
Definition close (A B : Op) η := ‖A‖ <= 1 /\ ‖B‖ <= 1 /\ ‖A ⊖ B‖ <= η.
Lemma close_le A B η η' : close A B η -> η <= η' -> close A B η'.
Proof. unfold close; lra. Qed.
Lemma close_mul A B A' B' η η' : close A B η -> close A' B' η' -> close (A ⊗ A') (B ⊗ B') (η + η').
Proof.
  intros (? & ? & ?) (? & ? & ?). split; [|split]. 1, 2: tri; lra.
  as_ ((A ⊖ B) ⊗ A' ⊕ B ⊗ (A' ⊖ B')). tri. lra.
Qed.
Lemma close_prod m A B η : (forall j, (j < m)%nat -> close (A j) (B j) (η j)) ->
  close (prod m A) (prod m B) (rsum m η).
Proof.
  intros C. split; [|split]. 1, 2: apply prod_nrm; apply C.
  eapply Rle_trans. apply telescope; apply C. apply rsum_le, C.
Qed.

(* The contraction F takes W t to within η of W u. *)
Definition tracks (W : R -> Op) t u F η := ‖F‖ <= 1 /\ ‖W u ⊖ F ⊗ W t‖ <= η.
Lemma tracks_le W t u F η η' : tracks W t u F η -> η <= η' -> tracks W t u F η'.
Proof. unfold tracks; lra. Qed.
Lemma tracks_mul W t u v F G η η' :
  tracks W t u F η -> tracks W u v G η' -> tracks W t v (G ⊗ F) (η + η').
Proof.
  intros [? ?] [? ?]. split. tri; lra. as_ ((W v ⊖ G ⊗ W u) ⊕ G ⊗ (W u ⊖ F ⊗ W t)). tri. lra.
Qed.
Lemma tracks_prod W (x : nat -> R) r F η :
  (forall p, (p < r)%nat -> tracks W (x p) (x (S p)) (F p) (η p)) ->
  tracks W (x O) (x r) (prod r F) (rsum r η).
Proof.
  induction r; intros Steps; cbn [prod rsum]; [|eapply tracks_mul; auto].
  split. apply nrm_e. as_ o. rewrite nrm_o; lra.
Qed.
Lemma tracks_error W a b F η : W a = e -> tracks W a b F η -> ‖W b ⊖ F‖ <= η.
Proof. intros E [_ B]. now rewrite E, mul1r in B. Qed.
Lemma close_error U F G η η' : ‖U ⊖ F‖ <= η -> ‖F ⊖ G‖ <= η' -> ‖U ⊖ G‖ <= η + η'.
Proof. intros. as_ ((U ⊖ F) ⊕ (F ⊖ G)). tri. lra. Qed.
End Segments.
