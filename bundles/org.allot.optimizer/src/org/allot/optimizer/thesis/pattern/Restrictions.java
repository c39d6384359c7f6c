package org.allot.optimizer.thesis.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.allot.timing.policy.Arbitration;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * The allocations that belong to one node of the tree: the subsystems open to each task, a range
 * for the number of ECUs of each type in each subsystem, and a range for each response time. After
 * {@link #propagate} it does not change, and any thread may read it.
 *
 * <p>A chain is charged at least the lower end of an element's range, even if the element is
 * faster. So only the upper end, a deadline, concerns the pricing problems.
 */
public final class Restrictions {
  private final Decomposition decomposition;
  private final Problem problem;
  private final TiedGroups groups;
  private final BitSet[] homes;
  private final CountRanges counts;
  private final long[] floors;
  private final long[] deadlines;
  private List<Arbitration> cores = List.of();

  /** The restrictions that the problem itself makes. */
  public Restrictions(Decomposition decomposition) {
    this.decomposition = decomposition;
    problem = decomposition.problem();
    groups = decomposition.groups();
    homes = IntStream.range(0, groups.count()).mapToObj(groups::homes).toArray(BitSet[]::new);
    counts = new CountRanges(problem);
    floors = decomposition.leastResponses();
    deadlines =
        LongStream.concat(
                problem.tasks().stream().mapToLong(Task::limit),
                problem.messages().stream().mapToLong(Message::deadline))
            .toArray();
  }

  public void place(int task, int subsystem) {
    BitSet open = homes(task);
    boolean allowed = open.get(subsystem);
    open.clear();
    open.set(subsystem, allowed);
  }

  public void limitResponse(int element, long least, long most) {
    floors[element] = Math.max(floors[element], least);
    deadlines[element] = Math.min(deadlines[element], most);
  }

  /**
   * Draws the consequences for allocations that cost less than {@code costLimit}.
   *
   * @return false if there is no such allocation
   */
  public boolean propagate(long costLimit) {
    if (!separate() || !shareSlack() || !counts.propagate(occupied(), costLimit)) {
      return false;
    }
    cores = decomposition.coresWithin(Arrays.copyOf(deadlines, decomposition.taskCount()));
    return true;
  }

  private boolean separate() {
    boolean changed = true;
    while (changed) {
      Cancellation.poll();
      changed = false;
      for (List<Integer> apart : decomposition.apart()) {
        BitSet union = new BitSet();
        apart.forEach(task -> union.or(homes(task)));
        if (union.cardinality() < apart.size()
            || apart.stream().map(groups::of).distinct().count() < apart.size()) {
          return false;
        }
        for (int task : apart) {
          changed |= isPlaced(task) && keepOthersOut(task, apart);
        }
      }
    }
    return Arrays.stream(homes).noneMatch(BitSet::isEmpty);
  }

  private boolean keepOthersOut(int resident, List<Integer> apart) {
    int home = homes(resident).nextSetBit(0);
    boolean changed = false;
    for (int task : apart) {
      if (task != resident && mayBeIn(task, home)) {
        homes(task).clear(home);
        changed = true;
      }
    }
    return changed;
  }

  /** No element of a chain can be later than its floor by more than the chain has to spare. */
  private boolean shareSlack() {
    for (int c = 0; c < problem.chains().size(); c++) {
      long slack = decomposition.slack(c, this::mustCross, floors);
      if (slack < 0) {
        return false;
      }
      for (int task : problem.chains().get(c).tasks()) {
        limitResponse(task, 0, floors[task] + slack);
      }
      for (Hop hop : decomposition.hopsOf(c)) {
        int element = decomposition.elementOf(hop.message());
        if (mustCross(hop)) {
          limitResponse(element, 0, floors[element] + slack);
        }
      }
    }
    return true;
  }

  private BitSet occupied() {
    BitSet occupied = new BitSet();
    Arrays.stream(homes).filter(open -> open.cardinality() == 1).forEach(occupied::or);
    return occupied;
  }

  private BitSet homes(int task) {
    return homes[groups.of(task)];
  }

  public Decomposition decomposition() {
    return decomposition;
  }

  /** The policy of a type's core within this node's deadlines, once it is propagated. */
  public Arbitration core(int type) {
    return cores.get(type);
  }

  public CountRanges counts() {
    return counts;
  }

  public boolean mayBeIn(int task, int subsystem) {
    return homes(task).get(subsystem);
  }

  public boolean mustBeIn(int task, int subsystem) {
    return mayBeIn(task, subsystem) && isPlaced(task);
  }

  /** Whether only one subsystem is open to the task. */
  public boolean isPlaced(int task) {
    return homes(task).cardinality() == 1;
  }

  private boolean mustCross(Hop hop) {
    return !homes(hop.sender()).intersects(homes(hop.receiver()));
  }

  public boolean mustBeSent(int index) {
    Message message = problem.messages().get(index);
    BitSet common = (BitSet) homes(message.sender()).clone();
    message.receivers().forEach(receiver -> common.and(homes(receiver)));
    return common.isEmpty();
  }

  public long floor(int element) {
    return floors[element];
  }

  public long deadline(int element) {
    return deadlines[element];
  }

  /** The test of whether a pattern of the block can be part of an allocation of this node. */
  public Predicate<Pattern> filter(int block) {
    Cancellation.poll();
    Predicate<Pattern> punctual =
        pattern ->
            pattern.timings().stream()
                .allMatch(timing -> timing.response() <= deadlines[timing.element()]);
    BitSet required = new BitSet();
    if (block == decomposition.busBlock()) {
      IntStream.range(0, problem.messages().size()).filter(this::mustBeSent).forEach(required::set);
      return punctual.and(pattern -> containsAll(pattern.messages(), required));
    }
    BitSet allowed = new BitSet();
    for (int task = 0; task < decomposition.taskCount(); task++) {
      allowed.set(task, mayBeIn(task, block));
      required.set(task, mustBeIn(task, block));
    }
    return pattern ->
        containsAll(pattern.tasks(), required)
            && containsAll(allowed, pattern.tasks())
            && counts.admits(block, pattern.ecus())
            && punctual.test(pattern);
  }

  private static boolean containsAll(BitSet whole, BitSet part) {
    BitSet rest = (BitSet) part.clone();
    rest.andNot(whole);
    return rest.isEmpty();
  }
}
