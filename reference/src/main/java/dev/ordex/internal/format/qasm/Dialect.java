package dev.ordex.internal.format.qasm;

import java.util.Map;
import java.util.Optional;

/**
 * The gates that one vendor adds to the standard ones. Their names are read in their exact case.
 */
enum Dialect {
  STANDARD(""),

  /** Amazon Braket's gates, which need no include, with the matrices of its SDK. */
  BRAKET(
      """
      gate i q { }
      gate si q { sdg q; }
      gate ti q { tdg q; }
      gate v q { sx q; }
      gate vi q { sxdg q; }
      gate phaseshift(a) q { p(a) q; }
      gate prx(a, b) q { turn(a, b - pi/2, pi/2 - b, 0) q; }
      gate gpi(a) q { turn(pi, a, pi - a, 0) q; }
      gate gpi2(a) q { prx(pi/2, a) q; }
      gate cnot k, q { cx k, q; }
      gate ccnot k, l, q { ccx k, l, q; }
      gate cv k, q { csx k, q; }
      gate cphaseshift(a) k, q { cp(a) k, q; }
      gate cphaseshift00(a) k, q { negctrl(2) @ gphase(a) k, q; }
      gate cphaseshift01(a) k, q { negctrl @ p(a) k, q; }
      gate cphaseshift10(a) k, q { negctrl @ p(a) q, k; }
      gate xx(a) q, r { rxx(a) q, r; }
      gate yy(a) q, r { ryy(a) q, r; }
      gate zz(a) q, r { rzz(a) q, r; }
      gate xy(a) q, r { cx q, r; crx(-a) r, q; cx q, r; }
      gate pswap(a) q, r { cx q, r; p(a) r; cx r, q; cx q, r; }
      gate iswap q, r { pswap(pi/2) q, r; }
      gate ecr q, r { h r; rzz(pi/2) q, r; h r; x q; }
      gate ms(a, b, c) q, r { p(-a) q; p(-b) r; rxx(c) q, r; p(a) q; p(b) r; }
      """),

  /** The gates of Quantinuum's hqslib1.inc, whose c3sqrtx is the inverse of Qiskit's. */
  QUANTINUUM(
      """
      gate U1q(a, b) q { turn(a, b - pi/2, pi/2 - b, 0) q; }
      gate ZZ q, r { rzz(pi/2) q, r; }
      gate Rxxyyzz(a, b, c) q, r { rxx(a) q, r; ryy(b) q, r; rzz(c) q, r; }
      gate cs k, q { cp(pi/2) k, q; }
      gate csdg k, q { cp(-pi/2) k, q; }
      gate c3sqrtx k, l, m, q { ctrl(3) @ sxdg k, l, m, q; }
      """);

  private static final Map<String, String> UNCLEAR_IN_QUANTINUUM =
      Map.of(
          "cu3",
          "hqslib1.inc and pytket give cu3 different phases, so it is ambiguous; rebase the circuit"
              + " to the native gates, or use cu",
          "Rxxyyzz_zphase",
          "hqslib1.inc gives Rxxyyzz_zphase no matrix; write it as Rxxyyzz and Rz");

  private final String source;

  Dialect(String source) {
    this.source = source;
  }

  /** The definitions, in OpenQASM 3 over the standard gates. */
  String source() {
    return source;
  }

  /** Why a gate of this dialect is not read, if it is one of those. */
  Optional<String> objection(String gate) {
    return Optional.ofNullable(this == QUANTINUUM ? UNCLEAR_IN_QUANTINUUM.get(gate) : null);
  }

  /** Whether this is one of the instructions of hqslib1_dev.inc that only schedule the gates. */
  boolean isBarrier(String word) {
    return this == QUANTINUUM && word.matches("sleep|(order|group)[0-9]{1,2}");
  }
}
