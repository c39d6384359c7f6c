package org.allot.optimizer.auto.master;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which thread searches which of the laborious cases of the hardware, and which are refuted. */
public final class Claims {
  private static final Object REFUTED = new Object();

  private final Map<List<Integer>, Object> owners = new ConcurrentHashMap<>();

  /** Whether the case is this owner's, as it is if nobody has asked before. */
  public boolean claim(List<Integer> key, Object owner) {
    return owners.computeIfAbsent(key, free -> owner) == owner;
  }

  /** Forgets a case that nobody has claimed. */
  public void markRefuted(List<Integer> key) {
    owners.replace(key, REFUTED);
  }

  public boolean isRefuted(List<Integer> key) {
    return owners.get(key) == REFUTED;
  }
}
