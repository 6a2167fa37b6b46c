package dev.chokepoint.cli.batch;

import it.unimi.dsi.fastutil.HashCommon;
import org.agrona.collections.LongHashSet;

/**
 * A set of job keys that keeps a 64-bit hash of each, so that a million take 16 MB whatever their
 * length. The chance that any two of a million share a hash is below 1e-7. Not thread-safe.
 */
final class KeySet {
  private final LongHashSet hashes = new LongHashSet();

  /** Adds a key, and returns whether it is new. */
  boolean add(String key) {
    return hashes.add(hash(key));
  }

  boolean contains(String key) {
    return hashes.contains(hash(key));
  }

  private static long hash(String key) {
    long hash = key.length();
    for (int index = 0; index < key.length(); index++) {
      hash = HashCommon.murmurHash3(hash) + key.charAt(index);
    }
    return hash;
  }
}
