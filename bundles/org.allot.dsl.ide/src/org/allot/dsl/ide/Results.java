package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.model.wording.Standing;
import org.allot.model.wording.Verdict;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.eclipse.emf.ecore.EObject;

/** What follows from an allocation for each element, in words: loads, responses and latencies. */
final class Results {
  private final Translation source;
  private final Optional<StoredAllocation> stored;
  private final Analysis analysis;
  private final Map<String, Integer> ecus = new HashMap<>();

  /** By bus, once it is asked for. */
  private final Map<Integer, Map<Integer, IdentifierGap>> gaps = new HashMap<>();

  private Results(Translation source, Optional<StoredAllocation> stored, Analysis analysis) {
    this.source = source;
    this.stored = stored;
    this.analysis = analysis;
    analysis.allocation().ecus().forEach(ecu -> ecus.put(ecu.name(), ecus.size()));
  }

  static Results of(Translation source, StoredAllocation stored) {
    return new Results(source, Optional.of(stored), stored.analysis());
  }

  /** Those of the preferred allocation. A model of buses and frames alone needs none. */
  static Optional<Results> preferred(Translation source) {
    return source
        .preferredAllocation()
        .map(stored -> of(source, stored))
        .or(
            () ->
                Optional.of(source.problem())
                    .filter(Verdict::isAboutBuses)
                    .map(
                        problem ->
                            new Results(source, Optional.empty(), Verdict.framesAlone(problem))));
  }

  /** "In allocation Optimized". */
  String scope() {
    return stored.map(allocation -> "In allocation " + allocation.name()).orElse("As declared");
  }

  Optional<String> about(EObject element) {
    int index = source.indexOf(element);
    if (element instanceof SystemModel || element instanceof Allocation) {
      return stored.map(Standing::summary);
    } else if (element instanceof Task) {
      return Optional.of(Hardware.placement(analysis, index));
    } else if (element instanceof Message) {
      return message(index);
    } else if (element instanceof Send send) {
      return send(source.indexOf(send.getMessage()), source.busOf(send));
    } else if (element instanceof Frame) {
      return Optional.of(Response.ofFrame(analysis, index).describe("response"));
    } else if (element instanceof Chain) {
      return Response.ofChain(analysis, index).map(latency -> latency.describe("latency"));
    } else if (element instanceof Bus) {
      return Optional.of(Hardware.busLoad(analysis, index));
    } else if (element instanceof AllocatedEcu || element instanceof ExistingEcu) {
      return Optional.ofNullable(ecus.get(((Named) element).getName()))
          .map(ecu -> Hardware.ecu(analysis, ecu));
    }
    return Optional.empty();
  }

  private Optional<String> message(int message) {
    List<String> route = new ArrayList<>();
    for (int bus = 0; bus < source.buses().size(); bus++) {
      String on =
          source.buses().size() == 1 ? "" : "on " + source.buses().get(bus).getName() + ": ";
      Response.ofMessage(analysis, message, bus)
          .ifPresent(response -> route.add(on + response.describe("response")));
    }
    return route.isEmpty()
        ? stored.filter(StoredAllocation::isValid).map(valid -> "local")
        : Optional.of(String.join("; ", route));
  }

  private Optional<String> send(int message, int bus) {
    if (message < 0 || bus < 0 || bus >= source.buses().size()) {
      return Optional.empty();
    }
    String identifiers =
        Optional.ofNullable(
                gaps.computeIfAbsent(bus, key -> Hardware.gapsByMessage(analysis, key))
                    .get(message))
            .map(gap -> Figures.DOT + "id " + Hardware.identifiers(gap))
            .orElse("");
    return Response.ofMessage(analysis, message, bus)
        .map(response -> response.describe("response") + identifiers);
  }
}
