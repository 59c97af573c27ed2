package dev.ordex.internal.runtime;

import java.util.function.Supplier;

/** A part of a result that is costly and not always wanted, so it is computed on first use. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> work;
  private T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
