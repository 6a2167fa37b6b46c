package dev.chokepoint.certificate;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;

/**
 * A proof of a max-flow bound, as {@code MaxFlowInterdiction.solveWithCertificate} writes it. It is
 * read while it is checked, so it can be checked once. Not thread-safe.
 */
public final class Certificate {
  private final String name;
  private final Tokens in;
  private final List<String> readingOptions;

  private Certificate(InputStream file, String name) throws IOException {
    this.name = name;
    in = new Tokens(file, name);
    readingOptions = List.copyOf(in.texts());
  }

  /**
   * Reads the start of a certificate. The stream must stay open until it is checked.
   *
   * @param name stands for the file in messages
   * @throws InputException if the stream holds no certificate
   */
  public static Certificate open(InputStream file, String name) {
    try {
      return new Certificate(file, name);
    } catch (IOException | InvalidProofException cause) {
      throw damaged(name, cause);
    }
  }

  /** The options with which the command line read the network, such as {@code --undirected}. */
  public List<String> readingOptions() {
    return readingOptions;
  }

  /**
   * Checks every step against a network.
   *
   * @throws InvalidProofException at the first step that fails
   * @throws InputException if the file is damaged, or the network has a cell that is no amount
   */
  public Verdict verify(Network network) {
    try {
      Statement problem = new Statement(network, in);
      BigDecimal bound = BigDecimal.ZERO;
      while (in.number(0, 1, "the mark of a search") == 1) {
        BigDecimal proved = new Tree(problem, in).check();
        bound = bound == null || proved == null ? null : bound.max(proved);
      }
      in.step = "the plan";
      Witness witness = new Witness(problem, in);
      in.require(in.isAtEnd(), "more follows it");
      return new Verdict(problem.settings, witness.plan(), witness.value(), bound);
    } catch (ArithmeticException overflow) {
      throw in.refusal("a number overflows");
    } catch (IOException cause) {
      throw damaged(name, cause);
    }
  }

  private static InputException damaged(String name, Exception cause) {
    return new InputException(
        name + ": the certificate is damaged or cut off; copy it again, or solve anew", cause);
  }
}
