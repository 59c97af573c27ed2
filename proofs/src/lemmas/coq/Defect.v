(* The defect of a product formula: how far it is from obeying the equation of the exact step. *)
Require Export Conjugation.

Section Defect.
Context {𝔻 : Dimension}.
Implicit Types (A X G : Op) (H U : R -> Op).

Lemma minus_i_add A X : minus_i (A ⊕ X) = minus_i A ⊕ minus_i X.
Proof. apply op_ext; intros; entry; cring. Qed.
Lemma minus_i_o : minus_i o = o.
Proof. rewrite <- (sc0 o) at 1. rewrite <- minus_i_sc. apply sc0. Qed.
Lemma minus_i_flow w (X Y : nat -> nat -> Op) n :
  (forall k l, Y k l = minus_i (X k l)) -> flow w Y n = minus_i (flow w X n).
Proof.
  intros E. unfold flow. rewrite minus_i_sum. apply sum_ext; intros. now rewrite E, minus_i_sc.
Qed.
Lemma minus_i_commutators A X E k l :
  commutators A (minus_i X) (fun k => minus_i (E k)) k l = minus_i (commutators A X E k l).
Proof.
  induction l; cbn [commutators]. reflexivity.
  rewrite IHl, minus_i_add, <- minus_i_sub, (minus_i_mulr A), (minus_i_mull _ A).
  destruct k, l; now rewrite ?minus_i_o.
Qed.

(* -i times the series with the coefficients E. *)
Definition generator K (E : nat -> Op) τ := polynomial (S K) (fun k => minus_i (E k)) τ.
Lemma generator_eq K E τ : generator K E τ = minus_i (polynomial (S K) E τ).
Proof.
  unfold generator, polynomial. rewrite minus_i_sum. apply sum_ext; intros. apply minus_i_sc.
Qed.
Lemma generator_nrm K E τ : ‖generator K E τ‖ <= rsum (S K) (fun k => ‖E k‖ * Rabs τ ^ k).
Proof. apply le_sum; intros. rewrite nrm_sc, minus_i_nrm, RPow_abs. lra. Qed.
Lemma generator_lin K E r E' τ :
  generator K E τ ⊕ r • generator K E' τ = generator K (fun k => E k ⊕ r • E' k) τ.
Proof.
  unfold generator, polynomial. rewrite <- sum_sc, <- sum_add. apply sum_ext; intros.
  rewrite minus_i_add, <- minus_i_sc. alg.
Qed.
Lemma generator_first K X τ : generator K (fun k => match k with O => X | _ => o end) τ = minus_i X.
Proof.
  unfold generator, polynomial. rewrite sum_shift, sum_o. cbn [pow]; alg. intros.
  rewrite minus_i_o. apply sco.
Qed.
Lemma generator_ext K E E' τ : (forall k, (k <= K)%nat -> E k = E' k) ->
  generator K E τ = generator K E' τ.
Proof. intros Eq. apply sum_ext; intros. now rewrite Eq by lia. Qed.
Lemma generator_back K E τ : generator K E (- τ) = generator K (fun k => (-1) ^ k • E k) τ.
Proof.
  apply sum_ext; intros. replace (- τ) with (-1 * τ) by ring.
  rewrite Rpow_mult_distr, <- minus_i_sc. alg.
Qed.
Lemma generator_adjoint K E τ :
  (forall k, (k <= K)%nat -> hermitian (E k)) -> adjoint (generator K E τ) = (-1) • generator K E τ.
Proof.
  intros Herm. rewrite generator_eq, adjoint_minus_i. do 2 apply f_equal.
  apply hermitian_adjoint, hermitian_sum; intros. apply hermitian_sc, Herm; lia.
Qed.

Lemma in_step m h c τ : Rabs c <= / 2 -> Rabs τ <= h -> segment (m - h / 2) (m + h / 2) (m + c * τ).
Proof. unfold segment. intros. split_Rabs; split; nra. Qed.

(* Reading the coefficients at t in place of t + wτ. *)
Lemma moved_error a b K E B t w τ :
  jets (segment a b) K E B -> segment a b t -> segment a b (t + w * τ) ->
  ‖generator K (fun k => E k O (t + w * τ)) τ ⊖ generator K (flow w (fun k l => E k l t)) τ‖ <=
    spill K w B * Rabs τ ^ S K.
Proof.
  intros Jet Ht Hu. rewrite !generator_eq, minus_i_sub, minus_i_nrm. apply flow_error.
  intros k s Hk Hs. exact (Jet k s Hk (between_segment _ _ _ _ _ Ht Hu Hs)).
Qed.

Section Sweep.
Variables (F : Sweep) (K : nat) (m h : R) (H : R -> Op).
Hypothesis Record : expands F K m H h.

Lemma sweep_nrm n τ : (n <= factors F)%nat -> ‖sweep F m n τ‖ <= 1.
Proof. intros Hn. apply prod_nrm; intros j Hj. apply ex_nrm, evolve_skew, Record; lia. Qed.
Lemma sweep_0 n : (n <= factors F)%nat -> sweep F m n 0 = e.
Proof.
  unfold sweep. induction n; intros Hn; cbn [prod]. reflexivity.
  rewrite IHn, evolve_ex, !Rmult_0_r, ex0 by (lia || now apply Record). apply mul1l.
