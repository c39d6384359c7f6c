package org.allot.optimizer.auto.master;

import java.util.List;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Resources;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.optimizer.auto.pricing.Bin;
import org.allot.optimizer.search.Search;

/** What one thread works with. All but the effort is shared with the other threads of the run. */
public record Context(
    Search search,
    Instance instance,
    Resources resources,
    HardwareFindings findings,
    WorkBudget effort) {
  /** The same run, for another thread. */
  public Context fork() {
    return new Context(search, instance, resources, findings, new WorkBudget(search::shouldStop));
  }

  /** How many average tasks the amount would pay for, on hardware as cheap as the bound. */
  public double inTasks(long cost) {
    return (double) instance.tasks * cost / Math.max(1, search.lowerBound());
  }

  public int[] allTasks() {
    return Indices.where(instance.tasks, task -> true);
  }

  public List<Bin> binsOfTypes() {
    return Bin.ofTypes(instance, resources);
  }

  /** For ECUs by type, wherever they may stand. */
  public LatencyLp latencyLp() {
    return latencyLp(binsOfTypes(), new int[instance.types], instance.chainBudgets);
  }

  public LatencyLp latencyLp(List<Bin> bins, int[] subsystemOfBin, long[] budgets) {
    return new LatencyLp(
        instance, resources, bins, subsystemOfBin, budgets, effort, search::shouldStop);
  }

  public FluidLp fluidLp(List<Bin> bins, int[] openTasks) {
    return new FluidLp(instance, resources, bins, openTasks, effort, search::shouldStop);
  }

  public ColumnMaster columnMaster(List<Bin> bins, int[] openTasks) {
    return new ColumnMaster(
        instance,
        resources,
        bins,
        openTasks,
        search.options().columns(),
        effort,
        search::shouldStop);
  }
}
