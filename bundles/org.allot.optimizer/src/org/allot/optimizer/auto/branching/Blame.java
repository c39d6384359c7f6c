package org.allot.optimizer.auto.branching;

import java.util.Arrays;

/**
 * How often the subsystem of each task, and its core, have led to a failure, on any hardware. Later
 * failures count more (Boussemart, Hemery, Lecoutre and Sais 2004).
 */
final class Blame {
  private static final double GROWTH = 1.002;
  private static final double RESCALE_ABOVE = 1e100;

  private final double[] ofHomes;
  private final double[] ofCores;
  private double unit = 1;

  Blame(int tasks) {
    ofHomes = new double[tasks];
    ofCores = new double[tasks];
  }

  double ofHome(int task) {
    return ofHomes[task] / unit;
  }

  double ofCore(int task) {
    return ofCores[task] / unit;
  }

  void add(int task, boolean forCore) {
    (forCore ? ofCores : ofHomes)[task] += unit;
    unit *= GROWTH;
    if (unit > RESCALE_ABOVE) {
      Arrays.setAll(ofHomes, this::ofHome);
      Arrays.setAll(ofCores, this::ofCore);
      unit = 1;
    }
  }
}
