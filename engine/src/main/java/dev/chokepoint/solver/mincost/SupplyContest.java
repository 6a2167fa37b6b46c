package dev.chokepoint.solver.mincost;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.network.Network;
import dev.chokepoint.result.Field;
import dev.chokepoint.result.ResultTable;
import dev.chokepoint.solver.Decimals;
import dev.chokepoint.solver.demand.Contest;
import dev.chokepoint.solver.demand.Estimator;
import dev.chokepoint.solver.demand.Game;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A least-cost supply problem with its operator. Not thread-safe. */
final class SupplyContest implements Contest {
  private static final List<String> SHORTAGE_COLUMNS =
      List.of("node", "demand", "unmet", "baseline_unmet", "penalty_cost");

  /** What the operator's flow comes to. The amounts are by the network's nodes. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Bill(double shipping, double[] unmet, double[] penalties) {
    double total() {
      return Decimals.sum(shipping, Decimals.sum(penalties));
    }
  }

  private final SupplyNetwork wired;
  private final SupplyInstance instance;
  private final IntegerCosts integers;
  private @Nullable Operator operator;

  SupplyContest(SupplyNetwork wired) {
    this.wired = wired;
    instance = wired.instance;
    integers = new IntegerCosts(wired);
  }

  @Override
  public Network network() {
    return instance.network;
  }

  @Override
  public double[] resources() {
    return instance.resources;
  }

  @Override
  public Game game() {
    Estimator estimator = PriceSearch.from(new Rationing(wired, integers, operator()), 0);
    double step = integers.step() * wired.amountStep;
    return new Game(operator(), estimator, wired.strengths(), wired.dominators(), step);
  }

  @Override
  public double objective(double value) {
    return value;
  }

  @Override
  public Assessment assess(BitSet plan) {
    Bill before = bill();
    operator().attack(plan.stream().toArray());
    operator().checkRounding();
    Bill after = bill();
    operator().undo();
    List<Integer> shortNodes = new ArrayList<>();
    for (int node = 0; node < after.unmet().length; node++) {
      if (after.unmet()[node] > 0) {
        shortNodes.add(node);
      }
    }
    shortNodes.sort(Comparator.comparingDouble(node -> -after.penalties()[node]));
    List<List<Object>> rows =
        shortNodes.stream().map(node -> shortage(node, before, after)).toList();
    return new Assessment(
        after.total(),
        before.total(),
        result ->
            result
                .put(Field.SHIPPING_COST, after.shipping())
                .put(Field.UNMET, Decimals.sum(after.unmet()))
                .put(Field.SHORT_NODES, shortNodes)
                .put(Field.SHORTAGES, new ResultTable(SHORTAGE_COLUMNS, rows)));
  }

  @Override
  public LinearProgram program(double budget) {
    return SupplyProgram.of(wired, budget);
  }

  private Operator operator() {
    if (operator == null) {
      operator = new Operator(wired, integers);
    }
    return operator;
  }

  /** Adds the input's decimals, so that 3 units at 0.1 cost 0.3. */
  private Bill bill() {
    double[] shipping = new double[wired.costs.length];
    for (int link = 0; link < shipping.length; link++) {
      shipping[link] = cost(wired.costs[link], operator().shipped(link));
    }
    double[] unmet = new double[instance.supplies.length];
    double[] penalties = new double[unmet.length];
    for (int node = 0; node < unmet.length; node++) {
      long units = instance.supplies[node] < 0 ? operator().unmet(wired.terminal(node)) : 0;
      unmet[node] = units == 0 ? 0 : Decimals.value(units, wired.places);
      penalties[node] = cost(instance.penalties[node], units);
    }
    return new Bill(Decimals.sum(shipping), unmet, penalties);
  }

  private double cost(double price, long units) {
    return price == 0 || units == 0
        ? 0
        : Decimals.product(price, Decimals.value(units, wired.places));
  }

  private List<Object> shortage(int node, Bill before, Bill after) {
    return List.of(
        instance.network.nodeName(node),
        -instance.supplies[node],
        after.unmet()[node],
        before.unmet()[node],
        after.penalties()[node]);
  }
}
