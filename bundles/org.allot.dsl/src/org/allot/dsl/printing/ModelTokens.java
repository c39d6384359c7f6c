package org.allot.dsl.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.allot.dsl.printing.ModelToken.Key;
import org.allot.dsl.printing.ModelToken.Role;
import org.allot.dsl.text.Names;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.TaskGroup;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The tokens that say what an element is now. Entries keep the order that they had in the text. */
final class ModelTokens {
  private final Map<Key, Integer> oldPositions;
  private final EObject element;
  private List<ModelToken> tokens = new ArrayList<>();

  /** The entries of the element's block, each with its place in the order. */
  private final List<Map.Entry<Integer, List<ModelToken>>> entries = new ArrayList<>();

  private ModelTokens(EObject element, Map<Key, Integer> oldPositions) {
    this.element = element;
    this.oldPositions = oldPositions;
  }

  /**
   * Spells an element out.
   *
   * @throws IllegalStateException if the language cannot say it
   */
  static List<ModelToken> of(EObject element, Map<Key, Integer> oldPositions) {
    ModelTokens writer = new ModelTokens(element, oldPositions);
    writer.write();
    return writer.tokens;
  }

  private void write() {
    switch (element.eClass().getClassifierID()) {
      case DspPackage.SYSTEM_MODEL -> system();
      case DspPackage.RESERVE -> head("reserve", "percent");
      case DspPackage.CAVEAT -> head("caveat", "text");
      case DspPackage.ECU_TYPE ->
          head("ecuType", "name")
              .entries("cost", "memory", "cores", "speed", "scheduler", "maxLoad")
              .block();
      case DspPackage.SUBSYSTEM ->
          head("subsystem", "name").entries("maxEcus").parts("ecus").parts("counts").block();
      case DspPackage.BUS ->
          head("bus", "kind")
              .values("name")
              .entries(
                  "connects", "bitRate", "dataRate", "extended", "maxLoad", "slots", "slotLength")
              .block();
      case DspPackage.FRAME ->
          head("frame", "name")
              .clause("on", "bus")
              .entries("id", "period", "deadline", "jitter", "size", "extended", "classic")
              .block();
      case DspPackage.TASK ->
          head("task", "name")
              .entries("period", "deadline")
              .perType("wcet", "wcets")
              .perType("memory", "memories")
              .entries(
                  "jitter",
                  "blocking",
                  "section",
                  "nonPreemptive",
                  "priority",
                  "let",
                  "on",
                  "notOn")
              .block();
      case DspPackage.MESSAGE ->
          head("message", "name")
              .clause("from", "sender")
              .clause("to", "receivers")
              .entries("size", "transmission", "deadline", "slots", "notSlots")
              .block();
      case DspPackage.CHAIN -> head("chain", "name").entries("path", "deadline").block();
      case DspPackage.ALLOCATION -> head("allocation", "name").parts("ecus").parts("sends").block();
      case DspPackage.EXISTING_ECU -> word("ecu", Role.ENTRY).values("name").optional(":", "types");
      case DspPackage.TYPE_COUNT ->
          word("count", Role.ENTRY)
              .values("type")
              .values("least")
              .word("..", Role.TIGHT)
              .values("most");
      case DspPackage.TYPE_WCET -> values("type").word(":", Role.TIGHT).values("time");
      case DspPackage.TYPE_MEMORY -> values("type").word(":", Role.TIGHT).values("size");
      case DspPackage.ALLOCATED_ECU -> allocatedEcu();
      case DspPackage.CORE -> core();
      case DspPackage.SEND ->
          word("send", Role.ENTRY)
              .values("message")
              .optional("on", "bus")
              .optional("after", "after")
              .optional("slots", "slots");
      default -> head(Elements.kind((TaskGroup) element).keyword(), "tasks");
    }
  }

  private void system() {
    head("system", "name");
    if (isSet("timeUnit")) {
      head("timeUnit", "timeUnit");
    }
    items("declarations").forEach(part -> tokens.addAll(of((EObject) part, oldPositions)));
  }

  private void allocatedEcu() {
    word("ecu", Role.ENTRY).values("name").clause("in", "subsystem").clause(":", "type");
    if (isSet("tasks") || isSet("moreCores") || keepsEmptyBraces()) {
      core();
      items("moreCores").forEach(part -> tokens.addAll(of((EObject) part, oldPositions)));
    }
  }

  private void core() {
    word("{", Role.PLAIN);
    if (isSet("tasks")) {
      values("tasks");
    }
    word("}", Role.PLAIN);
  }

  private boolean keepsEmptyBraces() {
    boolean isNew = !oldPositions.containsKey(tokens.get(0).key());
    return oldPositions.containsKey(new Key(element, "{"))
        || isNew && (element instanceof Allocation || element instanceof AllocatedEcu);
  }

