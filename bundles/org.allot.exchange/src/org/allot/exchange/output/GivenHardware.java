package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;
import org.allot.model.Elements;
import org.allot.model.validation.Issue;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;

/**
 * A model from which all is taken but its tasks and what refers to them.
 *
 * @param speeds of the types that state one, which the problem has only in its WCETs
 */
public record GivenHardware(Origin origin, Problem problem, Map<String, BigDecimal> speeds) {
  public static GivenHardware of(SourceText source) {
    DspDocument document = DspDocument.parse(source.text());
    Optional<Problem> problem = document.problem();
    if (problem.isEmpty()) {
      Diagnostic first =
          document.diagnostics().stream()
              .filter(diagnostic -> diagnostic.issue().kind() == Issue.Kind.INVALID)
              .findFirst()
              .orElseThrow();
      throw new ImportException(new Origin(source.file(), first.region().line()), first.message());
    }
    Map<String, BigDecimal> speeds = new HashMap<>();
    for (var type :
        Elements.all(document.model().orElseThrow(), org.allot.model.dsp.EcuType.class)) {
      Optional.ofNullable(type.getSpeed()).ifPresent(speed -> speeds.put(type.getName(), speed));
    }
    return new GivenHardware(Origin.of(source.file()), problem.get(), speeds);
  }

  public List<String> typeNames() {
    return problem.ecuTypes().stream().map(EcuType::name).toList();
  }

  List<DraftType> types() {
    List<DraftType> types = new ArrayList<>();
    for (EcuType given : problem.ecuTypes()) {
      DraftType type = new DraftType(given.name(), origin);
      type.setCost(problem.money(given.cost()));
      if (given.hasMemoryLimit()) {
        type.setMemory(BigDecimal.valueOf(given.memory()));
      }
      Optional.ofNullable(speeds.get(given.name())).ifPresent(type::setSpeed);
      type.setCores(given.cores());
      type.limitLoad(given.maxLoad());
      if (given.scheduler() == EcuType.Scheduler.EDF) {
        type.setEdf();
      }
      types.add(type);
    }
    return types;
  }

  List<DraftFrame> framesOn(int bus) {
    return problem.framesOn(bus).stream()
        .map(problem.frames()::get)
        .map(
            frame ->
                new DraftFrame(
                    frame.name(),
                    origin,
                    frame.id(),
                    frame.extended(),
                    !frame.classic()
                        && problem.buses().get(bus) instanceof Bus.Can can
                        && can.hasDataRate(),
                    frame.size(),
                    nanoseconds(frame.period()),
                    Optional.of(nanoseconds(frame.deadline())),
                    nanoseconds(frame.jitter()),
                    new Notes()))
        .toList();
  }

  BigDecimal nanoseconds(long time) {
    return BigDecimal.valueOf(time)
        .multiply(BigDecimal.valueOf(problem.resolution().nanoseconds()));
  }
}
