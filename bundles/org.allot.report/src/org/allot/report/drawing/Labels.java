package org.allot.report.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Figures as pictures and the page write them, the same in every locale. */
public final class Labels {

  private static final String[] BYTE_UNITS = {"B", "KiB", "MiB", "GiB"};

  private Labels() {}

  /** Only nothing reads as 0 %, and only all as 100 %. */
  public static String percent(double share) {
    long rounded = Math.round(100 * share);
    if (rounded == 0 && share > 0) {
      return "<1 %";
    } else if (rounded == 100 && Math.abs(share - 1) > 1e-12) {
      return share < 1 ? ">99 %" : ">100 %";
    }
    return rounded + " %";
  }

  /** Exact: in the largest unit that divides it. */
  public static String bytes(long bytes) {
    long value = bytes;
    int unit = 0;
    while (value != 0 && value % 1024 == 0 && unit + 1 < BYTE_UNITS.length) {
      value /= 1024;
      unit++;
    }
    return value + " " + BYTE_UNITS[unit];
  }

  /** A response time or latency, which may not exist. */
  public static String time(Problem problem, long time) {
    return time == ResponseTimes.TOO_LATE ? "starved" : problem.resolution().format(time);
  }

  /** "2.5 ms of 8 ms". */
  public static String against(Problem problem, OptionalLong time, long deadline) {
    String limit = time(problem, deadline);
    return time.isEmpty() ? "deadline " + limit : time(problem, time.getAsLong()) + " of " + limit;
  }

  /** To three digits. */
  public static String seconds(double seconds) {
    boolean brief = seconds > 0 && seconds < 1;
    BigDecimal value =
        BigDecimal.valueOf(brief ? seconds * 1000 : seconds).round(new MathContext(3));
    return value.stripTrailingZeros().toPlainString() + (brief ? " ms" : " s");
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The name and kind of the bus. */
  public static String bus(Problem problem) {
    Bus bus = problem.bus();
    if (bus instanceof Bus.Can can) {
      return can.name() + " (CAN)";
    } else if (bus instanceof Bus.Tdma tdma) {
      return tdma.name() + " (TDMA)";
    }
    return bus instanceof Bus.TokenRing ring ? ring.name() + " (token ring)" : "no bus";
  }

  static String task(Analysis analysis, int index) {
    Problem problem = analysis.problem();
    Task task = problem.tasks().get(index);
    OptionalInt ecu = analysis.ecuOf(index);
    return task.name()
        + (ecu.isPresent()
            ? " on " + analysis.allocation().ecus().get(ecu.getAsInt()).name()
            : " on no ECU")
        + timing(problem, task.period(), analysis.taskResponse(index), task.deadline());
  }

  static String message(Analysis analysis, int index) {
    Problem problem = analysis.problem();
    Message message = problem.messages().get(index);
    return message.name()
        + " from "
        + problem.tasks().get(message.sender()).name()
        + timing(
            problem,
            problem.messagePeriod(index),
            analysis.messageResponse(index),
            message.deadline());
  }

  private static String timing(Problem problem, long period, OptionalLong response, long deadline) {
    return ": period "
        + time(problem, period)
        + (response.isPresent() ? ", response " : ", ")
        + against(problem, response, deadline);
  }
}
