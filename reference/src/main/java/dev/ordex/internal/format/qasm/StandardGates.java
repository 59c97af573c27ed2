package dev.ordex.internal.format.qasm;

import dev.ordex.internal.format.qasm.Definition.Kind;
import dev.ordex.internal.text.Cursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The gates of qelib1.inc and stdgates.inc, and ryy, with the matrices that Qiskit gives them. */
final class StandardGates {
  /** {@code turn} is {@link dev.ordex.internal.gates.Gate.EulerAngles}. */
  private static final String SOURCE =
      """
      gate u(a, b, c) q { turn(a, b, c, 0) q; }
      gate u3(a, b, c) q { turn(a, b, c, 0) q; }
      gate u2(b, c) q { turn(pi/2, b, c, 0) q; }
      gate p(a) q { turn(0, 0, a, 0) q; }
      gate u1(a) q { p(a) q; }
      gate phase(a) q { p(a) q; }
      gate id q { }
      gate u0(a) q { }
      gate y q { turn(pi, pi/2, pi/2, 0) q; }
      gate z q { p(pi) q; }
      gate h q { turn(pi/2, 0, pi, 0) q; }
      gate s q { p(pi/2) q; }
      gate sdg q { p(-pi/2) q; }
      gate t q { p(pi/4) q; }
      gate tdg q { p(-pi/4) q; }
      gate sx q { turn(pi/2, -pi/2, pi/2, pi/4) q; }
      gate sxdg q { inv @ sx q; }
      gate rx(a) q { turn(a, -pi/2, pi/2, 0) q; }
      gate ry(a) q { turn(a, 0, 0, 0) q; }
      gate rz(a) q { turn(0, 0, a, -a/2) q; }
      gate cx k, q { ctrl @ x k, q; }
      gate cy k, q { ctrl @ y k, q; }
      gate cz k, q { ctrl @ z k, q; }
      gate ch k, q { ctrl @ h k, q; }
      gate csx k, q { ctrl @ sx k, q; }
      gate cp(a) k, q { ctrl @ p(a) k, q; }
      gate cu1(a) k, q { cp(a) k, q; }
      gate cphase(a) k, q { cp(a) k, q; }
      gate crx(a) k, q { ctrl @ rx(a) k, q; }
      gate cry(a) k, q { ctrl @ ry(a) k, q; }
      gate crz(a) k, q { ctrl @ rz(a) k, q; }
      gate cu(a, b, c, d) k, q { ctrl @ turn(a, b, c, d) k, q; }
      gate cu3(a, b, c) k, q { cu(a, b, c, 0) k, q; }
      gate swap q, r { cx q, r; cx r, q; cx q, r; }
      gate cswap k, q, r { ctrl @ swap k, q, r; }
      gate rzz(a) q, r { cx q, r; rz(a) r; cx q, r; }
      gate rxx(a) q, r { cx q, r; rx(a) q; cx q, r; }
      gate ryy(a) q, r { sx q; sx r; rzz(a) q, r; sxdg q; sxdg r; }
      gate ccx k, l, q { ctrl(2) @ x k, l, q; }
      gate c3x k, l, m, q { ctrl(3) @ x k, l, m, q; }
      gate c4x k, l, m, n, q { ctrl(4) @ x k, l, m, n, q; }
      gate c3sqrtx k, l, m, q { ctrl(3) @ sx k, l, m, q; }
      gate rccx k, l, q { ctrl @ negctrl @ z k, l, q; ctrl(2) @ y k, l, q; }
      gate rc3x k, l, m, q { ctrl(2) @ negctrl @ rz(-pi) k, l, m, q; ctrl(3) @ ry(-pi) k, l, m, q; }
      """;

  private static final Map<String, Definition> BUILT_IN =
      Map.of(
          "x", Definition.builtIn(Kind.FLIP, 0, 1),
          "turn", Definition.builtIn(Kind.EULER, 4, 1),
          "gphase", Definition.builtIn(Kind.PHASE, 1, 0));

  /** The gates by their names in lower case. */
  static final Map<String, Definition> ALL = standard();

  private static final Map<Dialect, Map<String, Definition>> ADDED = new ConcurrentHashMap<>();

  private StandardGates() {}

  /** The gates that a dialect adds. */
  static Map<String, Definition> of(Dialect dialect) {
    return ADDED.computeIfAbsent(dialect, key -> define(key.source(), ALL));
  }

  private static Map<String, Definition> define(String source, Map<String, Definition> earlier) {
    Map<String, Definition> known = new HashMap<>(earlier);
    known.putAll(BUILT_IN);
    Tokens tokens = new Tokens(new Cursor(source, "the standard gates"));
    GateParser parser = new GateParser(tokens, new AngleParser(tokens), known, "");
    while (tokens.next().accept("gate")) {
      parser.define();
    }
    return Map.copyOf(parser.defined());
  }

  private static Map<String, Definition> standard() {
    Map<String, Definition> gates = new HashMap<>(define(SOURCE, Map.of()));
    gates.putAll(BUILT_IN);
    gates.remove("turn");
    List.of("u", "u2", "u3").forEach(name -> gates.put(name, gates.get(name).withDisputedPhase()));
    return Map.copyOf(gates);
  }
}
