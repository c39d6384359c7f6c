package org.allot.design.edits;

import java.util.Optional;
import java.util.stream.Collectors;
import org.allot.design.figures.Figures;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.ModelChange;
import org.allot.model.edit.Refusal;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.common.command.Command;

/** The model's side of a run of the optimizer, during which the user may go on editing. */
public final class Optimization {
  private static final int ERRORS_SHOWN = 5;

  private Optimization() {}

  /**
   * What there is to optimize.
   *
   * @throws Refusal with the first errors, if the model is not well-formed
   */
  public static Translation input(SystemModel system) {
    Figures figures = Figures.of(system);
    return figures
        .translation()
        .orElseThrow(
            () ->
                new Refusal(
                    figures.faulty().stream()
                        .flatMap(element -> figures.errors(element).stream())
                        .limit(ERRORS_SHOWN)
                        .collect(Collectors.joining(".\n", "Mend the model first.\n\n", ""))));
  }

  /**
   * The command that stores a result; none if the stored allocation is valid and as cheap.
   *
   * @throws Refusal if the model no longer poses the problem that was solved
   */
  public static Optional<Command> store(SystemModel system, Problem solved, Allocation result) {
    Translation current =
        Figures.of(system)
            .translation()
            .filter(translation -> translation.problem().equals(solved))
            .orElseThrow(
                () ->
                    new Refusal(
                        "The model has changed during the run, so the result is not stored"));
    return current.holdsAsGoodAs(result)
        ? Optional.empty()
        : Optional.of(new ModelChange("Optimize allocation", system, () -> current.store(result)));
  }
}
