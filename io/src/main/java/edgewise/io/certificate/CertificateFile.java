package edgewise.io.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.io.error.InputException;
import edgewise.io.internal.Digests;
import edgewise.io.internal.Replacement;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Streams one JSON document with a record on each line. The digest is of the tokens, so that it
 * survives a change of line ends or layout. A failure to write is an {@link InputException}.
 */
final class CertificateFile implements AutoCloseable {
  private static final int VERSION = 2;

  private final Path file;
  private final Replacement replacement;
  private final Writer out;
  private final MessageDigest digest = Digests.sha256();
  private final StringBuilder line = new StringBuilder();
  private String separator = "\n";

  CertificateFile(Path file) {
    this.file = file;
    try {
      replacement = Replacement.of(file);
      out = new BufferedWriter(new OutputStreamWriter(replacement.out(), UTF_8));
    } catch (IOException e) {
      throw new InputException(file, e);
    }
    bare("{");
    member("format", "edgewise-certificate").append(',');
    member("version", VERSION).append(',');
    quoted("records").append(':');
    bare("[");
  }

  void add(Region region) {
    for (Variable variable : region.variables()) {
      add(new Entry("variable").put("name", variable.name()).bounds(variable.bounds()));
    }
    for (Constraint row : region.constraints()) {
      add(
          new Entry("row")
              .put("name", row.name())
              .vector("vector", SparseRow.of(row.coefficients()))
              .bounds(row.bounds()));
    }
  }

  void add(Entry entry) {
    line.append(separator);
    separator = ",\n";
    value(entry.fields());
    emit();
  }

  /** Ends the document with its digest, and only then replaces an earlier file. */
  void seal() {
    line.append('\n');
    bare("]").append(',');
    member("sha256", HexFormat.of().formatHex(digest.digest())).append("}\n");
    emit();
    flush();
    write(replacement::commit);
  }

  InputException refusal(String reason) {
    return new InputException(file, reason);
  }

  void flush() {
    write(out::flush);
  }

  @Override
  public void close() {
    write(replacement::close);
  }

  private void value(Object value) {
    String comma = "";
    if (value instanceof Map<?, ?> members) {
      bare("{");
      for (Map.Entry<?, ?> member : members.entrySet()) {
        line.append(comma);
        member(member.getKey().toString(), member.getValue());
        comma = ",";
      }
      bare("}");
    } else if (value instanceof List<?> elements) {
      bare("[");
      for (Object element : elements) {
        line.append(comma);
        value(element);
        comma = ",";
      }
      bare("]");
    } else if (value instanceof String text) {
      quoted(text);
    } else {
      bare(value.toString());
    }
  }

  private StringBuilder member(String key, Object value) {
    quoted(key).append(':');
    value(value);
    return line;
  }

  private StringBuilder quoted(String text) {
    remember(text);
    JsonStringEncoder.getInstance().quoteAsString(text, line.append('"'));
    return line.append('"');
  }

  private StringBuilder bare(String token) {
    remember(token);
    return line.append(token);
  }

  private void remember(String token) {
    digest.update(token.getBytes(UTF_8));
    digest.update((byte) '\n');
  }

  private void emit() {
    write(() -> out.append(line));
    line.setLength(0);
  }

  private void write(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private interface Writing {
    void run() throws IOException;
  }
}
