package org.distinctsquares.experiments.plugin;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table and one point of a plot. Variants of one design share a family name, and
 * differ in a parameter such as a sampling rate.
 *
 * @param <T> what is measured
 */
public final class Variant<T> {
  /** A name is part of cell names, command lines and tables, and needs no quoting in any. */
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}._+-]*");

  /** What tells the variants of a family apart, shown as in {@code s = 32}. */
  public record Parameter(String name, double value) {
    /** Checks that the name is as a family's, and that the value is finite. */
    public Parameter {
      checkName(name);
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("parameter " + name + " must be finite, not " + value);
      }
    }
  }

  private final String family;
  private final @Nullable Parameter parameter;
  private final T implementation;

  private Variant(String family, @Nullable Parameter parameter, T implementation) {
    checkName(family);
    this.family = family;
    this.parameter = parameter;
    this.implementation = Objects.requireNonNull(implementation);
  }

  /**
   * Returns the only variant of its family.
   *
   * @param family a letter, followed by letters, digits or any of {@code ._+-}
   */
  public static <T> Variant<T> of(String family, T implementation) {
    return new Variant<>(family, null, implementation);
  }

  /** Returns the variant of a family in which {@code parameter} has {@code value}. */
  public static <T> Variant<T> of(String family, String parameter, double value, T implementation) {
    return new Variant<>(family, new Parameter(parameter, value), implementation);
  }

  private static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the name '" + name + "' must be a letter, followed by letters, digits or any of ._+-");
    }
  }

  /** Returns the name of the design. */
  public String family() {
    return family;
  }

  /** Returns the parameter, if the family has one. */
  public Optional<Parameter> parameter() {
    return Optional.ofNullable(parameter);
  }

  /** Returns what is measured. */
  public T implementation() {
    return implementation;
  }
}