Qed.

(* The sweep W has W' = G W + W (-i H(m - τ/2))/2, and the record expands G. *)
Lemma sweep_defect n τ : (n <= factors F)%nat -> Rabs τ <= h -> exists G,
  deriv (sweep F m n) τ (G ⊗ sweep F m n τ ⊕ / 2 • (sweep F m n τ ⊗ minus_i (H (m + - / 2 * τ)))) /\
  ‖G ⊖ generator K (fun k => coefficient F n k 0 (m + reading F n * τ)) τ‖
    <= rsum (S K) (fun k => lost F n k * Rabs τ ^ k) + remainder F K n * Rabs τ ^ S K.
Proof.
  intros Hn Hτ. destruct Record as (Start & _ & Steps).
  assert (Read : forall j, (j <= factors F)%nat ->
    segment (m - h / 2) (m + h / 2) (m + reading F j * τ)).
  { intros [|j] Hj; apply in_step; try exact Hτ. cbn [reading]; split_Rabs; lra. now apply Steps. }
  induction n as [|n IH].
  - exists ((- / 2) • minus_i (H (m + - / 2 * τ))). split. eapply deriv_eq. apply (deriv_const e).
    unfold sweep; cbn [prod]. alg.
    rewrite (generator_ext K _ _ τ (fun k _ => Start k _ (Read O Hn))), generator_first,
      <- minus_i_sc. cbn [reading].
    as_ o. rewrite nrm_o, rsum_0 by (intros; apply Rmult_0_l). unfold remainder; cbn [rsum]. lra.
  - destruct IH as (G & DW & Near). lia. destruct (Steps n Hn) as (_ & Herm & Jet & Next).
    pose proof (Read _ Hn) as Hs. cbn [reading] in Hs |- *. specialize (fun k => Next _ k Hs).
    cbv zeta in Next.
    pose proof (moved_error _ _ K _ _ _ (reading F n - offset F n) τ Jet Hs) as Move.
    replace (m + offset F n * τ + _) with (m + reading F n * τ) in Move by ring.
    specialize (Move (Read n ltac:(lia))).
    pose proof (factor_deriv (fun t => minus_i (factor F n t)) _ m (offset F n) (weight F n) τ
      (fun t => hermitian_skew _ (Herm t))
        (minus_i_deriv _ _ _ (proj1 (Next O (Nat.le_0_l K))))) as DF.
    cbv beta zeta in DF. rewrite (minus_i_sc (offset F n)) in DF.
    set (s := m + offset F n * τ) in *. set (w := weight F n) in *.
    set (A := minus_i (factor F n s)) in *.
    assert (Sk : skew A) by apply hermitian_skew, Herm.
    set (source := offset F n • factor_slope F n s) in *.
    set (moved := flow (reading F n - offset F n) _) in *.
    set (X := commutators A source moved) in *.
    exists (turned A G (w * τ) ⊕ swept A (minus_i source) (w * τ) ⊕ w • A). split.
    + eapply deriv_eq. apply (deriv_mul _ _ _ _ _ DF DW).
      change (sweep F m (S n) τ) with (evolve (factor F n s) (w * τ) ⊗ sweep F m n τ).
      change (expo _) with (evolve (factor F n s) (w * τ)). rewrite evolve_ex by apply Herm. fold A.
      assert (Back : ex A (- (w * τ)) ⊗ (ex A (w * τ) ⊗ sweep F m n τ) = sweep F m n τ)
        by now rewrite <- mulA, ex_inverse, mul1l.
      unfold turned. rewrite !mulDl, !mulA, Back. alg.
    + lapply (turned_error A Sk K (minus_i source) (fun k => minus_i (moved k))
        (last_commutator F n) w τ).
      2: { intros k Hk. rewrite minus_i_commutators, minus_i_nrm. now apply Next. }
      replace (polynomial (S K) (flow _ _) τ) with (generator K (flow w X) τ)
        by (apply sum_ext; intros; now rewrite
          (minus_i_flow w X _ _ (minus_i_commutators A source moved))).
      fold (generator K moved τ). intros Turn.
      set (Old := generator K (fun k => coefficient F n k 0 _) τ) in *.
      set (New := generator K (fun k => coefficient F (S n) k 0 s) τ).
      assert (Drop : ‖generator K (flow w X) τ ⊕ w • A ⊖ New‖ <=
        rsum (S K) (fun k => dropped F n k * Rabs τ ^ k)).
      { unfold A, New. rewrite minus_i_sc, <- (generator_first K (w • factor F n s) τ),
          <- (sc1 (generator K (fun k => match k with O => _ | _ => _ end) τ)), !generator_lin.
        eapply Rle_trans. apply generator_nrm. apply rsum_le; intros k Hk. apply Rmult_le_compat_r.
        apply pow_pos_abs.
        rewrite sc1. apply Next; lia. }
      pose proof (Rle_trans _ _ _ (turned_nrm A Sk _ (w * τ))
        (close_error _ _ _ _ _ Near Move)) as Before.
      set (M := generator K moved τ) in *. set (Y := generator K (flow w X) τ) in *.
      set (Ψ := swept _ _ _) in *.
      replace (_ ⊖ New) with (turned A (G ⊖ M)
        (w * τ) ⊕ (turned A M (w * τ) ⊕ Ψ ⊖ Y) ⊕ (Y ⊕ w • A ⊖ New)) by (unfold turned; alg).
      eapply Rle_trans. apply le_add; [apply le_add; [exact Before|exact Turn]|exact Drop].
      rewrite (rsum_ext (S K) (fun k => lost F (S n) k * _)
        (fun k => lost F n k * Rabs τ ^ k + dropped F n k * Rabs τ ^ k)), rsum_add
        by (intros; apply Rmult_plus_distr_r).
      change (remainder F K (S n)) with
        (remainder F K n + (spill K (reading F n - offset F n) (last_derivative F n) + spill K w
        (last_commutator F n))). lra.
Qed.
End Sweep.

Lemma continuous_affine (I J : R -> Prop) U m c :
  continuous_in I U -> Rabs c <= 1 -> (forall τ, J τ -> I (m + c * τ)) ->
  continuous_in J (fun τ => U (m + c * τ)).
Proof.
  intros C Hc Sub τ eps Hτ He. destruct (C _ eps (Sub τ Hτ) He) as (r & Hr & B). exists r; split.
  exact Hr.
  intros s Hs In%Sub. rewrite Rmult_plus_distr_l, <- Rplus_assoc in *. apply B; [|exact In].
  rewrite Rabs_mult. pose proof (Rabs_pos s). nra.
Qed.

(* A step errs by at most the integral of the defect of S, which grows from the centre outwards. *)
Lemma defect_bound H a b U m h (S : R -> Op) g I :
  follows H a b U -> 0 <= h -> a <= m - h / 2 -> m + h / 2 <= b ->
  S 0 = e -> integrates g h I ->
  (forall τ, segment 0 h τ -> exists S', deriv S τ S' /\
     ‖S' ⊖ / 2 • (minus_i (H (m + / 2 * τ)) ⊗ S τ ⊕ S τ ⊗ minus_i (H (m + - / 2 * τ)))‖ <= g τ) ->
  ‖U (m + h / 2) ⊖ S h ⊗ U (m - h / 2)‖ <= I.
Proof.
  intros Fo Hh Ha Hb S0 (G & DG & <-) Def. pose proof Fo as [(C & jumps & DU) _].
  set (Y τ := U (m + / 2 * τ) ⊖ S τ ⊗ U (m + - / 2 * τ)).
  replace (U (m + h / 2) ⊖ _) with (Y h) by (unfold Y; do 2 f_equal; [|do 2 f_equal]; lra).
  eapply Rle_trans.
  apply (growth_with Y G g (List.map (fun t => 2 * (t - m)) jumps ++ List.map
    (fun t => 2 * (m - t)) jumps) DG 0 h Hh).
  - intros t u. apply (rises G g 0 h t u DG). intros τ Hτ. destruct (Def τ Hτ) as (S' & _ & B).
    exact (Rle_trans _ _ _ (nrm_pos _) B).
  - apply continuous_sub; [|apply continuous_mul].
    1, 3: apply (continuous_affine _ _ _ _ _ C); [split_Rabs; lra|unfold segment; intros; lra].
    apply cont_continuous; intros τ Hτ. destruct (Def τ Hτ) as (S' & DS & _).
    exact (deriv_cont _ _ _ DS).
  - intros τ Hτ N. rewrite List.in_app_iff, !List.in_map_iff in N.
    destruct (Def τ ltac:(split; lra)) as (S' & DS & B).
    destruct (DU (m + / 2 * τ)) as [Herm Up]. lra.
    intros In; apply N; left; eexists; split; [|exact In]; lra.
    destruct (DU (m + - / 2 * τ)) as [_ Down]. lra.
    intros In; apply N; right; eexists; split; [|exact In]; lra.
    apply (deriv_affine U (fun τ => m + / 2 * τ) (/ 2)) in Up; [|intros; ring].
    apply (deriv_affine U (fun τ => m + - / 2 * τ) (- / 2)) in Down; [|intros; ring].
    exists (/ 2 • minus_i (H (m + / 2 * τ))). eexists. split. now apply evolve_skew.
    split. exact (deriv_sub _ _ _ _ _ Up (deriv_mul _ _ _ _ _ DS Down)).
    assert (Size : ‖U (m + - / 2 * τ)‖ <= 1) by (apply (follows_part H a b _ b U Fo); lra).
    eapply Rle_trans; [|eapply Rle_trans; [apply le_neg, (le_mul _ _ _ _ B Size)|lra]]. right.
    apply f_equal. unfold Y. alg.
  - unfold Y. rewrite S0, mul1l, !Rmult_0_r. set (X := U _). replace (X ⊖ X) with o by alg.
    rewrite nrm_o; lra.
Qed.
End Defect.
