package dev.chokepoint.cli.option;

import dev.chokepoint.Problem;
import dev.chokepoint.cli.session.Input;
import dev.chokepoint.model.Arguments;
import dev.chokepoint.model.ModelType;
import dev.chokepoint.model.Parameter;
import dev.chokepoint.network.InputException;
import dev.chokepoint.network.Network;

/**
 * What a command is asked about: a model, its network and its arguments.
 *
 * @param input the network's file
 */
public record Question(ModelType model, Input input, Network network, Arguments arguments) {
  /** The problem as it is given. A missing budget is 0. */
  public Problem problem() {
    return model.create(network, arguments);
  }

  /** Returns this question if it has a budget. A forgotten one must not pass for a budget of 0. */
  public Question withBudgetRequired() {
    if (arguments.byResource(Parameter.BUDGET).isEmpty()) {
      throw new InputException(
          "--budget is missing; give the most resource that a plan may use, such as --budget 3");
    }
    return this;
  }
}
