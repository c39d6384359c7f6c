package org.allot.model.wording;

import java.util.Optional;
import java.util.OptionalLong;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Problem;

/** The response time of a task, message or frame, or a chain's latency, against its deadline. */
public record Response(Problem problem, long time, long deadline) {
  private static final int TIGHT_PART = 10;

  /** Empty for a task that is not placed, or has no WCET there. */
  public static Optional<Response> ofTask(Analysis analysis, int task) {
    long deadline = analysis.problem().tasks().get(task).deadline();
    return of(analysis, analysis.taskResponse(task), deadline);
  }

  /** Empty for a message that this bus does not carry. */
  public static Optional<Response> ofMessage(Analysis analysis, int message, int bus) {
    long deadline = analysis.problem().messages().get(message).deadline();
    return of(analysis, analysis.messageResponse(message, bus), deadline);
  }

  /** On the bus where it is latest; empty for a message that no bus carries. */
  public static Optional<Response> ofMessage(Analysis analysis, int message) {
    Optional<Response> latest = Optional.empty();
    for (int bus = 0; bus < analysis.problem().buses().size(); bus++) {
      Optional<Response> here = ofMessage(analysis, message, bus);
      if (here.isPresent() && (latest.isEmpty() || here.get().time > latest.get().time)) {
        latest = here;
      }
    }
    return latest;
  }

  public static Response ofFrame(Analysis analysis, int frame) {
    Problem problem = analysis.problem();
    return new Response(
        problem, analysis.frameResponse(frame), problem.frames().get(frame).deadline());
  }

  public static Response of(Problem problem, Transfer transfer) {
    return new Response(problem, transfer.response(), transfer.deadline());
  }

  /** Empty while a response time on its path is unknown. */
  public static Optional<Response> ofChain(Analysis analysis, int chain) {
    Problem problem = analysis.problem();
    long deadline = problem.chains().get(chain).deadline();
    return analysis.latency(chain).map(latency -> new Response(problem, latency.total(), deadline));
  }

  private static Optional<Response> of(Analysis analysis, OptionalLong time, long deadline) {
    return time.isPresent()
        ? Optional.of(new Response(analysis.problem(), time.getAsLong(), deadline))
        : Optional.empty();
  }

  public boolean isStarved() {
    return time == ResponseTimes.TOO_LATE;
  }

  public boolean isLate() {
    return time > deadline;
  }

  /** Whether less than a tenth of the deadline is left, or nothing. */
  public boolean isTight() {
    return deadline - time < (deadline + TIGHT_PART - 1) / TIGHT_PART;
  }

  public String timeText() {
    return Figures.time(problem, time);
  }

  public String deadlineText() {
    return Figures.time(problem, deadline);
  }

  /** Negative if it is late, and empty if it is starved. */
  public String slackText() {
    return isStarved() ? "" : Figures.time(problem, deadline - time);
  }

  /** "response 2 ms · slack 6 ms", where {@code noun} is "response". */
  public String describe(String noun) {
    if (isStarved()) {
      return "misses its deadline of " + deadlineText();
    }
    String margin =
        isLate() ? Figures.time(problem, time - deadline) + " late" : "slack " + slackText();
    return noun + " " + timeText() + Figures.DOT + margin;
  }

  /** "2.5 ms of 8 ms". */
  @Override
  public String toString() {
    return isStarved()
        ? "starved, deadline " + deadlineText()
        : timeText() + " of " + deadlineText();
  }
}
