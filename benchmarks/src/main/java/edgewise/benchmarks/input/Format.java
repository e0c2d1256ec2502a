package edgewise.benchmarks.input;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One dense system of any number of rows, as each format writes it. */
enum Format {
  TOML {
    @Override
    String text(int rows) {
      return "[objective]\nminimize = \"x0\"\n[variables]\n"
          + columns("", j -> "x" + j + " = { min = 0 }\n")
          + "[constraints]\n"
          + lines(
              rows, i -> "r%d = \"%s <= 1\"".formatted(i, columns(" + ", j -> a(i, j) + " x" + j)));
    }
  },

  CSV {
    @Override
    String text(int rows) {
      return "name,"
          + columns(",", j -> "x" + j)
          + ",min,max\n"
          + lines(rows, i -> "r%d,%s,,1".formatted(i, columns(",", j -> a(i, j))));
    }
  },

  MPS {
    @Override
    String text(int rows) {
      return "NAME dense\nROWS\n N cost\n"
          + lines(rows, i -> " L r" + i)
          + "COLUMNS\n"
          + columns("", j -> lines(rows, i -> " x" + j + " r" + i + " " + a(i, j)))
          + "RHS\n"
          + lines(rows, i -> " rhs r" + i + " 1")
          + "ENDATA\n";
    }
  },

  INE {
    @Override
    String text(int rows) {
      return "H-representation\nbegin\n%d %d real\n".formatted(rows, VARIABLES + 1)
          + lines(rows, i -> "1 " + columns(" ", j -> "-" + a(i, j)))
          + "end\n";
    }
  };

  private static final int VARIABLES = 20;

  abstract String text(int rows);

  private static String a(int row, int column) {
    return "0." + (1 + (row * 7919L + column * 104_729L) % 9999);
  }

  private static String columns(String between, IntFunction<String> column) {
    return IntStream.range(0, VARIABLES).mapToObj(column).collect(Collectors.joining(between));
  }

  private static String lines(int rows, IntFunction<String> line) {
    return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
