package org.allot.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * The optimum of a tiny problem, by trying every hardware, placement, priority order and slot
 * table.
 */
public final class ExhaustiveSearch {
  private static final int EMPTY = -1;

  private final Problem problem;
  private final ReferenceTiming timing;
  private final List<Place> places = new ArrayList<>();
  private final Map<List<Integer>, Set<Map<Integer, Long>>> ecuOutcomes = new HashMap<>();
  private final Map<List<Integer>, Set<Map<Integer, Long>>> busOutcomes = new HashMap<>();
  private final int[] typeOfPlace;
  private final int[] placeOfTask;
  private long best = Long.MAX_VALUE;

  private ExhaustiveSearch(Problem problem) {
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
  }

  /** The least cost; empty if no allocation exists. */
  public static OptionalLong optimum(Problem problem) {
    ExhaustiveSearch search = new ExhaustiveSearch(problem);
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
      return groupsHold() && schedule(0, Map.of());
    }
    Task task = problem.tasks().get(index);
    for (int p = 0; p < places.size(); p++) {
      Place place = places.get(p);
      placeOfTask[index] = p;
      if (typeOfPlace[p] != EMPTY
          && task.runsOn(typeOfPlace[p])
          && task.isAllowedOn(place.subsystem(), place.existingEcu())
          && !outcomes(p, index + 1).isEmpty()
          && place(index + 1)) {
        return true;
      }
    }
    return false;
  }

  private Set<Map<Integer, Long>> outcomes(int place, int placed) {
    int type = typeOfPlace[place];
    List<Integer> tasks =
        IntStream.range(0, placed).filter(t -> placeOfTask[t] == place).boxed().toList();
    if (!tasks.isEmpty()
        && tasks.stream().mapToLong(t -> problem.tasks().get(t).memory(type)).sum()
            > problem.ecuTypes().get(type).memory()) {
      return Set.of();
    }
    return ecuOutcomes.computeIfAbsent(
        Stream.concat(Stream.of(type), tasks.stream()).toList(),
        key -> timing.ecuOutcomes(type, tasks));
  }

  private boolean groupsHold() {
    return problem.together().stream().allMatch(group -> homes(group) <= 1)
        && problem.apart().stream().allMatch(group -> homes(group) == group.size());
  }

  private long homes(List<Integer> tasks) {
    return tasks.stream().mapToInt(this::home).distinct().count();
  }

  private int home(int task) {
    return places.get(placeOfTask[task]).subsystem();
  }

  private boolean schedule(int place, Map<Integer, Long> taskResponses) {
    if (place == places.size()) {
      List<Integer> sent =
          IntStream.range(0, problem.messages().size()).filter(this::crosses).boxed().toList();
      return busOutcomes.computeIfAbsent(sent, timing::busOutcomes).stream()
          .anyMatch(
              bus -> problem.chains().stream().allMatch(chain -> meets(chain, taskResponses, bus)));
    }
    for (Map<Integer, Long> outcome : outcomes(place, placeOfTask.length)) {
      Map<Integer, Long> extended = new HashMap<>(taskResponses);
      extended.putAll(outcome);
      if (schedule(place + 1, extended)) {
        return true;
      }
      if (problem.chains().isEmpty()) {
        return false;
      }
    }
    return false;
  }

  private boolean crosses(int index) {
    Message message = problem.messages().get(index);
    return message.receivers().stream().anyMatch(task -> home(task) != home(message.sender()));
  }

  private boolean meets(
      Chain chain, Map<Integer, Long> taskResponses, Map<Integer, Long> messageResponses) {
    long latency = taskResponses.get(chain.tasks().get(0));
    for (int hop = 0; hop < chain.messages().size(); hop++) {
      int from = chain.tasks().get(hop);
      int to = chain.tasks().get(hop + 1);
      latency += taskResponses.get(to) + problem.tasks().get(to).period();
      if (home(from) != home(to)) {
        latency +=
            messageResponses.get(chain.messages().get(hop)) + problem.tasks().get(from).period();
      }
    }
    return latency <= chain.deadline();
  }
}
