package edgewise.polyhedra;

import java.util.Optional;
import java.util.OptionalDouble;

/** The outcome of {@link Polyhedron#convert}. */
public final class Conversion {
  /** How the answer was found, or which limit came first. */
  public enum Status {
    /** The exact core found it, as asked. */
    EXACT,
    /** The floating core found it without a doubt; its numbers are rounded. */
    FLOATING,
    /** The floating core found it and the exact core agreed; its numbers are rounded. */
    CONFIRMED,
    /** The exact core found it, because the floating answer was doubtful or wrong. */
    REPLACED,
    /** An intermediate cone had too many rays. */
    RAY_LIMIT,
    /** The rays took too much memory. */
    MEMORY_LIMIT,
    /** The time ran out. */
    TIME_LIMIT
  }

  private final Status status;
  private final Optional<Polyhedron> polyhedron;
  private final OptionalDouble worstAngle;
  private final String message;

  Conversion(
      Status status, Optional<Polyhedron> polyhedron, OptionalDouble worstAngle, String message) {
    this.status = status;
    this.polyhedron = polyhedron;
    this.worstAngle = worstAngle;
    this.message = message;
  }

  /** Returns how the conversion ended. */
  public Status status() {
    return status;
  }

  /** Returns the other representation, unless a limit was reached. */
  public Optional<Polyhedron> polyhedron() {
    return polyhedron;
  }

  /**
   * Returns the other representation.
   *
   * @throws IllegalStateException with the {@link #message()}, if a limit was reached
   */
  public Polyhedron orElseThrow() {
    return polyhedron.orElseThrow(() -> new IllegalStateException(message));
  }

  /** Tells whether the answer's numbers are rounded to 14 significant digits. */
  public boolean isRounded() {
    return status == Status.FLOATING || status == Status.CONFIRMED;
  }

  /**
   * Returns the largest angle in radians between a floating row and the nearest exact one, or the
   * reverse, if the two were compared.
   */
  public OptionalDouble worstAngle() {
    return worstAngle;
  }

  /** Returns the status in words, with how far the work got if it stopped. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return status + ": " + message;
  }
}
