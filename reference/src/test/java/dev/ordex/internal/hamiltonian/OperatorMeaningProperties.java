package dev.ordex.internal.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ordex.Problems;
import dev.ordex.Propagator;
import dev.ordex.internal.format.problem.ProblemReader;
import dev.ordex.internal.pauli.Generator;
import dev.ordex.internal.pauli.PauliString;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apfloat.Apcomplex;

/** The operator that ordex builds from drawn text is the {@link PlainOperator} drawn with it. */
class OperatorMeaningProperties {
  private static final List<List<Integer>> REGISTERS =
      List.of(
          List.of(3),
          List.of(7),
          List.of(2, 2, 2),
          List.of(2, 3),
          List.of(5, 2),
          List.of(3, 4),
          List.of(2, 3, 2));

  /** Text, and its value for the values of the indices of the sums around it. */
  private record Drawn<T>(String text, Function<List<Integer>, T> value) {}

  record Case(List<Integer> dimensions, boolean big, String text, PlainOperator operator) {
    PlainOperator hermitian() {
      return operator.plus(operator.adjoint());
    }

    String file(List<Integer> levels, double end, String term) {
      return "{dimensions: %s, qubitOrder: %s, interval: [0, %s], parameters: {A: '%s'}, terms: [%s]}"
          .formatted(levels, big ? "big" : "little", end, text, term);
    }

    Hamiltonian read(List<Integer> levels, String term) {
      return ProblemReader.parse(file(levels, 1, term), Path.of("drawn.yaml"));
    }

    @Override
    public String toString() {
      return file(dimensions, 1, "A + dag(A)");
    }
  }

  private record Writer(Random random, List<Integer> dimensions, boolean big) {
    Drawn<Integer> subsystem(int sums) {
      int n = dimensions.size();
      int index = random.nextInt(sums + 1);
      int shift = random.nextInt(n);
      if (index == sums) {
        return new Drawn<>(Integer.toString(shift), at -> shift);
      }
      String name = "q" + index;
      return switch (random.nextInt(4)) {
        case 0 -> new Drawn<>(name, at -> at.get(index));
        case 1 -> new Drawn<>("floor(" + name + "/2)", at -> at.get(index) / 2);
        case 2 ->
            new Drawn<>(
                "mod(%s - %d, %d)".formatted(name, shift, n),
                at -> Math.floorMod(at.get(index) - shift, n));
        default -> new Drawn<>(n - 1 + " - " + name, at -> n - 1 - at.get(index));
      };
    }

    Drawn<PlainOperator> leaf(int sums) {
      int fixed = random.nextInt(dimensions.size());
      int levels = dimensions.get(fixed);
      int choice = random.nextInt(5);
      if (choice == 0 && levels == 2) {
        String letter = List.of("X", "Y", "Z").get(random.nextInt(3));
        return new Drawn<>(
            letter + (random.nextBoolean() ? fixed : "(" + fixed + ")"),
            at -> PlainOperator.named(letter, 2).on(fixed, dimensions, big));
      }
      if (choice <= 1) {
        int ket = random.nextInt(levels);
        int bra = random.nextBoolean() ? 0 : random.nextInt(levels);
        return new Drawn<>(
            "ketbra(%d, %d, %d)".formatted(fixed, ket, bra),
            at -> PlainOperator.ketBra(levels, ket, bra).on(fixed, dimensions, big));
      }
      String name =
          List.of("destroy", "create", "num", "destroy", "create", "I").get(random.nextInt(6));
      Drawn<Integer> site = subsystem(sums);
      return new Drawn<>(
          name + "(" + site.text() + ")",
          site.value()
              .andThen(q -> PlainOperator.named(name, dimensions.get(q)).on(q, dimensions, big)));
    }

    Drawn<PlainOperator> sum(int depth, int sums) {
      Drawn<Integer> from = subsystem(sums);
      int to = random.nextInt(dimensions.size());
      Drawn<PlainOperator> body = expression(depth - 1, sums + 1);
      return new Drawn<>(
          "sum(q%d, %s, %d, (q%d + 1)*%s)".formatted(sums, from.text(), to, sums, body.text()),
          at ->
              IntStream.rangeClosed(from.value().apply(at), to)
                  .mapToObj(
                      q ->
                          body.value()
                              .apply(Stream.concat(at.stream(), Stream.of(q)).toList())
                              .times(q + 1, 0))
                  .reduce(new PlainOperator(size(dimensions)), PlainOperator::plus));
    }

    Drawn<PlainOperator> expression(int depth, int sums) {
      int choice = random.nextInt(9);
      if (depth == 0 || choice < 2) {
        return depth == 0 ? leaf(sums) : sum(depth, sums);
      }
      Drawn<PlainOperator> a = expression(depth - 1, sums);
      Drawn<PlainOperator> b = expression(depth - 1, sums);
      return switch (choice) {
        case 2, 3 ->
            new Drawn<>(
                "(" + a.text() + " + " + b.text() + ")",
                at -> a.value().apply(at).plus(b.value().apply(at)));
        case 4 -> new Drawn<>("dag(" + a.text() + ")", a.value().andThen(PlainOperator::adjoint));
        case 5 ->
            new Drawn<>("conj(0.5 - 2i)*" + a.text(), a.value().andThen(x -> x.times(0.5, 2)));
        case 6 -> new Drawn<>("(" + a.text() + ")^2", a.value().andThen(x -> x.times(x)));
        default ->
            new Drawn<>(
                a.text() + "*" + b.text(), at -> a.value().apply(at).times(b.value().apply(at)));
      };
    }
  }

