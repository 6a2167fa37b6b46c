package dev.chokepoint.solver.path;

import dev.chokepoint.kernel.graph.Adjacency;
import dev.chokepoint.kernel.path.MinHeap;
import dev.chokepoint.solver.Wiring;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Finds the paths that are shorter than a target and that a fractional plan covers thinly.
 *
 * <p>A path has two measures: its length, and its cover, the sum of the shares on it. At an arc
 * with a share it either adds that share to its cover, or takes the arc's delay in full. A path
 * below the target with a cover below 1 violates a cut; so may a much shorter path with a larger
 * cover.
 *
 * <p>The search lists the paths that no other beats in both measures. Labels leave the queue in
 * order of length, so one is beaten exactly if an earlier one at its node had no more cover: one
 * comparison decides. Not thread-safe.
 */
final class ThinRoutes {
  /** A label needs this much less cover than the last at its node, which limits their number. */
  private static final double LEAST_PROGRESS = 0.1;

  /** Breaks ties of length by cover; a positive length is at least 1. */
  private static final double COVER_WEIGHT = 1e-3;

  /** Room for the labels of a small network; the arrays double when they are full. */
  private static final int FIRST_LABELS = 256;

  private static final int NONE = -1;

  private final Wiring wiring;
  private final Adjacency outgoing;
  private final double[] lengths;
  private final double[] delays;
  private final double[] remaining;
  private final double usualDelay;
  private final double[] coverToBeat;

  /** By node, the thinnest label so far, which spares the queue those that it beats. */
  private final int[] thinnest;

  private final MinHeap queue = new MinHeap();
  private double[] labelLength = new double[FIRST_LABELS];
  private double[] labelCover = new double[FIRST_LABELS];
  private int[] labelLink = new int[FIRST_LABELS];
  private int[] labelParent = new int[FIRST_LABELS];
  private int labelCount;
  private double target;

  /** Lengths and delays are by element; {@code remaining} holds the distances to the sink. */
  ThinRoutes(Wiring wiring, double[] lengths, double[] delays, double[] remaining) {
    this.wiring = wiring;
    this.lengths = lengths;
    this.delays = delays;
    this.remaining = remaining;
    outgoing = new Adjacency(wiring.nodeCount(), wiring.tails(), wiring.linkCount());
    usualDelay = Arrays.stream(delays).filter(delay -> delay > 0).average().orElse(1);
    coverToBeat = new double[wiring.nodeCount()];
    Arrays.fill(coverToBeat, Double.POSITIVE_INFINITY);
    thinnest = new int[wiring.nodeCount()];
    Arrays.fill(thinnest, NONE);
  }

  /** Passes on the links of each path found. */
  void find(double[] shares, double target, Consumer<int[]> paths) {
    this.target = target;
    labelCount = 0;
    queue.clear();
    push(NONE, NONE, wiring.source(), 0, 0);
    while (!queue.isEmpty()) {
      int label = queue.pop();
      int node = nodeOf(label);
      double cover = labelCover[label];
      if (cover < coverToBeat[node] && cover < coverToBeat[wiring.sink()]) {
        coverToBeat[node] = cover - LEAST_PROGRESS;
        if (node == wiring.sink()) {
          paths.accept(linksTo(label));
        } else {
          extend(label, node, shares);
        }
      }
    }
    for (int label = 0; label < labelCount; label++) {
      coverToBeat[nodeOf(label)] = Double.POSITIVE_INFINITY;
      thinnest[nodeOf(label)] = NONE;
    }
  }

  private void extend(int label, int node, double[] shares) {
    double cover = labelCover[label];
    for (int slot = outgoing.begin(node), end = outgoing.end(node); slot < end; slot++) {
      int link = outgoing.arc(slot);
      int head = wiring.heads()[link];
      if (cover < coverToBeat[head]) {
        int element = wiring.elements()[link];
        double length = labelLength[label] + lengths[element];
        double share = shares[element];
        if (share < 1) {
          push(label, link, head, length, cover + share);
        }
        if (share > 0) {
          push(label, link, head, length + delays[element], cover);
        }
      }
    }
  }

  private void push(int parent, int link, int node, double length, double cover) {
    double estimate = length + remaining[node];
    double deficit = target - estimate;
    if (deficit > 0
        && cover < coverToBeat[node]
        && !isBeatenInQueue(node, length, cover)
        && (cover < 1 - LEAST_PROGRESS
            || cover + LEAST_PROGRESS < Math.ceil(deficit / usualDelay))) {
      if (labelCount == labelLink.length) {
        grow();
      }
      if (thinnest[node] == NONE || cover <= labelCover[thinnest[node]]) {
        thinnest[node] = labelCount;
      }
      labelLength[labelCount] = length;
      labelCover[labelCount] = cover;
      labelLink[labelCount] = link;
      labelParent[labelCount] = parent;
      queue.push(estimate + COVER_WEIGHT * cover, labelCount++);
    }
  }

  private boolean isBeatenInQueue(int node, double length, double cover) {
    int rival = thinnest[node];
    return rival != NONE && labelLength[rival] <= length && labelCover[rival] <= cover;
  }

  private void grow() {
    labelLength = Arrays.copyOf(labelLength, 2 * labelCount);
    labelCover = Arrays.copyOf(labelCover, 2 * labelCount);
    labelLink = Arrays.copyOf(labelLink, 2 * labelCount);
    labelParent = Arrays.copyOf(labelParent, 2 * labelCount);
  }

  private int nodeOf(int label) {
    return label == 0 ? wiring.source() : wiring.heads()[labelLink[label]];
  }

  /** A label that returns to a node has no less cover there, so no path holds a cycle. */
  private int[] linksTo(int last) {
    int count = 0;
    for (int label = last; label != 0; label = labelParent[label]) {
      count++;
    }
    int[] links = new int[count];
    for (int label = last; label != 0; label = labelParent[label]) {
      links[--count] = labelLink[label];
    }
    return links;
  }
}
