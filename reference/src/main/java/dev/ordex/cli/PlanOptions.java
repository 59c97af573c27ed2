package dev.ordex.cli;

import dev.ordex.Method;
import dev.ordex.internal.base.Spelling;
import dev.ordex.internal.schedule.Request;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code plan} and {@code simulate} share. */
final class PlanOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      converter = MethodName.class,
      description =
          "How steps are chosen: constant (the default), adaptive, iterated, or mixed, which uses"
              + " k = 1 toward the ends where that is cheaper or derivatives diverge.")
  Method method;

  @Mixin OrderOptions order;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      converter = Epsilon.class,
      description = "The error to promise, in (0, 1] (default: 1e-3).")
  BigDecimal epsilon = new BigDecimal("1e-3");

  /** Reads a method's name, and suggests the one that was meant. */
  static final class MethodName implements ITypeConverter<Method> {
    @Override
    public Method convert(String text) {
      List<String> names = Arrays.stream(Method.values()).map(Method::label).toList();
      if (!names.contains(text.toLowerCase(Locale.ROOT))) {
        throw new TypeConversionException(
            Spelling.quote(text)
                + " is none of "
                + String.join(", ", names)
                + Spelling.suggestion(text, names));
      }
      return Method.valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  Request request() {
    return request(method == null ? Method.CONSTANT : method);
  }

  /** The same request for another method. */
  Request request(Method other) {
    return new Request(
        other, order.isAuto() ? OptionalInt.empty() : OptionalInt.of(order.index()), epsilon);
  }
}
