; What the contracts' predicate rootAtMost means for real roots.
; Here and in the other files, a variable such as an stands for a^n.
(declare-const root Real) (declare-const a Real) (declare-const b Real)
(declare-const rootn Real) (declare-const an Real) (declare-const bn Real)
(define-fun ordered ((rootn Real) (an Real) (bn Real)) Bool
  (and (>= rootn 0) (>= an 0) (> bn 0) (= (<= (* root b) a) (<= (* rootn bn) an))))
(assert (and (>= root 0) (>= a 0) (> b 0)))

; lemma powers-keep-order.base [step-count]
(assert (not (ordered root a b)))

; lemma powers-keep-order.step [step-count]
(assert (ordered rootn an bn))
(assert (not (ordered (* rootn root) (* an a) (* bn b))))

; lemma root-at-most [step-count]
(declare-const num Real) (declare-const den Real)
(assert (and (> den 0) (= (* rootn den) num) (ordered rootn an bn)))
(assert (not (= (<= root (/ a b)) (<= (* num bn) (* den an)))))
