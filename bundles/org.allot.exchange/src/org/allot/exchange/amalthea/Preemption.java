package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftGroup;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.problem.Group;

/** Finds for how long a task keeps others from its core. */
final class Preemption {
  private final XmiModel model;
  private final ProcessMapping mapping;
  private final DraftSystem draft;

  /** For each process, on the processors that can run it. */
  private final Map<OsProcess, List<WorstCase>> worstCases;

  Preemption(
      XmiModel model,
      ProcessMapping mapping,
      DraftSystem draft,
      Map<OsProcess, List<WorstCase>> worstCases) {
    this.model = model;
    this.mapping = mapping;
    this.draft = draft;
    this.worstCases = worstCases;
  }

  void read() {
    Map<XmiElement, Set<OsProcess>> users = new LinkedHashMap<>();
    Map<BigDecimal, List<OsProcess>> groups = new TreeMap<>();
    for (OsProcess process : worstCases.keySet()) {
      readMode(process);
      mapping
          .groupOf(process.element())
          .ifPresent(group -> groups.computeIfAbsent(group, key -> new ArrayList<>()).add(process));
      for (XmiElement item : process.items().keySet()) {
        if (isUninterruptible(item)) {
          process.task().addSection(longest(process, worst -> worst.ticksOf(item)));
        } else if (item.is("SemaphoreAccess")) {
          List<XmiElement> named = model.known(item, "semaphore");
          if (named.size() == 1) {
            users.computeIfAbsent(named.get(0), key -> new LinkedHashSet<>()).add(process);
          } else {
            process
                .task()
                .caveat(item.origin(), "takes a semaphore that is unknown, and may wait for it");
          }
        }
      }
    }
    users.forEach((semaphore, all) -> readSemaphore(semaphore, List.copyOf(all)));
    groups.values().stream()
        .filter(group -> group.size() > 1)
        .flatMap(List::stream)
        .forEach(process -> blockThroughout(process, "is in an OSEK task group"));
  }

  private void readMode(OsProcess process) {
    XmiElement element = process.element();
    boolean yields =
        process.items().keySet().stream()
            .anyMatch(item -> item.is("SchedulePoint") || item.is("WaitEvent"));
    boolean hasPoints = process.items().keySet().stream().anyMatch(it -> it.is("SchedulePoint"));
    if (element.is("ISR")) {
      process.task().setInterrupt();
    } else if (element.has("preemption", "non_preemptive") && !yields) {
      process.task().setNonPreemptive();
    } else if (element.has("preemption", "cooperative") && !hasPoints) {
      blockThroughout(process, "is cooperative and has no schedule point");
    } else if (element.has("preemption", "cooperative")
        || element.has("preemption", "non_preemptive")) {
      Function<XmiElement, Optional<Stretch>> marks =
          item -> Optional.of(Stretch.BREAK).filter(mark -> item.is("SchedulePoint"));
      process
          .task()
          .addSection(
              longest(
                  process,
                  worst ->
                      Stretch.OPEN.then(span(process, worst, marks)).then(Stretch.CLOSE).inner()));
    }
  }

  private void blockThroughout(OsProcess process, String reason) {
    process
        .task()
        .addSection(
            longest(process, worst -> span(process, worst, it -> Optional.empty()).through()));
    process.task().warn(process.task().origin(), reason + ", so its section is its whole WCET");
  }

  /**
   * Under the priority ceiling protocol on one core, a task waits for at most one critical section
   * of a lower task, which a section covers. Anything else can wait for longer.
   */
  private void readSemaphore(XmiElement semaphore, List<OsProcess> users) {
    Function<XmiElement, Optional<Stretch>> marks = marksOf(semaphore);
    Optional<String> obstacle = obstacle(semaphore, users, marks);
    if (obstacle.isPresent()) {
      draft
          .notes()
          .caveat(
              semaphore.origin(),
              "Waiting for "
                  + semaphore
                  + " is not analysed for "
                  + Phrases.list(users.stream().map(user -> user.task().name()).toList())
                  + ": "
                  + obstacle.get());
    } else if (users.size() > 1) {
      for (OsProcess user : users) {
        if (overlaps(user, semaphore)) {
          blockThroughout(user, "has stretches without preemption that overlap");
        } else {
          user.task().addSection(longest(user, worst -> span(user, worst, marks).inner()));
        }
      }
      draft.add(new DraftGroup(Group.Kind.SAME_CORE, users.stream().map(OsProcess::task).toList()));
      draft
          .notes()
          .warn(
              semaphore.origin(),
              semaphore + " becomes a section of its tasks, which for that stay on one core");
    }
  }

