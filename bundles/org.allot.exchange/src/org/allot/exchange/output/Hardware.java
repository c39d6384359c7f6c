package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.Diagnostic;
import org.allot.dsl.DspDocument;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Source;
import org.allot.model.validation.Issue;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;

/** A model from which only the ECU types, the subsystems and the bus are taken. */
public record Hardware(Origin origin, Problem problem) {
  public static Hardware of(Source source) {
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
    return new Hardware(Origin.of(source.file()), problem.get());
  }

  public List<String> typeNames() {
    return problem.ecuTypes().stream().map(EcuType::name).toList();
  }

  /** In nanoseconds, if the bus has slots. */
  Optional<BigDecimal> slotLength() {
    return problem.bus() instanceof Bus.Tdma tdma
        ? Optional.of(
            BigDecimal.valueOf(tdma.slotLength())
                .multiply(BigDecimal.valueOf(problem.resolution().nanoseconds())))
        : Optional.empty();
  }
}
