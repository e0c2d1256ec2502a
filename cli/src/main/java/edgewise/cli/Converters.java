package edgewise.cli;

import edgewise.cli.common.Words;
import edgewise.io.internal.Durations;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that picocli cannot: fractions, times, counts like 1e6, and enums. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    command.registerConverter(Rational.class, text -> convert(Rational::parse, text));
    command.registerConverter(Duration.class, text -> convert(Durations::parse, text));
    command.registerConverter(Integer.class, text -> convert(Converters::count, text));
    command.registerConverter(int.class, text -> convert(Converters::count, text));
    for (OptionSpec option : command.getCommandSpec().options()) {
      if (option.type().isEnum()) {
        registerEnum(command, option.type());
      }
    }
  }

  private static int count(String text) {
    Rational value = Rational.parse(text);
    if (!value.isInteger() || value.numerator().bitLength() >= Integer.SIZE) {
      throw new IllegalArgumentException(
          Hints.quote(text) + " is not a whole number up to " + Integer.MAX_VALUE);
    }
    return value.numerator().intValue();
  }

  private static <T> void registerEnum(CommandLine command, Class<T> type) {
    command.registerConverter(type, word -> constant(type, word));
  }

  private static <T> T constant(Class<T> type, String word) {
    List<String> words = new ArrayList<>();
    for (T constant : type.getEnumConstants()) {
      words.add(Words.of((Enum<?>) constant));
    }
    int index = words.indexOf(word.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw new TypeConversionException(Hints.unknown("value", word, words));
    }
    return type.getEnumConstants()[index];
  }

  private static <T> T convert(Function<String, T> parser, String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
