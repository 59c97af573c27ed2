(* The exact evolution of a Hermitian H, and how closely U_k follows it. *)
Require Export Operators.

(* k (5/3)^(k-1): the Strang steps of U_k together last at most so many times the step. *)
Definition stretch k := INR k * (5 / 3) ^ (k - 1).
Lemma stretch_sigma l : stretch (S l) = sigma l.
Proof. unfold stretch, sigma. rewrite S_INR. simpl. now rewrite Nat.sub_0_r. Qed.
Lemma stretch_1 k : (1 <= k)%nat -> 1 <= stretch k.
Proof. destruct k; [lia|]. rewrite stretch_sigma. intros _; apply sigma_1. Qed.

Section Evolution.
Context {𝔻 : Dimension}.
Implicit Types (A B X : Op) (W U : R -> Op).

Lemma evolve_skew A h : hermitian A -> skew (h • minus_i A).
Proof. intros. now apply skew_sc, hermitian_skew. Qed.
Lemma evolve_close A B h : hermitian A -> hermitian B ->
  close (evolve A h) (evolve B h) (‖A ⊖ B‖ * Rabs h).
Proof.
  intros HA HB. split; [|split]. 1, 2: now apply ex_nrm, evolve_skew.
  eapply Rle_trans. apply expo_lipschitz; now apply evolve_skew.
  as_ (h • (minus_i A ⊖ minus_i B)). rewrite nrm_sc, minus_i_sub, minus_i_nrm. lra.
Qed.

