package org.allot.optimizer.auto.master;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.allot.optimizer.auto.instance.ChainPaths;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.scip.LinearProgram;
import org.allot.scip.Terms;

/**
 * The rows of {@link LatencyLp} that charge a hop for crossing the bus: in each subsystem, the part
 * of its first task that is there, less that of its second, has crossed.
 */
final class CrossingRows {
  private final Instance instance;
  private final Routing routing;

  /** By task: the first row of the hop to it, and of the hop from it. */
  private final int[] arriving;

  private final int[] leaving;
  private final int count;

  CrossingRows(Instance instance, Routing routing, int firstRow) {
    this.instance = instance;
    this.routing = routing;
    arriving = Indices.filled(instance.tasks, ChainPaths.NONE);
    leaving = Indices.filled(instance.tasks, ChainPaths.NONE);
    int row = firstRow;
    for (int task = 0; task < instance.tasks && routing.homes() > 1; task++) {
      if (instance.paths.previous[task] != ChainPaths.NONE) {
        arriving[task] = row;
        leaving[instance.paths.previous[task]] = row;
        row += routing.homes();
      }
    }
    count = row - firstRow;
  }

  List<LinearProgram.Row> rows() {
    return Collections.nCopies(
        count, new LinearProgram.Row(Double.NEGATIVE_INFINITY, new Terms(), 0));
  }

  /** The crossing parts, which count in the rows of the chains. */
  List<LinearProgram.Column> columns(int firstChainRow, long[] budgets) {
    List<LinearProgram.Column> columns = new ArrayList<>();
    for (int task = 0; task < arriving.length; task++) {
      for (int home = 0; home < routing.homes() && arriving[task] != ChainPaths.NONE; home++) {
        int chain = instance.paths.chains[task];
        Terms entries =
            new Terms()
                .plus(-1, arriving[task] + home)
                .plus(
                    (double) instance.paths.delays[task] / Math.max(1, budgets[chain]),
                    firstChainRow + chain);
        columns.add(new LinearProgram.Column(0, 0, Double.POSITIVE_INFINITY, entries));
      }
    }
    return columns;
  }

  /** The entries of a task in a bin. */
  Terms entries(int task, int bin) {
    Terms entries = new Terms();
    if (leaving[task] != ChainPaths.NONE) {
      entries.plus(1, leaving[task] + routing.homeOf(bin));
    }
    if (arriving[task] != ChainPaths.NONE) {
      entries.plus(-1, arriving[task] + routing.homeOf(bin));
    }
    return entries;
  }
}
