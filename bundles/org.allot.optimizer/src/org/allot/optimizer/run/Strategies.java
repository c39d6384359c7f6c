package org.allot.optimizer.run;

import org.allot.optimizer.Method;
import org.allot.optimizer.auto.AutoStrategy;
import org.allot.optimizer.search.Strategy;
import org.allot.optimizer.thesis.BranchAndPrice;
import org.allot.optimizer.thesis.TwoTierStrategy;
import org.allot.optimizer.thesis.formulation.IntervalFormulation;
import org.allot.optimizer.thesis.formulation.ResponseTimeFormulation;
import org.allot.optimizer.thesis.formulation.UtilizationFormulation;
import org.allot.optimizer.thesis.formulation.WorkloadFormulation;

/** The algorithm behind each method. */
final class Strategies {
  private Strategies() {}

  static Strategy of(Method method) {
    return switch (method) {
      case AUTO -> new AutoStrategy();
      case COLGEN_N -> new BranchAndPrice(new IntervalFormulation());
      case COLGEN_L -> new BranchAndPrice(new WorkloadFormulation());
      case COLGEN_E -> new BranchAndPrice(new ResponseTimeFormulation());
      case UTILIZATION -> new BranchAndPrice(new UtilizationFormulation());
      case TWO_TIER -> new TwoTierStrategy();
    };
  }
}
