package edgewise.io.internal;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * An output that takes the place of an earlier file only once it is whole. Until then it is written
 * beside that file, as NAME.PID.part. Where there is nothing to lose, as with a new name or a pipe,
 * it is written in place.
 */
public final class Replacement implements Closeable {
  private final Path target;
  private final Path written;
  private final FileOutputStream out;

  private Replacement(Path target, Path written) throws IOException {
    this.target = target;
    this.written = written;
    // Unlike a channel, this stream survives an interrupt of the writing thread.
    out = new FileOutputStream(written.toFile());
  }

  /** Begins to write a file, or the one that it links to. */
  public static Replacement of(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      if (Files.notExists(file) && !Files.isSymbolicLink(file)) {
        // This names the cause of a failure, which the stream does not.
        Files.createFile(file);
      }
      return new Replacement(file, file);
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path target = file.toRealPath();
    Path part = Path.of(target + "." + ProcessHandle.current().pid() + ".part");
    Files.deleteIfExists(part);
    Files.createFile(part);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null) {
      Files.setPosixFilePermissions(part, old.readAttributes().permissions());
    }
    return new Replacement(target, part);
  }

  /** Takes the new contents, without a buffer. */
  public OutputStream out() {
    return out;
  }

  /** Declares the contents whole, and puts them in place. */
  public void commit() throws IOException {
    if (!written.equals(target)) {
      out.getFD().sync();
      out.close();
      Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Without a {@link #commit}, this leaves the earlier file as it was. */
  @Override
  public void close() throws IOException {
    out.close();
    if (!written.equals(target)) {
      Files.deleteIfExists(written);
    }
  }
}
