package org.allot.optimizer.auto.heuristics;

import org.allot.optimizer.auto.instance.Instance;
import org.allot.timing.policy.Content;

/** One core during local search. It may be overloaded, and says by how much. */
final class CoreModel {
  final int ecu;
  final int type;
  final int subsystem;
  final Content content;

  /** As a share of what the type allows. */
  double load;

  private final double[] loadOfTask;

  CoreModel(Instance instance, Scales scales, int ecu, int type, int site) {
    this.ecu = ecu;
    this.type = type;
    subsystem = instance.sites.get(site).subsystem();
    content = instance.policies[type].content();
    loadOfTask = scales.loads[type];
  }

  void add(int task) {
    content.add(task);
    load += loadOfTask[task];
  }

  void remove(int task) {
    content.remove(task);
    load -= loadOfTask[task];
  }

  /** About the share by which it is too slow; exactly 0 if all deadlines hold. */
  double lateness() {
    return content.lateness(load);
  }
}
