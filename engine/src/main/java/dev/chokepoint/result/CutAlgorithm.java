package dev.chokepoint.result;

/** How the exact max-flow search finds its minimum cuts. The optimum does not depend on it. */
public enum CutAlgorithm {
  /** Hochbaum's pseudoflow method, the default. */
  PSEUDOFLOW,
  /** Goldberg and Tarjan's push-relabel method, for comparison. */
  PUSH_RELABEL
}
