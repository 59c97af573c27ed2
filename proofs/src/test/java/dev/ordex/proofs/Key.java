package dev.ordex.proofs;

import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.abstraction.ArrayType;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.InitConfig;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.proof.mgt.SpecificationRepository;
import de.uka.ilkd.key.settings.ChoiceSettings;
import de.uka.ilkd.key.settings.PathConfig;
import de.uka.ilkd.key.settings.ProofIndependentSettings;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.util.KeYTypeUtil;
import de.uka.ilkd.key.util.ProofStarter;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** KeY runs each method against its contracts, and Z3 closes the arithmetic goals that are left. */
final class Key {
  /** About five times what the longest proof needs. */
  private static final int MAX_RULE_APPLICATIONS = 15_000;

  static {
    // Otherwise KeY reads and writes settings in the user's home.
    System.setProperty(PathConfig.DISREGARD_SETTINGS_PROPERTY, "true");
    PathConfig.setKeyConfigDir("target/key");
    ProofIndependentSettings.DEFAULT_INSTANCE.getTermLabelSettings().setUseOriginLabels(false);
    ChoiceSettings settings = ProofSettings.DEFAULT_SETTINGS.getChoiceSettings();
    Map<String, String> choices = new HashMap<>(settings.getDefaultChoices());
    choices.put("intRules", "intRules:arithmeticSemanticsCheckingOF");
    choices.put("runtimeExceptions", "runtimeExceptions:ban");
    settings.setDefaultChoices(choices);
  }

  private Key() {}

  /** The outcome for each of the methods that has a contract. Open goals go to the log. */
  static Map<String, Outcome> prove(List<Source> sources, Collection<String> methods, Path log)
      throws IOException, URISyntaxException, ProblemLoaderException, ProofInputException {
    KeYEnvironment<?> key =
        KeYEnvironment.load(Source.stage(sources).toFile(), null, library().toFile(), null);
    InitConfig config = key.getInitConfig();
    config.setTaclets(config.getTaclets().filter(SymbolicExecution::uses));
    StringBuilder openGoals = new StringBuilder();
    Map<String, Outcome> outcomes = new TreeMap<>();
    for (Contract contract : contracts(key)) {
      String method = name((IProgramMethod) contract.getTarget());
      if (methods.contains(method)) {
        Proof proof = key.createProof(contract.createProofObl(config, contract));
        outcomes.merge(method, prove(proof, openGoals), Outcome::and);
        proof.dispose();
      }
    }
    key.dispose();
    Files.writeString(log, openGoals);
    return outcomes;
  }

  private static Outcome prove(Proof proof, StringBuilder openGoals) {
    // With the code untouched, the goal can be denied just if its precondition can be met.
    run(proof, SymbolicExecution.ofPrecondition(proof));
    Outcome outcome =
        proof.closed()
            ? Outcome.VACUOUS
            : Outcome.ofHypotheses(
                Z3.check(GoalTranslation.of(proof.openGoals().head()), Z3.FULL_EFFORT));
    if (outcome != Outcome.PROVED) {
      return outcome;
    }
    if (!run(proof, SymbolicExecution.ofCode(proof))) {
      return Outcome.UNDECIDED;
    }
    boolean instantiated = false;
    for (Goal goal : proof.openGoals()) {
      instantiated |= ArrayFacts.instantiate(goal);
    }
    if (instantiated && !run(proof, SymbolicExecution.ofCode(proof))) {
      return Outcome.UNDECIDED;
    }
    for (Goal goal : proof.openGoals()) {
      outcome = Outcome.ofDenial(Z3.check(GoalTranslation.of(goal), Z3.FULL_EFFORT));
      if (outcome != Outcome.PROVED) {
        openGoals.append(
            proof.name()
                + "\n"
                + LogicPrinter.quickPrintSequent(goal.sequent(), proof.getServices())
                + "\n\n");
        break;
      }
    }
    return outcome;
  }

  /** Whether the strategy ran out of rules before it ran out of work. */
  private static boolean run(Proof proof, Strategy strategy) {
    ProofStarter starter = new ProofStarter(false);
    starter.init(proof);
    starter.setStrategy(strategy);
    starter.setMaxRuleApplications(MAX_RULE_APPLICATIONS);
    starter.setTimeout(-1);
    return starter.start().getAppliedRuleApps() < MAX_RULE_APPLICATIONS;
  }

  private static List<Contract> contracts(KeYEnvironment<?> key) {
    SpecificationRepository repository = key.getSpecificationRepository();
    return key.getJavaInfo().getAllKeYJavaTypes().stream()
        .filter(type -> !KeYTypeUtil.isLibraryClass(type))
        .flatMap(
            type ->
                repository.getContractTargets(type).stream()
                    .filter(Key::isCode)
                    .flatMap(target -> repository.getContracts(type, target).stream()))
        .sorted(Comparator.comparing(Contract::getName))
        .toList();
  }

  private static boolean isCode(IObserverFunction target) {
    return target instanceof IProgramMethod method && !method.isModel();
  }

  private static String name(IProgramMethod method) {
    String parameters =
        method.getParamTypes().stream().map(Key::name).collect(Collectors.joining(","));
    return Method.withoutPackages(
        method.getContainerType().getFullName() + "." + method.getName() + "(" + parameters + ")");
  }

  private static String name(KeYJavaType type) {
    return type.getJavaType() instanceof ArrayType array
        ? array.getAlternativeNameRepresentation()
        : type.getFullName();
  }

  /** A copy of the small JDK in KeY's jar, with the stubs laid over it. */
  private static Path library() throws IOException, URISyntaxException {
    Path library = Source.stage(List.of());
    Path jar = Path.of(Proof.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      Path root = contents.getPath("de/uka/ilkd/key/java/JavaRedux");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = library.resolve(root.relativize(file).toString());
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    for (Source stub : Source.under(Source.STUBS)) {
      String folder = stub.text().startsWith("package java.math;") ? "java/math" : "java/lang";
      Files.writeString(library.resolve(folder).resolve(stub.name()), stub.text());
    }
    return library;
  }
}
