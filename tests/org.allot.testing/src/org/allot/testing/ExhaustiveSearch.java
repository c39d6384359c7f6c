package org.allot.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * The optimum of a tiny problem, by trying every hardware, placement, core, priority order and slot
 * table.
 */
public final class ExhaustiveSearch {
  private static final int EMPTY = -1;
  private static final int NO_BUS = -1;

  private final Problem problem;
  private final ReferenceTiming timing;
  private final List<Place> places = new ArrayList<>();
  private final Map<List<Integer>, Set<Map<Part, Long>>> coreOutcomes = new HashMap<>();
  private final Map<List<Integer>, Set<Map<Part, Long>>> busOutcomes = new HashMap<>();
  private final int[] typeOfPlace;
  private final int[] placeOfTask;
  private final int[] coreOfTask;
  private final int[] origins;
  private final int mostMoves;
  private long best = Long.MAX_VALUE;

  /** What a chain counts a response of: a message on a bus, or a task on {@link #NO_BUS}. */
  private record Part(int element, int bus) {}

  private ExhaustiveSearch(Problem problem, int[] origins, int mostMoves) {
    this.origins = origins;
    this.mostMoves = mostMoves;
    this.problem = problem;
    timing = new ReferenceTiming(problem);
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Subsystem subsystem = problem.subsystems().get(s);
      for (int e = 0; e < subsystem.maxEcus(); e++) {
        places.add(new Place(s, e < subsystem.existingEcus().size() ? e : Ecu.NEW));
      }
    }
    typeOfPlace = new int[places.size()];
    placeOfTask = new int[problem.tasks().size()];
    coreOfTask = new int[problem.tasks().size()];
  }

  /** The least cost; empty if no allocation exists. */
  public static OptionalLong optimum(Problem problem) {
    return optimum(problem, new int[0], 0);
  }

  /**
   * The same where at most so many tasks may leave their origin.
   *
   * @param origins by task: its place among the {@code maxEcus} of each subsystem in turn, existing
   *     ECUs first; negative or left out where it has none
   */
  public static OptionalLong optimum(Problem problem, int[] origins, int mostMoves) {
    ExhaustiveSearch search = new ExhaustiveSearch(problem, origins, mostMoves);
    search.install(0, 0);
    return search.best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(search.best);
  }

  private void install(int index, long cost) {
    if (cost >= best) {
      return;
    }
    if (index == places.size()) {
      if (countsHold() && place(0)) {
        best = cost;
      }
      return;
    }
    Place place = places.get(index);
    List<Integer> types =
        place.existingEcu() == Ecu.NEW
            ? IntStream.range(EMPTY, problem.ecuTypes().size()).boxed().toList()
            : problem
                .subsystems()
                .get(place.subsystem())
                .existingEcus()
                .get(place.existingEcu())
                .types();
    for (int type : types) {
      typeOfPlace[index] = type;
      install(index + 1, cost + (type == EMPTY ? 0 : problem.ecuTypes().get(type).cost()));
    }
  }

  private boolean countsHold() {
    for (int s = 0; s < problem.subsystems().size(); s++) {
      for (Subsystem.TypeCount count : problem.subsystems().get(s).counts()) {
        int present = 0;
        for (int p = 0; p < places.size(); p++) {
          present += places.get(p).subsystem() == s && typeOfPlace[p] == count.type() ? 1 : 0;
        }
        if (present < count.least() || present > count.most()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean place(int index) {
    if (index == placeOfTask.length) {
      return schedule();
    }
    for (int p = 0; p < places.size(); p++) {
      placeOfTask[index] = p;
      if (typeOfPlace[p] == EMPTY
          || !isAllowed(index)
          || moves(index + 1) > mostMoves
          || !memoryHolds(p, index + 1)) {
        continue;
      }
      for (int core = 0; core < coresOf(p); core++) {
        coreOfTask[index] = core;
        List<Integer> tasks = tasksOn(p, core, index + 1);
        if (groupsHold(index + 1) && !outcomesOfCore(p, tasks).isEmpty() && place(index + 1)) {
          return true;
        }
        if (tasks.size() == 1) {
          // The remaining cores are idle too.
          break;
        }
      }
    }
    return false;
  }

  private int moves(int placed) {
    int moves = 0;
    for (int task = 0; task < Math.min(placed, origins.length); task++) {
      moves += origins[task] >= 0 && origins[task] != placeOfTask[task] ? 1 : 0;
    }
    return moves;
  }

  private int coresOf(int place) {
    return typeOfPlace[place] == EMPTY ? 0 : problem.ecuTypes().get(typeOfPlace[place]).cores();
  }

  private boolean isAllowed(int task) {
    Place place = places.get(placeOfTask[task]);
    return problem.tasks().get(task).isAllowedOn(place.subsystem(), place.existingEcu());
  }

  private boolean memoryHolds(int place, int placed) {
    int type = typeOfPlace[place];
    long memory = 0;
    for (int t = 0; t < placed; t++) {
      memory += placeOfTask[t] == place ? problem.tasks().get(t).memory(type) : 0;
    }
    return memory <= problem.ecuTypes().get(type).memory();
  }

  private List<Integer> tasksOn(int place, int core, int placed) {
    return IntStream.range(0, placed)
        .filter(t -> placeOfTask[t] == place && coreOfTask[t] == core)
        .boxed()
        .toList();
  }

  private boolean groupsHold(int placed) {
    for (Group group : problem.groups()) {
      for (int a : group.tasks()) {
        for (int b : group.tasks()) {
          if (a < b && b < placed && share(group.kind().scope(), a, b) != group.kind().joins()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean share(Group.Scope scope, int a, int b) {
    return switch (scope) {
      case SUBSYSTEM -> home(a) == home(b);
      case ECU -> placeOfTask[a] == placeOfTask[b];
      case CORE -> placeOfTask[a] == placeOfTask[b] && coreOfTask[a] == coreOfTask[b];
    };
  }

  private int home(int task) {
    return places.get(placeOfTask[task]).subsystem();
  }

  private boolean schedule() {
    List<List<Integer>> sent = new ArrayList<>();
    problem.buses().forEach(bus -> sent.add(new ArrayList<>()));
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      Set<Integer> buses = new HashSet<>();
      for (int receiver : message.receivers()) {
        Optional<List<Integer>> route = timing.route(home(message.sender()), home(receiver));
        if (route.isEmpty()) {
          return false;
        }
        buses.addAll(route.get());
      }
      for (int bus : buses) {
        sent.get(bus).add(m);
      }
    }
    List<Set<Map<Part, Long>>> resources = new ArrayList<>();
    for (int bus = 0; bus < sent.size(); bus++) {
      resources.add(outcomesOfBus(bus, sent.get(bus)));
    }
    for (int p = 0; p < places.size(); p++) {
      for (int core = 0; core < coresOf(p); core++) {
        resources.add(outcomesOfCore(p, tasksOn(p, core, placeOfTask.length)));
      }
    }
    return combine(resources, 0, new HashMap<>());
  }

  private Set<Map<Part, Long>> outcomesOfCore(int place, List<Integer> tasks) {
    int type = typeOfPlace[place];
    return coreOutcomes.computeIfAbsent(
        Stream.concat(Stream.of(type), tasks.stream()).toList(),
        key -> seenByChains(timing.coreOutcomes(type, tasks), NO_BUS));
  }

  private Set<Map<Part, Long>> outcomesOfBus(int bus, List<Integer> sent) {
    return busOutcomes.computeIfAbsent(
        Stream.concat(Stream.of(bus), sent.stream()).toList(),
        key -> seenByChains(timing.busOutcomes(bus, sent), bus));
  }

  /** Outcomes that differ only outside the chains are one. */
  private Set<Map<Part, Long>> seenByChains(Set<Map<Integer, Long>> outcomes, int bus) {
    Set<Map<Part, Long>> seen = new HashSet<>();
    for (Map<Integer, Long> outcome : outcomes) {
      Map<Part, Long> responses = new HashMap<>();
      for (Chain chain : problem.chains()) {
        (bus == NO_BUS ? chain.tasks() : chain.messages())
            .stream()
                .filter(outcome::containsKey)
                .forEach(element -> responses.put(new Part(element, bus), outcome.get(element)));
      }
      seen.add(responses);
    }
    return seen;
  }

  private boolean combine(
      List<Set<Map<Part, Long>>> resources, int next, Map<Part, Long> responses) {
    if (next == resources.size()) {
      return problem.chains().stream()
          .allMatch(chain -> latency(chain, responses) <= chain.deadline());
    }
    for (Map<Part, Long> outcome : resources.get(next)) {
      responses.putAll(outcome);
      if (combine(resources, next + 1, responses)) {
        return true;
      }
    }
    return false;
  }

  private long latency(Chain chain, Map<Part, Long> responses) {
    long latency = 0;
    for (int i = 0; i < chain.tasks().size(); i++) {
      int to = chain.tasks().get(i);
      Task task = problem.tasks().get(to);
      latency += task.execution().let() ? task.deadline() : responses.get(new Part(to, NO_BUS));
      if (i > 0) {
        int from = chain.tasks().get(i - 1);
        latency += task.period();
        for (int bus : timing.route(home(from), home(to)).orElseThrow()) {
          latency += responses.get(new Part(chain.messages().get(i - 1), bus));
          latency += problem.tasks().get(from).period();
        }
      }
    }
    return latency;
  }
}
