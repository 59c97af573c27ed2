package dev.ordex.claims;

import static java.util.stream.Collectors.joining;

import dev.ordex.claims.report.Claim;
import dev.ordex.claims.report.Ledger;
import dev.ordex.claims.report.Tally;
import java.lang.management.ManagementFactory;
import java.util.List;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/** Gives each property the run's seed and size, and writes what it did to the ledger. */
final class Recording implements AroundPropertyHook, AroundTryHook {
  static final String SEED = System.getProperty("ordex.seed", "10113489");

  private static final double MULTIPLIER =
      Double.parseDouble(System.getProperty("ordex.multiplier", "1"));

  /** A run that is cut short, as for mutation testing, neither shrinks nor asks for coverage. */
  static final boolean FULL = MULTIPLIER >= 1;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    String name = context.containerClass().getSimpleName() + "." + context.targetMethod().getName();
    PropertyAttributes attributes = context.attributes();
    // With one seed, all properties over the same generator would see the same problems.
    attributes.setSeed(Long.toString(seed(name)));
    attributes.setTries((int) Math.ceil(attributes.tries().orElseThrow() * MULTIPLIER));
    if (!FULL) {
      attributes.setShrinking(ShrinkingMode.OFF);
    }
    long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    PropertyExecutionResult result = property.execute();
    boolean passed = result.status() == PropertyExecutionResult.Status.SUCCESSFUL;
    double seconds =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started) / 1e9;
    Claim claim = context.containerClass().getAnnotation(Tests.class).value();
    Tally tally =
        ((ClaimProperties) context.testInstance()).log.tally(claim, name, SEED, passed, seconds);
    Ledger.ofBuild().ifPresent(ledger -> ledger.write(name, tally));
    return result;
  }

  static long seed(String property) {
    return Long.parseLong(SEED) * 1_000_003 + property.hashCode();
  }

  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor attempt, List<Object> parameters) {
    ClaimProperties claim = (ClaimProperties) context.testInstance();
    claim.log.beginCase();
    TryExecutionResult result = attempt.execute(parameters);
    if (result.isSatisfied()) {
      claim.log.passCase(parameters.stream().map(String::valueOf).collect(joining("\n")));
    }
    return result;
  }
}
