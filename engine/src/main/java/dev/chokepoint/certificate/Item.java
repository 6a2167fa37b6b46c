package dev.chokepoint.certificate;

/**
 * A link between two nodes of a graph, with a bit for each choice that it may take if it is cut.
 */
record Item(int tail, int head, int link, int choices) {
  boolean allows(int choice) {
    return (choices >> choice & 1) != 0;
  }
}
