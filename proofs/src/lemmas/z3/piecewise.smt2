; Corollary 6. A share is a length over Δt.
(declare-const epsilon Real) (declare-const breakpoints Real) (declare-const share Real)
(declare-const pieces Real) (declare-const covered Real) (declare-const error Real)
(declare-const steps Real) (declare-const density Real)
; After some pieces: their integrator error, and their steps by Eq. (37).
(define-fun tally ((pieces Real) (covered Real) (error Real) (steps Real)) Bool
  (and (<= error (* covered (/ epsilon 3))) (<= steps (+ pieces (* covered density)))))
(assert (and (> epsilon 0) (>= breakpoints 0) (>= density 0)))

; lemma gaps-within-a-sixth [piecewise]
; y = 2 H_max δ for the δ of PiecewiseSteps.gap, and expY = e^y, which is at most 1/(1 - y).
(declare-const y Real) (declare-const expY Real)
(assert (<= 0 y (/ epsilon (+ (* 6 (+ breakpoints 2)) epsilon))))
(assert (<= (* expY (- 1 y)) 1))
(assert (not (<= (* (+ breakpoints 2) (- expY 1)) (/ epsilon 6))))

; lemma a-piece-keeps-its-tolerance [piecewise]
; By condition 2, Lemma 4's cap 18 g w does not lower a piece's tolerance.
(declare-const gw Real)
(assert (and (> share 0) (<= epsilon (* 27 gw))))
(assert (not (<= (* 2 share (/ epsilon 3)) (* 18 gw share))))

; lemma tally.base [piecewise]
(assert (not (tally 0 0 0 0)))

; lemma tally.step [piecewise]
(declare-const moreError Real) (declare-const moreSteps Real)
(assert (and (tally pieces covered error steps) (> share 0)))
(assert (and (<= moreError (* share (/ epsilon 3))) (<= moreSteps (+ (* share density) 1))))
(assert (not (tally (+ pieces 1) (+ covered share) (+ error moreError) (+ steps moreSteps))))

; lemma split-of-epsilon-and-cor3 [piecewise]
(declare-const gaps Real) (declare-const roundOff Real)
(assert (and (tally (+ breakpoints 1) covered error steps) (<= 0 covered 1)))
(assert (and (<= gaps (/ epsilon 6)) (<= roundOff (/ epsilon 2))))
(assert (not (and (<= (+ gaps error roundOff) epsilon) (<= steps (+ breakpoints 1 density)))))
