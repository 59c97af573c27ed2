; Lemma 10's rotations as identities of polynomials. R_P(a) = e^(-iaP/2) is given by the cosine
; and sine of a/2: (c, s) for φ, (cos, sin) for 2ρΔt, and (h, h) for π/2.
(declare-datatype Complex ((complex (re Real) (im Real))))
(declare-datatype Matrix ((matrix (m00 Complex) (m01 Complex) (m10 Complex) (m11 Complex))))
(define-fun plus ((a Complex) (b Complex)) Complex (complex (+ (re a) (re b)) (+ (im a) (im b))))
(define-fun times ((a Complex) (b Complex)) Complex
  (complex (- (* (re a) (re b)) (* (im a) (im b))) (+ (* (re a) (im b)) (* (im a) (re b)))))
(define-fun dot ((a Matrix) (b Matrix)) Matrix
  (matrix (plus (times (m00 a) (m00 b)) (times (m01 a) (m10 b)))
          (plus (times (m00 a) (m01 b)) (times (m01 a) (m11 b)))
          (plus (times (m10 a) (m00 b)) (times (m11 a) (m10 b)))
          (plus (times (m10 a) (m01 b)) (times (m11 a) (m11 b)))))
(define-fun product ((a Matrix) (b Matrix) (c Matrix) (d Matrix) (e Matrix)) Matrix
  (dot a (dot b (dot c (dot d e)))))
(define-fun rx ((c Real) (s Real)) Matrix
  (matrix (complex c 0.0) (complex 0.0 (- s)) (complex 0.0 (- s)) (complex c 0.0)))
(define-fun ry ((c Real) (s Real)) Matrix
  (matrix (complex c 0.0) (complex (- s) 0.0) (complex s 0.0) (complex c 0.0)))
(define-fun rz ((c Real) (s Real)) Matrix
  (matrix (complex c (- s)) (complex 0.0 0.0) (complex 0.0 0.0) (complex c s)))
(declare-const c Real) (declare-const s Real) (declare-const h Real)
(declare-const cos Real) (declare-const sin Real)
(define-fun phase () Complex (times (complex c s) (complex c s)))
; R_z(-2HΔt), for a real H = ρ e^(iφ).
(define-fun diagonal () Matrix (rz cos (- (* (re phase) sin))))
(define-fun printed1d () Matrix
  (product (rz c (- s)) (rx h (- h)) (ry cos sin) (rx h h) (rz c s)))
(assert (and (= (+ (* c c) (* s s)) 1) (= (+ (* cos cos) (* sin sin)) 1) (> h 0) (= (* 2 h h) 1)))

; lemma eq-2d [one-sparse-circuit]
; The exponential is cos(ρΔt) - i sin(ρΔt) [[0, e^(iφ)], [e^(-iφ), 0]].
(assert (not (= (product (rz h (- h)) (rz c (- s)) (ry cos sin) (rz c s) (rz h h))
  (matrix (complex cos 0.0) (times (complex 0.0 (- sin)) phase)
          (times (complex 0.0 (- sin)) (complex (re phase) (- (im phase)))) (complex cos 0.0)))))

; lemma corrected-eq-1d [one-sparse-circuit]
(assert (= (im phase) 0))
(assert (not (= (product (rx h (- h)) (rz c (- s)) (ry cos sin) (rz c s) (rx h h)) diagonal)))

; lemma printed-eq-1d-ignores-the-sign [one-sparse-circuit]
(assert (not (= printed1d (rz cos (- sin)))))

; lemma printed-eq-1d-counterexample [one-sparse-circuit]
; φ = π, so H is negative.
(assert (and (= c 0) (= s 1) (= cos (/ 3 5)) (= sin (/ 4 5))))
(assert (not (distinct printed1d diagonal)))
