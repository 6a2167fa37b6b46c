package dev.chokepoint.kernel.mip.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Propagates nogoods: once all bounds of one hold but the last, the opposite of the last must hold.
 *
 * <p>As in a SAT solver, each nogood watches two bounds that do not hold, and is looked at only
 * when one of them comes to. A new nogood has no such two until the search has backed up far
 * enough, and until then is looked at in every propagation.
 */
final class NogoodPool {
  /** Watching must cost a node less than its relaxation, so the pool grows with the model. */
  private static final int ENTRIES_PER_NOGOOD = 3;

  private static final int LEAST_CAPACITY = 1000;
  private static final int MOST_CAPACITY = 4000;

  /** A moved bound is worth this share of an emptied domain, which saves a whole solve. */
  private static final double WORTH_OF_BOUND = 0.2;

  /** A nogood that has had its effect at the root is never watched, so old ones are let go. */
  private static final int MOST_FRESH = 40;

  /** How often a nogood has emptied the domain or, counting for less, moved a bound. */
  double uses;

  private final Domain domain;
  private final Trail trail;
  private final int capacity;
  private final List<List<Nogood>> watchers;
  private final List<Nogood> watched = new ArrayList<>();
  private final List<Nogood> fresh = new ArrayList<>();
  private long learned;

  /** The changes before this place on the trail have been shown to their watchers. */
  private int seen;

  NogoodPool(Domain domain, Trail trail, int entries) {
    capacity = Math.max(LEAST_CAPACITY, Math.min(MOST_CAPACITY, entries / ENTRIES_PER_NOGOOD));
    this.domain = domain;
    this.trail = trail;
    watchers = new ArrayList<>(Collections.nCopies(trail.latest.length, List.of()));
  }

  void add(Nogood nogood) {
    nogood.lastUse = ++learned;
    fresh.add(nogood);
    if (watched.size() >= capacity) {
      forgetIdleHalf();
    }
  }

  /** Takes note that the trail has been cut back. */
  void rewind() {
    seen = Math.min(seen, trail.size);
  }

  void propagateFresh() {
    for (int i = fresh.size() - 1; i >= 0 && !domain.isEmpty(); i--) {
      Nogood nogood = fresh.get(i);
      if (findOpenBound(nogood, 0, 0) && findOpenBound(nogood, 1, 1)) {
        watch(nogood);
        fresh.set(i, fresh.get(fresh.size() - 1));
        fresh.remove(fresh.size() - 1);
      } else {
        enforce(nogood);
      }
    }
    if (fresh.size() > MOST_FRESH) {
      fresh.subList(0, MOST_FRESH / 2).clear();
    }
  }

  /** Shows the new changes to their watchers, and returns the number of nogoods looked at. */
  int propagateChanges() {
    int looks = 0;
    if (watched.isEmpty()) {
      seen = trail.size;
    }
    while (seen < trail.size && !domain.isEmpty()) {
      int key = trail.key[seen++];
      List<Nogood> list = watchers.get(key);
      looks += list.size();
      for (int i = list.size() - 1; i >= 0 && !domain.isEmpty(); i--) {
        if (movesItsWatch(list.get(i), key)) {
          list.set(i, list.get(list.size() - 1));
          list.remove(list.size() - 1);
        }
      }
    }
    return looks;
  }

  private boolean movesItsWatch(Nogood nogood, int key) {
    if (nogood.keys[0] == key) {
      nogood.swap(0, 1);
    }
    if (!holds(nogood, 1) || isExcluded(nogood, 0)) {
      return false;
    }
    if (findOpenBound(nogood, 1, 2)) {
      addWatcher(nogood, 1);
      return true;
    }
    enforce(nogood);
    return false;
  }

  /** Swaps into a place the first bound from another on that does not hold, if there is one. */
  private boolean findOpenBound(Nogood nogood, int place, int from) {
    for (int k = from; k < nogood.keys.length; k++) {
      if (!holds(nogood, k)) {
        nogood.swap(place, k);
        return true;
      }
    }
    return false;
  }

  /** Acts on a nogood whose bounds all hold, bar perhaps the first. */
  private void enforce(Nogood nogood) {
    if (nogood.keys.length == 0 || holds(nogood, 0)) {
      domain.failBy(nogood);
    } else if (isExcluded(nogood, 0)) {
      return;
    } else {
      boolean isUpper = Trail.isUpper(nogood.keys[0]);
      double opposite = nogood.bounds[0] + (isUpper ? 1 : -1);
      domain.tighten(nogood.keys[0] >> 1, !isUpper, opposite, Trail.NOGOOD);
      trail.nogood[trail.size - 1] = nogood;
    }
    nogood.lastUse = learned;
    uses += domain.isEmpty() ? 1 : WORTH_OF_BOUND;
  }

  private boolean holds(Nogood nogood, int place) {
    int key = nogood.keys[place];
    return Trail.isUpper(key)
        ? domain.upper[key >> 1] <= nogood.bounds[place]
        : domain.lower[key >> 1] >= nogood.bounds[place];
  }

  private boolean isExcluded(Nogood nogood, int place) {
    int key = nogood.keys[place];
    return Trail.isUpper(key)
        ? domain.lower[key >> 1] > nogood.bounds[place]
        : domain.upper[key >> 1] < nogood.bounds[place];
  }

  private void watch(Nogood nogood) {
    watched.add(nogood);
    addWatcher(nogood, 0);
    addWatcher(nogood, 1);
  }

  private void addWatcher(Nogood nogood, int place) {
    int key = nogood.keys[place];
    if (!(watchers.get(key) instanceof ArrayList)) {
      watchers.set(key, new ArrayList<>());
    }
    watchers.get(key).add(nogood);
  }

  private void forgetIdleHalf() {
    List<Nogood> all = new ArrayList<>(watched);
    all.sort((first, second) -> Long.compare(second.lastUse, first.lastUse));
    watched.clear();
    for (Nogood nogood : all) {
      watchers.get(nogood.keys[0]).clear();
      watchers.get(nogood.keys[1]).clear();
    }
    all.subList(0, all.size() / 2).forEach(this::watch);
  }
}
