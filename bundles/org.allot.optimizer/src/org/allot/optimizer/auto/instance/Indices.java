package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Helpers for arrays of indices. */
public final class Indices {
  private Indices() {}

  public static int[] toArray(Collection<Integer> values) {
    int[] array = new int[values.size()];
    int size = 0;
    for (int value : values) {
      array[size++] = value;
    }
    return array;
  }

  public static List<Integer> toList(int[] values, int count) {
    List<Integer> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(values[i]);
    }
    return list;
  }

  public static int[] filled(int size, int value) {
    int[] array = new int[size];
    Arrays.fill(array, value);
    return array;
  }

  /** The indices below {@code size} that pass the test. */
  public static int[] where(int size, IntPredicate test) {
    int[] found = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  public static int sum(int[] values) {
    int sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  /** The indices below {@code size} by ascending key; equal keys keep their order. */
  public static int[] sortedBy(int size, IntToDoubleFunction key) {
    double[] keys = new double[size];
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      keys[i] = key.applyAsDouble(i);
      order[i] = i;
    }
    mergeSort(order.clone(), order, 0, size, keys);
    return order;
  }

  // The JDK sorts by key only through boxing, which pricing cannot afford.
  private static void mergeSort(int[] source, int[] target, int from, int to, double[] keys) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(target, source, from, middle, keys);
    mergeSort(target, source, middle, to, keys);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft = right == to || left < middle && keys[source[left]] <= keys[source[right]];
      target[i] = takeLeft ? source[left++] : source[right++];
    }
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** For each target, the sources that list it, once per mention. */
  public static int[][] transpose(int sources, int targets, IntFunction<int[]> targetsOf) {
    int[] sizes = new int[targets];
    for (int source = 0; source < sources; source++) {
      for (int target : targetsOf.apply(source)) {
        sizes[target]++;
      }
    }
    int[][] result = new int[targets][];
    for (int target = 0; target < targets; target++) {
      result[target] = new int[sizes[target]];
    }
    for (int source = sources - 1; source >= 0; source--) {
      for (int target : targetsOf.apply(source)) {
        result[target][--sizes[target]] = source;
      }
    }
    return result;
  }
}
