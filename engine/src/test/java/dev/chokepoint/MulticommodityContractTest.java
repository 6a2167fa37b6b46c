package dev.chokepoint;

import static dev.chokepoint.SmallNetwork.has;

import dev.chokepoint.linear.LinearProgram;
import dev.chokepoint.result.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Two commodities, whose largest total flow comes from the primal program over their paths. */
class MulticommodityContractTest extends ModelContract {
  @Override
  String name() {
    return "multicommodity";
  }

  @Override
  Trial trial(long seed) {
    SmallNetwork data = new SmallNetwork(seed, 8);
    double[] capacities = data.column("capacity", arc -> data.pick(0, 1, 2.5, 4, 7, 7));
    int[][] ends = {{0, data.nodes - 1}, {1, 2 * data.random.nextInt(2)}};
    List<Integer> paths = new ArrayList<>();
    List<String> commodities = new ArrayList<>();
    for (int[] pair : ends) {
      addPaths(data, pair[0], pair[1], 1 << pair[0], 0, paths);
      commodities.add("n" + pair[0] + "=n" + pair[1]);
    }
    Map<Integer, Double> flows = new HashMap<>();
    return new Trial(
        data,
        data.arguments(Map.of(), Map.of("commodity", commodities)),
        plan -> flows.computeIfAbsent(plan, absent -> flow(paths, capacities, plan)),
        -1);
  }

  /** Adds each simple path that goes on from a node, as the mask of its arcs. */
  private static void addPaths(
      SmallNetwork data, int node, int sink, int visited, int path, List<Integer> paths) {
    if (node == sink) {
      paths.add(path);
    } else if (path == 0 || data.network().allowsThrough(node)) {
      for (int arc = 0; arc < data.arcs; arc++) {
        int next = data.tails[arc] + data.heads[arc] - node;
        boolean leaves =
            data.tails[arc] == node || (data.undirected[arc] && data.heads[arc] == node);
        if (leaves && !has(visited, next)) {
          addPaths(data, next, sink, visited | 1 << next, path | 1 << arc, paths);
        }
      }
    }
  }

  private static double flow(List<Integer> paths, double[] capacities, int plan) {
    LinearProgram.Builder program = LinearProgram.builder().maximize();
    int[] rows =
        IntStream.range(0, capacities.length)
            .map(arc -> program.atMost("arc" + arc, has(plan, arc) ? 0 : capacities[arc]))
            .toArray();
    for (int index = 0; index < paths.size(); index++) {
      int flow = program.continuous("path" + index, 0, SmallNetwork.INF, 1);
      SmallNetwork.members(paths.get(index)).forEach(arc -> program.term(rows[arc], flow, 1));
    }
    return program.build().solve(Options.defaults().withThreads(1)).objective();
  }

  @Override
  int seeds() {
    return 100;
  }
}
