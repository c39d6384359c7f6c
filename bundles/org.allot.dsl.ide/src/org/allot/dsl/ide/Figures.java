package org.allot.dsl.ide;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.allot.dsl.DspDocument;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.values.MemoryValue;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What follows from a stored allocation, in words: cost, loads, response times and latencies. */
public final class Figures {
  private static final String DOT = " \u00b7 ";

  private final Translation source;
  private final StoredAllocation stored;
  private final Analysis analysis;
  private final Problem problem;

  private Figures(Translation source, StoredAllocation stored) {
    this.source = source;
    this.stored = stored;
    analysis = stored.analysis();
    problem = source.problem();
  }

  /** The allocation that an editor speaks of: the optimized one, or else the first. */
  public static Optional<StoredAllocation> shown(DspDocument document) {
    return document.allocations().stream()
        .filter(stored -> stored.name().equals(Translation.OPTIMIZED))
        .findFirst()
        .or(() -> document.allocations().stream().findFirst());
  }

  /** The allocation that holds the element, or else the one that is {@link #shown}. */
  static Optional<Figures> around(DspDocument document, EObject element) {
    return document.allocations().stream()
        .filter(stored -> EcoreUtil.isAncestor(stored.element(), element))
        .findFirst()
        .or(() -> shown(document))
        .map(stored -> new Figures(document.translation().orElseThrow(), stored));
  }

  String allocationName() {
    return stored.name();
  }

  Optional<String> of(EObject element) {
    int index = source.indexOf(element);
    if (element instanceof SystemModel || element instanceof Allocation) {
      return Optional.of(summary(stored));
    } else if (element instanceof Task) {
      return Optional.of(task(index));
    } else if (element instanceof Message) {
      return message(index);
    } else if (element instanceof Chain) {
      return analysis
          .latency(index)
          .map(
              latency ->
                  against("latency", latency.total(), problem.chains().get(index).deadline()));
    } else if (element instanceof Bus) {
      return Optional.of("load " + percent(analysis.busLoad()));
    } else if (element instanceof AllocatedEcu || element instanceof ExistingEcu) {
      List<AllocatedEcu> ecus = stored.ecus();
      return IntStream.range(0, ecus.size())
          .filter(i -> ecus.get(i).getName().equals(((Named) element).getName()))
          .mapToObj(this::ecu)
          .findFirst();
    }
    return Optional.empty();
  }

  /** "cost 28 · 2 ECUs · every deadline holds". */
  public static String summary(StoredAllocation stored) {
    int ecus = stored.allocation().ecus().size();
    boolean partial =
        stored.intact()
            && stored.analysis().violations().stream().allMatch(found -> found.rule().isOmission());
    String verdict =
        stored.isValid() ? "every deadline holds" : partial ? "partial" : "breaks a rule";
    return "cost "
        + stored.analysis().cost()
        + DOT
        + ecus
        + (ecus == 1 ? " ECU" : " ECUs")
        + DOT
        + verdict;
  }

  private String task(int task) {
    OptionalInt ecu = analysis.ecuOf(task);
    if (ecu.isEmpty()) {
      return "not placed";
    }
    String place = "on " + stored.allocation().ecus().get(ecu.getAsInt()).name() + DOT;
    OptionalLong response = analysis.taskResponse(task);
    return place
        + (response.isEmpty()
            ? "no WCET there"
            : against("response", response.getAsLong(), problem.tasks().get(task).deadline()));
  }

  private Optional<String> message(int message) {
    OptionalLong response = analysis.messageResponse(message);
    if (response.isPresent()) {
      return Optional.of(
          against("response", response.getAsLong(), problem.messages().get(message).deadline()));
    }
    return stored.isValid() ? Optional.of("local") : Optional.empty();
  }

  private String ecu(int index) {
    EcuType type = problem.ecuTypes().get(stored.allocation().ecus().get(index).type());
    String memory =
        type.hasMemoryLimit() && analysis.memory(index) > 0
            ? DOT
                + "memory "
                + MemoryValue.of(analysis.memory(index))
                + " of "
                + MemoryValue.of(type.memory())
            : "";
    return "load " + percent(analysis.load(index)) + memory + DOT + "cost " + type.cost();
  }

  private String against(String what, long time, long deadline) {
    Resolution unit = problem.resolution();
    if (time == ResponseTimes.TOO_LATE) {
      return "misses its deadline of " + unit.format(deadline);
    }
    return what
        + " "
        + unit.format(time)
        + DOT
        + (time <= deadline
            ? "slack " + unit.format(deadline - time)
            : unit.format(time - deadline) + " late");
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }
}
