package dev.chokepoint.certificate;

import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;

/**
 * A proof of a max-flow bound, as {@code MaxFlowInterdiction.solveWithCertificate} writes it. It is
 * read while it is checked, so it can be checked once. Not thread-safe.
 */
public final class Certificate {
  /** Each search scales the whole network. The solver starts a new one only for far finer units. */
  private static final int MOST_SEARCHES = 100;

  /** The command line's time to parse options grows with their square. */
  private static final int MOST_OPTIONS = 5000;

  private final Tokens in;
  private final List<String> readingOptions;

  private Certificate(Tokens in) {
    this.in = in;
    readingOptions = List.copyOf(in.texts(MOST_OPTIONS));
  }

  /**
   * Reads the start of a certificate. The stream must stay open until it is checked.
   *
   * @param name stands for the file in messages
   * @throws InputException if the stream holds no certificate
   */
  public static Certificate open(InputStream file, String name) {
    Tokens in = new Tokens(file, name);
    try {
      return new Certificate(in);
    } catch (InvalidProofException cause) {
      throw in.damaged(cause);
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
      for (int count = 1; in.number(0, 1, "the mark of a search") == 1; count++) {
        in.step = "the choice of units";
        in.require(count <= MOST_SEARCHES, "there are too many searches");
        BigDecimal proved = new Tree(new Units(problem, in), in).check();
        bound = bound == null || proved == null ? null : bound.max(proved);
      }
      in.step = "the plan";
      Verdict verdict = new Verdict(problem, bound, in);
      in.require(in.isAtEnd(), "more follows it");
      return verdict;
    } catch (ArithmeticException overflow) {
      throw in.refusal("a number overflows");
    }
  }
}
