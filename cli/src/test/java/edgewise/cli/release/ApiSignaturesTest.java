package edgewise.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.Main;
import edgewise.io.internal.Hints;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles two versions of a type T, and compares the second with the list of the first. */
class ApiSignaturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      public class T {}                              | public class U {}                                  | public class
      public class T {}                              | class T {}                                         | public class
      public class T {}                              | public interface T {}                              | public class
      public class T {}                              | public final class T {}                            | can be extended
      public class T {}                              | public abstract class T {}                         | can be instantiated
      public class T {}                              | public class T { public T(int a) {} }              | new()
      public class T<A> {}                           | public class T<A extends Number> {}                | <A extends Object>
      public class T extends Exception {}            | public class T extends Error {}                    | is a Exception
      public interface T extends Set<Long> {}        | public interface T extends Set<Byte> {}            | is a java.util.Set<Long>
      public class T { public int a; }               | public class T { public long a; }                  | int a
      public class T { public int a; }               | public class T { public final int a = 0; }         | int a
      public class T { public void f() {} }          | public class T { protected void f() {} }           | void f()
      public class T { protected void f() {} }       | public class T {}                                  | void f()
      public class T { public void f() {} }          | public class T { public final void f() {} }        | can override f()
      public class T { public static void f() {} }   | public class T { public void f() {} }              | static void f()
      public interface T { int f(); }                | public interface T { long f(); }                   | int f()
      public interface T { void f(Set<Long> a); }    | public interface T { void f(Set<Byte> a); }        | f(java.util.Set<Long>)
      public interface T { void f(int... a); }       | public interface T { void f(int[] a); }            | f(int...)
      public interface T { void f(); }               | public interface T { void f() throws Exception; }  | void f()
      public interface T { T f() throws Exception; } | public interface T { T f(); }                      | throws Exception
      public interface T { void f(); }               | public interface T { void f(); void g(); }         | implementing [f()]
      public interface T { default void f() {} }     | public interface T { void f(); }                   | implementing []
      public interface T {}                          | public interface T extends Runnable {}             | implementing []
      public abstract class T {}                     | public abstract class T { abstract void f(); }     | implementing []
      public interface T {}                          | public sealed interface T { enum A implements T {} } | can be extended
      public enum T { A, B }                         | public enum T { A }                                | constant B
      public record T(int a, int b) {}               | public record T(int b, int a) {}                   | components
      public record T() {}                           | public record T(int a) { public T() { this(0); } } | components
      public sealed interface T { enum A implements T {} } \
          | public sealed interface T { enum A implements T {} enum B implements T {} } | permits
      """)
  void aBreakIsCaught(String before, String after, String line) throws IOException {
    assertThat(broken(before, after)).anySatisfy(it -> assertThat(it).contains(line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      public class T {}                      | public class T implements Cloneable { public int a; public void f() {} }
      public final class T {}                | public class T {}
      public class T { private T() {} }      | public final class T { private T() {} }
      public class T { void f() {} }         | public class T {}
      public class T { public void f() {} }  | public class T extends U {} class U { public void f() {} }
      public interface T { void f(); }       | public interface T { void f() throws Error; default void g() {} }
      public enum T { A }                    | public enum T { B, A }
      public record T(int a) {}              | public record T(int a) { public T() { this(0); } }
      """)
  void anAdditionOrAHiddenChangeIsAllowed(String before, String after) throws IOException {
    assertThat(broken(before, after)).isEmpty();
  }

  @Test
  void internalPackagesAndTheCommandLineAreNotApi() {
    ClassLoader loader = getClass().getClassLoader();
    assertThat(ApiSignatures.of(Hints.class.getName(), loader)).isEmpty();
    assertThat(ApiSignatures.of(Main.class.getName(), loader)).isEmpty();
  }

  private List<String> broken(String before, String after) throws IOException {
    try (URLClassLoader released = compile("released", before);
        URLClassLoader current = compile("current", after)) {
      List<String> lines = List.copyOf(ApiSignatures.of("Api$T", released));
      assertThat(lines).isNotEmpty();
      return new SignatureList(lines).brokenBy(current);
    }
  }

  private URLClassLoader compile(String version, String members) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(version));
    Path source = classes.resolve("Api.java");
    String types = members.replaceAll("(public |final |abstract )*class ", "static $0");
    Files.writeString(source, "import java.util.Set; public class Api { " + types + " }");
    String[] args = {"-proc:none", "-cp", classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
    return new URLClassLoader(new URL[] {classes.toUri().toURL()});
  }
}
