package dev.chokepoint.linear;

import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Random programs that are small enough for {@link Enumeration}. */
final class TinyPrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final LinearProgram.Builder builder = LinearProgram.builder();

  private TinyPrograms(long seed) {
    random = new SplittableRandom(seed);
    if (random.nextBoolean()) {
      builder.maximize();
    }
    builder.constant(random.nextInt(3) == 0 ? random.nextInt(-50, 50) : 0);
  }

  /** Rows of every kind, most of them near one point. Some are infeasible, some unbounded. */
  static LinearProgram mixed(long seed) {
    return new TinyPrograms(seed).mixed();
  }

  /** Flows that a coefficient of up to 10^digits switches on and off. */
  static LinearProgram bigM(long seed, int digits) {
    return new TinyPrograms(seed).bigM(digits);
  }

  /** Knapsacks whose weights and values have so many digits, and differ only in the last two. */
  static LinearProgram nearTies(long seed, int digits) {
    return new TinyPrograms(seed).nearTies(digits);
  }

  /** Equations that fix remainders, or tie integers through a real; about half can be met. */
  static LinearProgram remainders(long seed) {
    return new TinyPrograms(seed).remainders();
  }

  private LinearProgram remainders() {
    int count = random.nextInt(3, 6);
    for (int j = 0; j < count; j++) {
      builder.integer("", -random.nextInt(2), j < 2 ? 3 : 1, random.nextInt(-9, 10));
    }
    int real = builder.continuous("", -50, 50, random.nextInt(-2, 3));
    int[] point = random.ints(count + 1, 0, 2).toArray();
    int modulus = random.nextInt(2, 4);
    for (int rows = random.nextInt(2, 5); rows > 0; rows--) {
      int[] entries = random.ints(count + 1, -2, 3).toArray();
      entries[rows % 2] = modulus * random.nextInt(1, 3);
      entries[real] *= random.nextInt(2);
      int activity = random.nextInt(4) == 0 ? 1 : 0;
      for (int j = 0; j <= count; j++) {
        activity += entries[j] * point[j];
      }
      double parts = random.nextInt(4) == 0 ? 10 : 1;
      int row = builder.equalTo("", activity / parts);
      for (int j = 0; j <= count; j++) {
        builder.term(row, j, entries[j] / parts);
      }
    }
    return builder.build();
  }

  private LinearProgram mixed() {
    int reals = random.nextInt(3);
    int count = reals + random.nextInt(1, 11);
    int[] point = new int[count];
    int parts = random.nextInt(3) == 0 ? 10 : 1;
    long points = 1;
    for (int j = 0; j < count; j++) {
      int width = points > 200 || random.nextInt(3) > 0 ? 1 : random.nextInt(8);
      int lower = random.nextInt(4) == 0 ? random.nextInt(-5, 4) : 0;
      double cost = random.nextInt(5) == 0 ? 0 : random.nextInt(-20, 21) / (double) parts;
      point[j] = lower + random.nextInt(width + 1);
      if (j < reals) {
        builder.continuous("", orElse(lower, -INFINITY), orElse(lower + 3 * width, INFINITY), cost);
      } else {
        builder.integer("", lower, lower + width + (random.nextInt(10) == 0 ? 0.5 : 0), cost);
        builder.priority(j, random.nextInt(10) == 0 ? 1 : 0);
        points *= width + 1;
      }
    }
    for (int rows = random.nextInt(1, 8); rows > 0; rows--) {
      addRowNear(point, parts);
    }
    return builder.build();
  }

  private double orElse(double usual, double rare) {
    return random.nextInt(3) == 0 ? rare : usual;
  }

  private void addRowNear(int[] point, int parts) {
    int largest = new int[] {1, 3, 9, 40}[random.nextInt(4)];
    int least = random.nextBoolean() ? -largest : 1;
    double density = random.nextDouble(0.2, 1);
    int[] entries = new int[point.length];
    int activity = random.nextInt(12) == 0 ? random.nextInt(-3, 4) : 0;
    for (int j = 0; j < point.length; j++) {
      entries[j] = random.nextDouble() < density ? random.nextInt(least, largest + 1) : 0;
      activity += entries[j] * point[j];
    }
    double below = (activity - random.nextInt(2 * largest)) / (double) parts;
    double above = (activity + random.nextInt(2 * largest)) / (double) parts;
    int row =
        switch (random.nextInt(6)) {
          case 0 -> builder.equalTo("", activity / (double) parts);
          case 1 -> builder.between("", below, above);
          case 2, 3 -> builder.atLeast("", below);
          default -> builder.atMost("", above);
        };
    for (int j = 0; j < point.length; j++) {
      builder.term(row, j, entries[j] / (double) parts);
    }
  }

  private LinearProgram bigM(int digits) {
    int reals = random.nextInt(2, 4);
    int switches = random.nextInt(2, 7);
    double big = Math.pow(10, random.nextInt(3, digits + 1));
    for (int j = 0; j < reals; j++) {
      builder.continuous("", 0, orElse(INFINITY, orElse(big, 50)), random.nextInt(-5, 6));
    }
    int chosen = builder.between("", random.nextInt(2), random.nextInt(1, switches));
    for (int k = 0; k < switches; k++) {
      int on = builder.binary("", random.nextInt(-100, 101));
      boolean bindsWhenOn = random.nextBoolean();
      int row = builder.atMost("", (bindsWhenOn ? big : 0) + orElse(0, random.nextInt(-9, 10)));
      builder.term(chosen, on, 1).term(row, on, bindsWhenOn ? big : -big);
      builder.term(row, k % reals, random.nextInt(1, 4));
      builder.term(row, random.nextInt(reals), orElse(0, -1));
    }
    int demand = builder.between("", random.nextInt(20), orElse(INFINITY, 60));
    for (int j = 0; j < reals; j++) {
      builder.term(demand, j, random.nextInt(1, 4));
    }
    return builder.build();
  }

  private LinearProgram nearTies(int digits) {
    int count = random.nextInt(4, 11);
    double big = Math.pow(10, random.nextInt(3, digits + 1));
    for (int j = 0; j < count; j++) {
      builder.binary("", big * random.nextInt(1, 4) + random.nextInt(30));
    }
    for (int rows = random.nextInt(1, 4); rows > 0; rows--) {
      double limit = big * count + random.nextInt(5 * count);
      int row = rows == 2 ? builder.atLeast("", limit - big) : builder.atMost("", limit);
      for (int j = 0; j < count; j++) {
        builder.term(row, j, big * random.nextInt(1, 4) + random.nextInt(-5, 15));
      }
    }
    return builder.build();
  }

  /**
   * The same program in other units: rows and real variables are multiplied by random powers of ten
   * up to these, and the objective by a given one.
   */
  static LinearProgram rescaled(
      LinearProgram program, long seed, int rowDigits, int columnDigits, int objectivePower) {
    SplittableRandom random = new SplittableRandom(seed);
    LinearProgram.Builder builder = LinearProgram.builder();
    if (program.maximizes()) {
      builder.maximize();
    }
    builder.constant(shifted(program.constant(), objectivePower));
    int[] powers = new int[program.variableCount()];
    for (int j = 0; j < powers.length; j++) {
      powers[j] = program.isInteger(j) ? 0 : random.nextInt(-columnDigits, columnDigits + 1);
      double lower = shifted(program.lower(j), -powers[j]);
      double upper = shifted(program.upper(j), -powers[j]);
      double cost = shifted(program.cost(j), powers[j] + objectivePower);
      if (program.isInteger(j)) {
        builder.integer("", lower, upper, cost);
      } else {
        builder.continuous("", lower, upper, cost);
      }
    }
    for (int i = 0; i < program.constraintCount(); i++) {
      Constraint row = program.constraint(i);
      int power = random.nextInt(-rowDigits, rowDigits + 1);
      builder.between("", shifted(row.lower(), power), shifted(row.upper(), power));
      for (int term = 0; term < row.size(); term++) {
        int j = row.variable(term);
        builder.term(i, j, shifted(row.coefficient(term), power + powers[j]));
      }
    }
    return builder.build();
  }

  private static double shifted(double value, int power) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue()
        : value;
  }
}
