package org.allot.exchange.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column means, with the headers that say so: lower case, letters and digits only. */
enum Role {
  /** Where several columns could name the task, the earliest spelling here wins. */
  NAME(
      "taskname nameoftask task tasks name process processname thread threadname runnable aufgabe"
          + " bezeichnung function funktion taskid taskno tasknr tasknumber tid pid id"),
  PERIOD(
      "period periods taskperiod periode periodicity cycle cycletime interval recurrence zykluszeit"
          + " zyklus periodtime periodlength periodendauer activationperiod raster interarrivaltime"
          + " mininterarrivaltime minimuminterarrivaltime t p ti pi"),
  DEADLINE(
      "deadline deadlines relativedeadline reldeadline deadlinerelative deadlinerel taskdeadline"
          + " frist d di"),
  WCET(
      "wcet taskwcet worstcaseexecutiontime worstcaseexecutiontimewcet executiontime exectime"
          + " execution maxexecutiontime computationtime runtime laufzeit ausf\u00fchrungszeit c ci"),
  MEMORY("memory mem ram speicher"),
  JITTER("jitter releasejitter activationjitter j"),
  OFFSET("offset phase releaseoffset releasetime arrivaltime o"),
  BLOCKING("blocking blockingtime"),
  LOGICAL_EXECUTION_TIME("let"),
  PREEMPTIVE("preemptive preemptable preemptible preemption"),
  NON_PREEMPTIVE("nonpreemptive nonpreemptable nonpreemptible"),
  ACTIVATION("activation activationtype trigger triggertype tasktype"),
  PRIORITY("priority prio priorit\u00e4t"),
  RESOURCE("resource core cpu ecu pe processor node"),
  SCHEDULER("scheduler scheduling schedulingpolicy policy"),
  CHAIN("chain chainname"),
  CHAIN_DEADLINE("e2edeadline endtoenddeadline"),
  MEMBERS("members path"),
  /** Results and prose, which no worst case depends on. */
  IGNORE(
      "bcet acet bcrt wcrt responsetime slack utilization utilisation load u comment comments"
          + " description note notes remark remarks kommentar beschreibung bemerkung no nr index"),
  UNKNOWN("");

  /** As textbooks write: "Period T", "Deadline D_i". */
  private static final Pattern WITH_SYMBOL = Pattern.compile("(.+) (\\p{Alpha}(?:_?i)?)");

  private final List<String> headers;

  Role(String headers) {
    this.headers = headers.isEmpty() ? List.of() : List.of(headers.split(" "));
  }

  static Role of(String header) {
    Role role = withKey(key(header));
    Matcher parts = WITH_SYMBOL.matcher(header);
    if (role == UNKNOWN && parts.matches()) {
      Role named = withKey(key(parts.group(1)));
      // In "WCET C", C is more likely an ECU type.
      return named != WCET && named == withKey(key(parts.group(2))) ? named : UNKNOWN;
    }
    return role;
  }

  private static Role withKey(String key) {
    return Arrays.stream(values())
        .filter(role -> role.headers.contains(key))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** The lower, the surer that the header means this role. */
  int rank(String header) {
    return headers.indexOf(key(header));
  }

  static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}%]", "");
  }
}
