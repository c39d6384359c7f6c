package org.allot.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.grid.CellText;

/** What a column means, with the headers that say so: lower case, letters and digits only. */
enum Role {
  /** Where several columns could name the task, the earliest spelling here wins. */
  NAME(
      "taskname nameoftask task tasks タスク名 タスク 任务名 任务名称 任务 name 名前 名称 process processname"
          + " thread threadname runnable aufgabe tâche задача τ bezeichnung function funktion taskid taskno"
          + " tasknr tasknumber tid pid id"),
  PERIOD(
      "period periods taskperiod periode période periodicity cycle cycletime interval recurrence"
          + " zykluszeit zyklus periodtime periodlength periodendauer период activationperiod raster"
          + " interarrivaltime mininterarrivaltime minimuminterarrivaltime mininterarrival"
          + " minimuminterarrival 周期 起動周期 実行周期 送信周期 t p ti pi"),
  RATE(
      "rate frequency freq frequenz taskrate samplerate samplingrate updaterate looprate"
          + " executionrate activationrate taskfrequency samplingfrequency hz 周波数"),
  DEADLINE(
      "deadline deadlines relativedeadline reldeadline deadlinerelative deadlinerel taskdeadline"
          + " frist échéance デッドライン 期限 截止时间 d di"),
  WCET(
      "wcet taskwcet worstcaseexecutiontime worstcaseexecutiontimewcet executiontime exectime"
          + " execution maxexecutiontime maxexectime maxruntime 最坏执行时间 computationtime runtime laufzeit ausführungszeit"
          + " 実行時間 最悪実行時間 処理時間 执行时间 c ci"),
  /** Of the times to its left. Only its cells tell it. */
  UNIT(""),
  MEMORY("memory mem ram speicher メモリ"),
  JITTER(
      "jitter releasejitter activationjitter inputjitter maxjitter jittermax queuingjitter"
          + " taskjitter ジッタ ジッター j ji"),
  OFFSET("offset phase releaseoffset initialoffset startoffset releasetime arrivaltime オフセット o oi"),
  BLOCKING(
      "blocking blockingtime maxblocking maxblockingtime blockingterm worstcaseblocking"
          + " blockierzeit ブロッキング ブロッキング時間 b bi"),
  SECTION(
      "section criticalsection maxcriticalsection longestcriticalsection criticalsectionlength"
          + " nonpreemptivesection nonpreemptiblesection nonpreemptiveregion npr interruptlocktime"),
  LET("let logicalexecutiontime"),
  PREEMPTIVE(
      "preemptive preemptable preemptible preemption ispreemptive ispreemptible preempt"
          + " preemptionmode preemptability interruptible unterbrechbar präemptiv プリエンプション"),
  NON_PREEMPTIVE("nonpreemptive nonpreemptable nonpreemptible isnonpreemptive nopreemption np"),
  ACTIVATION("activation activationtype trigger triggertype tasktype sendtype txmode arrival"),
  PRIORITY(
      "priority prio taskpriority ospriority staticpriority fixedpriority basepriority prioritylevel приоритет priorität priorité 優先度 优先级 rank"),
  SCHEDULER("scheduler scheduling schedulingpolicy schedulingalgorithm policy schedule スケジューラ"),
  ECU("ecu ecuname ecuid node steuergerät"),
  CORE(
      "core coreid coreno corename assignedcore assignedcpu mappedcore mapping allocation corenumber coreindex cpu cpuid cpucore pe processor processorid resource kern コア"),
  /** Of an ECU. In a table of tasks, the cells tell whether "Type" is the activation instead. */
  TYPE("ecutype coretype cputype processortype type typ kind mcu board 種別"),
  CLOCK("clock clockfrequency clockrate clockspeed cpuclock cpufrequency takt クロック"),
  COST("cost price unitcost unitprice kosten preis 価格 コスト"),
  CORES("cores numberofcores corecount kerne"),
  SPEED("speed speedfactor relativespeed speedup"),
  COUNT("count quantity qty available anzahl"),
  MAX_LOAD("maxload maximumload loadlimit maxutilization maxutilisation"),
  CHAIN("chain chainname"),
  CHAIN_DEADLINE("e2edeadline endtoenddeadline"),
  MEMBERS("members path"),
  FRAME(
      "message messagename messages msg msgname frame framename canmessage canframe signal botschaft nachricht メッセージ メッセージ名"),
  IDENTIFIER(
      "canid identifier canidentifier messageid msgid frameid arbitrationid cobid idhex iddec canidhex hexid"),
  SIZE(
      "dlc size data bytes length datalength datasize databytes payload payloadsize payloadlength messagesize framesize länge データ長"),
  TRANSMISSION("transmission transmissiontime txtime"),
  FORMAT("format frameformat frametype idtype idformat"),
  EXTENDED("extended ide isextended"),
  BUS("bus busname network channel"),
  SENDER("sender from transmitter producer source"),
  RECEIVER("receiver receivers to consumer consumers destination"),
  /** Results and prose, which no worst case depends on. */
  IGNORE(
      "bcet acet bcrt wcrt responsetime r ri slack schedulable utilization utilisation load u comment comments"
          + " description note notes remark remarks kommentar beschreibung bemerkung 備考 説明 no nr index"),
  UNKNOWN("");

  /** As textbooks write: "Period T", "Deadline D_i". */
  private static final Pattern WITH_SYMBOL = Pattern.compile("(.+) (\\p{Alpha}(?:_?i)?)");

  /** As in "Priority (1 = highest)" or "Preemptive (y/n)". */
  private static final Pattern WITH_LEGEND =
      Pattern.compile(
          "(?i)(priority|prio|(?:non.?)?preempti(?:ve|ble)) .*(high|low|urgent|y(es)?/n|[01]/[01]).*");

  private static final Pattern NO_KEY = Pattern.compile("[^\\p{L}\\p{N}%]");
  private static final Map<String, Role> BY_KEY = new HashMap<>();

  static {
    for (Role role : values()) {
      role.headers.forEach(header -> BY_KEY.put(header, role));
    }
  }

  private final List<String> headers;

  Role(String headers) {
    this.headers = headers.isEmpty() ? List.of() : List.of(headers.split(" "));
  }

  static Role of(String header) {
    Matcher legend = WITH_LEGEND.matcher(header);
    Role role = withKey(legend.matches() ? legend.group(1) : header);
    Matcher parts = WITH_SYMBOL.matcher(header);
    if (role == UNKNOWN && parts.matches()) {
      Role named = withKey(parts.group(1));
      Role symbol = withKey(parts.group(2));
      // In "WCET C", C is more likely an ECU type.
      return named != WCET && (named == symbol || named == PRIORITY) ? named : UNKNOWN;
    }
    return role;
  }

  private static Role withKey(String header) {
    return BY_KEY.getOrDefault(key(header), UNKNOWN);
  }

  /** The lower, the surer that the header means this role. */
  int rank(String header) {
    return headers.indexOf(key(header));
  }

  /** Whether its cells are numbers that may have a fraction. */
  boolean isMeasured() {
    return switch (this) {
      case PERIOD,
          RATE,
          DEADLINE,
          WCET,
          MEMORY,
          JITTER,
          OFFSET,
          BLOCKING,
          SECTION,
          LET,
          CLOCK,
          COST,
          SPEED,
          MAX_LOAD,
          CHAIN_DEADLINE,
          TRANSMISSION ->
          true;
      default -> false;
    };
  }

  /** How --column spells it. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String key(String text) {
    return NO_KEY.matcher(CellText.narrow(text).toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
