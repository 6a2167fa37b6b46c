package dev.chokepoint.solver.maxflow.bound;

import java.util.ArrayList;
import java.util.List;

/**
 * The best multipliers if the cuts seen so far were the only ones, by Kelley's cutting planes.
 *
 * <p>Other cuts can only lower the bound, so the estimate says what a real minimum cut could prove
 * at best, at a small share of its cost.
 */
public final class PoolDual {
  private static final int MOST_ROUNDS = 200;

  /** The estimate is precise to this share of its distance from the value to beat. */
  private static final double PRECISION = 0.01;

  /** So many cuts guide a branching and pass to its parts; each takes a pass over the subgraph. */
  private static final int MOST_KNOWN = 8;

  public final BoxRelaxation relaxation;
  private final List<PricedCut> cuts = new ArrayList<>();

  /** The cuts that have been the lightest; the rest are priced only to confirm the result. */
  private final List<PricedCut> active = new ArrayList<>();

  private final MixtureProgram mixture;
  private double[] multipliers;
  private double estimate;

  /** Starts from multipliers that were good for a like relaxation. The pool must not be empty. */
  public PoolDual(BoxRelaxation relaxation, List<Cut> pool, double[] start) {
    this.relaxation = relaxation;
    pool.forEach(cut -> cuts.add(new PricedCut(relaxation, cut)));
    PricedCut.Response first = lightest(cuts, start);
    active.add(first.priced);
    mixture = new MixtureProgram(relaxation.limits, (double) relaxation.graph.totalValue, first);
    multipliers = start;
    estimate = first.at(start);
  }

  /** The same cuts under another relaxation of the subgraph. */
  public PoolDual under(BoxRelaxation other) {
    return new PoolDual(other, cutsOf(cuts), multipliers);
  }

  public void add(Cut cut) {
    PricedCut priced = new PricedCut(relaxation, cut);
    PricedCut.Response response = priced.respond(multipliers);
    cuts.add(priced);
    active.add(priced);
    mixture.add(response);
    estimate = Math.min(estimate, response.at(multipliers));
  }

  /** Improves the multipliers, the more precisely the nearer the estimate is to {@code wanted}. */
  public PoolDual maximise(long wanted) {
    return maximise(wanted, Double.POSITIVE_INFINITY);
  }

  /** Like {@link #maximise(long)}, and at least to within this many units. */
  public PoolDual maximise(long wanted, double within) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double limit = mixture.solve();
      double tolerance =
          Math.max(Math.min(within, PRECISION * Math.abs(limit - wanted)), 1e-13 * Math.abs(limit));
      if (!(limit - estimate > tolerance + 1e-4)) {
        break;
      }
      double[] trial = mixture.multipliers();
      PricedCut.Response response = lightest(active, trial);
      if (response.at(trial) >= limit - tolerance - 1e-4 || active.size() == cuts.size()) {
        response = confirm(trial, response);
      }
      mixture.add(response);
    }
    return this;
  }

  public double estimate() {
    return estimate;
  }

  /** What other multipliers could prove at best. */
  public double estimate(double[] others) {
    return lightest(cuts, others).at(others);
  }

  public double[] multipliers() {
    return multipliers;
  }

  /** The candidates whose mixture is the relaxation's optimum, largest share first. */
  public List<Share> shares() {
    return mixture.shares();
  }

  /** The mixture's candidates, and those of the lightest other cuts. */
  public List<Candidate> known(List<Share> shares) {
    List<Candidate> known = new ArrayList<>();
    List<PricedCut.Response> others = new ArrayList<>();
    shares.forEach(share -> known.add(share.candidate()));
    for (PricedCut priced : cuts) {
      if (known.stream().noneMatch(candidate -> candidate.cut.equals(priced.cut))) {
        others.add(priced.respond(multipliers));
      }
    }
    others.sort((a, b) -> Double.compare(a.at(multipliers), b.at(multipliers)));
    for (int index = 0; index < others.size() && known.size() < MOST_KNOWN; index++) {
      known.add(others.get(index).toCandidate());
    }
    return known;
  }

  /** The cuts that have mattered, which a like relaxation may start from. */
  public List<Cut> activeCuts() {
    return cutsOf(active);
  }

  private static List<Cut> cutsOf(List<PricedCut> some) {
    List<Cut> found = new ArrayList<>();
    for (PricedCut priced : some) {
      found.add(priced.cut);
    }
    return found;
  }

  private PricedCut.Response confirm(double[] trial, PricedCut.Response ofActive) {
    PricedCut.Response response = active.size() == cuts.size() ? ofActive : lightest(cuts, trial);
    if (!active.contains(response.priced)) {
      active.add(response.priced);
    }
    if (response.at(trial) > estimate) {
      estimate = response.at(trial);
      multipliers = trial;
    }
    return response;
  }

  private static PricedCut.Response lightest(List<PricedCut> among, double[] multipliers) {
    PricedCut.Response best = among.get(0).respond(multipliers);
    for (int index = 1; index < among.size(); index++) {
      PricedCut.Response response = among.get(index).respond(multipliers);
      if (response.at(multipliers) < best.at(multipliers)) {
        best = response;
      }
    }
    return best;
  }
}
