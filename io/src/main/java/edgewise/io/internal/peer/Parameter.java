package edgewise.io.internal.peer;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.Lookalikes;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A parameter with the words of its value, and its place for messages. */
record Parameter(Path file, int line, String name, List<String> words) {
  private static final Pattern UNDEFINED = Pattern.compile("(?i)-|[+-]?(nan|inf|infinity)|dne");

  /** Returns the same parameter with only some of its words. */
  Parameter with(List<String> others) {
    return new Parameter(file, line, name, others);
  }

  /** Returns the value, which must be one word. */
  String word() {
    if (words.size() != 1) {
      throw error("expected one value, but found " + words.size());
    }
    return words.get(0);
  }

  /** Returns the value as a number, unless it is undefined or infinite. */
  Optional<BigDecimal> number() {
    return number(word());
  }

  /** Reads one of the words likewise. */
  Optional<BigDecimal> number(String word) {
    String plain = Lookalikes.replaced(word);
    if (UNDEFINED.matcher(plain).matches()) {
      return Optional.empty();
    }
    try {
      BigDecimal number = new BigDecimal(plain.replaceFirst("[dD]", "e"));
      double nearest = number.doubleValue();
      return Optional.of(nearest == 0 ? BigDecimal.ZERO : number)
          .filter(any -> Double.isFinite(nearest));
    } catch (NumberFormatException e) {
      throw error(Hints.quote(word) + " is not a number");
    }
  }

  /** Returns the value as a limit; both tools write a negative one for none. */
  Optional<BigDecimal> limit() {
    return number().filter(limit -> limit.signum() >= 0);
  }

  /** Returns the value as a whole number within a range. */
  int count(int least, int most) {
    double count = number().map(BigDecimal::doubleValue).orElse(Double.NaN);
    if (!(count >= least && count <= most && count == Math.rint(count))) {
      throw error("expected a whole number from " + least + " to " + most);
    }
    return (int) count;
  }

  InputException error(String reason) {
    return new InputException(file, line, Hints.printable(name) + ": " + reason);
  }
}
