package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.allot.explain.room.Room;
import org.allot.optimizer.run.Optimizer;
import org.allot.testing.RandomProblems;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;

/** Each limit is put into the problem, and the whole allocation is verified anew. */
class RoomTest {
  private static final List<Room> ROOMS =
      LongStream.range(0, 300)
          .mapToObj(Reference::random)
          .flatMap(problem -> Optimizer.optimize(problem, Reference.OPTIONS).best().stream())
          .map(Room::of)
          .toList();

  @Test
  void eachLargestWcetHoldsAndOneUnitMoreFails() {
    List<Room.Obstacle.Kind> kinds = new ArrayList<>();
    for (Room room : ROOMS) {
      for (int t = 0; t < room.tasks().size(); t++) {
        Room.TaskRoom task = room.tasks().get(t);
        assertEquals(List.of(), violations(room, List.of(t), wcet -> task.largestWcet()));
        assertNames(task.obstacle(), violations(room, List.of(t), wcet -> task.largestWcet() + 1));
        kinds.add(task.obstacle().kind());
      }
    }
    for (Room.Obstacle.Kind kind : Room.Obstacle.Kind.values()) {
      assertTrue(Collections.frequency(kinds, kind) > 20, "too few obstacles are a " + kind);
    }
  }

  @Test
  void eachFactorHoldsAndAThousandthMoreFails() {
    for (Room room : ROOMS) {
      for (int e = 0; e < room.ecus().size(); e++) {
        Ecu ecu = room.analysis().allocation().ecus().get(e);
        assertEquals(ecu.tasks().isEmpty(), room.ecus().get(e).isEmpty());
        room.ecus()
            .get(e)
            .ifPresent(
                growth -> {
                  assertEquals(List.of(), violations(room, ecu.tasks(), times(growth.factor())));
                  BigDecimal more = growth.factor().add(new BigDecimal("0.001"));
                  assertNames(growth.obstacle(), violations(room, ecu.tasks(), times(more)));
                });
      }
    }
  }

  @Test
  void aRoomThatIsCutShortIsLeftOut() {
    Room room = ROOMS.get(0);
    assertEquals(Optional.empty(), Room.of(room.analysis(), () -> true));
    assertEquals(Optional.of(room), Room.of(room.analysis(), () -> false));
  }

  @Test
  void aPartialAllocationHasNoRoom() {
    Analysis empty = Analysis.of(RandomProblems.tiny(1), new Allocation(List.of(), List.of()));
    assertThrows(IllegalArgumentException.class, () -> Room.of(empty));
  }

  private static void assertNames(Room.Obstacle obstacle, List<Violation> violations) {
    assertTrue(
        violations.stream().anyMatch(found -> found.message().contains(obstacle.name())),
        obstacle + " is not in " + violations);
  }

  private static LongUnaryOperator times(BigDecimal factor) {
    return wcet ->
        factor
            .multiply(BigDecimal.valueOf(wcet))
            .setScale(0, RoundingMode.CEILING)
            .longValueExact();
  }

  private static List<Violation> violations(
      Room room, List<Integer> grown, LongUnaryOperator change) {
    Analysis analysis = room.analysis();
    Problem old = analysis.problem();
    List<Task> tasks = new ArrayList<>(old.tasks());
    for (int t : grown) {
      Task task = tasks.get(t);
      int type = analysis.allocation().ecus().get(analysis.ecuOf(t).orElseThrow()).type();
      List<Long> wcets =
          Collections.nCopies(task.wcets().size(), change.applyAsLong(task.wcet(type)));
      tasks.set(t, task.withWcets(wcets));
    }
    return Analysis.of(old.withTasks(tasks), analysis.allocation()).violations();
  }
}
