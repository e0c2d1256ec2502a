package edgewise.io;

import edgewise.io.error.InputException;
import edgewise.io.internal.mps.MpsReader;
import edgewise.program.Program;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads linear and quadratic programs from MPS and QPS files, fixed or free, plain or gzipped.
 * Every number is taken exactly as it is written. Where tools differ, the rules are those of CPLEX.
 * For the constraints alone, take the program's {@link Program#region() region}.
 */
public final class MpsFile {
  private MpsFile() {}

  /**
   * Reads a program, and drops the warnings.
   *
   * @throws InputException if the file is unreadable or malformed, or has an integer column
   */
  public static Program read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads a program, and reports what other tools may read differently.
   *
   * @throws InputException if the file is unreadable or malformed, or has an integer column
   */
  public static Program read(Path file, Consumer<String> warnings) {
    return MpsReader.read(file, warnings);
  }
}
