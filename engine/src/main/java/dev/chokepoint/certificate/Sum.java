package dev.chokepoint.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The objective or a resource, in the network's own numbers: the amounts of a cut's links, plus so
 * many of their largest deviations as the rank, Γ or Π, says.
 */
final class Sum {
  /** No two decimals of so many digits read back as the same double. */
  static final int DIGITS = 15;

  final double budget;
  final int rank;

  // By choice.
  final List<Amounts> amounts = new ArrayList<>();
  final List<Amounts> deviations = new ArrayList<>();

  Sum(double budget, int rank) {
    this.budget = budget;
    this.rank = rank;
  }

  /** The decimal that was written: Java 17 prints a few doubles with needless digits. */
  static BigDecimal decimal(double value) {
    BigDecimal shorter = BigDecimal.valueOf(value).round(new MathContext(DIGITS));
    return shorter.doubleValue() == value ? shorter : BigDecimal.valueOf(value);
  }

  void addChoice(IntToDoubleFunction amount, IntToDoubleFunction deviation, BigDecimal share) {
    amounts.add(new Amounts(share.signum() == 0 ? link -> 0 : amount, share));
    deviations.add(
        rank == 0 ? new Amounts(link -> 0, BigDecimal.ZERO) : new Amounts(deviation, share));
  }

  /** The sum over links with their choices; null if it has no limit. */
  @Nullable BigDecimal worstCase(Map<Integer, Integer> cut) {
    BigDecimal nominal = BigDecimal.ZERO;
    List<BigDecimal> all = new ArrayList<>();
    for (Map.Entry<Integer, Integer> link : cut.entrySet()) {
      if (amounts.get(link.getValue()).isUnlimited(link.getKey())) {
        return null;
      }
      nominal = nominal.add(amounts.get(link.getValue()).exact(link.getKey()));
      all.add(deviations.get(link.getValue()).exact(link.getKey()));
    }
    all.sort(Comparator.reverseOrder());
    return all.stream().limit(rank).reduce(nominal, BigDecimal::add);
  }

  boolean affords(Map<Integer, Integer> cut) {
    BigDecimal load = worstCase(cut);
    return load != null && (Double.isInfinite(budget) || load.compareTo(decimal(budget)) <= 0);
  }

  /** What each link adds under one choice: a share of its number. */
  record Amounts(IntToDoubleFunction numbers, BigDecimal share) {
    boolean isUnlimited(int link) {
      return Double.isInfinite(numbers.applyAsDouble(link));
    }

    BigDecimal exact(int link) {
      return decimal(numbers.applyAsDouble(link)).multiply(share);
    }
  }
}
