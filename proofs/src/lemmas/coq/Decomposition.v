(* The one-sparse parts of sparse terms: their smoothness, and the effect of rounding them. *)
Require Export Evolution Counts.
From Coquelicot Require Import Rcomplements Complex.

Lemma polar_near ρ φ ρ' φ' :
  Cmod (polar ρ φ - polar ρ' φ')%C <= Rabs (ρ' - ρ) + Cmod (polar ρ φ) * Rabs (φ' - φ).
Proof.
  assert (Mod : forall r a, Cmod (polar r a) = Rabs r).
  { intros r a. unfold Cmod, polar. rewrite <- sqrt_Rsqr_abs. f_equal. pose proof (sin2_cos2 a).
    unfold Rsqr in *. simpl. nra. }
  replace (polar ρ φ - polar ρ' φ')%C with (polar (ρ - ρ') φ' + ρ * (polar 1 φ - polar 1 φ'))%C
    by cring.
  eapply Rle_trans. apply Cmod_triangle. rewrite Cmod_mult, Cmod_R, !Mod, (Rabs_minus_sym ρ).
  apply Rplus_le_compat_l, Rmult_le_compat_l. apply Rabs_pos.
  rewrite <- sqrt_Rsqr_abs. apply sqrt_le_1_alt. set (h := (φ' - φ) / 2).
  pose proof (cos_2a_sin h) as Half. replace (2 * h) with (φ' - φ) in Half by (unfold h; field).
  rewrite cos_minus in Half. pose proof (sin2_cos2 φ); pose proof (sin2_cos2 φ').
  destruct (MVT_abs sin cos 0 h) as (c & E & _). intros; apply derivable_pt_lim_sin.
  rewrite sin_0, !Rminus_0_r in E. assert (Sin : Rabs (sin h) <= Rabs h).
  { pose proof (Rabs_le _ 1 (COS_bound c)); pose proof (Rabs_pos h). nra. }
  apply Rsqr_le_abs_1 in Sin. replace (φ' - φ) with (2 * h) by (unfold h; field). unfold Rsqr in *.
  simpl. lra.
Qed.

Lemma rsum_blocks m c f : (0 < c)%nat ->
  rsum (m * c) (fun i => f (i / c)%nat (i mod c)%nat) = rsum m (fun μ => rsum c (f μ)).
Proof.
  intros Hc. induction m. reflexivity. cbn [rsum]. rewrite <- IHm, Nat.mul_succ_l.
  set (g i := f (i / c)%nat (i mod c)%nat).
  enough (forall j, (j <= c)%nat -> rsum (m * c + j) g = rsum (m * c) g + rsum j (f m)) by auto.
  induction j; intros Hj. rewrite Nat.add_0_r; simpl; ring.
  rewrite Nat.add_succ_r. cbn [rsum]. rewrite IHj by lia. unfold g at 2.
  rewrite <- (Nat.div_unique (m * c + j) c m j), <- (Nat.mod_unique (m * c + j) c m j) by lia. ring.
Qed.
Lemma sum_blocks {𝔸 : Alg} m c f : (0 < c)%nat ->
  sum (m * c) (fun i => f (i / c)%nat (i mod c)%nat) = sum m (fun μ => sum c (f μ)).
Proof.
  intros Hc. induction m. reflexivity. cbn [sum]. rewrite <- IHm, Nat.mul_succ_l.
  set (g i := f (i / c)%nat (i mod c)%nat).
  enough (forall j, (j <= c)%nat -> sum (m * c + j) g = sum (m * c) g ⊕ sum j (f m)) by auto.
  induction j; intros Hj. rewrite Nat.add_0_r; simpl; alg.
  rewrite Nat.add_succ_r. cbn [sum]. rewrite IHj by lia. unfold g at 2.
  rewrite <- (Nat.div_unique (m * c + j) c m j), <- (Nat.mod_unique (m * c + j) c m j) by lia. alg.
Qed.

Section Decomposition.
Context {𝔻 : Dimension} {𝕊 : Sparse}.
Implicit Types (A B : Op) (H : nat -> R -> Op).

Lemma INR_colours : INR colours = 6 * INR d ^ 2.
Proof. unfold colours. rewrite mult_INR, pow_INR. simpl; ring. Qed.
Lemma decomposes_less (I J : R -> Prop) H :
  decomposes I H -> (forall t, J t -> I t) -> decomposes J H.
Proof.
  intros (HM & Hd & Dec) Sub. split; [|split]; try assumption. intros μ Hμ.
  destruct (Dec μ Hμ) as [U C].
  split. exact U. intros x y Hx Hy. destruct (C x y Hx Hy) as (Sym & One & Zero).
  split; [|split]; try assumption. intros t Ht. now apply Zero, Sub.
Qed.
Lemma coloured_lin μ j A r B : coloured μ j (A ⊕ r • B) = coloured μ j A ⊕ r • coloured μ j B.
Proof. apply op_ext; intros; unfold coloured; entry. destruct Nat.eqb; ring. Qed.

Section Coloured.
Variables (I : R -> Prop) (H : nat -> R -> Op).
Hypothesis Dec : decomposes I H.

Lemma d_1 : 1 <= INR d ^ 2.
Proof. apply pow_R1_Rle, (le_INR 1), Dec. Qed.
Lemma colours_pos : (0 < colours)%nat.
Proof. apply INR_lt. rewrite INR_colours. pose proof d_1. cbn [INR]; lra. Qed.
Lemma index_bounds i : (i < M * colours)%nat ->
  (i / colours < M)%nat /\ (i mod colours < colours)%nat.
Proof.
  pose proof colours_pos. split. apply Nat.div_lt_upper_bound; lia. apply Nat.mod_upper_bound; lia.
Qed.

(* The i-th one-sparse part of a matrix. *)
Definition part_of i A := in_basis (T (i / colours)) (coloured (i / colours) (i mod colours) A).
Lemma part_lin i A r B : part_of i (A ⊕ r • B) = part_of i A ⊕ r • part_of i B.
Proof. unfold part_of. now rewrite coloured_lin, basis_lin. Qed.
Lemma part_entries i A b : (i < M * colours)%nat -> 0 <= b ->
  (forall x y, (x < dim)%nat -> (y < dim)%nat -> Cmod (ent A x y) <= b) -> ‖part_of i A‖ <= b.
Proof.
  intros Hi Hb B. destruct (index_bounds i Hi) as [Hμ Hj].
  destruct (proj2 (proj2 Dec) _ Hμ) as [U C].
  eapply Rle_trans. apply basis_nrm, U. apply one_sparse_nrm. exact Hb.
  - intros x y Hx Hy. split. now rewrite (proj1 (C x y Hx Hy)). now apply B.
  - intros x y z Hx Hy Hz. rewrite !Nat.eqb_eq. intros Ey Ez. apply (C x y Hx Hy); lia.
Qed.
Lemma part_nrm i A : (i < M * colours)%nat -> ‖part_of i A‖ <= ‖A‖.
Proof. intros Hi. apply part_entries. exact Hi. apply nrm_pos. apply ent_nrm. Qed.
Lemma part_hermitian i A : (i < M * colours)%nat -> hermitian A -> hermitian (part_of i A).
Proof.
  intros Hi Herm. destruct (proj2 (proj2 Dec) _ (proj1 (index_bounds i Hi))) as [_ C].
  apply basis_hermitian. intros x y Hx Hy. unfold coloured; entry. rewrite (proj1 (C x y Hx Hy)).
  destruct Nat.eqb. now apply Herm. cring.
Qed.

(* The parts sum to H(t), Eq. (9). *)
Lemma parts_sum t : I t -> sum (M * colours) (fun i => parts H i t) = total H t.
Proof.
  intros Ht. unfold parts. rewrite
    (sum_blocks M colours (fun μ j => in_basis (T μ) (coloured μ j (H μ t))) colours_pos).
  apply sum_ext; intros μ Hμ. rewrite <- basis_sum. f_equal. apply op_ext; intros x y Hx Hy.
  rewrite ent_sum by assumption.
  rewrite (csum_ext _ _ (fun j => kron (colour μ x y) j * ent (H μ t) x y)%C)
    by (intros; unfold coloured, kron; entry; destruct Nat.eqb; ring).
  destruct (Nat.lt_ge_cases (colour μ x y) colours) as [Lt|Ge].
  now apply (csum_kron _ _ (fun _ => ent (H μ t) x y)).
  destruct (proj2 (proj2 (proj2 Dec) μ Hμ) x y Hx Hy) as (_ & _ & Zero). rewrite (Zero t Ht Ge).
  apply csum_0; intros; ring.
Qed.

(* The parts are 6d²Υ-smooth. *)
Lemma parts_smooth P Υ : smooth I M P Υ H ->
  smooth I (M * colours) P (fun t => 6 * INR d ^ 2 * Υ t) (parts H).
Proof.
  intros Sm. pose proof Sm as (D & D0 & DD & DB).
  exists (fun p i t => part_of i (D p (i / colours)%nat t)). split; [|split].
  - intros i t Hi Ht. destruct (D0 _ t (proj1 (index_bounds i Hi)) Ht) as [Herm ->].
    split. now apply part_hermitian. reflexivity.
  - intros p i Hp Hi t eps Ht He. apply
      (near1 _ _ (DD p _ Hp (proj1 (index_bounds i Hi)) t eps Ht He)).
    intros s B Hs. eapply Rle_trans; [|exact (B Hs)]. rewrite !scA, <- !part_lin.
    now apply part_nrm.
  - intros p t Hp Ht. eapply Rle_trans. apply rsum_le; intros i Hi. apply part_nrm, Hi.
    rewrite (rsum_blocks M colours (fun μ _ => ‖D p μ t‖) colours_pos).
    erewrite rsum_ext by (intros; apply rsum_const). rewrite rsum_sc, INR_colours, Rpow_mult_distr.
    pose proof d_1. apply Rmult_le_compat. lra. apply rsum_nrm.
    rewrite <- pow_1 at 1. apply Rle_pow; lra || lia. now apply DB.
Qed.
Lemma total_hermitian P Υ t : smooth I M P Υ H -> I t -> hermitian (total H t).
Proof.
  intros Sm Ht. apply hermitian_sum; intros μ Hμ.
  now apply basis_hermitian, (smooth_hermitian I M P Υ).
Qed.
End Coloured.

Lemma sparse_follows a b P Υ H U :
  smooth (segment a b) M P Υ H -> evolution (total H) a b U -> follows (total H) a b U.
Proof.
  intros Sm. apply evolution_follows; intros t Ht. apply (total_hermitian _ _ _ _ _ Sm). split; lra.
Qed.

Theorem simulation_tracks a b k Υ H W x r c : (1 <= k)%nat -> decomposes (segment a b) H ->
  smooth (segment a b) M (2 * k) Υ H -> follows (total H) a b W -> mesh x r a b ->
  (forall p t, (p < r)%nat -> segment (x p) (x (S p)) t -> Υ t * (x (S p) - x p) <= c) ->
  tracks W a b (simulation k H x r) (INR r * (12 * INR d ^ 2 * stretch k * c) ^ (2 * k + 1)).
Proof.
  intros Hk Dec Sm F Hx Short. pose proof (d_1 _ _ Dec). eapply tracks_le.
  apply (mesh_tracks a b _ k _ _ W x r (6 * INR d ^ 2 * c) Hk (parts_smooth _ _ Dec _ _ Sm)).
  - pose proof (mesh_le _ _ _ _ Hx O r ltac:(lia)) as Hab.
    rewrite (proj1 Hx), (proj1 (proj2 Hx)) in Hab.
    apply (follows_less _ _ _ _ _ _ _ F); try lra. intros t Ht. apply (parts_sum _ _ Dec).
    split; lra.
  - exact Hx.
  - intros p t Hp Ht. specialize (Short p t Hp Ht). nra.
  - right; do 2 f_equal; ring.
Qed.

Lemma load_pos a b P Λ H : a < b -> smooth (segment a b) M P (fun _ => Λ) H ->
  0 <= INR d ^ 2 * Λ * (b - a).
Proof.
  intros Hab Sm. pose proof (smooth_pos _ _ _ _ _ a Sm ltac:(split; lra)).
  repeat apply Rmult_le_pos; try apply pos_INR; lra.
Qed.
Lemma equal_tracks a b k Λ H W r :
  (1 <= k)%nat -> a < b -> (1 <= r)%nat -> decomposes (segment a b) H ->
  smooth (segment a b) M (2 * k) (fun _ => Λ) H -> follows (total H) a b W ->
  tracks W a b (simulation k H (equal_steps a b r) r)
    (INR r * (12 * stretch k * (INR d ^ 2 * Λ * (b - a)) / INR r) ^ (2 * k + 1)).
Proof.
  intros Hk Hab Hr Dec Sm F. eapply tracks_le.
  apply (simulation_tracks a b k _ H W _ r (Λ * (b - a) / INR r) Hk Dec Sm F
    (equal_mesh a b r Hab Hr)).
  intros; rewrite equal_step; lra. right; do 2 f_equal; lra.
Qed.
(* The count that Eq. (27) and Eq. (37) share. *)
Lemma simplified_tracks a b k Λ H W r q δ :
  (1 <= k)%nat -> a < b -> (1 <= r)%nat -> decomposes (segment a b) H ->
  smooth (segment a b) M (2 * k) (fun _ => Λ) H -> follows (total H) a b W -> 0 <= δ ->
  24 * INR k * (INR d ^ 2 * Λ * (b - a)) * (5 / 3) ^ k * root (2 * k) q <= INR r ->
  (0 < INR d ^ 2 * Λ * (b - a) -> 6 * (INR d ^ 2 * Λ * (b - a)) <= q * δ) ->
  tracks W a b (simulation k H (equal_steps a b r) r) δ.
Proof.
  intros Hk Hab Hr Dec Sm F Hδ Count Small. eapply tracks_le.
  apply (equal_tracks a b k Λ); assumption.
  pose proof (load_pos a b _ _ _ Hab Sm); pose proof (stretch_1 k Hk).
  set (load := INR d ^ 2 * Λ * (b - a)) in *.
  apply (count_error k r _ (10 / 3) q δ Hk Hr). nra. lra. exact Hδ.
  - rewrite (pow_pred _ k Hk) in Count. unfold stretch. lra.
  - intros HX. pose proof (stretch_small k) as B. fold (stretch k) in B. lapply Small; nra.
Qed.

(* Appendix A: each part moves by at most slope σ + δρ + top δφ, and the durations of all the
   exponentials sum to at most 6Md² k (5/3)^(k-1) (b - a). *)
Theorem simulation_close a b k H oracle top slope σ δρ δφ x r : (1 <= k)%nat -> a < b ->
  decomposes (segment a b) H -> bounded_by a b top slope H -> rounds a b σ δρ δφ H oracle ->
  0 <= δρ -> 0 <= δφ -> mesh x r a b ->
  close (simulation k H x r) (simulation k oracle x r)
    (6 * INR M * INR d ^ 2 * stretch k * (b - a) * (slope * σ + δρ + top * δφ)).
Proof.
  intros Hk Hab Dec Bd Ro Hρ Hφ Hx. set (η := slope * σ + δρ + top * δφ). eapply close_le.
  apply close_prod; intros p Hp. pose proof (mesh_step _ _ _ _ p Hx Hp).
  eapply close_le. apply (U_close a b _ _ _ (INR (M * colours) * η) k Hk); try (split; lra).
  2: rewrite Rabs_pos_eq by lra; apply Rle_refl.
  2: { rewrite rsum_sc, rsum_steps, (proj1 Hx), (proj1 (proj2 Hx)), mult_INR, INR_colours. lra. }
  intros t Ht. split; [|rewrite <- rsum_const; apply rsum_le]; intros i Hi;
    destruct (index_bounds _ _ Dec i Hi) as [Hμ _]; destruct (Bd _ Hμ) as (H' & D & B);
    destruct (Ro _ t Hμ Ht) as (Herm & τ & Hτ & Near & Polar).
  - split; apply (part_hermitian _ _ Dec _ _ Hi). now apply B. exact Herm.
  - set (μ := (i / colours)%nat) in *. change (‖part_of i (H μ t) ⊖ part_of i (oracle μ t)‖ <= η).
    destruct (B τ Hτ) as (_ & Top & Slope).
    pose proof (nrm_pos (H μ τ)); pose proof (nrm_pos (H' τ)).
    unfold η. rewrite Rplus_assoc. apply (close_error _ (part_of i (H μ τ))); rewrite <- part_lin.
    + eapply Rle_trans. apply (part_nrm _ _ Dec _ _ Hi). eapply Rle_trans.
      apply (lipschitz a b _ H' slope τ t Hab D); try assumption. apply B. rewrite Rabs_minus_sym.
      nra.
    + apply (part_entries _ _ Dec _ _ _ Hi). nra. intros y z Hy Hz.
      pose proof (ent_nrm (H μ τ) y z Hy Hz) as Mod.
      destruct (Polar y z Hy Hz) as (ρ & φ & ρ' & φ' & E & E' & Eρ & Eφ). entry. rewrite E, E' in *.
      replace (_ + _ * _)%C with (polar ρ φ - polar ρ' φ')%C by cring. eapply Rle_trans.
      apply polar_near.
      pose proof (Rabs_pos (φ' - φ)). nra.
Qed.
End Decomposition.
