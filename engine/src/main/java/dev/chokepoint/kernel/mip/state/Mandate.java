package dev.chokepoint.kernel.mip.state;

/**
 * How a search runs.
 *
 * @param depth the number of searches that it runs within
 * @param restarts the restarts before it
 * @param workLimit the iterations after which it gives up
 */
public record Mandate(Purpose purpose, int depth, int restarts, long workLimit) {
  public Mandate restarted(long spent) {
    return new Mandate(purpose, depth, restarts + 1, workLimit - spent);
  }

  public boolean isMain() {
    return purpose == Purpose.MAIN;
  }

  public boolean isHeuristic() {
    return purpose == Purpose.HEURISTIC;
  }
}
