package dev.chokepoint.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;

/**
 * Where the name of an output leads, once its links are followed one by one.
 *
 * <p>The system would follow {@code /dev/stdout} on to the file that the shell has opened, and
 * replacing that would lose all that it held. So the walk stops in a folder of descriptors.
 *
 * @param path the end of the links, in a real folder; it need not exist
 * @param isDescriptor whether it is the name of an open descriptor
 */
record Destination(Path path, boolean isDescriptor) {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  static Destination of(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path parent = path.getParent();
      if (parent == null) {
        return new Destination(path, false);
      }
      Path folder = parent.toRealPath();
      path = folder.resolve(path.getFileName());
      if (folder.equals(Path.of("/dev/fd"))
          || (folder.startsWith("/proc") && folder.endsWith("fd"))) {
        return ofDescriptor(path);
      }
      if (!Files.isSymbolicLink(path)) {
        return new Destination(path, false);
      }
      path = folder.resolve(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "its links form a loop");
  }

  /** A number that the shell has not opened may be one of Java's own files, which it only reads. */
  private static Destination ofDescriptor(Path path) throws IOException {
    boolean isOpen = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    if (!isOpen
        || (Files.isSymbolicLink(path)
            && !Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE))) {
      throw new FileSystemException(
          path.toString(), null, "the descriptor is not open for writing");
    }
    return new Destination(path, true);
  }

  /** Whether this is a file, old or new, that a finished draft takes the place of. */
  boolean isReplaced() {
    return !isDescriptor && (Files.isRegularFile(path) || !Files.exists(path));
  }

  /**
   * Opens what is not replaced. Descriptors 1 and 2 are used themselves, since opening them anew
   * would not move the position at which the process goes on to write.
   */
  OutputStream open() throws IOException {
    boolean isOurs =
        isDescriptor
            && (path.startsWith("/dev") || path.startsWith(Path.of("/proc/self").toRealPath()));
    if (!isOurs || !(path.endsWith("1") || path.endsWith("2"))) {
      return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    }
    return new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err) {
      @Override
      public void close() {
        // The descriptor belongs to the process.
      }
    };
  }
}
