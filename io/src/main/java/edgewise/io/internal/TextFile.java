package edgewise.io.internal;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.io.error.InputException;
import edgewise.number.Rational;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved: UTF-8, UTF-16 or Windows-1252, with or without a
 * byte-order mark, with any line ends, plain or gzipped. The Unicode minus and no-break spaces
 * arrive as their ASCII twins. Only one line is in memory at a time, and every failure is an {@link
 * InputException}.
 */
public final class TextFile implements AutoCloseable {
  private static final int MEGABYTE = 1 << 20;

  // Decoding copies a line a few times; at this length all the copies fit a 256 MB heap.
  private static final int MAX_LINE_MEGABYTES = 8;

  private static final int BUFFER = 1 << 14;
  private static final char DOS_END_OF_FILE = 0x1a;

  // Text copied from a README or a chat brings its code fence along; that counts as an empty line.
  private static final Pattern FENCE = Pattern.compile("```\\w*+\\s*+");

  private final Path file;
  private final Decoding decoding;
  private final int maxMegabytes;
  private final char[] buffer = new char[BUFFER];
  private final StringBuilder pending = new StringBuilder();
  private int position;
  private int limit;
  private long consumed;
  private int line;
  private boolean afterCarriageReturn;
  private boolean isLineEnded;
  private String asWritten = "";

  private TextFile(Path file, Decoding decoding, int maxMegabytes) {
    this.file = file;
    this.decoding = decoding;
    this.maxMegabytes = maxMegabytes;
  }

  /**
   * Opens a file or a pipe.
   *
   * @param maxMegabytes the format's limit on the text, after unpacking
   */
  public static TextFile open(Path file, int maxMegabytes) {
    try {
      if (Files.isRegularFile(file)) {
        requireSize(file, maxMegabytes);
      }
      InputStream bytes = bytes(file);
      try {
        return new TextFile(file, Decoding.of(bytes), maxMegabytes);
      } catch (IOException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Reads text that is in memory already; messages give it the name of a file. */
  public static TextFile of(Path name, String text) {
    return new TextFile(name, new Decoding(new StringReader(text), false), Integer.MAX_VALUE);
  }

  /** Returns all lines of a file, each {@link #asWritten}. */
  public static List<String> linesAsWritten(Path file, int maxMegabytes) {
    List<String> lines = new ArrayList<>();
    try (TextFile text = open(file, maxMegabytes)) {
      while (text.nextLine() != null) {
        lines.add(text.asWritten());
      }
    }
    return lines;
  }

  /** Returns a file's extension in lower case, without the dot and without a final ".gz". */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String plain = name.endsWith(".gz") ? name.substring(0, name.lastIndexOf('.')) : name;
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String nextLine() {
    pending.setLength(0);
    int allBits = 0;
    while (position < limit || fill()) {
      if (afterCarriageReturn) {
        afterCarriageReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
      }
      int start = position;
      while (position < limit && !isSpecial(buffer[position])) {
        allBits |= buffer[position++];
      }
      pending.append(buffer, start, position - start);
      if (pending.length() > MAX_LINE_MEGABYTES * MEGABYTE) {
        throw error(line + 1, "the line is longer than the limit of " + MAX_LINE_MEGABYTES + " MB");
      }
      if (position < limit && endsLine(buffer[position++])) {
        isLineEnded = true;
        return finishLine(allBits);
      }
    }
    isLineEnded = false;
    return pending.length() == 0 ? null : finishLine(allBits);
  }

  /** Returns the number of the line last read, from 1. */
  public int line() {
    return line;
  }

  /** Returns the line last read with its {@link Lookalikes}. */
  public String asWritten() {
    return asWritten;
  }

  /** Tells whether the line last read had a line end, which that of a file cut short lacks. */
  public boolean isLineEnded() {
    return isLineEnded;
  }

  /** Returns the file's name. */
  public Path file() {
    return file;
  }

  /** Reads a number of the current line exactly, or refuses the line. */
  public Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the refusal of the line last read, for the caller to throw. */
  public InputException error(String reason) {
    return error(line, reason);
  }

  /** Returns the refusal of any line, for the caller to throw. */
  public InputException error(int line, String reason) {
    return new InputException(file, line, reason);
  }

  @Override
  public void close() {
    try {
      decoding.reader().close();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static boolean isSpecial(char c) {
    return c < ' ' && (c == '\n' || c == '\r' || c == 0 || c == DOS_END_OF_FILE);
  }

  private boolean endsLine(char special) {
    if (special == 0) {
      throw error(line + 1, "this is not a text file: it holds a zero byte");
    }
    afterCarriageReturn = special == '\r';
    return special != DOS_END_OF_FILE;
  }

  private String finishLine(int allBits) {
    line++;
    if (pending.length() > 0 && pending.charAt(0) == '`' && FENCE.matcher(pending).matches()) {
      pending.setLength(0);
    }
    asWritten = allBits < 0x80 ? pending.toString() : decoding.finish(pending.toString());
    return allBits < 0x80 ? asWritten : Lookalikes.replaced(asWritten);
  }

  private boolean fill() {
    Checkpoint.reach(Activity.READING);
    try {
      limit = Math.max(decoding.reader().read(buffer), 0);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    position = 0;
    consumed += limit;
    if (consumed > (long) maxMegabytes * MEGABYTE) {
      throw tooLarge(file, maxMegabytes);
    }
    return limit > 0;
  }

  /** Refuses an oversize file before any of it is parsed. A pipe is measured as it is read. */
  private static void requireSize(Path file, int maxMegabytes) throws IOException {
    long most = (long) maxMegabytes * MEGABYTE;
    try (InputStream bytes = bytes(file)) {
      if (Decoding.isLongerThan(most, bytes, Files.size(file))) {
        throw tooLarge(file, maxMegabytes);
      }
    }
  }

  private static InputException tooLarge(Path file, int maxMegabytes) {
    return new InputException(file, "the text is larger than the limit of " + maxMegabytes + " MB");
  }

  /** A channel's stream seeks, which a pipe cannot; but only a channel says why it cannot open. */
  private static InputStream bytes(Path file) throws IOException {
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException | UnsupportedOperationException e) {
      return Files.newInputStream(file);
    }
  }

  private static InputException unreadable(Path file, IOException failure) {
    if (failure instanceof EOFException || failure instanceof ZipException) {
      return new InputException(file, "the gzip data is damaged or cut short");
    }
    if (failure instanceof CharacterCodingException) {
      return new InputException(file, "the UTF-16 text is damaged or cut short");
    }
    return new InputException(file, failure);
  }
}
