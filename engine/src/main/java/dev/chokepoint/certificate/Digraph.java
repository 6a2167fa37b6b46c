package dev.chokepoint.certificate;

/** Arcs between numbered nodes. */
class Digraph {
  // The numbers of the two in every graph that is made by merging nodes.
  static final int SOURCE = 0;
  static final int SINK = 1;

  final int[] tails;
  final int[] heads;
  int nodeCount;
  int size;

  Digraph(int nodeCount, int mostArcs) {
    this.nodeCount = nodeCount;
    tails = new int[mostArcs];
    heads = new int[mostArcs];
  }

  static boolean canBeCut(int tail, int head) {
    return tail != head && tail != SINK && head != SOURCE;
  }

  static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  void add(int tail, int head) {
    tails[size] = tail;
    heads[size++] = head;
  }
}
