package org.allot.optimizer.auto.instance;

/**
 * The hops of the chains, as far as they form paths that share no task. Along such a path, the best
 * subsystems for given prices are a shortest path. Every task is in one path, if need be alone.
 */
public final class ChainPaths {
  public static final int NONE = -1;

  /** The paths one after the other, each from its first task to its last. */
  public final int[] order;

  /** By task: the one before it in its path, or {@link #NONE}. */
  public final int[] previous;

  /** By task: the chain of the hop that leads to it, and that hop's position. */
  public final int[] chains;

  private final int[] hops;

  /** By task: the least that the hop to it takes if it crosses the bus, capped above the budget. */
  public final long[] delays;

  ChainPaths(Instance instance) {
    previous = Indices.filled(instance.tasks, NONE);
    chains = Indices.filled(instance.tasks, NONE);
    hops = new int[instance.tasks];
    delays = new long[instance.tasks];
    int[] next = Indices.filled(instance.tasks, NONE);
    int[] otherEnd = Indices.where(instance.tasks, task -> true);
    for (int chain = 0; chain < instance.tasksOfChain.length; chain++) {
      int[] path = instance.tasksOfChain[chain];
      for (int hop = 0; hop + 1 < path.length; hop++) {
        int from = path[hop];
        int to = path[hop + 1];
        if (next[from] == NONE && previous[to] == NONE && otherEnd[from] != to) {
          next[from] = to;
          previous[to] = from;
          chains[to] = chain;
          hops[to] = hop;
          delays[to] =
              Math.min(
                  instance.topology.leastDelay(instance.messagesOfChain[chain][hop]),
                  2 * instance.chainBudgets[chain] + 1);
          int first = otherEnd[from];
          int last = otherEnd[to];
          otherEnd[first] = last;
          otherEnd[last] = first;
        }
      }
    }
    order = new int[instance.tasks];
    int size = 0;
    for (int first : Indices.where(instance.tasks, task -> previous[task] == NONE)) {
      for (int task = first; task != NONE; task = next[task]) {
        order[size++] = task;
      }
    }
  }

  /** Whether a path has this hop of a chain, which leads to the given task. */
  public boolean contains(int chain, int hop, int task) {
    return chains[task] == chain && hops[task] == hop;
  }
}
