package dev.ordex;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String API = "api";

  /** A package knows only those in earlier layers. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("runtime"),
          List.of("number"),
          List.of("text", "linalg", "pauli", "paper.suzuki"),
          List.of("expr", "taylor", "gates", "format.document"),
          List.of("pulse"),
          List.of("hamiltonian", "format.file"),
          List.of("propagator", "paper.bounds", "paper.oracle", "format.array"),
          List.of("trotter", "paper.plan", "paper.circuit", "format.pauli", "format.qasm"),
          List.of("bound", "export.qasm", "paper.run", "format.problem"),
          List.of("check"),
          List.of("observe", "diagnosis"),
          List.of("matching", "export.figures"),
          List.of("export.vectors", "report"),
          List.of(API),
          List.of("cli"));

  /** The public enums and exceptions, which every layer may use. */
  private static final DescribedPredicate<JavaClass> VOCABULARY =
      resideInAPackage("dev.ordex").and(assignableTo(Enum.class).or(assignableTo(Exception.class)));

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/dev/ordex/spec/"))
          .withImportOption(location -> !location.contains("package-info"))
          .importPackages("dev.ordex");

  private static String pattern(String name) {
    return switch (name) {
      case API -> "dev.ordex";
      case "cli" -> "dev.ordex.cli";
      default -> "dev.ordex.internal." + name + "..";
    };
  }

  private static String[] patterns(List<List<String>> layers, String except) {
    return layers.stream()
        .flatMap(List::stream)
        .filter(name -> !name.equals(except))
        .map(ArchitectureTest::pattern)
        .toArray(String[]::new);
  }

  @Test
  void everyPackageHasALayer() {
    classes().should().resideInAnyPackage(patterns(LAYERS, "")).check(CODE);
  }

  @Test
  void dataFlowsOneWay() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      for (String name : LAYERS.get(layer)) {
        noClasses()
            .that()
            .resideInAPackage(pattern(name))
            .should()
            .dependOnClassesThat(
                resideInAnyPackage(patterns(LAYERS.subList(layer, LAYERS.size()), name))
                    .and(not(VOCABULARY)))
            .allowEmptyShould(true)
            .check(CODE);
      }
    }
  }

  @Test
  void productFormulasDoNotUseTheExactPropagator() {
    noClasses()
        .that()
        .resideInAnyPackage(
            pattern("paper.plan"), pattern("paper.suzuki"), pattern("paper.circuit"))
        .or()
        .haveSimpleName("TrotterProduct")
        .or()
        .haveSimpleName("CoefficientSampler")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(pattern("propagator"))
        .check(CODE);
  }

  @Test
  void theCommandLineUsesOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage(pattern("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.ordex.internal..")
        .check(CODE);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(CODE);
  }
}
