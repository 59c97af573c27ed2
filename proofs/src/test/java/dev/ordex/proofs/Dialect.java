package dev.ordex.proofs;

import java.time.Duration;

/** What differs between OpenJML's releases. The sources are written in the current dialect. */
enum Dialect {
  CURRENT,
  /** Until March 2024: {@code no_state} was {@code heap_free}, and a timeout in milliseconds. */
  HEAP_FREE;

  /** A class that only the current dialect accepts, until it is adapted. */
  static final Source PROBE =
      new Source(
          "Probe.java",
          "class Probe { /*@ static model no_state helper int one() { return 1; } @*/ }");

  Source adapt(Source source) {
    return this == CURRENT
        ? source
        : new Source(source.name(), source.text().replaceAll("\\bno_state\\b", "pure heap_free"));
  }

  String timeout(Duration limit) {
    return String.valueOf(this == CURRENT ? limit.toSeconds() : limit.toMillis());
  }
}
