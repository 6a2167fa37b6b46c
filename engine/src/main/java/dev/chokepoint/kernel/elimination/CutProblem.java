package dev.chokepoint.kernel.elimination;

/**
 * A digraph whose cut arcs each take one of a few options. An option has a value and uses some of
 * each row; a solution is a cut whose options keep to the rows' limits.
 *
 * <p>The problem comes with a Lagrangian bound, as <i>reduced costs</i> of 0 or more on options, on
 * arcs that cross backwards and on the sides of nodes. For a solution of value at most v, these and
 * the price of what it leaves unused of the rows sum to at most {@link #slack slack(v)}.
 */
public interface CutProblem {
  /** What {@link #reducedCost} returns for an option that an arc does not have. */
  long BARRED = Long.MAX_VALUE;

  /** The number of nodes, terminals included. */
  int nodeCount();

  /** The one source. */
  int source();

  /** The one sink. */
  int sink();

  /** The node that each arc leaves. */
  int[] tails();

  /** The node that each arc enters. */
  int[] heads();

  /** Options are numbered from 0 to below this. */
  int optionCount();

  /** The limit of each row; below 2⁶⁰. */
  long[] limits();

  /** The price of a unit of each row, on the scale of the reduced costs. */
  double[] prices();

  /** The reduced cost of cutting an arc with an option, or {@link #BARRED}. */
  long reducedCost(int arc, int option);

  /** The value of an option that is not barred; from 0 to 2⁶¹. */
  long value(int arc, int option);

  /** What an option that is not barred uses of a row; from 0 to 2⁶⁰. */
  long use(int arc, int option, int row);

  /** The reduced cost of having an arc's head on the source's side, and its tail on the other. */
  long backwardCost(int arc);

  /** The reduced cost of an inner node on the sink's side; if negative, of the source's side. */
  long excess(int node);

  /** The most that the reduced costs of a solution of at most this value sum to; below 2⁶¹. */
  long slack(long value);

  /** The largest value that is still worth finding once a solution has this one. */
  long below(long value);
}