  private ModelTokens head(String keyword, String feature) {
    return word(keyword, Role.DECLARATION).values(feature);
  }

  private ModelTokens clause(String keyword, String feature) {
    return word(keyword, Role.PLAIN).values(feature);
  }

  private ModelTokens optional(String keyword, String feature) {
    return isSet(feature) ? clause(keyword, feature) : this;
  }

  /** The entries whose keyword is their feature's name. */
  private ModelTokens entries(String... features) {
    for (String feature : features) {
      if (isSet(feature)) {
        entry(feature, feature);
      }
    }
    return this;
  }

  private ModelTokens perType(String forAll, String perType) {
    if (isSet(forAll) && isSet(perType)) {
      throw refusal("has a " + forAll + " both for all types and per type");
    }
    if (isSet(perType)) {
      entry(forAll, perType);
    }
    return entries(forAll);
  }

  private void entry(String keyword, String feature) {
    List<ModelToken> head = tokens;
    tokens = new ArrayList<>();
    word(keyword, Role.ENTRY);
    if (feature(feature).getEType() != EcorePackage.Literals.EBOOLEAN) {
      values(feature);
    }
    entries.add(Map.entry(oldPositions.getOrDefault(tokens.get(0).key(), lastPlace()), tokens));
    tokens = head;
  }

  /** Entries that are elements. Their order is the model's, in the places that they had. */
  private ModelTokens parts(String feature) {
    List<List<ModelToken>> parts =
        items(feature).stream().map(part -> of((EObject) part, oldPositions)).toList();
    List<Integer> places =
        parts.stream()
            .map(part -> part.get(0).key())
            .filter(oldPositions::containsKey)
            .map(oldPositions::get)
            .sorted()
            .toList();
    Iterator<Integer> free = places.iterator();
    int place = places.isEmpty() ? lastPlace() : places.get(0);
    for (List<ModelToken> part : parts) {
      place = oldPositions.containsKey(part.get(0).key()) ? free.next() : place;
      entries.add(Map.entry(place, part));
    }
    return this;
  }

  /** A new entry follows the one that the house style puts before it. */
  private int lastPlace() {
    return entries.isEmpty() ? -1 : entries.get(entries.size() - 1).getKey();
  }

  private void block() {
    if (!entries.isEmpty() || keepsEmptyBraces()) {
      word("{", Role.PLAIN);
      entries.sort(Comparator.comparingInt(Map.Entry::getKey));
      entries.forEach(entry -> tokens.addAll(entry.getValue()));
      word("}", Role.CLOSE);
    }
  }

  private ModelTokens word(String keyword, Role role) {
    tokens.add(new ModelToken(new Key(element, keyword), element, role, keyword));
    return this;
  }

  private ModelTokens values(String name) {
    EStructuralFeature feature = feature(name);
    List<Object> items = items(name);
    if (items.isEmpty()) {
      throw refusal("has no " + name);
    }
    Map<Object, Integer> occurrences = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        boolean arrow = feature == DspPackage.Literals.CHAIN__PATH;
        String mark = arrow ? "->" : ",";
        Key key = new Key(tokens.get(tokens.size() - 1).key(), mark);
        tokens.add(new ModelToken(key, element, arrow ? Role.PLAIN : Role.TIGHT, mark));
      }
      Object item = items.get(i);
      if (item instanceof EObject part && !(item instanceof Named)) {
        tokens.addAll(of(part, oldPositions));
        continue;
      }
      String text = spell(feature, item);
      Object identity = item instanceof EObject target && !target.eIsProxy() ? item : text;
      Object part =
          feature.isMany()
              ? List.of(feature, identity, occurrences.merge(identity, 1, Integer::sum))
              : feature;
      Role role = feature == DspPackage.Literals.TYPE_COUNT__MOST ? Role.TIGHT : Role.PLAIN;
      tokens.add(new ModelToken(new Key(element, part), element, role, text));
    }
    return this;
  }

  private String spell(EStructuralFeature feature, Object value) {
    if (value instanceof Named target) {
      if (target.getName() == null) {
        throw refusal("refers to an element without a name");
      }
      return Names.quote(target.getName());
    }
    if (value instanceof Number number && number.doubleValue() < 0) {
      throw refusal("has the negative number " + number);
    }
    if (value instanceof String text) {
      return element instanceof Caveat ? Names.inQuotes(text) : Names.quote(text);
    }
    return EcoreUtil.convertToString((EDataType) feature.getEType(), value);
  }

  private IllegalStateException refusal(String predicate) {
    return new IllegalStateException(
        "The model cannot be written as text: " + Elements.describe(element) + " " + predicate);
  }

  private EStructuralFeature feature(String name) {
    return element.eClass().getEStructuralFeature(name);
  }

  private boolean isSet(String feature) {
    return element.eIsSet(feature(feature));
  }

  private List<Object> items(String feature) {
    return Elements.values(element, feature(feature));
  }
}
