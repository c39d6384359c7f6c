package org.allot.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds small Amalthea models. The processor "Core" runs at 1 MHz, so a tick is a microsecond. */
final class Amalthea {
  private final Map<String, String> parts = new LinkedHashMap<>();
  private String version = "3.3.0";
  private String ipc = "1.0";

  static String ticks(long count) {
    return "<items xsi:type='am:Ticks'><default xsi:type='am:DiscreteValueConstant' value='"
        + count
        + "'/></items>";
  }

  static String call(String runnable) {
    return "<items xsi:type='am:RunnableCall' runnable='" + runnable + "?type=Runnable'/>";
  }

  static String access(String kind, String label) {
    return "<items xsi:type='am:LabelAccess' access='"
        + kind
        + "' data='"
        + label
        + "?type=Label'/>";
  }

  Amalthea version(String number) {
    version = number;
    return this;
  }

  /** The processor's feature in the category "Instructions". */
  Amalthea ipc(String value) {
    ipc = value;
    return this;
  }

  Amalthea add(String part, String xml) {
    parts.merge(part, xml, String::concat);
    return this;
  }

  /** A periodic task. */
  Amalthea task(String name, int milliseconds, String items) {
    return task(
        name,
        "PeriodicStimulus",
        "<recurrence value='" + milliseconds + "' unit='ms'/>",
        "",
        items);
  }

  /** The stimulus has the task's name. */
  Amalthea task(
      String name, String stimulusType, String stimulus, String attributes, String items) {
    add(
        "stimuliModel",
        "<stimuli xsi:type='am:%s' name='%s'>%s</stimuli>".formatted(stimulusType, name, stimulus));
    return add(
        "swModel",
        "<tasks name='%s' stimuli='%s?type=%s' %s><activityGraph>%s</activityGraph></tasks>"
            .formatted(name, name, stimulusType, attributes, items));
  }

  Amalthea runnable(String name, String items) {
    return add(
        "swModel",
        "<runnables name='" + name + "'><activityGraph>" + items + "</activityGraph></runnables>");
  }

  Amalthea label(String name, int bytes) {
    return add(
        "swModel", "<labels name='" + name + "'><size value='" + bytes + "' unit='B'/></labels>");
  }

  /** All on line 1. */
  Imported read(Path folder) {
    StringBuilder xml = new StringBuilder();
    xml.append(
            "<am:Amalthea xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:xmi='http://www.omg.org/XMI'")
        .append(" xmlns:am='http://app4mc.eclipse.org/amalthea/")
        .append(version)
        .append("'>");
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.merge(
        "hwModel",
        """
        <definitions xsi:type='am:ProcessingUnitDefinition' name='Core' features='Instructions/IPC?type=HwFeature'/>
        <featureCategories name='Instructions'><features name='IPC' value='%s'/></featureCategories>
        <structures name='Board'>
          <modules xsi:type='am:ProcessingUnit' name='C0' definition='Core?type=ProcessingUnitDefinition'
              frequencyDomain='Clock?type=FrequencyDomain'/>
        </structures>
        <domains xsi:type='am:FrequencyDomain' name='Clock'><defaultValue value='1000.0' unit='kHz'/></domains>
        """
            .formatted(ipc),
        String::concat);
    all.forEach((part, content) -> xml.append("<" + part + ">" + content + "</" + part + ">"));
    return Imported.of(
        Imported.write(
            folder.resolve("model.amxmi"), xml.toString().replace('\n', ' ') + "</am:Amalthea>"));
  }
}
