package org.allot.optimizer.auto.heuristics;

final class Tune {
  static double get(String name, double fallback) {
    return Double.parseDouble(System.getProperty(name, "" + fallback));
  }

  static final boolean LOG = Boolean.getBoolean("log");

  static final boolean STD = Boolean.getBoolean("std");

  private Tune() {}
}
