; Theorem 8, for every k: n = 2k + 1, slope = K², rate = Y, and start is Υ at the start of a step.
(declare-const n Real) (declare-const w Real) (declare-const wn Real)
(declare-const slope Real) (declare-const rate Real) (declare-const dt Real)
(declare-const start Real) (declare-const later Real)
(define-fun bernoulli ((n Real) (wn Real)) Bool (>= wn (+ 1 (* n (- w 1)))))
(define-fun lbnds () Bool
  (and (<= start (* later (+ 1 (* slope start dt)))) (<= (* later (- 1 (* slope start dt))) start)))
(define-fun recur () Bool (= (* dt start (+ rate slope)) 1))
(assert (and (> w 0) (>= slope 0) (> rate 0) (> dt 0) (> start 0) (> later 0)))

; lemma lbnds [adaptive-steps]
; |Υ'| ≤ K²Υ² says that 1/Υ is K²-Lipschitz.
(assert (<= (- (* slope dt)) (- (/ 1 later) (/ 1 start)) (* slope dt)))
(assert (not lbnds))

; lemma recur-obeys-varstep [adaptive-steps]
(assert (and lbnds recur))
(assert (not (<= (* later dt rate) 1)))

; lemma each-step-covers-its-share [adaptive-steps]
; Eq. (55); later is any value of Υ on the step, such as its mean.
(assert (and lbnds recur))
(assert (not (<= 1 (* later dt (+ rate (* 2 slope))))))

; lemma bernoulli.base [adaptive-steps]
(assert (not (bernoulli 0 1)))

; lemma bernoulli.step [adaptive-steps]
(assert (and (>= n 0) (bernoulli n wn)))
(assert (not (bernoulli (+ n 1) (* wn w))))

; lemma steps-at-most-rg [adaptive-steps]
; Eq. (57) with b = K²ῩΔt and ῩΔt Y = A w, where w^n = r_g/A. The last 1/2 leaves room for a Y
; that is rounded up.
(declare-const a Real) (declare-const b Real) (declare-const r Real) (declare-const rg Real)
(assert (and (> a 0) (>= b 0) (>= n 3) (bernoulli n wn) (= rg (* a wn))))
(assert (>= rg (+ a (* 3 b) 1)))
(assert (<= r (+ (* a w) (* 2 b) 1 (/ 1 2))))
; For whole numbers, this is r ≤ r_g.
(assert (not (< r (+ rg 1))))
