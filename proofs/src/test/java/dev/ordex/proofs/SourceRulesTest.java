package dev.ordex.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceRulesTest {
  @Test
  void theRealSourceKeepsTheRules() {
    assertThat(SourceRules.violations(Source.contractsAndRealLemmas())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      int two() { return 2; }                                     | TimeMesh.two() has no contract
      class Inner { void run() {} }                               | Inner.run() has no contract
      /*@ axiom false; @*/                                        | uses axiom
      /*@ ensures true; @*/ void f() { /*@ assume false; @*/ }    | uses assume
      /*@ ensures_free false; @*/ void f() {}                     | uses ensures_free
      /*@ ensures true; @*/ void f() { while (true) {} }          | a loop without decreases
      /*@ ensures true; @*/ void f(double x) {}                   | floating point
      /* @ invariant false; */                                    | the formatter or the provers drop
      /*@ static model int lie(); @*/                             | TimeMesh.lie has no body
      /*@ static model boolean liar() { return !liar(); } @*/     | TimeMesh.liar is or uses a recursion
      /*@ ensures false; @*/ void spin() { spin(); }              | TimeMesh.spin is or uses a recursion
      /*@ static invariant false; @*/                             | a static invariant
      /*@ static public invariant false; @*/                      | a static invariant
      /*@ ensures true; @*/ /*+KeY@ requires false; @*/ void f() {}      | the wrong provers read
      /*@ ensures true; @*/ /*-KeY@ requires false; @*/ void f() {}      | the wrong provers read
      /*@ ensures true; @*/ /*+ESC@ requires false; @*/ void f() {}      | the wrong provers read
      /*@ ensures true; @*/ /*+KeY@ helper @*/ TimeMesh() { size = null; } | the wrong provers read
      /*@ ensures false; static model int lie() { return 0; } @*/ | the wrong provers read
      int n; /*@ ensures true; @*/ void f() { n = 1; }            | TimeMesh is pure but writes n
      static int n; /*@ ensures true; @*/ void f() { (n)++; }     | TimeMesh is pure but writes
      /*@ ensures true; @*/ void f(int[] a) { a[0] += 1; }        | TimeMesh is pure but writes a[0]
      /*@ ensures true; @*/ void f(int[] a) { java.util.Arrays.fill(a, 0); } | calls Arrays.fill
      /*@ ensures true; @*/ int f(int x) { return x >> 32; }      | shifts by 32
      /*@ ensures true; @*/ long f(int n) { return 1L << n; }     | shifts by n
      """)
  void aLoopholeIsFound(String member, String violation) {
    String start = "public invariant size.value >= 2; @*/";
    Variant variant =
        new Variant(
            "TimeMesh.java",
            start,
            start,
            start + "\n" + member + "\nint field;",
            "",
            Outcome.REJECTED);
    List<Source> sources =
        Source.contracts().stream()
            .filter(source -> source.stem().matches("TimeMesh|Ratio|Exact|Product"))
            .toList();
    assertThat(SourceRules.violations(Variant.apply(List.of(variant), sources)))
        .singleElement()
        .asString()
        .contains(violation);
  }

  @Test
  void theTrustedListIsShortAndIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/verification.md"));
    assertThat(Trusted.all())
        .hasSizeBetween(1, 12)
        .allSatisfy(
            item -> {
              assertThat(item.reason()).isNotBlank();
              assertThat(item.tools()).isNotEmpty().isSubsetOf("key", "z3", "openjml");
              assertThat(manual).containsIgnoringCase(item.name());
            });
  }

  @Test
  void theTrustedListCoversEveryStubAndNothingThatIsGone() {
    List<String> stubs = Source.under(Source.STUBS).stream().map(Source::name).toList();
    List<String> existing = new ArrayList<>(stubs);
    for (Source source : Source.contracts()) {
      Method.in(source).forEach(method -> existing.add(method.name()));
      ModelMethod.in(source).forEach(model -> existing.add(model.qualifiedName()));
    }
    assertThat(Trusted.covered()).containsAll(stubs).isSubsetOf(existing);
  }
}
