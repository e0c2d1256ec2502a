package edgewise.cli;

import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that picocli cannot read by itself: fractions, and enums as words. */
final class Converters {
  private Converters() {}

  static void register(CommandLine command) {
    command.registerConverter(Rational.class, Converters::fraction);
    for (OptionSpec option : command.getCommandSpec().options()) {
      if (option.type().isEnum()) {
        registerEnum(command, option.type());
      }
    }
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

  private static Rational fraction(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
