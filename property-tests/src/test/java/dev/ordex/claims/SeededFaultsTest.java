package dev.ordex.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ordex.claims.report.CaughtFault;
import dev.ordex.claims.report.Ledger;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault makes its properties fail, on a case that the real code passes. */
class SeededFaultsTest {
  static Stream<Arguments> faults() {
    return Stream.of(PlantedFault.values())
        .flatMap(fault -> fault.catchers.stream().map(catcher -> Arguments.of(fault, catcher)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void isCaught(PlantedFault fault, PlantedFault.Catcher catcher)
      throws ReflectiveOperationException {
    JqwikSession.start();
    try {
      CaughtFault caught =
          hunt(fault, catcher)
              .orElseThrow(() -> new AssertionError(catcher + " missed " + fault.description));
      String name = String.format(Locale.ROOT, "%02d-%s", fault.ordinal(), catcher);
      Ledger.ofBuild().ifPresent(ledger -> ledger.write(name, caught));
    } finally {
      JqwikSession.finish();
    }
  }

  /** Gives the property no more cases than a default run does. */
  private static Optional<CaughtFault> hunt(PlantedFault fault, PlantedFault.Catcher catcher)
      throws ReflectiveOperationException {
    Method property =
        Stream.of(catcher.claim().getDeclaredMethods())
            .filter(method -> method.getName().equals(catcher.property()))
            .findFirst()
            .orElseThrow();
    String name = catcher.toString();
    ClaimProperties broken = instance(catcher, fault.plant());
    String provider = property.getParameters()[0].getAnnotation(ForAll.class).value();
    int tries = property.getAnnotation(Property.class).tries();
    RandomGenerator<?> cases =
        ((Arbitrary<?>) catcher.claim().getDeclaredMethod(provider).invoke(broken))
            .generator(tries);
    Random random = new Random(Recording.seed(name));

    for (int attempt = 1; attempt <= tries; attempt++) {
      Object drawn = cases.next(random).value();
      try {
        property.invoke(broken, drawn);
      } catch (InvocationTargetException failure) {
        assertThat(failure.getCause())
            .as("an assertion, and not a crash")
            .isInstanceOf(AssertionError.class);
        property.invoke(instance(catcher, new Subject()), drawn);
        return Optional.of(
            new CaughtFault(fault.description, name, attempt, failure.getCause().getMessage()));
      }
    }
    return Optional.empty();
  }

  private static ClaimProperties instance(PlantedFault.Catcher catcher, Subject subject)
      throws ReflectiveOperationException {
    ClaimProperties properties = catcher.claim().getDeclaredConstructor().newInstance();
    properties.subject = subject;
    return properties;
  }
}
