; Appendix A: c = k M d² (5/3)^(k-1), times = 2^n_t and levels = 2^(n_H/2).
(declare-const c Real) (declare-const dt Real) (declare-const epsilon Real) (declare-const twoPi Real)
(declare-const derivativeMax Real) (declare-const normMax Real)
(declare-const times Real) (declare-const levels Real)

; lemma budget [round-off]
(assert (and (> c 0) (> dt 0) (> epsilon 0) (>= derivativeMax 0) (>= normMax 0)))
(assert (and (> times 0) (> levels 0) (< 6 twoPi 7)))
; Eq. (14)
(assert (>= (* times epsilon) (* 32 c derivativeMax dt dt)))
(assert (>= (* levels epsilon) (* 8 32 c normMax dt)))
; Eq. (A4): the errors in time, modulus and phase, over the total duration of Eq. (A6).
(define-fun error () Real
  (+ (/ (* derivativeMax dt) times) (/ normMax levels) (/ (* twoPi normMax) levels)))
(assert (not (<= (* error 8 c dt) (/ epsilon 2))))
