; Eq. (10), for every level l ≥ 2: n = 2l - 1, x = 4^(1/n), s = 1/(4 - x) and y = 1 - 4s.
(declare-const x Real) (declare-const s Real)
(declare-const xn Real) (declare-const sn Real) (declare-const yn Real)
(define-fun y () Real (- 1 (* 4 s)))
(define-fun oddPowers ((xn Real) (sn Real) (yn Real)) Bool (= yn (- (* sn xn))))
(define-fun bracket ((xn Real)) Bool
  (and (> xn 0) (=> (<= x 1) (<= xn 1)) (=> (>= x 2) (>= xn 8))))
(assert (and (> x 0) (= (* s (- 4 x)) 1)))

; lemma odd-powers.base [suzuki-constant]
(assert (not (oddPowers x s y)))

; lemma odd-powers.step [suzuki-constant]
(assert (oddPowers xn sn yn))
(assert (not (oddPowers (* xn x x) (* sn s s) (* yn y y))))

; lemma order-condition [suzuki-constant]
(assert (and (oddPowers xn sn yn) (= xn 4)))
(assert (not (= (+ (* 4 sn) yn) 0)))

; lemma bracket.base [suzuki-constant]
(assert (not (bracket (* x x x))))

; lemma bracket.step [suzuki-constant]
(assert (bracket xn))
(assert (not (bracket (* xn x))))

; lemma between-a-third-and-a-half [suzuki-constant]
(assert (and (bracket xn) (= xn 4)))
(assert (not (< (/ 1 3) s (/ 1 2))))

; lemma sub-steps-stay-inside [suzuki-constant]
(assert (< (/ 1 3) s (/ 1 2)))
(assert (not (and (< 0 s 1) (< 0 (* 2 s) 1) (< 0 (- 1 (* 2 s)) 1) (< 0 (- 1 s) 1))))
