package org.allot.design.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.model.wording.Verdict;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;

/** The analysis of one allocation, asked by model element instead of by index. */
public final class AnalysedAllocation {
  private final Translation source;
  private final StoredAllocation stored;
  private final Analysis analysis;
  private final Map<EObject, List<Violation>> violations = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, IdentifierGap>> gapsOfBus = new HashMap<>();

  /** A message on a bus. */
  public record Passage(Message message, Bus bus) {}

  AnalysedAllocation(Translation source, StoredAllocation stored) {
    this.source = source;
    this.stored = stored;
    analysis = stored.analysis();
    for (Violation violation : analysis.violations()) {
      if (!violation.rule().isOmission()) {
        violations
            .computeIfAbsent(source.sufferer(stored, violation), key -> new ArrayList<>())
            .add(violation);
      }
    }
  }

  static AnalysedAllocation ofFramesAlone(Translation source) {
    Allocation none = DspFactory.eINSTANCE.createAllocation();
    Analysis frames = Verdict.framesAlone(source.problem());
    return new AnalysedAllocation(source, new StoredAllocation(none, List.of(), frames, true));
  }

  public StoredAllocation stored() {
    return stored;
  }

  /** Empty for anything but a placed task, a send, a frame and a chain of those. */
  public Optional<Response> response(EObject element) {
    if (element instanceof Send send) {
      return busOf(send)
          .flatMap(bus -> Response.ofMessage(analysis, source.indexOf(send.getMessage()), bus));
    } else if (element instanceof Task) {
      return Response.ofTask(analysis, source.indexOf(element));
    } else if (element instanceof Frame) {
      return Optional.of(Response.ofFrame(analysis, source.indexOf(element)));
    } else if (element instanceof Chain) {
      return Response.ofChain(analysis, source.indexOf(element));
    }
    return Optional.empty();
  }

  /** The identifiers that give a send its rank; empty on a bus without frames. */
  public Optional<String> identifiers(Send send) {
    return busOf(send)
        .map(bus -> gapsOfBus.computeIfAbsent(bus, key -> Hardware.gapsByMessage(analysis, key)))
        .flatMap(gaps -> Optional.ofNullable(gaps.get(source.indexOf(send.getMessage()))))
        .map(Hardware::identifiers);
  }

  private Optional<Integer> busOf(Send send) {
    return Optional.of(source.busOf(send)).filter(bus -> bus >= 0 && bus < source.buses().size());
  }

  public String load(Bus bus) {
    return Hardware.busLoad(analysis, source.indexOf(bus));
  }

  /** Empty for an ECU that the analysis had to leave out, like its {@link #cost}. */
  public Optional<String> load(AllocatedEcu ecu, int core) {
    return indexOf(ecu).map(index -> Hardware.coreLoad(analysis, index, core));
  }

  public Optional<String> cost(AllocatedEcu ecu) {
    Problem problem = analysis.problem();
    return indexOf(ecu)
        .map(index -> problem.ecuTypes().get(source.indexOf(ecu.getType())))
        .map(type -> "cost " + Figures.cost(problem, type.cost()));
  }

  private Optional<Integer> indexOf(AllocatedEcu ecu) {
    return Optional.of(stored.ecus().indexOf(ecu)).filter(index -> index >= 0);
  }

  /** An ECU is as bad as its worst task. */
  public ElementMark mark(EObject element) {
    if (!complaints(element).isEmpty()) {
      return ElementMark.BROKEN;
    }
    if (element instanceof AllocatedEcu ecu) {
      return worst(Elements.cores(ecu).stream().flatMap(List::stream).toList());
    }
    return response(element)
        .map(response -> response.isTight() ? ElementMark.TIGHT : ElementMark.HOLDS)
        .orElse(ElementMark.UNKNOWN);
  }

  public ElementMark worst(List<Task> tasks) {
    return tasks.stream().map(this::mark).max(ElementMark::compareTo).orElse(ElementMark.HOLDS);
  }

  /** The rules that an element breaks, omissions aside. A send has its message's on its bus. */
  public List<String> complaints(EObject element) {
    return violations
        .getOrDefault(element instanceof Send send ? send.getMessage() : element, List.of())
        .stream()
        .filter(
            violation ->
                !(element instanceof Send send)
                    || violation.bus() == Violation.NO_BUS
                    || violation.bus() == source.busOf(send))
        .map(Violation::message)
        .toList();
  }

  /** The elements that have complaints. */
  public Set<EObject> sufferers() {
    return Collections.unmodifiableSet(violations.keySet());
  }

  /** Where a rule about messages is broken on a bus. */
  public List<Passage> breaking(Violation.Rule rule) {
    return analysis.violations().stream()
        .filter(violation -> violation.rule() == rule)
        .filter(violation -> violation.bus() >= 0 && violation.bus() < source.buses().size())
        .map(
            violation ->
                new Passage(
                    source.messages().get(violation.index()), source.buses().get(violation.bus())))
        .toList();
  }

  /** The caveats that this allocation adds to the model's, by the message that each starts with. */
  public Map<EObject, String> ownCaveats() {
    Map<EObject, String> texts = new LinkedHashMap<>();
    for (Caveat caveat : Caveat.of(analysis)) {
      if (caveat.origin() == Caveat.Origin.MESSAGE) {
        texts.merge(caveat.element(source), caveat.text(), (first, next) -> first + "; " + next);
      }
    }
    return texts;
  }
}
