package edgewise.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/**
 * From bytes to characters in one pass, so that a pipe can be read as well as a file.
 *
 * @param reader the characters, or one character for each byte if {@code bytewise}
 * @param bytewise whether the choice between UTF-8 and Windows-1252 is left to each line
 */
record Decoding(Reader reader, boolean bytewise) {
  private static final int HEAD = 4;
  private static final int GZIP_BUFFER = 1 << 16;

  // The most that deflate can shrink anything.
  private static final int MAX_COMPRESSION = 1032;

  /** Recognizes gzip, and then the encoding, by the first bytes. */
  static Decoding of(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
    byte[] head = peek(in);
    if (isGzip(head)) {
      in = new PushbackInputStream(new GZIPInputStream(in, GZIP_BUFFER), HEAD);
      head = peek(in);
    }
    Charset charset = charset(head);
    return new Decoding(
        new InputStreamReader(in, charset.newDecoder()), charset.equals(ISO_8859_1));
  }

  /** Tells whether a file of some size has more characters than a limit, once it is unpacked. */
  static boolean isLongerThan(long limit, InputStream bytes, long size) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
    byte[] head = peek(in);
    if (!isGzip(head)) {
      return size > limit * width(head);
    }
    if (size * MAX_COMPRESSION <= limit) {
      return false;
    }
    try (PushbackInputStream unpacked =
        new PushbackInputStream(new GZIPInputStream(in, GZIP_BUFFER), HEAD)) {
      long left = limit * width(peek(unpacked));
      byte[] buffer = new byte[GZIP_BUFFER];
      for (int read = 0; read >= 0 && left >= 0; read = unpacked.read(buffer)) {
        left -= read;
      }
      return left < 0;
    }
  }

  private static boolean isGzip(byte[] head) {
    return head[0] == 0x1f && head[1] == (byte) 0x8b;
  }

  private static int width(byte[] head) {
    return charset(head).equals(ISO_8859_1) ? 1 : 2;
  }

  /** Decodes a line that is not plain ASCII. */
  String finish(String line) {
    return bytewise ? decode(line.getBytes(ISO_8859_1)) : line;
  }

  private static String decode(byte[] line) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(line, Charset.forName("windows-1252"));
    }
  }

  /** Without a byte-order mark, UTF-16 shows by the zero half of an ASCII first character. */
  private static Charset charset(byte[] head) {
    boolean littleMark = head[0] == (byte) 0xff && head[1] == (byte) 0xfe;
    if (littleMark || (head[0] != 0 && head[1] == 0)) {
      return UTF_16LE;
    }
    boolean bigMark = head[0] == (byte) 0xfe && head[1] == (byte) 0xff;
    return bigMark || (head[0] == 0 && head[1] != 0) ? UTF_16BE : ISO_8859_1;
  }

  /** Returns the first bytes, padded with spaces, and leaves them to be read again. */
  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] head = new byte[HEAD];
    Arrays.fill(head, (byte) ' ');
    in.unread(head, 0, in.readNBytes(head, 0, HEAD));
    return head;
  }
}
