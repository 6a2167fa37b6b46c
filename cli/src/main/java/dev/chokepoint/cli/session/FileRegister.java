package dev.chokepoint.cli.session;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All the files that one run reads and writes, so that no output destroys an input or another
 * output.
 *
 * <p>Files are told apart by what they are, not by their names: links of both kinds count, and so
 * do the files behind the standard streams. Two uses of one file clash unless both read it, or both
 * add to it. Pipes and devices hold nothing that could be lost, and never clash.
 *
 * <p>A job has a register of its own below that of its batch, which is complete before any job
 * starts.
 */
public final class FileRegister {
  private final @Nullable FileRegister batch;
  private final List<Claim> claims = new ArrayList<>();

  /** In a batch whose list is a file: what jobs have written, and whether one has read it since. */
  private final Map<Path, Boolean> jobOutputs = new ConcurrentHashMap<>();

  /** In such a batch: the keys of the files that jobs have read and no job had written. */
  private final Set<Object> jobInputs = ConcurrentHashMap.newKeySet();

  private boolean guardsJobOutputs;

  /** What is done to a file. */
  private enum Use {
    READ,
    APPEND,
    REPLACE
  }

  /**
   * One use of a file.
   *
   * @param role the option or stream, for messages
   * @param path the real path of a file that is replaced, or else its name as given
   * @param key what the system knows a regular file by; null for any other, or if it is not there
   */
  private record Claim(String role, Use use, Path path, @Nullable Object key) {
    boolean isOfSameFile(Claim other) {
      boolean bothReplace = use == Use.REPLACE && other.use == Use.REPLACE;
      return (key != null && key.equals(other.key)) || (bothReplace && path.equals(other.path));
    }
  }

  /** The register of a command that is run by itself. */
  public FileRegister() {
    batch = null;
  }

  private FileRegister(FileRegister batch) {
    this.batch = batch;
  }

  /** Starts the register of one job of this batch. */
  public FileRegister ofJob() {
    return new FileRegister(this);
  }

  /**
   * From now on, refuses a job that would destroy the input or the unread output of an earlier one.
   */
  public void guardJobOutputs() {
    guardsJobOutputs = true;
  }

  /** Notes an input, which need not exist. */
  public void read(String role, Path file) {
    Object key = keyOf(file);
    add(new Claim(role, Use.READ, file, key), file);
    if (batch != null && batch.guardsJobOutputs && key != null) {
      boolean isOutput =
          !batch.jobOutputs.isEmpty() && batch.jobOutputs.replace(realPath(file), true) != null;
      if (!isOutput) {
        batch.jobInputs.add(key);
      }
    }
  }

  /** Notes a stream that the process prints to. */
  void print(String role, Path descriptor) {
    add(new Claim(role, Use.APPEND, descriptor, keyOf(descriptor)), descriptor);
  }

  /** Notes an output, and refuses one that cannot be written. */
  public void write(String role, Path file) {
    Optional<Path> target = OutputPaths.checkedTarget(file);
    Claim claim =
        new Claim(
            role, target.isPresent() ? Use.REPLACE : Use.APPEND, target.orElse(file), keyOf(file));
    refuseClash(claim, file);
    if (batch != null) {
      batch.admit(claim, file);
    }
    claims.add(claim);
  }

  /** Gives back the outputs of a job that has failed. */
  public void release() {
    for (Claim claim : claims) {
      if (batch != null && claim.use() == Use.REPLACE) {
        batch.jobOutputs.replace(claim.path(), true);
      }
    }
  }

  private void add(Claim claim, Path name) {
    refuseClash(claim, name);
    claims.add(claim);
  }

  private void refuseClash(Claim claim, Path name) {
    for (Claim earlier : claims) {
      if (claim.isOfSameFile(earlier)
          && (claim.use() != earlier.use() || claim.use() == Use.REPLACE)) {
        throw clash(name, claim, earlier, earlier.role());
      }
    }
  }

  private void admit(Claim output, Path name) {
    for (Claim own : claims) {
      boolean printsThere =
          own.use() == Use.APPEND
              && output.use() == Use.APPEND
              && OutputPaths.isSameStream(name, own.path());
      if (printsThere || output.isOfSameFile(own)) {
        throw clash(name, output, own, own.role() + " of the batch");
      }
    }
    if (!guardsJobOutputs || output.use() != Use.REPLACE) {
      return;
    }
    if (output.key() != null && jobInputs.contains(output.key())) {
      throw new InputException(
          name + ": the output would replace an earlier job's input; name another file");
    }
    if (Objects.equals(jobOutputs.put(output.path(), false), false)) {
      throw new InputException(
          name + ": an earlier job writes this file too; give each job its own");
    }
  }

  private static InputException clash(Path name, Claim claim, Claim other, String otherRole) {
    String loss =
        claim.use() == Use.READ || other.use() == Use.READ
            ? "the output would replace an input"
            : "one output would replace the other";
    return new InputException(
        "%s: %s, as %s and %s are one file; name another file"
            .formatted(name, loss, claim.role(), otherRole));
  }

  private static @Nullable Object keyOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        return null;
      }
      return attributes.fileKey() == null ? realPath(file) : attributes.fileKey();
    } catch (IOException notThere) {
      return null;
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThere) {
      return file;
    }
  }
}
