package org.allot.optimizer.auto.master;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.allot.optimizer.auto.instance.Indices;

/** What the threads of a run know about hardware, by the number of ECUs of each type. */
public final class HardwareFindings {
  private static final int MOST_CUTS = 300;
  private static final int MOST_NOMINEES = 50;

  public final Claims claims = new Claims();

  private final Set<List<Integer>> refuted = ConcurrentHashMap.newKeySet();
  private final List<Cut> strongCuts = new CopyOnWriteArrayList<>();
  private final Set<List<Integer>> nominees = Collections.synchronizedSet(new LinkedHashSet<>());
  private volatile Cut[] cuts = {};

  /** Remembers a cut of the fluid relaxation; the oldest ones give way. */
  public synchronized void add(Cut cut) {
    int kept = Math.min(cuts.length, MOST_CUTS - 1);
    Cut[] extended = new Cut[kept + 1];
    System.arraycopy(cuts, 0, extended, 1, kept);
    extended[0] = cut;
    cuts = extended;
  }

  /** Remembers a cut that the fluid relaxation cannot find. */
  public void addStrong(Cut cut) {
    strongCuts.add(cut);
    add(cut);
  }

  /** In the order of their discovery. */
  public List<Cut> strongCuts() {
    return strongCuts;
  }

  /** Notes hardware that the exact search has to decide. */
  public void nominate(int[] counts) {
    nominees.add(Indices.toList(counts, counts.length));
  }

  /** Some of the undecided hardware at the global bound. */
  public List<int[]> nominees() {
    synchronized (nominees) {
      return nominees.stream().limit(MOST_NOMINEES).map(Indices::toArray).toList();
    }
  }

  public void markRefuted(int[] counts) {
    nominees.remove(Indices.toList(counts, counts.length));
    refuted.add(Indices.toList(counts, counts.length));
  }

  public boolean isRefuted(int[] counts) {
    return coverage(counts) < 1 - Cut.MARGIN
        || !refuted.isEmpty() && refuted.contains(Indices.toList(counts, counts.length));
  }

  /** No larger multiple of the tasks fits on this hardware. */
  public double coverage(int[] counts) {
    double coverage = Double.POSITIVE_INFINITY;
    for (Cut cut : cuts) {
      coverage = Math.min(coverage, cut.coverage(counts));
    }
    return coverage;
  }
}
