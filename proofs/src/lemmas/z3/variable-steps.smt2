; Lemma 7, for every k: n = 2k + 1, root = (ε/r)^(1/n) and a = 12 d² k (5/3)^(k-1) Υ Δt.
(declare-const a Real) (declare-const root Real) (declare-const an Real) (declare-const rootn Real)
(declare-const epsilon Real) (declare-const r Real)
(define-fun powers ((an Real) (rootn Real)) Bool
  (and (>= an 0) (<= (* 8 an) rootn) (=> (> root 1) (> rootn 1))))
; Eq. (42)
(assert (and (>= a 0) (<= (* 2 a) root)))

; lemma halved-powers.base [variable-steps]
(assert (not (powers (* a a a) (* root root root))))

; lemma halved-powers.step [variable-steps]
(assert (powers an rootn))
(assert (not (powers (* an a) (* rootn root))))

; lemma varstep-bounds-the-error [variable-steps]
(assert (and (powers an rootn) (>= r 1) (= rootn (/ epsilon r))))
(assert (not (<= (* 2 an) (/ epsilon (* 2 r)))))

; lemma varstep-implies-thm3condition [variable-steps]
(declare-const sqrt2 Real)
(assert (and (powers an rootn) (>= r 1) (<= epsilon 1) (= rootn (/ epsilon r))))
(assert (and (> sqrt2 0) (= (* sqrt2 sqrt2) 2)))
(assert (not (<= (* 2 sqrt2 a) (/ 3 2))))
