package dev.chokepoint.kernel.mip.state;

/** Why a model is searched. */
public enum Purpose {
  /** It is the whole problem. */
  MAIN,
  /** It is a neighbourhood that may hold a good solution; the search gives up early. */
  HEURISTIC,
  /** It is a node that the simplex method could not settle where it stood. */
  RESCUE
}
