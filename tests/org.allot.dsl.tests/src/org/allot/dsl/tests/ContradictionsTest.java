package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.model.validation.Issue;
import org.allot.testing.ExhaustiveSearch;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;

/** A contradiction is reported as "infeasible" without a search, so each one must be a proof. */
class ContradictionsTest {
  private static final List<String> TYPES = List.of("K0", "K1", "K2");
  private static final List<String> TASKS = List.of("T0", "T1", "T2", "T3");

  @Test
  void noModelWithAnAllocationHasOne() {
    Set<Issue> met = EnumSet.noneOf(Issue.class);
    int feasible = 0;
    for (int seed = 0; seed < 1500; seed++) {
      String text = crowded(new SplittableRandom(seed));
      DspDocument document = DspDocument.parse(text);
      Problem problem = document.problem().orElseThrow(() -> new AssertionError(text));
      boolean hasAllocation = ExhaustiveSearch.optimum(problem).isPresent();
      assertFalse(
          hasAllocation && document.has(Issue.Kind.CONTRADICTION),
          () -> document.diagnostics() + "\n" + text);
      document.diagnostics().forEach(found -> met.add(found.issue()));
      feasible += hasAllocation ? 1 : 0;
    }
    assertTrue(feasible > 200, "only " + feasible + " feasible models");
    for (Issue issue : Issue.values()) {
      assertTrue(issue.kind() != Issue.Kind.CONTRADICTION || met.contains(issue), issue.code());
    }
  }

  /** Little hardware and many constraints. */
  private static String crowded(SplittableRandom random) {
    StringBuilder text = new StringBuilder("system S\n");
    for (String type : TYPES) {
      text.append("ecuType " + type + " { cost 1 memory " + random.nextInt(2, 9));
      text.append(random.nextInt(6) == 0 ? " cores 2" : "");
      text.append(random.nextInt(4) == 0 ? " scheduler edf" : "").append(" }\n");
    }
    List<String> places = new ArrayList<>();
    for (int s = random.nextInt(2, 4); s > 0; s--) {
      int size = random.nextInt(10) == 0 ? 0 : random.nextInt(1, s == 3 ? 2 : 3);
      places.add("S" + s);
      text.append("subsystem S" + s + " { maxEcus " + size);
      for (int e = random.nextInt(size + 1); e > 0; e--) {
        places.add("E" + s + e);
        text.append(" ecu E" + s + e + " : " + some(TYPES, random));
      }
      for (String type : TYPES) {
        String range = Texts.pick(List.of("0..0", "0..1", "1..1", "1..2", "2..3"), random);
        text.append(random.nextInt(8) == 0 ? " count " + type + " " + range : "");
      }
      text.append(" }\n");
    }
    for (String task : TASKS) {
      text.append("task " + task + " { period 9 memory " + random.nextInt(4));
      text.append(" wcet K0: " + random.nextInt(1, 12) + ", K1: " + random.nextInt(1, 4));
      text.append(random.nextInt(8) == 0 ? " priority 1" : "");
      text.append(random.nextInt(5) == 0 ? " on " + Texts.pick(places, random) : "");
      text.append(random.nextInt(4) == 0 ? " notOn " + some(places, random) : "").append(" }\n");
    }
    for (int groups = random.nextInt(4); groups > 0; groups--) {
      int first = random.nextInt(TASKS.size());
      String pair = TASKS.get(first) + ", " + TASKS.get((first + random.nextInt(1, 4)) % 4);
      Group.Kind kind = Texts.pick(List.of(Group.Kind.values()), random);
      text.append(kind.keyword() + " " + (kind.joins() ? some(TASKS, random) : pair));
      text.append("\n");
    }
    return text.toString();
  }

  private static String some(List<String> names, SplittableRandom random) {
    return Stream.generate(() -> Texts.pick(names, random))
        .limit(random.nextInt(1, 4))
        .collect(Collectors.joining(", "));
  }
}