(* W obeys Schrödinger's equation on [a, b], from any start. *)
Definition obeys (H : R -> Op) a b W := continuous_in (segment a b) W /\ exists jumps,
  forall t, a < t < b -> ~ List.In t jumps -> hermitian (H t) /\ deriv W t (minus_i (H t) ⊗ W t).
Lemma evolution_obeys H a b U :
  (forall t, a < t < b -> hermitian (H t)) -> evolution H a b U -> obeys H a b U.
Proof.
  intros Herm (_ & C & jumps & D). split. exact C.
  exists jumps; split; [now apply Herm|now apply D].
Qed.
Lemma obeys_less H H' a b t u W : obeys H a b W -> a <= t -> u <= b ->
  (forall x, t < x < u -> H' x = H x) -> obeys H' t u W.
Proof.
  intros (C & jumps & D) Ht Hu E. split.
  apply (continuous_less _ _ _ C); unfold segment; intros; lra.
  exists jumps; intros x Hx. rewrite E by exact Hx. apply D; lra.
Qed.
Lemma obeys_part H a b t u W : obeys H a b W -> a <= t -> u <= b -> obeys H t u W.
Proof. intros O Ht Hu. now apply (obeys_less H H a b). Qed.
Lemma obeys_nrm H a b W : a <= b -> obeys H a b W -> ‖W b‖ <= ‖W a‖.
Proof.
  intros Hab (C & jumps & D).
  lapply (growth_but W (fun t => minus_i (H t) ⊗ W t)
    (fun t => minus_i (H t)) 0 jumps (Rle_refl 0) a b Hab C). lra.
  intros t Ht N. destruct (D t Ht N) as [Herm DW]. split. now apply hermitian_skew. split. exact DW.
  as_ o. rewrite nrm_o; lra.
Qed.
Lemma obeys_unique H a b V W X :
  a <= b -> obeys H a b V -> obeys H a b W -> V a ⊗ X = W a -> V b ⊗ X = W b.
Proof.
  intros Hab (CV & j & DV) (CW & j' & DW) E. apply sub_eq. eapply Rle_trans.
  apply (obeys_nrm H a b (fun t => V t ⊗ X ⊖ W t) Hab).
  - split. apply continuous_sub; [apply continuous_mul; [exact CV|apply continuous_const]|exact CW].
    exists (j ++ j')%list; intros t Ht N. rewrite List.in_app_iff in N.
    destruct (DV t Ht) as [Herm D]. clear - N; tauto. destruct (DW t Ht) as [_ D'].
    clear - N; tauto.
    split. exact Herm. eapply deriv_eq. apply deriv_sub; [apply deriv_mulr, D|exact D']. alg.
  - cbv beta. rewrite E. as_ o. rewrite nrm_o; lra.
Qed.

(* A solution that starts as a contraction stays one. *)
Definition follows H a b W := obeys H a b W /\ ‖W a‖ <= 1.
Lemma evolution_follows H a b U :
  (forall t, a < t < b -> hermitian (H t)) -> evolution H a b U -> follows H a b U.
Proof. intros Herm E. split. now apply evolution_obeys. rewrite (proj1 E). apply nrm_e. Qed.
Lemma follows_less H H' a b t u W : follows H a b W -> a <= t <= u -> u <= b ->
  (forall x, t < x < u -> H' x = H x) -> follows H' t u W.
Proof.
  intros [O B] Ht Hu E. split. apply (obeys_less H H' a b); assumption || lra.
  eapply Rle_trans; [|exact B]. apply (obeys_nrm H). lra.
  apply (obeys_part H a b); assumption || lra.
Qed.
Lemma follows_part H a b t u W : follows H a b W -> a <= t <= u -> u <= b -> follows H t u W.
Proof. intros O Ht Hu. now apply (follows_less H H a b). Qed.

(* Leaving out a stretch of time costs at most its length times the size of H. *)
Lemma gap_tracks H a b W K : a <= b -> follows H a b W -> (forall t, segment a b t -> ‖H t‖ <= K) ->
  tracks W a b e (K * (b - a)).
Proof.
  intros Hab F B. split. apply nrm_e. pose proof F as [(C & jumps & D) _].
  assert (HK : 0 <= K) by (eapply Rle_trans; [apply nrm_pos|apply (B a); split; lra]).
  eapply Rle_trans.
  apply (growth_but (fun t => W t ⊖ e ⊗ W a) (fun t => minus_i (H t) ⊗ W t ⊖ o)
    (fun _ => o) K jumps HK a b Hab).
  - apply continuous_sub. exact C. apply continuous_const.
  - intros t Ht N. split. apply skew_o. split. apply deriv_sub. now apply D. apply deriv_const.
    as_ (minus_i (H t) ⊗ W t). rewrite <- (Rmult_1_r K). apply le_mul.
    rewrite minus_i_nrm. apply B; split; lra. apply (follows_part H a b t b W F); lra.
  - cbv beta. rewrite mul1l. replace (W a ⊖ W a) with o by alg. rewrite nrm_o; lra.
Qed.
Lemma inset_tracks H a b W K δ F η : 0 <= δ -> a + δ <= b - δ -> follows H a b W ->
  (forall t, segment a b t -> ‖H t‖ <= K) -> tracks W (a + δ) (b - δ) F η ->
    tracks W a b F (2 * K * δ + η).
Proof.
  intros Hδ Long Fo B Mid. assert (Gap :
    forall t u, a <= t <= u /\ u <= b -> tracks W t u e (K * (u - t))).
  { intros t u Htu. apply (gap_tracks H). lra. apply (follows_part _ _ _ _ _ _ Fo); lra.
    intros s Hs. apply B. unfold segment in *; lra. }
  replace F with (e ⊗ (F ⊗ e)) by now rewrite mul1l, mul1r. eapply tracks_le.
  eapply tracks_mul; [eapply tracks_mul; [|exact Mid]|]; apply Gap; lra. lra.
Qed.

Lemma obeys_isometry H a b W : a <= b -> obeys H a b W -> adjoint (W b) ⊗ W b = adjoint (W a) ⊗ W a.
Proof.
  intros Hab (C & jumps & D). apply sub_eq. eapply Rle_trans.
  apply (growth_but (fun t => adjoint (W t) ⊗ W t ⊖ adjoint (W a) ⊗ W a) (fun _ => o)
    (fun _ => o) 0 jumps
    (Rle_refl 0) a b Hab).
  - apply continuous_sub; [apply continuous_mul; [|exact C]|apply continuous_const].
    intros t eps Ht He. apply (near1 _ _ (C t eps Ht He)). intros s.
    now rewrite <- adjoint_sc, <- adjoint_add, adjoint_nrm.
  - intros t Ht N. destruct (D t Ht N) as [Herm DW]. split. apply skew_o.
    split; [|as_ o; rewrite nrm_o; lra].
    eapply deriv_eq. apply deriv_sub; [|apply deriv_const].
    apply (deriv_mul _ _ _ _ _ (adjoint_deriv _ _ _ DW) DW).
    rewrite adjoint_mul, adjoint_minus_i, (proj1 (hermitian_adjoint _) Herm). alg.
  - cbv beta. set (G := _ ⊗ W a). replace (G ⊖ G) with o by alg. rewrite nrm_o; lra.
Qed.
Lemma deriv_obeys H a b W : (forall t, segment a b t ->
  hermitian (H t) /\ deriv W t (minus_i (H t) ⊗ W t)) ->
  obeys H a b W.
Proof.
  intros D. split. apply cont_continuous; intros t Ht. eapply deriv_cont. now apply D.
  exists nil; intros; apply D; split; lra.
Qed.
Lemma ex_obeys A a b : hermitian A -> obeys (fun _ => A) a b (ex (minus_i A)).
Proof.
  intros Herm. apply deriv_obeys; intros; split. exact Herm. now apply exD, hermitian_skew.
Qed.
Lemma evolve_ex A h : hermitian A -> evolve A h = ex (minus_i A) h.
Proof.
  intros Herm. rewrite <- (Rmult_1_r h) at 2.
  apply (unique (fun _ => h • minus_i A) (ex (h • minus_i A))
    (fun s => ex (minus_i A) (h * s)) 0 1).
  - intros x _; split; [|apply exD]; now apply evolve_skew.
  - intros x _; split. now apply evolve_skew. rewrite mulZl.
    apply (deriv_affine (ex (minus_i A)) (fun s => h * s) h). intros; ring.
    now apply exD, hermitian_skew.
  - now rewrite Rmult_0_r, !ex0.
Qed.
Lemma evolve_inverse A h : hermitian A -> evolve A (- h) ⊗ evolve A h = e.
Proof. intros Herm. apply expo_inv. now apply evolve_skew. alg. Qed.
Lemma isometry_unitary A B : adjoint A ⊗ A = e -> A ⊗ B = e -> unitary A.
Proof.
  intros I R. split. exact I. rewrite <- R. f_equal.
  now rewrite <- (mul1r (adjoint A)), <- R, <- mulA, I, mul1l.
Qed.
Lemma evolve_unitary A h : hermitian A -> unitary (evolve A h).
Proof.
  intros Herm. apply (isometry_unitary _ (evolve A (- h))).
  2: { rewrite <- (Ropp_involutive h) at 1. now apply evolve_inverse. }
  rewrite evolve_ex by exact Herm. assert (Z : adjoint (ex (minus_i A) 0) ⊗ ex (minus_i A) 0 = e)
    by now rewrite ex0, adjoint_e, mul1l.
  rewrite <- Z. destruct (Rle_dec 0 h); [|symmetry]; apply (obeys_isometry (fun _ => A));
    lra || now apply ex_obeys.
Qed.
Lemma evolve_basis B A h : unitary B -> hermitian A ->
  evolve (in_basis B A) h = in_basis B (evolve A h).
Proof.
  intros [B1 B2] Herm. pose proof (basis_hermitian B A Herm) as Herm'.
  rewrite !evolve_ex by assumption.
  apply (unique (fun _ => minus_i (in_basis B A)) (ex _)
    (fun s => in_basis B (ex (minus_i A) s)) 0 h).
  - intros x _; split; [|apply exD]; now apply hermitian_skew.
  - intros x _; split. now apply hermitian_skew. eapply deriv_eq.
    apply deriv_mulr, deriv_mull, exD, hermitian_skew, Herm.
    unfold in_basis. rewrite minus_i_mull, minus_i_mulr, !mulA, <- (mulA B), B2, mul1l. reflexivity.
  - unfold in_basis. now rewrite !ex0, mul1r.
Qed.

Implicit Types H : nat -> R -> Op.

Lemma smooth_less (I J : R -> Prop) m P Υ Υ' H H' : smooth I m P Υ H ->
  (forall t, J t -> I t /\ Υ t <= Υ' t /\ forall j, H' j t = H j t) -> smooth J m P Υ' H'.
Proof.
  intros (D & D0 & DD & DB) Sub. exists D; split; [|split].
  - intros j t Hj Ht. destruct (Sub t Ht) as (It & _ & ->). now apply D0.
  - intros p j Hp Hj. apply (derivative_less I). now apply DD. apply Sub.
  - intros p t Hp Ht. destruct (Sub t Ht) as (It & Le & _). eapply Rle_trans. now apply DB.
    apply pow_incr; split; [|exact Le]. rewrite <- pow_1.
    eapply Rle_trans; [|apply (DB O t); [lia|exact It]].
    apply rsum_nrm.
Qed.
Lemma smooth_part (I J : R -> Prop) m P Υ H :
  smooth I m P Υ H -> (forall t, J t -> I t) -> smooth J m P Υ H.
Proof.
  intros Sm Sub. apply (smooth_less I J m P Υ Υ H H Sm). intros t Ht. split. now apply Sub.
  now split; [lra|].
Qed.
Lemma smooth_pos (I : R -> Prop) m P Υ H t : smooth I m P Υ H -> I t -> 0 <= Υ t.
Proof.
  intros (D & _ & _ & DB) Ht. rewrite <- pow_1.
  eapply Rle_trans; [|apply (DB O t); [lia|exact Ht]]. apply rsum_nrm.
Qed.
Lemma smooth_hermitian (I : R -> Prop) m P Υ H j t :
  smooth I m P Υ H -> (j < m)%nat -> I t -> hermitian (H j t).
Proof. intros (D & D0 & _). apply D0. Qed.
Lemma smooth_follows a b m P Υ H U : smooth (segment a b) m P Υ H ->
  evolution (fun t => sum m (fun j => H j t)) a b U ->
    follows (fun t => sum m (fun j => H j t)) a b U.
Proof.
  intros Sm. apply evolution_follows; intros t Ht. apply hermitian_sum; intros j Hj.
  apply (smooth_hermitian _ _ _ _ _ j t Sm Hj). split; lra.
Qed.

(* The paper's U_k is the one of Suzuki.v. *)
Lemma U_five l m H t u : U_ (S (S l)) m H t u = five (U_ (S l) m H) (s_ l) t u.
Proof.
  unfold s_. replace (INR (2 * l + 3)) with (2 * INR (S (S l)) - 1). reflexivity.
  rewrite plus_INR, mult_INR, !S_INR. simpl; ring.
Qed.
Lemma segment_at a b t u c : segment a b t -> segment a b u -> 0 <= c <= 1 ->
  segment a b (at_ t u c).
Proof. unfold segment, at_; nra. Qed.
Lemma U_suzuki a b m H (D : nat -> nat -> R -> Op) l :
  (forall j t, (j < m)%nat -> segment a b t -> D O j t = minus_i (H j t)) ->
  forall t u, segment a b t -> segment a b u -> U_ (S l) m H t u = suzuki m D l t u.
Proof.
  intros E. induction l; intros t u Ht Hu.
  - assert (Mid : segment a b ((t + u) / 2)) by (unfold segment in *; lra).
    cbn [U_ suzuki]. unfold strang, half, evolve.
    apply f_equal2; apply prod_ext; intros; rewrite E by (lia || exact Mid); reflexivity.
  - rewrite U_five. cbn [suzuki]. destruct (s_facts l) as [Hs _]. unfold five, part.
    rewrite !IHl by (apply segment_at; assumption || lra). reflexivity.
Qed.

(* Terms that are near each other give formulas that are. *)
Lemma U_close a b m H H' η k : (1 <= k)%nat ->
  (forall t, segment a b t -> (forall j, (j < m)%nat -> hermitian (H j t) /\ hermitian (H' j t)) /\
     rsum m (fun j => ‖H j t ⊖ H' j t‖) <= η) ->
  forall t u, segment a b t -> segment a b u ->
  close (U_ k m H t u) (U_ k m H' t u) (η * stretch k * Rabs (u - t)).
Proof.
  destruct k as [|l]; [lia|]. intros _ Near. rewrite stretch_sigma. induction l; intros t u Ht Hu.
  - destruct (Near ((t + u) / 2)) as [Herm B]. unfold segment in *; lra. cbn [U_].
    eapply close_le. apply close_mul; apply close_prod; intros j Hj; apply evolve_close;
      apply Herm; lia.
    set (c := (t + u) / 2) in *. rewrite (rsum_rev m (fun j => ‖H j c ⊖ H' j c‖ * _)).
    erewrite rsum_ext by (intros; apply Rmult_comm). rewrite rsum_sc. unfold sigma, Rdiv.
    rewrite Rabs_mult, (Rabs_pos_eq (/ 2)) by lra. pose proof (Rabs_pos (u - t)). cbn [INR pow].
    nra.
  - rewrite !U_five. destruct (s_facts l) as (Hs & _ & Hg). unfold five, part. set (s := s_ l) in *.
    eapply close_le. do 4 (apply close_mul; [apply IHl; apply segment_at; assumption || lra|]).
    apply IHl; apply segment_at; assumption || lra.
    assert (0 <= η) by (eapply Rle_trans; [|apply (Near t Ht)]; apply rsum_nrm).
    rewrite !at_diff, !Rabs_mult. pose proof (Rabs_pos (u - t)). set (h := Rabs (u - t)) in *.
    rewrite (Rabs_left1 (1 - 2 * s - 2 * s)), !Rabs_pos_eq by lra. unfold sigma. rewrite S_INR.
    cbn [pow].
    assert (0 <= η * h * (5 / 3) ^ l) by (apply Rmult_le_pos; [nra|apply pow_le; lra]). nra.
Qed.
Lemma U_unitary a b m H k : (1 <= k)%nat ->
  (forall j t, (j < m)%nat -> segment a b t -> hermitian (H j t)) ->
  forall t u, segment a b t -> segment a b u -> unitary (U_ k m H t u).
Proof.
  destruct k as [|l]; [lia|]. intros _ Herm. induction l; intros t u Ht Hu.
  - apply unitary_mul; apply unitary_prod; intros; apply evolve_unitary, Herm; unfold segment in *;
      lia || lra.
  - rewrite U_five. destruct (s_facts l) as [Hs _].
    do 4 (apply unitary_mul; [apply IHl; apply segment_at; assumption || lra|]).
    apply IHl; apply segment_at; assumption || lra.
Qed.

(* Smooth terms have a unitary evolution, and U_k is near it. *)
Lemma smooth_evolution a b m k Λ H :
  (1 <= k)%nat -> a < b -> smooth (segment a b) m (2 * k) (fun _ => Λ) H ->
  exists U, evolution (fun t => sum m (fun j => H j t)) a b U /\ unitary (U b) /\
    ‖U_ k m H a b ⊖ U b‖ <= (2 * stretch k * Λ * (b - a)) ^ (2 * k + 1).
Proof.
  intros Hk Hab Sm. pose (𝕀 := {| t01 := Hab |}).
  assert (Ia : segment a b a) by (split; lra). assert (Ib : segment a b b) by (split; lra).
  pose proof (smooth_pos _ _ _ _ _ a Sm Ia) as HΛ. pose proof Sm as (D & D0 & DD & DB).
  set (G p j t := minus_i (extend a b (D p j) (D (S p) j) t)).
  assert (E : forall p j t, segment a b t -> G p j t = minus_i (D p j t))
    by (intros; unfold G; now rewrite extend_id).
  assert (E0 : forall j t, (j < m)%nat -> segment a b t -> G O j t = minus_i (H j t)).
  { intros j t Hj Ht. now rewrite E, (proj2 (D0 j t Hj Ht)). }
  assert (Sk : forall j t, (j < m)%nat -> In t -> skew (G O j t)).
  { intros j t Hj Ht. rewrite E0 by assumption. now apply hermitian_skew, D0. }
  assert (GD : forall p j t, (p < 2 * k)%nat -> (j < m)%nat -> In t ->
    deriv (G p j) t (G (S p) j t)).
  { intros p j t Hp Hj Ht. rewrite E by exact Ht.
    apply minus_i_deriv, extend_deriv; [exact Hab| |exact Ht]. now apply DD. }
  assert (GB : forall p t, (p <= 2 * k)%nat -> In t -> rsum m (fun j => ‖G p j t‖) <= Λ ^ S p).
  { intros p t Hp Ht. erewrite rsum_ext by (intros; rewrite E by exact Ht; apply minus_i_nrm).
    now apply DB. }
  destruct (propagator_exists (fun t => sum m (fun j => G O j t)) (Λ ^ 1)) as (U & U0 & DU).
  { intros t Ht; split. eapply deriv_cont, (deriv_sum m (G O)); intros j Hj.
    apply GD; lia || assumption.
    eapply Rle_trans. apply nrm_sum. apply GB; lia || assumption. }
  assert (Ev : evolution (fun t => sum m (fun j => H j t)) a b (U a)).
  { split. apply U0. split. apply cont_continuous; intros t Ht. eapply deriv_cont, DU, Ht.
    exists nil; intros t Ht _. assert (It : segment a b t) by (split; lra).
    rewrite minus_i_sum, <- (sum_ext m (fun j => G O j t)) by (intros; now apply E0). now apply DU.
    }
  exists (U a); split. exact Ev. split.
  - apply (isometry_unitary _ (U b a)).
    + rewrite (obeys_isometry _ a b (U a) (Rlt_le _ _ Hab)
        (proj1 (smooth_follows _ _ _ _ _ _ _ Sm Ev))).
      now rewrite U0, adjoint_e, mul1l.
    + rewrite (U_comp m G U Sk (fun t _ => U0 t) (fun t u _ => DU t u)) by assumption. apply U0.
  - replace k with (S (k - 1)) at 1 by lia. rewrite (U_suzuki a b m H G _ E0) by assumption.
    eapply Rle_trans.
    apply (suzuki_error m (2 * k) G Λ U HΛ Sk GD GB (fun t _ => U0 t) (fun t u _ => DU t u));
      lia || assumption.
    rewrite Rabs_pos_eq by lra. unfold stretch. right; f_equal; ring.
Qed.

Lemma step_tracks a b m k Λ H W :
  (1 <= k)%nat -> a < b -> smooth (segment a b) m (2 * k) (fun _ => Λ) H ->
  follows (fun t => sum m (fun j => H j t)) a b W ->
  tracks W a b (U_ k m H a b) ((2 * stretch k * Λ * (b - a)) ^ (2 * k + 1)).
Proof.
  intros Hk Hab Sm [O Start]. destruct (smooth_evolution a b m k Λ H Hk Hab Sm) as
    (U & Ev & _ & B). split.
  - apply unitary_nrm, (U_unitary a b); try (split; lra). exact Hk. intros j t.
    apply (smooth_hermitian _ _ _ _ _ _ _ Sm).
  - rewrite <- (obeys_unique _ a b U W (W a) (Rlt_le _ _ Hab)
      (proj1 (smooth_follows _ _ _ _ _ _ _ Sm Ev)) O)
      by (rewrite (proj1 Ev); apply mul1l).
    as_ ((-1) • (U_ k m H a b ⊖ U b) ⊗ W a). tri. lra.
Qed.

(* Over a mesh on which Υ times the length of a step is at most c, the errors of the steps add. *)
Theorem mesh_tracks a b m k Υ H W x r c : (1 <= k)%nat -> smooth (segment a b) m (2 * k) Υ H ->
  follows (fun t => sum m (fun j => H j t)) a b W -> mesh x r a b ->
  (forall p t, (p < r)%nat -> segment (x p) (x (S p)) t -> Υ t * (x (S p) - x p) <= c) ->
  tracks W a b (formula k m H x r) (INR r * (2 * stretch k * c) ^ (2 * k + 1)).
Proof.
  intros Hk Sm F Hx Short. rewrite <- rsum_const, <- (proj1 Hx), <- (proj1 (proj2 Hx)).
  apply tracks_prod; intros p Hp. pose proof (mesh_step _ _ _ _ p Hx Hp) as Step. eapply tracks_le.
  apply (step_tracks _ _ m k (c / (x (S p) - x p)) H W Hk). lra.
  - apply (smooth_less _ _ _ _ _ _ _ _ Sm). intros t Ht. split. unfold segment in *; lra.
    split; [|reflexivity].
    apply Rcomplements.Rle_div_r. lra. now apply Short.
  - apply (follows_part _ _ _ _ _ _ F); lra.
  - right; f_equal; field; lra.
Qed.
End Evolution.
