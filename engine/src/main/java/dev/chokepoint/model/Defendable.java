package dev.chokepoint.model;

import dev.chokepoint.Defence;
import dev.chokepoint.Problem;
import dev.chokepoint.column.Columns;
import dev.chokepoint.result.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** What a model adds to its declaration so that it takes {@code --defend}. */
public final class Defendable {
  /** The owner's budget. It comes last, so that a sweep runs along it and keeps its attacks. */
  public static final Parameter DEFEND =
      Parameter.of(
              "defend",
              Parameter.Kind.AMOUNT,
              "AMOUNT",
              "First protect arcs or nodes whose defence sums to at most this.")
          .with(Parameter.Trait.NEUTRAL)
          .onlyFor(Task.SOLVE, Task.EVALUATE, Task.SWEEP);

  static final ColumnSpec ARC_COLUMN = ColumnSpec.optional(Columns.DEFENCE, "1");
  static final ColumnSpec NODE_COLUMN = ARC_COLUMN.forNodes();

  private Defendable() {}

  /** An attack problem, or its defence if the arguments ask for one. */
  static Problem orDefence(Problem attack, DoubleFunction<Defence> defend, Arguments arguments) {
    return arguments.has(DEFEND) ? defend.apply(arguments.number(DEFEND)) : attack;
  }

  /** A model's own fields, and those of a defence. */
  static List<Field<?>> fields(Field<?>... own) {
    List<Field<?>> all = sweepFields(own);
    all.addAll(List.of(Field.INTERVAL_LOW, Field.INTERVAL_HIGH));
    return all;
  }

  /** What a sweep shows of a model, and of its defence. */
  static List<Field<?>> sweepFields(Field<?>... own) {
    List<Field<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(Field.UNDEFENDED, Field.DEFENCE_USED, Field.PROTECTED));
    return all;
  }
}
