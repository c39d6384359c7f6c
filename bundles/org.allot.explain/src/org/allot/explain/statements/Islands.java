package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;

/** The parts of a network between which no message can travel. */
public final class Islands {
  private Islands() {}

  /** The subsystems of each. */
  public static List<List<Integer>> of(Problem problem) {
    Routes routes = new Routes(problem);
    List<List<Integer>> islands = new ArrayList<>();
    for (int s = 0; s < problem.subsystems().size(); s++) {
      int subsystem = s;
      Optional<List<Integer>> home =
          islands.stream().filter(island -> routes.connects(island.get(0), subsystem)).findFirst();
      if (home.isPresent()) {
        home.get().add(s);
      } else {
        islands.add(new ArrayList<>(List.of(s)));
      }
    }
    return islands;
  }
}
