package dev.chokepoint.kernel.flow;

class PseudoflowTest extends MinCutContract {
  @Override
  MinCut create(FlowGraph graph) {
    return new Pseudoflow(graph);
  }
}
