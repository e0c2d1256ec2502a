package edgewise.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What one step of a formula computes. */
enum Operation {
  NUMBER,
  VARIABLE,
  PI,
  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  ABS,
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  ATAN2,
  SINH,
  COSH,
  TANH,
  MIN,
  MAX;

  /** The names of the operations from ABS on, which are called as functions. */
  static final List<String> FUNCTIONS = functionNames();

  static Operation function(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isLeaf() {
    return this == NUMBER || this == VARIABLE || this == PI;
  }

  /** Computes in doubles; an operation of one argument ignores b. */
  double apply(double a, double b) {
    return switch (this) {
      case NUMBER, VARIABLE -> a;
      case PI -> Math.PI;
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
    };
  }

  private static List<String> functionNames() {
    List<String> names = new ArrayList<>();
    for (Operation operation : values()) {
      if (operation.compareTo(ABS) >= 0) {
        names.add(operation.word());
      }
    }
    return List.copyOf(names);
  }
}
