package org.allot.dsl.ide;

import java.util.List;

/** Whole declarations to fill in. */
final class Templates {
  /** A template is offered where its first word is. */
  record Template(String label, String pattern) {
    String keyword() {
      return pattern.substring(0, pattern.indexOf(' '));
    }
  }

  static final List<Template> ALL =
      List.of(
          new Template(
              "system with an ECU type and a subsystem",
              "system [Name]\n\necuType [Small] { cost [10] }\n\nsubsystem [Main] { maxEcus [2] }\n"),
          new Template(
              "ecuType with cost and memory", "ecuType [Name] { cost [10] memory [256KiB] }"),
          new Template(
              "ecuType with several cores", "ecuType [Name] { cost [25] cores [2] speed [1.5] }"),
          new Template("subsystem with new ECUs", "subsystem [Name] { maxEcus [2] }"),
          new Template(
              "subsystem with an existing ECU",
              "subsystem [Name] {\n    maxEcus [2]\n    ecu [Existing]\n}"),
          new Template("bus for CAN", "bus can [Name] { connects [Front], [Rear] bitRate [500k] }"),
          new Template(
              "bus for CAN FD",
              "bus can [Name] { connects [Front], [Rear] bitRate [500k] dataRate [2M] }"),
          new Template(
              "frame of other traffic",
              "frame [Name] on [Bus] { id [0x100] period [10ms] size [8] }"),
          new Template("caveat about what is left out", "caveat \"[What the model leaves out]\""),
          new Template("reserve for growth", "reserve [20]%"),
          new Template(
              "bus with TDMA slots", "bus tdma [Backbone] { slots [10] slotLength [1ms] }"),
          new Template("task with period and WCET", "task [Name] { period [10ms] wcet [1ms] }"),
          new Template(
              "task with deadline and memory",
              "task [Name] {\n    period [10ms]\n    deadline [8ms]\n    wcet [1ms]\n    memory [4KiB]\n}"),
          new Template(
              "message with a size", "message [Name] from [Sender] to [Receiver] { size [8] }"),
          new Template(
              "message with a transmission time",
              "message [Name] from [Sender] to [Receiver] { transmission [1ms] }"),
          new Template(
              "chain with a deadline",
              "chain [Name] { path [Sender] -> [Message] -> [Receiver] deadline [100ms] }"),
          new Template(
              "allocation with one ECU",
              "allocation [Manual] {\n    ecu [Name] in [Subsystem] : [Type] { [Task] }\n}"));

  private Templates() {}
}
