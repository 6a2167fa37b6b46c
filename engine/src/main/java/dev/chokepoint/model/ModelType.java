package dev.chokepoint.model;

import dev.chokepoint.Problem;
import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.Method;
import dev.chokepoint.result.Options;
import dev.chokepoint.result.Plan;
import dev.chokepoint.result.Result;
import dev.chokepoint.result.Sampler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * The declaration of a model. The command line reads its options, help, refusals, sweep axes,
 * summaries and reports from here, and names no model itself.
 *
 * <p>Every start of the program builds all declarations, so they hold no state and do no work until
 * they are asked. What only some models can do is a further interface, such as {@link Exportable}.
 */
public interface ModelType {
  /** The value of {@code --model}, such as {@code max-flow}. */
  String name();

  /** What a plan is for, in one sentence. */
  String purpose();

  /** What the objective measures, such as {@code shortest path}. */
  String measure();

  /** What the objective of this result measures, where a model has variants. */
  default String measure(Result result) {
    return measure();
  }

  /** The settings that the model takes. A sweep's axes come in this order. */
  List<Parameter> parameters();

  /** The columns that the model reads. */
  List<ColumnSpec> columns();

  /** The methods that serve the model, the default first. */
  List<Method> methods();

  /** Every field that a result may have. */
  List<Field<?>> fields();

  /**
   * Commands that write a tiny network to {@code network.csv} and solve it. They are shown to
   * users, and rehearsed so that the model's classes are in the start-up archive.
   */
  List<String> examples();

  /**
   * The problem on a network. A sweep calls this for each setting, so it leaves the work to the
   * solve.
   *
   * @throws InputException if the arguments do not suit the model
   */
  Problem create(Network network, Arguments arguments);

  /** The options of a solve, with those arguments applied that tell how to solve. */
  default Options configure(Options options, Arguments arguments) {
    return options;
  }

  /**
   * The figures and plans that a sweep's table shows after the usual columns, if its rows have
   * them.
   */
  default List<Field<?>> sweepFields() {
    return List.of();
  }

  /** A model that is a mixed-integer program. */
  interface Exportable extends ModelType {
    /** The problem as a program for any solver. */
    LinearProgram program(Network network, Arguments arguments);
  }

  /** A model whose solve can write a certificate. */
  interface Certifiable extends ModelType {
    /**
     * Solves, and writes the certificate.
     *
     * @param readingOptions how the network was read, for the certificate to keep
     * @throws InputException if the arguments or the method have no certificate
     */
    Result certify(
        Network network,
        Arguments arguments,
        Options options,
        OutputStream certificate,
        List<String> readingOptions)
        throws IOException;
  }

  /** A model whose data can be drawn at random. */
  interface Simulable extends ModelType {
    /** What a draw gives, in one word. It is the name of a JSON field. */
    String drawn();

    /** Plays a plan against draws. */
    Sampler sampler(Network network, Arguments arguments, Plan plan);

    /** The numbers that a stored result is played with, unless others are given. */
    default List<Parameter> keptByPlans() {
      return List.of();
    }

    /** What the network lacks, if that makes all draws alike. */
    default Optional<String> lackOfChance(Network network) {
      return Optional.empty();
    }
  }
}
