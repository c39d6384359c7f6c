package org.allot.exchange.amalthea.xmi;

import static java.util.Map.entry;

import java.util.Map;

/** The names of the metamodel's classes. */
final class ClassNames {
  /** XMI leaves the class out where the containing feature implies it. */
  private static final Map<String, String> IMPLIED =
      Map.ofEntries(
          entry("tasks", "Task"),
          entry("isrs", "ISR"),
          entry("runnables", "Runnable"),
          entry("labels", "Label"),
          entry("modeLabels", "ModeLabel"),
          entry("literals", "ModeLiteral"),
          entry("channels", "Channel"),
          entry("processPrototypes", "ProcessPrototype"),
          entry("processChains", "ProcessChain"),
          entry("semaphores", "Semaphore"),
          entry("taskSchedulers", "TaskScheduler"),
          entry("interruptControllers", "InterruptController"),
          entry("schedulerDefinitions", "SchedulerDefinition"),
          entry("schedulingParameterDefinitions", "SchedulingParameterDefinition"),
          entry("eventChains", "EventChain"),
          entry("tags", "Tag"),
          entry("coreClassifiers", "CoreClassifier"),
          entry("features", "HwFeature"),
          entry("featureCategories", "HwFeatureCategory"),
          entry("structures", "HwStructure"),
          entry("ports", "HwPort"),
          entry("connections", "HwConnection"),
          entry("cores", "Core"),
          entry("coreTypes", "CoreType"),
          entry("quartzes", "Quartz"),
          entry("memories", "Memory"));

  private static final Map<String, String> RENAMED =
      Map.of(
          "Periodic", "PeriodicStimulus",
          "Sporadic", "RelativePeriodicStimulus",
          "SporadicStimulus", "RelativePeriodicStimulus",
          "InterProcess", "InterProcessStimulus",
          "InterProcessActivation", "InterProcessTrigger",
          "TaskRunnableCall", "RunnableCall",
          "Core", "ProcessingUnit",
          "CoreType", "ProcessingUnitDefinition");

  private ClassNames() {}

  /** Empty if neither the tag nor the attribute xsi:type tells. */
  static String declared(String tag, String xsiType) {
    return xsiType.isEmpty()
        ? IMPLIED.getOrDefault(tag, "")
        : xsiType.substring(xsiType.indexOf(':') + 1);
  }

  static String current(String declared) {
    return RENAMED.getOrDefault(declared, declared);
  }
}
