; Eqs. (A5) and (A6), for every k. The longest exponential of U_k takes the share
; longest = (1/2) Π (4 s_l - 1) of its step, over l from 2 to k. With n = 2l - 1, 4^(1/n) is 1 + y.
(declare-const y Real) (declare-const n Real) (declare-const power Real)
(declare-const k Real) (declare-const s Real) (declare-const longest Real) (declare-const threeK Real)
; The first four terms of the binomial series of power = (1 + y)^n.
(define-fun binomial ((n Real) (power Real)) Bool
  (>= power (+ 1 (* n y) (/ (* n (- n 1) y y) 2) (/ (* n (- n 1) (- n 2) y y y) 6))))
(define-fun dtformula ((k Real) (longest Real) (threeK Real)) Bool
  (and (> longest 0) (> threeK 0) (<= (* longest threeK) (* 2 k))))
(define-fun shrinks ((l Real)) Bool
  (and (< 0 s (- (* 4 s) 1)) (<= (* 3 (- l 1) (- (* 4 s) 1)) l)))

; lemma binomial.base [durations]
(assert (> y 0))
(assert (not (binomial 3 (* (+ 1 y) (+ 1 y) (+ 1 y)))))

; lemma binomial.step [durations]
(assert (and (> y 0) (>= n 3) (binomial n power)))
(assert (not (binomial (+ n 1) (* power (+ 1 y)))))

; lemma longest-sub-step [durations]
(assert (and (< 0 y 1) (>= k 2) (binomial (- (* 2 k) 1) 4) (= (* s (- 3 y)) 1)))
(assert (not (shrinks k)))

; lemma dtformula.base [durations]
(assert (not (dtformula 1 (/ 1 2) 3)))

; lemma dtformula.step [durations]
(assert (and (>= k 1) (dtformula k longest threeK) (shrinks (+ k 1))))
(assert (not (dtformula (+ k 1) (* longest (- (* 4 s) 1)) (* threeK 3))))

; lemma sumtbnd [durations]
(declare-const md2 Real) (declare-const fives Real) (declare-const threes Real)
(assert (and (> md2 0) (> fives 0) (dtformula k longest (* 3 threes))))
(assert (not (<= (* 12 md2 fives longest) (* 8 k md2 (/ fives threes)))))
