package dev.chokepoint.kernel.flow;

class PushRelabelTest extends MinCutContract {
  @Override
  MinCut create(FlowGraph graph) {
    return new PushRelabel(graph);
  }
}
