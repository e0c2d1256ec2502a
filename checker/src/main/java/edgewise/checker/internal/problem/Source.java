package edgewise.checker.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Decodes a problem file into plain lines, forgiving what docs/problem-files.md lists. */
final class Source {
  private static final int MEGABYTES = 8;
  private static final short GZIP = 0x1f8b;

  private Source() {}

  static List<String> lines(Path file) throws IOException {
    byte[] bytes = read(Files.newInputStream(file));
    if (mark(bytes) == GZIP) {
      bytes = read(new GZIPInputStream(new ByteArrayInputStream(bytes)));
    }
    return decode(bytes)
        .replaceAll("[\\uFEFF\\u200B]", "")
        .replace('−', '-')
        .replaceAll("[\\u00A0\\u202F]", " ")
        .lines()
        .map(line -> line.matches("```\\w*+\\s*+") ? "" : line)
        .toList();
  }

  private static byte[] read(InputStream stream) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(MEGABYTES << 20);
      if (stream.read() >= 0) {
        throw new ProblemFault(1, "the file is larger than " + MEGABYTES + " MB");
      }
      return bytes;
    }
  }

  private static short mark(byte[] bytes) {
    return bytes.length < 2 ? -1 : ByteBuffer.wrap(bytes).getShort();
  }

  private static String decode(byte[] bytes) {
    if (mark(bytes) == (short) 0xfeff || mark(bytes) == (short) 0xfffe) {
      return new String(bytes, UTF_16);
    }
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
