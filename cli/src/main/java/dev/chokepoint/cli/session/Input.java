package dev.chokepoint.cli.session;

import dev.chokepoint.network.InputException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** A file, a pipe or standard input, with the hash of its bytes. */
public abstract class Input {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;

  private Input(String name) {
    this.name = name;
  }

  /** The input at a path. */
  public static Input of(Path path) {
    if (Files.isRegularFile(path)) {
      return new Regular(path);
    }
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name a file");
    }
    if (!Files.exists(path)) {
      throw new InputException(path + ": there is no such file; check its name and folder");
    }
    try {
      return of(path.toString(), new FileInputStream(path.toFile()));
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  /** An input that can be read once. */
  public static Input of(String name, InputStream stream) {
    return new Piped(name, stream);
  }

  /** A key that changes when the file does. For anything but a regular file it is always new. */
  public static List<Object> stamp(Path path) {
    return stamp(path, attributes(path));
  }

  /** The stamp of a file that had these attributes. */
  static List<Object> stamp(Path path, @Nullable BasicFileAttributes file) {
    if (file == null) {
      return List.of(path); // reading it gives the error
    }
    boolean settled = file.isRegularFile() && !isFresh(file.lastModifiedTime().toInstant());
    Object identity = settled ? Objects.requireNonNullElse(file.fileKey(), path) : new Object();
    return List.of(path, identity, file.size(), file.lastModifiedTime());
  }

  /** What the system knows of a file, or null if it is not there. */
  static @Nullable BasicFileAttributes attributes(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException notThere) {
      return null;
    }
  }

  /** Whether the file system's clock may not have moved on, so that a rewrite would not show. */
  private static boolean isFresh(Instant modified) {
    long tickMillis = modified.get(ChronoField.NANO_OF_SECOND) == 0 ? 2000 : 20;
    return Math.abs(System.currentTimeMillis() - modified.toEpochMilli()) < tickMillis;
  }

  /** The name for messages. */
  public final String name() {
    return name;
  }

  /** The path, if this is a regular file, which can be read again and again. */
  public abstract Optional<Path> path();

  /** The bytes as they are, packed or not. A pipe or standard input yields them once. */
  public abstract InputStream open();

  /** Whether this is a zip archive, as a workbook is. Ask for it before reading. */
  public final boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /** Whether this is packed with gzip. Ask for it before reading. */
  public final boolean isGzip() {
    return startsWith(0x1F, 0x8B);
  }

  /** Looks at no more bytes than it must, since a pipe may be slow to bring them. */
  private boolean startsWith(int... mark) {
    try (InputStream in = open()) {
      in.mark(mark.length);
      int matched = 0;
      while (matched < mark.length && in.read() == mark[matched]) {
        matched++;
      }
      if (in.markSupported()) {
        in.reset();
      }
      return matched == mark.length;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The SHA-256 of the bytes in hexadecimal. Ask for it after reading. */
  public abstract String sha256();

  /** Starts on the hash, so that it is of the bytes being read and costs no time of its own. */
  public void hashInBackground() {}

  /** The error for a failure to read this input. */
  public final InputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InputException unreadable(String name, IOException cause) {
    return new InputException(name + ": cannot be read: " + Failure.reason(cause), cause);
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static final class Regular extends Input {
    private final Path path;
    private final FutureTask<String> hash = new FutureTask<>(this::hashBytes);

    Regular(Path path) {
      super(path.toString());
      this.path = path;
    }

    @Override
    public Optional<Path> path() {
      return Optional.of(path);
    }

    @Override
    public InputStream open() {
      try {
        return Files.newInputStream(path);
      } catch (IOException e) {
        throw unreadable(e);
      }
    }

    @Override
    public void hashInBackground() {
      if (hash.isDone()) {
        return;
      }
      if (path.toFile().length() <= BUFFER_BYTES) {
        hash.run(); // sooner done than a thread is started
      } else {
        Thread thread = new Thread(hash, "chokepoint-hash");
        thread.setDaemon(true);
        thread.start();
      }
    }

    @Override
    public String sha256() {
      hash.run(); // does nothing if another thread has begun
      return Futures.await(hash);
    }

    private String hashBytes() {
      MessageDigest digest = newDigest();
      try (InputStream in = new DigestInputStream(open(), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw unreadable(e);
      }
      return HexFormat.of().formatHex(digest.digest());
    }
  }

  private static final class Piped extends Input {
    private final MessageDigest digest = newDigest();
    private final InputStream stream;
    private @Nullable String hash;

    Piped(String name, InputStream source) {
      super(name);
      stream =
          new BufferedInputStream(new DigestInputStream(source, digest), BUFFER_BYTES) {
            @Override
            public void close() {
              // The hash also covers what a reader leaves unread.
            }
          };
    }

    @Override
    public Optional<Path> path() {
      return Optional.empty();
    }

    @Override
    public InputStream open() {
      return stream;
    }

    @Override
    public String sha256() {
      if (hash == null) {
        try {
          stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
          throw unreadable(e);
        }
        hash = HexFormat.of().formatHex(digest.digest());
      }
      return hash;
    }
  }
}
