package org.allot.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code allot optimize} that steer the search. */
final class SearchOptions {
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      converter = SolverOptions.Fraction.class,
      description = "Stop once (cost - bound) / cost is at most this.")
  private double gap;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = MethodName.class,
      completionCandidates = MethodName.class,
      description =
          "auto (the default), colgen-l, colgen-e, colgen-n, utilization or two-tier."
              + " Repeat it to compare methods; each gets the whole time limit.")
  private List<Method> methods = new ArrayList<>();

  @Option(names = "--no-presolve", description = "Skip the presolve bound.")
  private boolean noPresolve;

  @Option(names = "--no-heuristic", description = "Skip the heuristic phase.")
  private boolean noHeuristic;

  @Option(names = "--no-start", description = "Use no start solutions, stored or constructed.")
  private boolean noStart;

  @Option(
      names = "--columns",
      paramLabel = "N",
      converter = SolverOptions.Count.class,
      description = "Columns per pricing round. Default: ${DEFAULT-VALUE}.")
  private int columns = Options.defaults().columns();

  @Option(
      names = "--bound-only",
      description = "Compute the root bound alone, and the gap of each stored allocation.")
  private boolean boundOnly;

  List<Method> methods() {
    return methods.isEmpty() ? List.of(Method.AUTO) : methods.stream().distinct().toList();
  }

  /** All but the method. */
  Options options() {
    return solver
        .options(columns)
        .withGap(gap)
        .withPhases(!noPresolve, !noHeuristic, !noStart)
        .withBoundOnly(boundOnly);
  }

  /** A method by its name, and the names for a shell to complete. */
  static final class MethodName implements ITypeConverter<Method>, Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Method.values()).map(Method::id).iterator();
    }

    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Method convert(String text) {
      String known = String.join(", ", this);
      return Method.byId(text)
          .orElseThrow(() -> new TypeConversionException("'" + text + "' is none of " + known));
    }
  }
}
