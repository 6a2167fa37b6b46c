package dev.chokepoint.linear;

import java.util.SplittableRandom;

/** Random programs of the classic kinds, on which presolve, cuts and heuristics all get to work. */
enum Families {
  /** Several knapsack rows over binary and general integers. */
  KNAPSACKS {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      program.maximize();
      int rows = 2 + size / 4;
      for (int i = 0; i < rows; i++) {
        program.atMost("", 60 * size + random.nextInt(50));
      }
      for (int j = 0; j < 4 * size; j++) {
        program.integer("", 0, j % 5 == 0 ? 3 : 1, random.nextInt(40, 100));
        for (int i = 0; i < rows; i++) {
          program.term(i, j, random.nextInt(1, 100));
        }
      }
    }
  },

  /** Items made in shared periods, with set-up costs and stock. */
  LOT_SIZING {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int items = 1 + size / 4;
      int periods = Math.min(12, 4 + size / 2);
      for (int t = 0; t < periods; t++) {
        program.atMost("", 70 * items);
      }
      for (int item = 0; item < items; item++) {
        int stock = -1;
        int setUpCost = random.nextInt(100, 500);
        for (int t = 0; t < periods; t++) {
          int made = program.continuous("", 0, INFINITY, 0);
          int setUp = program.binary("", setUpCost);
          int balance = program.equalTo("", random.nextInt(100));
          int link = program.atMost("", 0);
          program.term(link, made, 1).term(link, setUp, -100 * periods);
          program.term(t, made, 1).term(balance, made, 1);
          if (t == 0) {
            program.term(balance, program.continuous("", 0, INFINITY, 20), 1);
          } else {
            program.term(balance, stock, 1);
          }
          stock = program.continuous("", 0, INFINITY, 1.5);
          program.term(balance, stock, -1);
        }
      }
    }
  },

  /** A flow from node 0, with a charge for each arc used. */
  FIXED_CHARGE {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int nodes = 2 * size;
      program.atMost("", 0);
      for (int node = 1; node < nodes; node++) {
        program.equalTo("", random.nextInt(3) == 0 ? 0 : random.nextInt(1, 20));
      }
      for (int arc = 0; arc < 3 * nodes; arc++) {
        int tail = arc < nodes ? arc / 2 : random.nextInt(nodes);
        int head = arc < nodes ? arc : random.nextInt(nodes);
        int flow = program.continuous("", 0, INFINITY, random.nextInt(1, 30) / 10.0);
        int open = program.binary("", random.nextInt(20, 200));
        int link = program.atMost("", 0);
        program.term(link, flow, 1).term(link, open, arc < nodes ? -20 * nodes : -30);
        program.term(tail, flow, -1).term(head, flow, 1);
      }
    }
  },

  /**
   * Supplies and small demands under a "big M"; some flows are integers, some switches inverted.
   */
  BIG_M_NETWORK {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int nodes = size + 3;
      for (int node = 0; node < nodes; node++) {
        int demand = node < 2 ? -random.nextInt(1, 200) : random.nextInt(12);
        program.between("", demand, node < 2 || random.nextInt(5) == 0 ? INFINITY : demand);
        program.term(node, program.continuous("", 0, INFINITY, 40), 1);
      }
      for (int arc = 0; arc < 2 * nodes; arc++) {
        int capacity = random.nextInt(3) == 0 ? random.nextInt(3, 20) : 1000;
        int cost = random.nextInt(3);
        int flow =
            arc % 5 == 0
                ? program.integer("", 0, 30, cost)
                : program.continuous("", 0, INFINITY, cost);
        int sign = arc % 4 == 0 ? -1 : 1;
        int open = program.integer("", 0, arc % 4 == 1 ? 2 : 1, sign * random.nextInt(10, 60));
        int link = program.atMost("", sign < 0 ? capacity : 0);
        program.term(link, flow, 1).term(link, open, -sign * capacity);
        program.term(random.nextInt(nodes), flow, -1).term(2 + arc % (nodes - 2), flow, 1);
      }
    }
  },
  /** Items of few sizes in bins that are mostly alike, with a price on overflow: much symmetry. */
  BINS {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int bins = 3;
      int capacity = 6 * size + random.nextInt(8);
      for (int bin = 0; bin < bins; bin++) {
        program.atMost("", bin == 0 && random.nextInt(3) == 0 ? capacity - 1 : capacity);
        program.term(bin, program.continuous("", 0, INFINITY, 1.5), -1);
      }
      for (int item = 0; item < size + 2; item++) {
        int copies = random.nextInt(4) == 0 ? 2 : 1;
        int placed = program.equalTo("", copies);
        int weight = 7 + 5 * random.nextInt(4);
        for (int bin = 0; bin < bins; bin++) {
          int chosen = program.integer("", 0, copies, 0);
          program.term(placed, chosen, 1).term(bin, chosen, weight);
        }
      }
    }
  },
  /** Knapsacks that share nothing. */
  BLOCKS {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      for (int block = 0; block < 1 + size / 2; block++) {
        int cover = program.atLeast("", random.nextInt(40, 90));
        int limit = program.atMost("", random.nextInt(60, 120));
        program.term(cover, program.continuous("", 0, INFINITY, 9), 1);
        for (int item = 0; item < 4; item++) {
          int taken = program.integer("", 0, 2, random.nextInt(-10, 40));
          program.term(cover, taken, random.nextInt(5, 40));
          program.term(limit, taken, random.nextInt(5, 40));
        }
      }
    }
  },
  /** Depots of limited size, which share out the customers. */
  FACILITIES {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      for (int depot = 0; depot < size; depot++) {
        int open = program.binary("", random.nextInt(200, 500));
        program.term(program.atMost("", 0), open, -random.nextInt(60, 200));
      }
      for (int customer = 0; customer < 2 * size; customer++) {
        int served = program.equalTo("", 1);
        int demand = random.nextInt(5, 35);
        for (int depot = 0; depot < size; depot++) {
          int share = program.continuous("", 0, 1, demand * random.nextDouble(1, 10));
          program.term(served, share, 1).term(depot, share, demand);
        }
      }
    }
  },

  /** Each job goes to one machine of limited time. */
  ASSIGNMENT {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int machines = 2 + size / 4;
      for (int machine = 0; machine < machines; machine++) {
        program.atMost("", 39.0 * size / machines);
      }
      for (int job = 0; job < 3 * size; job++) {
        int done = program.equalTo("", 1);
        for (int machine = 0; machine < machines; machine++) {
          int chosen = program.binary("", random.nextInt(10, 50));
          program.term(done, chosen, 1).term(machine, chosen, random.nextInt(5, 26));
        }
      }
    }
  },

  /** Sets that must cover each element once, or at least once. */
  PARTITION {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int elements = 3 * size;
      for (int element = 0; element < elements; element++) {
        program.between("", 1, element % 4 == 0 ? INFINITY : 1);
        program.term(element, program.binary("", 400), 1);
      }
      for (int set = 0; set < 2 * size * size; set++) {
        int[] members = random.ints(random.nextInt(2, 7), 0, elements).distinct().toArray();
        int chosen = program.binary("", 30 * members.length + random.nextInt(100));
        for (int element : members) {
          program.term(element, chosen, 1);
        }
      }
    }
  },

  /** The heaviest set of nodes with no edge between them. */
  STABLE_SET {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      program.maximize();
      for (int node = 0; node < 4 * size; node++) {
        program.binary("", random.nextInt(3, 8));
        for (int other = 0; other < node; other++) {
          if (random.nextInt(size) < 2) {
            int edge = program.atMost("", 1);
            program.term(edge, node, 1).term(edge, other, 1);
          }
        }
      }
    }
  },

  /** Sparse rows of all kinds over variables of all kinds, around a feasible point. */
  SPARSE {
    @Override
    void fill(LinearProgram.Builder program, int size, SplittableRandom random) {
      int[] point = new int[5 * size];
      for (int j = 0; j < point.length; j++) {
        int lower = j % 3 == 0 ? 0 : random.nextInt(-3, 2);
        int upper = lower + (j % 3 == 0 ? 1 : random.nextInt(1, 9));
        point[j] = random.nextInt(lower, upper + 1);
        if (random.nextInt(3) == 0) {
          program.continuous("", lower, upper, random.nextInt(-9, 10));
        } else {
          program.integer("", lower, upper, random.nextInt(-9, 10));
        }
      }
      for (int i = 0; i < 4 * size; i++) {
        int[] columns = random.ints(random.nextInt(2, 7), 0, point.length).toArray();
        double[] values = random.ints(columns.length, -9, 10).asDoubleStream().toArray();
        double activity = 0;
        for (int k = 0; k < columns.length; k++) {
          activity += values[k] * point[columns[k]];
        }
        double lower = i % 5 == 0 ? activity : i % 5 == 1 ? activity - 7 : -INFINITY;
        double upper = i % 5 == 0 ? activity : activity + random.nextInt(20) / 2.0;
        program.constraint("", Constraint.between(lower, upper, columns, values));
      }
    }
  };

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  abstract void fill(LinearProgram.Builder program, int size, SplittableRandom random);

  LinearProgram draw(int size, long seed) {
    LinearProgram.Builder program = LinearProgram.builder();
    fill(program, size, new SplittableRandom(seed));
    return program.build();
  }
}
