package org.allot.optimizer.thesis.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.allot.scip.Terms;

/**
 * The response time analysis of Eisenbrand et al. with priorities as variables (5.1.5.2). Tasks
 * whose response has no price lose nothing by deadline-monotonic order among themselves, so each of
 * their deadlines is one level in a fixed order.
 */
public final class ResponseTimeFormulation implements Formulation {
  @Override
  public JobOrder constrain(ResourceRows resource) {
    List<List<Job>> levels =
        new ArrayList<>(
            resource.jobs().stream()
                .filter(job -> !job.isPriced())
                .collect(Collectors.groupingBy(Job::deadline, TreeMap::new, Collectors.toList()))
                .values());
    int fixed = levels.size();
    resource.jobs().stream().filter(Job::isPriced).forEach(job -> levels.add(List.of(job)));
    if (PriorityLevels.entries(levels.size(), levels.size() - fixed, resource.jobs().size())
        > resource.budget()) {
      return resource.fallBack("colgen-e");
    }
    resource.limitDensities();
    PriorityLevels priorities = new PriorityLevels(resource, levels, fixed);
    for (int level = 0; level < levels.size(); level++) {
      priorities.addResponse(level, new Terms());
    }
    return priorities.order();
  }

  @Override
  public boolean hasResponseTimes() {
    return true;
  }
}