  private Function<XmiElement, Optional<Stretch>> marksOf(XmiElement semaphore) {
    return item ->
        accesses(item, semaphore)
            ? Optional.of(item.has("access", "release") ? Stretch.CLOSE : Stretch.OPEN)
            : Optional.empty();
  }

  private boolean accesses(XmiElement item, XmiElement semaphore) {
    return item.is("SemaphoreAccess") && model.refersTo(item, "semaphore", semaphore);
  }

  /** Stretches that overlap without nesting block for longer than either of them. */
  private boolean overlaps(OsProcess user, XmiElement semaphore) {
    Set<XmiElement> items = user.items().keySet();
    boolean yields =
        user.element().has("preemption", "cooperative")
            || user.element().has("preemption", "non_preemptive");
    Stretches order = order(marksOf(semaphore));
    return yields && holdsDuring(user, semaphore, item -> item.is("SchedulePoint"))
        || items.stream().anyMatch(item -> isUninterruptible(item) && !alternates(order.of(item)))
        || items.stream()
            .flatMap(item -> model.known(item, "semaphore").stream())
            .distinct()
            .anyMatch(
                other ->
                    !other.equals(semaphore)
                        && holdsDuring(user, semaphore, item -> accesses(item, other))
                        && holdsDuring(user, other, item -> accesses(item, semaphore)));
  }

  private boolean holdsDuring(OsProcess user, XmiElement semaphore, Predicate<XmiElement> which) {
    Function<XmiElement, Optional<Stretch>> marks = marksOf(semaphore);
    Stretches counts =
        new Stretches(
            model,
            item ->
                marks
                    .apply(item)
                    .orElseGet(
                        () -> which.test(item) ? Stretch.of(BigDecimal.ONE) : Stretch.EMPTY));
    return counts.of(user.element()).inner().signum() > 0;
  }

  private static boolean isUninterruptible(XmiElement item) {
    return item.is("Group") && item.has("interruptible", "false");
  }

  /** A request is one long here, so that a second one shows as a stretch that holds one. */
  private Stretches order(Function<XmiElement, Optional<Stretch>> marks) {
    return new Stretches(
        model,
        item ->
            marks
                .apply(item)
                .map(
                    mark ->
                        mark.equals(Stretch.OPEN) ? Stretch.of(BigDecimal.ONE).then(mark) : mark)
                .orElse(Stretch.EMPTY));
  }

  private static boolean alternates(Stretch order) {
    return order.tail().signum() < 0 && order.head().signum() != 0 && order.inner().signum() <= 0;
  }

  private Optional<String> obstacle(
      XmiElement semaphore, List<OsProcess> users, Function<XmiElement, Optional<Stretch>> marks) {
    Stretches order = order(marks);
    if (!users.stream().allMatch(user -> alternates(order.of(user.element())))) {
      return Optional.of("its requests and releases do not always alternate");
    }
    if (users.size() == 1) {
      return Optional.empty();
    }
    if (!semaphore.has("priorityCeilingProtocol", "true")
        || semaphore.has("semaphoreType", "Spinlock")) {
      return Optional.of("it has no priority ceiling");
    }
    long cores =
        users.stream().flatMap(user -> mapping.unitsOf(user.element()).stream()).distinct().count();
    return cores > 1 ? Optional.of("they are on different cores") : Optional.empty();
  }

  private Stretch span(
      OsProcess process, WorstCase worst, Function<XmiElement, Optional<Stretch>> marks) {
    return new Stretches(
            model, item -> marks.apply(item).orElseGet(() -> Stretch.of(worst.ticksOf(item))))
        .of(process.element());
  }

  /** A section is one time for all types, so it is that on the slowest. */
  private BigDecimal longest(OsProcess process, Function<WorstCase, BigDecimal> ticks) {
    return worstCases.get(process).stream()
        .map(worst -> worst.processor().time(ticks.apply(worst)))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
