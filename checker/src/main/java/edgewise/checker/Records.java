package edgewise.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import edgewise.checker.internal.exact.Digest;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a certificate one record at a time, and keeps the digest of its tokens. */
final class Records {
  private static final List<String> VERSIONS = List.of("1", "2");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.TEXT)
                  .build())
          .build();

  private final JsonParser parser;
  private final MessageDigest digest = Digest.sha256();
  private @Nullable Entry ahead;
  private boolean ended;
  private int tokens;
  private int characters;

  /** Reads the header. */
  Records(InputStream in) throws IOException {
    try {

      parser = JSON.createParser(in);
      expect("{", "format", "edgewise-certificate", "version");
    } catch (Damage | CharConversionException e) {
      throw new CertificateException(1, "this is not an Edgewise certificate");
    }
  }

  void open() {
    if (!VERSIONS.contains(advance())) {
      throw new CertificateException(
          line(), "this checker reads only versions " + String.join(" and ", VERSIONS));
    }
    expect("records", "[");
  }

  int line() {
    return Math.max(parser.currentTokenLocation().getLineNr(), 1);
  }

  /** Whether the next record has this type. */
  boolean at(String type) {
    Entry next = peek();
    return next != null && next.text("type").equals(type);
  }

  Entry take(String type) {
    Entry next = peek();
    if (next == null) {
      throw new Damage("it is cut short: the records end before a \"" + type + "\" record");
    }
    next.word("type", type);
    ahead = null;
    return next;
  }

  /** Takes records for as long as they have this type. */
  void forEach(String type, Consumer<Entry> action) {
    while (at(type)) {
      action.accept(take(type));
    }
  }

  List<Vector> vectors(String type, int length) {
    List<Vector> vectors = new ArrayList<>();
    forEach(type, entry -> vectors.add(entry.vector("vector", length)));
    return vectors;
  }

  /** Reads to the end of the file, which must hold the right digest and nothing more. */
  void close() {
    Entry extra = peek();
    if (extra != null) {
      throw extra.malformed("type", extra.text("type"), "no further record");
    }
    String computed = HexFormat.of().formatHex(digest.digest());
    expect("sha256");
    if (!advance().equals(computed)) {
      throw new Damage("the digest does not match: the file was changed after it was written");
    }
    expect("}", "");
  }

  private @Nullable Entry peek() {
    if (ahead == null && !ended) {
      tokens = 0;
      characters = 0;
      advance();
      int line = line();
      ended = parser.hasToken(JsonToken.END_ARRAY);
      if (!ended) {
        if (!(value() instanceof Map<?, ?> fields)) {
          throw new CertificateException(line, "a record must be a JSON object");
        }
        ahead = new Entry(line, fields);
      }
    }
    return ahead;
  }

  /** The value that starts at the current token, as maps, lists and strings. */
  private Object value() {
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Object> elements = new ArrayList<>();
      for (advance(); !parser.hasToken(JsonToken.END_ARRAY); advance()) {
        elements.add(value());
      }
      return elements;
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> members = new HashMap<>();
      for (String key = advance(); !parser.hasToken(JsonToken.END_OBJECT); key = advance()) {
        advance();
        if (members.put(key, value()) != null) {
          throw new CertificateException(line(), "a record has the same key twice");
        }
      }
      return members;
    }
    return read(parser::getText);
  }

  private void expect(String... texts) {
    for (String text : texts) {
      if (!advance().equals(text)) {
        throw new Damage("line " + line() + " is damaged");
      }
    }
  }

  /** Moves to the next token and returns its text, which is empty after the document. */
  private String advance() {
    String text = read(() -> parser.nextToken() == null ? "" : parser.getText());
    characters += text.length();
    if (++tokens > Limits.RECORD_TOKENS || characters > Limits.RECORD_TEXT) {
      throw new Limits.Exceeded(
          "a record has more than %d tokens or %d characters"
              .formatted(Limits.RECORD_TOKENS, Limits.RECORD_TEXT));
    }
    digest.update(text.getBytes(UTF_8));
    digest.update((byte) '\n');
    return text;
  }

  private String read(Reading reading) {
    try {
      return reading.text();
    } catch (StreamConstraintsException e) {
      throw new CertificateException(
          line(),
          "a value is too long, or nested too deeply; the limits are %d characters and %d levels"
              .formatted(Limits.TEXT, Limits.NESTING));
    } catch (JsonProcessingException | CharConversionException e) {
      throw new Damage("it is cut short or damaged at line " + line());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Reading {
    String text() throws IOException;
  }

  /** The file is not as it was written. */
  static final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String reason) {
      super(reason);
    }
  }
}
