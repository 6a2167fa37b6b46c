package dev.chokepoint.cli.session;

import dev.chokepoint.network.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * starts. Between the jobs of a list in a file, only what would be gone for good is refused: an
 * output that no job has read and no result line repeats, and an input, unless jobs run in order
 * and this one may be its update.
 */
public final class FileRegister {
  private final @Nullable FileRegister batch;
  private final List<Claim> claims = new ArrayList<>();

  /** In a batch whose list is a file: what would be lost with each file that a job has written. */
  private final Map<Path, Stake> jobOutputs = new ConcurrentHashMap<>();

  /** In such a batch, by key: the role of each file that jobs have read and no job had written. */
  private final Map<Object, String> jobInputs = new ConcurrentHashMap<>();

  private boolean guardsJobs;
  private boolean jobsRunInOrder;

  /** What a job's output holds that is nowhere else. */
  private enum Stake {
    /** It has been read, or its job failed. */
    NOTHING,
    /** Another form of the result in the job's line. */
    COPY,
    /** All that the job made. */
    ALL
  }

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

  /** From now on, keeps a job from destroying the files of an earlier one. */
  public void guardJobs(boolean inOrder) {
    guardsJobs = true;
    jobsRunInOrder = inOrder;
  }

  /** Notes an input, which need not exist. */
  public void read(String role, Path file) {
    read(role, file, Input.attributes(file));
  }

  /** Notes an input whose attributes are known; null if it is not there. */
  void read(String role, Path file, @Nullable BasicFileAttributes attributes) {
    Object key = keyOf(file, attributes);
    add(new Claim(role, Use.READ, file, key), file);
    if (batch != null && batch.guardsJobs && key != null) {
      boolean isOutput =
          !batch.jobOutputs.isEmpty()
              && batch.jobOutputs.replace(realPath(file), Stake.NOTHING) != null;
      if (!isOutput) {
        batch.jobInputs.put(key, role);
      }
    }
  }

  /** Notes a stream that the process prints to. */
  void print(String role, Path descriptor) {
    add(new Claim(role, Use.APPEND, descriptor, keyOf(descriptor)), descriptor);
  }

  /**
   * Notes an output, and refuses one that cannot be written.
   *
   * @param isResult whether the command also prints the result that goes there
   * @return a warning, if it replaces a file of an earlier job that may yet be wanted
   */
  public Optional<String> write(String role, Path file, boolean isResult) {
    Optional<Path> target = OutputPaths.checkedTarget(file);
    Claim claim =
        new Claim(
            role, target.isPresent() ? Use.REPLACE : Use.APPEND, target.orElse(file), keyOf(file));
    refuseClash(claim, file);
    Optional<String> warning =
        batch == null ? Optional.empty() : batch.admit(claim, file, isResult);
    claims.add(claim);
    return warning;
  }

  /** Gives back the outputs of a job that has failed. */
  public void release() {
    for (Claim claim : claims) {
      if (batch != null && claim.use() == Use.REPLACE) {
        batch.jobOutputs.replace(claim.path(), Stake.NOTHING);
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

  private Optional<String> admit(Claim output, Path name, boolean isResult) {
    for (Claim own : claims) {
      boolean printsThere =
          own.use() == Use.APPEND
              && output.use() == Use.APPEND
              && OutputPaths.isSameStream(name, own.path());
      if (printsThere || output.isOfSameFile(own)) {
        throw clash(name, output, own, own.role() + " of the batch");
      }
    }
    return guardsJobs && output.use() == Use.REPLACE
        ? replaceJobFile(output, name, isResult)
        : Optional.empty();
  }

  /** A result is an update of a plan only; a network may be the update of anything. */
  private synchronized Optional<String> replaceJobFile(Claim output, Path name, boolean isResult) {
    String readAs = output.key() == null ? null : jobInputs.get(output.key());
    if (readAs != null && !(jobsRunInOrder && (!isResult || readAs.equals("--plan")))) {
      throw new InputException(
          name + ": the output would replace an earlier job's input; name another file");
    }
    if (jobOutputs.get(output.path()) == Stake.ALL) {
      throw new InputException(
          name + ": an earlier job writes this file too, and none has read it; give each its own");
    }
    Stake lost = jobOutputs.put(output.path(), isResult ? Stake.COPY : Stake.ALL);
    if (readAs != null) {
      jobInputs.remove(output.key()); // the system may give the key to another file
      return Optional.of(name + " is replaced, which an earlier job has read");
    }
    return lost == Stake.COPY
        ? Optional.of(name + " is written by another job too, and keeps only the last result")
        : Optional.empty();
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
    return keyOf(file, Input.attributes(file));
  }

  private static @Nullable Object keyOf(Path file, @Nullable BasicFileAttributes attributes) {
    if (attributes == null || !attributes.isRegularFile()) {
      return null;
    }
    return attributes.fileKey() == null ? realPath(file) : attributes.fileKey();
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThere) {
      return file;
    }
  }
}
