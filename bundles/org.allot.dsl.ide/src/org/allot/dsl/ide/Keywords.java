package org.allot.dsl.ide;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.timing.problem.Group;

/**
 * The words of the language but its units, each with a line of help. They are spelt out, since
 * highlighting cannot wait for the grammar to load; a test holds them against it.
 */
public final class Keywords {
  private static final Set<String> GROUPS =
      Stream.of(Group.Kind.values()).map(Group.Kind::keyword).collect(Collectors.toSet());

  static final Set<String> DECLARATIONS =
      withGroups(
          "system timeUnit reserve caveat ecuType subsystem bus frame task message chain allocation");

  static final Set<String> UNITS = words("ns us \u00b5s \u03bcs ms s B KiB MiB GiB kB MB GB k M");

  /** Those before a name that the text introduces. */
  static final Set<String> DEFINING =
      words("system ecuType subsystem can tokenRing tdma frame task message chain allocation ecu");

  /** What only a reference can follow, be it spelt like a keyword. */
  static final Set<String> REFERRING =
      withGroups("count connects on notOn from to path in send after , : ->");

  private static final Map<String, String> HELP =
      """
      system Names the model. It comes first.
      timeUnit The unit of bare times, and the resolution: ns, us or ms. Default: us.
      reserve Every rule must still hold if each WCET grows by this percentage.
      caveat Something about the system that the model leaves out. It is shown with every verdict.
      ecuType A kind of ECU that can be bought.
      cost The price of one ECU of this type, with up to four decimals.
      cores The cores of an ECU. They share its memory, and a task stays on one. Default: 1.
      speed Divides each wcet that names no type. Default: 1.
      scheduler How a core chooses among its tasks: fixedPriority (the default) or edf.
      fixedPriority The ready task of the highest rank runs.
      edf The ready task with the earliest deadline runs. No task with a priority can run there.
      maxLoad The most load of each core, or of a CAN bus, in percent. Default: 100%.
      memory The bytes that a type has (default: unlimited) or a task needs (default: 0).
      subsystem A group of ECUs that communicate for free.
      maxEcus The most ECUs, existing ones included. Default: the existing ones.
      ecu In a subsystem: an existing ECU, always paid. In an allocation: an ECU with a block of tasks per core, highest priority first.
      count The least and most ECUs of one type, as in 0..2.
      bus What connects subsystems. A subsystem on two buses is a gateway.
      connects The subsystems on the bus. Default: all if it is the only bus, else none.
      can A bus on which messages have priorities.
      bitRate The bits per second of a CAN bus, such as 500k. It gives frame times and the exact test.
      dataRate The bits per second in the data phase, such as 2M. It makes the bus CAN FD.
      extended An identifier of 29 bits: for this frame, or for the messages on this bus.
      tokenRing A bus on which messages take turns.
      tdma A bus with a round of slots.
      slots On a bus: the slots in a round. On a message: its slots, counted from 1.
      slotLength The length of one TDMA slot.
      frame Traffic that a CAN bus carries already. It must meet its deadline too.
      id The frame's identifier, such as 0x1A0. A lower one wins the bus.
      size The bytes of data in a frame or a message.
      classic A classic frame on a CAN FD bus.
      task A periodic task.
      period The least time between two arrivals of the task or frame.
      deadline The longest response time or latency. Only a task's may exceed its period. Default: the period.
      wcet The worst-case execution time, for every type or per type. A type left out cannot run the task.
      jitter The longest time from an arrival to the release. Default: 0.
      blocking The longest wait for anything outside the model. Default: 0.
      section The longest time for which the task cannot be preempted. Default: 0.
      nonPreemptive Once started, the task runs to its end.
      priority On one core, the task ranks above those with a lower number. Default: 0.
      let Logical execution time: the task publishes at its deadline, which chains count.
      on In a task: pins it to a subsystem or an existing ECU. After a frame or a send: its bus.
      notOn Keeps the task off subsystems or existing ECUs.
      message Data that a task sends once per period.
      from The sending task.
      to The receiving tasks.
      transmission The time that the message takes on a bus, unless a size and a bitRate give it.
      notSlots TDMA slots that the message must not get.
      chain A path of tasks and messages with an end-to-end deadline.
      path Tasks and messages in turn, joined by arrows.
      together Tasks that share one subsystem.
      apart Tasks in pairwise different subsystems.
      sameEcu Tasks that share one ECU.
      differentEcus Tasks on pairwise different ECUs.
      sameCore Tasks that share one core.
      differentCores Tasks on pairwise different cores.
      allocation Stored decisions. Optimizing replaces the one named Optimized.
      in The subsystem of the ECU.
      send A message on one bus; on CAN, highest priority first.
      after The frame below which the message ranks. Default: it is above all frames.
      """
          .lines()
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));

  private Keywords() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  private static Set<String> withGroups(String list) {
    return words(list + " " + String.join(" ", GROUPS));
  }

  /** Empty for a word that is no keyword. */
  public static Optional<String> help(String word) {
    return Optional.ofNullable(HELP.get(word));
  }
}
