; Lemma 4, for every k: g = (5/3)^(k-1), w = d² Λ Δt and half = ε̃/2.
(declare-const k Int) (declare-const g Real) (declare-const w Real) (declare-const half Real)
(define-fun outgrows ((k Int) (g Real)) Bool (and (>= g 1) (>= (* (/ 25 9) g) (* 2 k))))

; lemma growth.base [constant-steps]
(assert (not (outgrows 1 1)))

; lemma growth.step [constant-steps]
(assert (and (>= k 1) (outgrows k g)))
(assert (not (outgrows (+ k 1) (* (/ 5 3) g))))

; lemma nval-at-most-nexpmod [constant-steps]
; Any r that meets Eq. (27) meets Eq. (26). Both are raised to the power 2k, with
; reach = (r/(24 k g w))^(2k) and (5/3)^(2k) = (25/9) g².
(declare-const reach Real)
(assert (and (>= k 1) (outgrows k g) (> w 0) (> half 0)))
(assert (>= reach (* (/ 25 9) g g (/ (* 6 w) half))))
(assert (not (>= reach (/ (* 2 k g 6 w) half))))

; lemma tolerance-meets-wbhs10-condition [constant-steps]
(assert (<= (* 2 half) (* 18 g w)))
(assert (not (<= half (* (/ 9 10) (/ 5 3) g 6 w))))