  private static int size(List<Integer> dimensions) {
    return dimensions.stream().reduce(1, (a, b) -> a * b);
  }

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.randomValue(
        random -> {
          Writer writer =
              new Writer(
                  random, REGISTERS.get(random.nextInt(REGISTERS.size())), random.nextBoolean());
          Drawn<PlainOperator> drawn = writer.expression(1 + random.nextInt(3), 0);
          return new Case(
              writer.dimensions(), writer.big(), drawn.text(), drawn.value().apply(List.of()));
        });
  }

  @Property(tries = 150, seed = "21")
  void thePropagatorIsThatOfTheWrittenOperator(@ForAll("cases") Case drawn) {
    PlainOperator hermitian = drawn.hermitian();
    double end = 1 / (1 + hermitian.norm());
    Apcomplex[][] rows =
        Propagator.of(Problems.parse(drawn.file(drawn.dimensions(), end, "A + dag(A)")), 20)
            .matrix();
    PlainOperator found = new PlainOperator(rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        found.re[i][j] = rows[i][j].real().doubleValue();
        found.im[i][j] = rows[i][j].imag().doubleValue();
      }
    }
    assertThat(found.distanceTo(hermitian.evolve(end))).isLessThan(1e-11);
    Statistics.collect(hermitian.norm() > 1e-9);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 60));
  }

  @Property(tries = 300, seed = "22")
  void hermiticityIsDecidedWithNoAssumption(@ForAll("cases") Case drawn) {
    boolean hermitian = drawn.operator().distanceTo(drawn.operator().adjoint()) < 1e-9;
    if (hermitian) {
      assertThat(drawn.read(drawn.dimensions(), "A").assumed()).isEmpty();
    } else {
      assertThatThrownBy(() -> drawn.read(drawn.dimensions(), "A"))
          .hasMessageContaining("not Hermitian");
    }
    Statistics.collect(hermitian);
    Statistics.coverage(
        coverage -> coverage.check(true).percentage(share -> share > 15 && share < 85));
  }

  @Property(tries = 200, seed = "23")
  void theTermsOfASplitAddUpToTheOperator(@ForAll("cases") Case drawn) {
    Hamiltonian split = drawn.read(drawn.dimensions(), "{operator: A + dag(A), split: true}");
    List<Long> rows = IntStream.range(0, drawn.operator().size).mapToObj(Long::valueOf).toList();
    assertClose(block(split, rows), drawn.hermitian());
    if (split.register().isQubits()) {
      assertThat(split.terms()).allMatch(term -> term.summands().size() <= 1);
    }
  }

  /** An idle subsystem of many levels makes the padded terms Pauli strings, and not entries. */
  @Property(tries = 200, seed = "24")
  void paddingKeepsTheOperatorAndLeadsToNoUnusedState(
      @ForAll("cases") Case drawn, @ForAll boolean idle) {
    List<Integer> dimensions = new ArrayList<>(drawn.dimensions());
    if (idle) {
      dimensions.add(1000);
    }
    Hamiltonian padded = Padding.of(drawn.read(dimensions, "A + dag(A)"));
    List<Long> rows = List.of(0L);
    for (int digit = 0; digit < dimensions.size(); digit++) {
      int subsystem = drawn.big() ? digit : dimensions.size() - 1 - digit;
      int levels = dimensions.get(subsystem);
      long width = 2L * Integer.highestOneBit(levels - 1);
      int used = subsystem < drawn.dimensions().size() ? levels : 1;
      rows =
          rows.stream()
              .flatMap(row -> IntStream.range(0, used).mapToObj(k -> row * width + k))
              .toList();
    }
    assertClose(block(padded, rows), drawn.hermitian());
    Statistics.collect(
        !drawn.read(drawn.dimensions(), "0").register().isQubits()
            && padded.terms().get(0).summands().stream()
                .anyMatch(s -> s.generator() instanceof PauliString));
    Statistics.coverage(
        coverage -> coverage.check(true).percentage(share -> share > 20 && share < 60));
  }

  private static void assertClose(PlainOperator found, PlainOperator expected) {
    assertThat(found.distanceTo(expected)).isLessThan(1e-11 * (1 + expected.norm()));
  }

  /** H on some rows and the same columns. It fails if those rows have an entry elsewhere. */
  private static PlainOperator block(Hamiltonian hamiltonian, List<Long> rows) {
    List<Long> columns = new ArrayList<>(rows);
    // With the rows of every register here, 256 holds each column that a string can reach.
    PlainOperator wide = new PlainOperator(256);
    for (HamiltonianTerm term : hamiltonian.pieces().get(0).terms()) {
      for (Summand summand : term.summands()) {
        double value = summand.coefficient().value(80).approximate();
        for (int i = 0; i < rows.size(); i++) {
          long column = summand.generator().column(rows.get(i));
          if (column != Generator.NONE) {
            if (!columns.contains(column)) {
              columns.add(column);
            }
            int phase = summand.generator().phase(rows.get(i));
            (phase % 2 == 0 ? wide.re : wide.im)[i][columns.indexOf(column)] +=
                phase < 2 ? value : -value;
          }
        }
      }
    }
    PlainOperator block = new PlainOperator(rows.size());
    for (int i = 0; i < block.size; i++) {
      System.arraycopy(wide.re[i], 0, block.re[i], 0, block.size);
      System.arraycopy(wide.im[i], 0, block.im[i], 0, block.size);
    }
    assertThat(wide.norm() - block.norm()).isLessThan(1e-12 * (1 + block.norm()));
    return block;
  }
}
