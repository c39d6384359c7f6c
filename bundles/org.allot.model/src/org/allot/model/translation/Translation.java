package org.allot.model.translation;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;

/**
 * A snapshot of a well-formed model as a {@link Problem}. The lists hold the elements in the order
 * of the problem's, so an index of the problem names an element and {@link #indexOf} leads back.
 */
public final class Translation {
  /** The name of the allocation that optimizing replaces. */
  public static final String OPTIMIZED = "Optimized";

  private final SystemModel model;
  private final Map<EObject, Integer> indices = new IdentityHashMap<>();
  private final List<EcuType> ecuTypes;
  private final List<Subsystem> subsystems;
  private final List<Task> tasks;
  private final List<Message> messages;
  private final List<Chain> chains;
  private final List<Bus> buses;
  private final List<Frame> frames;
  private final List<TaskGroup> groups;
  private final List<Caveat> caveats;
  private final Problem problem;
  private final List<StoredAllocation> allocations;

  /** The model must be well-formed: {@code ModelCheck} translates those that are. */
  public Translation(SystemModel model) {
    this.model = model;
    ecuTypes = index(Elements.all(model, EcuType.class));
    subsystems = index(Elements.all(model, Subsystem.class));
    subsystems.forEach(subsystem -> index(subsystem.getEcus()));
    tasks = index(Elements.all(model, Task.class));
    messages = index(Elements.all(model, Message.class));
    chains = index(Elements.all(model, Chain.class));
    buses = index(Elements.all(model, Bus.class));
    frames = index(Elements.all(model, Frame.class));
    groups = index(Elements.all(model, TaskGroup.class));
    caveats = index(Elements.all(model, Caveat.class));
    problem = new ProblemBuilder(this).build();
    AllocationReader reader = new AllocationReader(this);
    allocations = index(Elements.all(model, Allocation.class)).stream().map(reader::read).toList();
  }

  private <T extends EObject> List<T> index(List<T> elements) {
    for (int i = 0; i < elements.size(); i++) {
      indices.put(elements.get(i), i);
    }
    return elements;
  }

  public SystemModel model() {
    return model;
  }

  public Problem problem() {
    return problem;
  }

  /** The allocations of the model in their order, broken and partial ones too. */
  public List<StoredAllocation> allocations() {
    return allocations;
  }

  /** The first allocation of that name. */
  public Optional<StoredAllocation> allocation(String name) {
    return allocations.stream().filter(stored -> stored.name().equals(name)).findFirst();
  }

  /**
   * The allocation that is meant where the user names none: {@value #OPTIMIZED}, else the cheapest
   * valid one, else the first.
   */
  public Optional<StoredAllocation> preferredAllocation() {
    return allocation(OPTIMIZED)
        .or(
            () ->
                allocations.stream()
                    .filter(StoredAllocation::isValid)
                    .min(Comparator.comparingLong(stored -> stored.analysis().cost())))
        .or(() -> allocations.stream().findFirst());
  }

  /** The same allocations as start solutions for the optimizer. */
  public List<org.allot.timing.problem.Allocation> starts() {
    return allocations.stream().map(StoredAllocation::allocation).toList();
  }

  /**
   * The index of an element in its list, for an existing ECU within its subsystem; -1 for anything
   * else, such as an unresolved reference.
   */
  public int indexOf(EObject element) {
    return indices.getOrDefault(element, -1);
  }

  /** The bus of a send, which need not name the only one; -1 if that is unknown. */
  public int busOf(Send send) {
    return send.getBus() == null && buses.size() <= 1 ? 0 : indexOf(send.getBus());
  }

  public List<EcuType> ecuTypes() {
    return ecuTypes;
  }

  public List<Subsystem> subsystems() {
    return subsystems;
  }

  public List<Task> tasks() {
    return tasks;
  }

  public List<Message> messages() {
    return messages;
  }

  public List<Chain> chains() {
    return chains;
  }

  public List<Bus> buses() {
    return buses;
  }

  public List<Frame> frames() {
    return frames;
  }

  /** Of every kind, in the order of the text. */
  public List<TaskGroup> groups() {
    return groups;
  }

  public List<Caveat> caveats() {
    return caveats;
  }

  public Optional<Reserve> reserve() {
    return Elements.all(model, Reserve.class).stream().findFirst();
  }

  /** The element that a violation of a stored allocation is about. */
  public EObject sufferer(StoredAllocation stored, Violation violation) {
    List<? extends EObject> elements =
        switch (violation.rule().subject()) {
          case ECU -> stored.ecus();
          case SUBSYSTEM -> subsystems();
          case TASK -> tasks();
          case MESSAGE -> messages();
          case CHAIN -> chains();
          case GROUP -> groups();
          case BUS -> buses();
          case FRAME -> frames();
        };
    return elements.get(violation.index());
  }

  /** Whether {@value #OPTIMIZED} is valid and costs no more, so that storing gains nothing. */
  public boolean holdsAsGoodAs(org.allot.timing.problem.Allocation allocation) {
    return allocation(OPTIMIZED)
        .filter(stored -> stored.isValid() && stored.analysis().cost() <= allocation.cost(problem))
        .isPresent();
  }

  /**
   * Writes an allocation of the problem into the model as {@value #OPTIMIZED}. ECUs and sends that
   * are there already are updated in place, so they keep their comments and their boxes.
   */
  public Allocation store(org.allot.timing.problem.Allocation allocation) {
    return store(OPTIMIZED, allocation);
  }

  /** The same under any name. */
  public Allocation store(String name, org.allot.timing.problem.Allocation allocation) {
    return new AllocationWriter(this).write(name, allocation);
  }
}
