package dev.chokepoint.bench.mip;

import dev.chokepoint.result.Status;

/**
 * What one solver made of one program.
 *
 * @param status how the solve ended
 * @param objective the value of its best solution, or NaN if it has none
 * @param cpuSeconds its processor time, without the reading of the file
 */
record Outcome(Status status, double objective, double cpuSeconds) {
  /** The peers accept rows that are broken by 1e-6, which moves an optimum about this much. */
  private static final double AGREEMENT = 1e-6;

  /** Reads what {@link #text} wrote. */
  static Outcome parse(String text) {
    String[] fields = text.strip().split(" ", -1);
    if (fields.length != 3) {
      throw new IllegalArgumentException("\"" + text + "\" is not a status and two numbers");
    }
    return new Outcome(
        Status.valueOf(fields[0]), Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
  }

  String text() {
    return status.name() + " " + objective + " " + cpuSeconds;
  }

  boolean isProof() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.UNBOUNDED;
  }

  boolean hasSolution() {
    return Double.isFinite(objective);
  }

  /** Whether the other's proof or solution shows that this one's proof is wrong. */
  boolean isRefutedBy(Outcome other, boolean maximize) {
    if (isProof() && other.isProof() && status != other.status) {
      return true;
    }
    if (status == Status.INFEASIBLE) {
      return other.hasSolution();
    }
    double gain = (maximize ? 1 : -1) * (other.objective - objective);
    return status == Status.OPTIMAL && gain > AGREEMENT * Math.max(1, Math.abs(objective));
  }
}
