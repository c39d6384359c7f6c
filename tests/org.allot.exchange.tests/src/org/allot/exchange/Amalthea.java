package org.allot.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;

/** Builds small Amalthea models. The processor "Core" runs at 1 MHz, so a tick is a microsecond. */
final class Amalthea {
  private final Map<String, String> parts = new LinkedHashMap<>();
  private String version = "3.3.0";
  private String feature = "IPC";
  private String ipc = "1.0";
  private ImportOptions options = ImportOptions.NONE;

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
    return feature("IPC", value);
  }

  Amalthea feature(String name, String value) {
    feature = name;
    ipc = value;
    return this;
  }

  Amalthea option(ImportOption<?> option, String value) {
    options = options.with(option, value);
    return this;
  }

  ImportOptions options() {
    return options;
  }

  /** A further processing unit like C0, in an ECU of its own if that has a name. */
  Amalthea unit(String name, String ecu) {
    return add(
        "hwModel",
        "<structures name='%s' structureType='%s'>%s</structures>"
            .formatted(ecu, ecu.isEmpty() ? "Group" : "ECU", module(name)));
  }

  static String module(String name) {
    return "<modules xsi:type='am:ProcessingUnit' name='"
        + name
        + "' definition='Core?type=ProcessingUnitDefinition'"
        + " frequencyDomain='Clock?type=FrequencyDomain'/>";
  }

  /** A task scheduler that is in charge of these units. */
  Amalthea scheduler(String name, String algorithm, String... units) {
    add(
        "osModel",
        "<operatingSystems><taskSchedulers name='%s' definition='%s?type=SchedulerDefinition'/></operatingSystems>"
            .formatted(name, algorithm));
    for (String definition :
        List.of(
            "<schedulerDefinitions name='" + algorithm + "'/>",
            "<schedulingParameterDefinitions name='priority' type='Integer'/>")) {
      if (!parts.get("osModel").contains(definition)) {
        add("osModel", definition);
      }
    }
    return add(
        "mappingModel",
        "<schedulerAllocation scheduler='%s?type=TaskScheduler' responsibility='%s'/>"
            .formatted(
                name,
                Stream.of(units)
                    .map(unit -> unit + "?type=ProcessingUnit")
                    .collect(Collectors.joining(" "))));
  }

  Amalthea map(String task, String scheduler, int priority) {
    return add(
        "mappingModel",
        """
        <taskAllocation task='%s?type=Task' scheduler='%s?type=TaskScheduler'>
          <schedulingParameters key='priority?type=SchedulingParameterDefinition'><value xsi:type='am:IntegerObject' value='%d'/></schedulingParameters>
        </taskAllocation>
        """
            .formatted(task, scheduler, priority));
  }

  /** Its stimulus has its name. */
  Amalthea isr(String name, int milliseconds, String items) {
    add(
        "stimuliModel",
        "<stimuli xsi:type='am:PeriodicStimulus' name='%s'><recurrence value='%d' unit='ms'/></stimuli>"
            .formatted(name, milliseconds));
    return add(
        "swModel",
        "<isrs name='%s' stimuli='%1$s?type=PeriodicStimulus'><activityGraph>%s</activityGraph></isrs>"
            .formatted(name, items));
  }

  Amalthea deadline(String task, int milliseconds) {
    return add("constraintsModel", requirement(task, "UpperLimit", "ResponseTime", milliseconds));
  }

  static String requirement(String task, String limitType, String metric, int milliseconds) {
    return """
        <requirements xsi:type='am:ProcessRequirement' name='Req' process='%s?type=Task'>
          <limit xsi:type='am:TimeRequirementLimit' limitType='%s' metric='%s'><limitValue value='%d' unit='ms'/></limit>
        </requirements>
        """
        .formatted(task, limitType, metric, milliseconds);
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

  Imported read(Path folder) {
    return Imported.of(List.of(write(folder)), options, Optional.empty());
  }

  /** All on line 1. */
  Path write(Path folder) {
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
        <definitions xsi:type='am:ProcessingUnitDefinition' name='Core' features='Instructions/%s?type=HwFeature'/>
        <featureCategories name='Instructions'><features name='%1$s' value='%s'/></featureCategories>
        <structures name='Board'>
          <modules xsi:type='am:ProcessingUnit' name='C0' definition='Core?type=ProcessingUnitDefinition'
              frequencyDomain='Clock?type=FrequencyDomain'/>
        </structures>
        <domains xsi:type='am:FrequencyDomain' name='Clock'><defaultValue value='1000.0' unit='kHz'/></domains>
        """
            .formatted(feature, ipc),
        String::concat);
    all.forEach((part, content) -> xml.append("<" + part + ">" + content + "</" + part + ">"));
    return Imported.write(
        folder.resolve("model.amxmi"), xml.toString().replace('\n', ' ') + "</am:Amalthea>");
  }
}
