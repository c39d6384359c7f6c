package org.allot.benchmark.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Bin packing: tasks of one period on one type of ECU. The two distributions are those of
 * Falkenauer's classes "u" and "t".
 */
public final class PackingModel {
  private PackingModel() {}

  /** Items of 20 to 100 in bins of 150. */
  public static String uniform(int items, long seed) {
    return text(150, new Random(seed * 1_000_003 + items).ints(items, 20, 101).boxed().toList());
  }

  /** Full bins cut into three items each, so that the optimum leaves no room at all. */
  public static String triplets(int items, long seed) {
    Random random = new Random(seed * 1_000_003 + items);
    List<Integer> sizes = new ArrayList<>();
    for (int bin = 0; bin < Math.max(1, items / 3); bin++) {
      int first = random.nextInt(380, 491);
      int second = random.nextInt(250, (1000 - first) / 2 + 1);
      sizes.addAll(List.of(first, second, 1000 - first - second));
    }
    Collections.shuffle(sizes, random);
    return text(1000, sizes);
  }

  private static String text(int capacity, List<Integer> sizes) {
    StringBuilder text = new StringBuilder("system Packing\necuType Bin { cost 1 }\n");
    text.append("subsystem Rack { maxEcus " + sizes.size() + " }\n");
    for (int i = 0; i < sizes.size(); i++) {
      text.append("task Item" + i + " { period " + capacity + " wcet " + sizes.get(i) + " }\n");
    }
    return text.toString();
  }
}
