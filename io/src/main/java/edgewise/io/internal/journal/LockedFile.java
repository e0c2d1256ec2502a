package edgewise.io.internal.journal;

import edgewise.io.error.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A file with one writer, whose appends are on the disk when they return. It does not write through
 * a channel, because an interrupt would close that under the workers that still have results.
 */
public final class LockedFile implements AutoCloseable {
  // POSIX drops a process's lock when it closes any handle of the file, so a second writer in this
  // JVM must be refused before it opens one.
  private static final Set<Object> OPEN = ConcurrentHashMap.newKeySet();

  private final Path name;
  private final Object key;
  private final RandomAccessFile file;
  private long length;
  private boolean closed;
  private @Nullable String warning;

  /** Takes a file's lock; false if another process holds it. */
  @FunctionalInterface
  interface Locker {
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private LockedFile(Path name, Object key) throws IOException {
    this.name = name;
    this.key = key;
    file = new RandomAccessFile(name.toFile(), "rw");
  }

  /** Opens or creates a file. The lock ends with the process, however that ends. */
  public static LockedFile open(Path name) throws IOException {
    return open(name, channel -> channel.tryLock() != null);
  }

  static LockedFile open(Path name, Locker locker) throws IOException {
    create(name);
    BasicFileAttributes attributes = Files.readAttributes(name, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new InputException(name, "a journal must be an ordinary file");
    }
    Object key = Objects.requireNonNullElse(attributes.fileKey(), name.toRealPath());
    if (!OPEN.add(key)) {
      throw inUse(name);
    }
    try {
      return new LockedFile(name, key).lock(locker);
    } catch (IOException e) {
      OPEN.remove(key);
      throw e;
    }
  }

  /** Returns the file, as the caller named it. */
  public Path name() {
    return name;
  }

  /** Says so if the file system gave no lock. */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  int read(byte[] chunk) throws IOException {
    return file.read(chunk);
  }

  /** Drops what follows a position, and appends there from now on. */
  public void continueAt(long position) throws IOException {
    if (file.length() > position) {
      file.setLength(position);
    }
    length = position;
  }

  /** Appends durably, or throws and leaves the file as it was. */
  public void append(byte[] bytes) throws IOException {
    if (warning != null && file.length() != length) {
      throw new InputException(name, "another run has written to this journal meanwhile");
    }
    try {
      file.seek(length);
      file.write(bytes);
      file.getFD().sync();
    } catch (IOException e) {
      try {
        file.setLength(length);
      } catch (IOException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
    length += bytes.length;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      file.close();
    } catch (IOException e) {
      // Every append was synced, so nothing can be lost here.
    }
    OPEN.remove(key);
  }

  private LockedFile lock(Locker locker) {
    try {
      if (!locker.tryLock(file.getChannel())) {
        throw inUse(name);
      }
    } catch (IOException e) {
      // Clusters often mount NFS or Lustre without locks.
      warning =
          "%s cannot be locked (%s), so take care that no other run uses it at the same time"
              .formatted(name, e.getMessage());
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    return this;
  }

  private static void create(Path name) throws IOException {
    try {
      Files.createFile(name);
    } catch (FileAlreadyExistsException e) {
      return;
    }
    try (FileChannel folder = FileChannel.open(name.toAbsolutePath().resolveSibling("."))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and makes a new name durable by itself.
    }
  }

  private static InputException inUse(Path name) {
    return new InputException(name, "another run is using this journal");
  }
}
