package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.allot.design.text.DiagramResource;
import org.allot.model.dsp.DspPackage;
import org.allot.model.edit.Field;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Sirius shows nothing, and says nothing, where the viewpoint names what does not exist. */
class ViewpointTest {
  private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\(");
  private static final Pattern FEATURE = Pattern.compile("\\.(\\w++)(?!\\()");
  private static final Pattern QUOTED_FEATURE =
      Pattern.compile("\\.(?:edit|spelling|reading|states)\\('(\\w+)'");
  private static final Set<String> OF_AQL = Set.of("eContainer", "oclIsKindOf");
  private static final Set<String> OF_SIRIUS = Set.of("target", "targetNode");

  private static final Set<String> SHOWN_BY_SERVICES =
      Set.of(
          "after",
          "bus",
          "connects",
          "id",
          "least",
          "message",
          "moreCores",
          "most",
          "sends",
          "subsystem",
          "time",
          "type",
          "types",
          "wcets");
  private static final Set<String> ONLY_IN_PROPERTIES =
      Set.of("classic", "memories", "notOn", "notSlots", "timeUnit");

  private final List<Element> elements = new ArrayList<>();

  ViewpointTest() throws Exception {
    NodeList all = viewpoint().getElementsByTagName("*");
    for (int i = 0; i < all.getLength(); i++) {
      elements.add((Element) all.item(i));
    }
  }

  static Document viewpoint() throws Exception {
    try (InputStream in = DiagramResource.class.getResourceAsStream("/description/allot.odesign")) {
      return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
  }

  private List<String> values() {
    List<String> values = new ArrayList<>();
    for (Element element : elements) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        values.add(attributes.item(i).getNodeValue());
      }
    }
    return values;
  }

  private List<String> expressions() {
    return values().stream()
        .filter(value -> value.startsWith("aql:"))
        .map(value -> value.replaceAll("'[^']*'", "''"))
        .toList();
  }

  private static Set<String> found(Pattern pattern, List<String> texts) {
    Set<String> found = new TreeSet<>();
    texts.forEach(text -> pattern.matcher(text).results().forEach(hit -> found.add(hit.group(1))));
    assertFalse(found.isEmpty(), pattern.pattern());
    return found;
  }

  @Test
  void everyClassExists() {
    for (String name : found(Pattern.compile("dsp::(\\w+)"), values())) {
      assertInstanceOf(EClass.class, DspPackage.eINSTANCE.getEClassifier(name), name);
    }
    assertEquals(Set.of(DspPackage.eNS_URI), found(Pattern.compile("^(urn:.*)#/$"), values()));
  }

  @Test
  void everyFeatureExists() {
    Set<String> named = found(FEATURE, expressions());
    named.addAll(found(QUOTED_FEATURE, values()));
    named.removeAll(OF_SIRIUS);
    for (EClassifier classifier : DspPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass kind) {
        kind.getEStructuralFeatures().forEach(feature -> named.remove(feature.getName()));
      }
    }
    assertEquals(Set.of(), named);
  }

  @Test
  void everyEntryOfTheLanguageIsShown() {
    Set<String> shown = found(FEATURE, expressions());
    shown.addAll(found(QUOTED_FEATURE, values()));
    shown.addAll(SHOWN_BY_SERVICES);
    Set<String> mapped = found(Pattern.compile("(?:dsp::|addGroup.*')(\\w+)"), values());
    Set<String> missing = new TreeSet<>();
    for (EClassifier classifier : DspPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass kind) {
        if (DspPackage.Literals.DECLARATION.isSuperTypeOf(kind)
            && !kind.isAbstract()
            && !mapped.contains(kind.getName())) {
          missing.add(kind.getName());
        }
        kind.getEStructuralFeatures().stream()
            .map(EStructuralFeature::getName)
            .filter(name -> !shown.contains(name))
            .forEach(missing::add);
      }
    }
    assertEquals(ONLY_IN_PROPERTIES, missing);
  }

  @Test
  void theServicesAreExactlyThoseThatAreCalled() throws ClassNotFoundException {
    Set<String> offered = new TreeSet<>();
    for (String name : found(Pattern.compile("^(org\\.allot\\..*Services)$"), values())) {
      for (Method method : Class.forName(name).getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          offered.add(method.getName() + "/" + method.getParameterCount());
        }
      }
    }
    Set<String> called = new TreeSet<>();
    for (String expression : expressions()) {
      CALL.matcher(expression)
          .results()
          .filter(call -> !OF_AQL.contains(call.group(1)))
          .forEach(
              call -> called.add(call.group(1) + "/" + arity(expression.substring(call.end()))));
    }
    assertEquals(offered, called);
  }

  /** Counts the receiver, and the arguments up to the closing parenthesis. */
  private static int arity(String rest) {
    int count = rest.startsWith(")") ? 1 : 2;
    for (int i = 0, depth = 1; depth > 0; i++) {
      char next = rest.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      count += next == ',' && depth == 1 ? 1 : 0;
    }
    return count;
  }

  @Test
  void everyReferenceLeadsToAnElement() {
    Set<String> references = found(Pattern.compile("(//@\\S+)"), values());
    elements.forEach(element -> references.remove(path(element)));
    assertEquals(Set.of(), references);
  }

  private static String path(Element element) {
    if (!(element.getParentNode() instanceof Element parent)) {
      return "/";
    }
    boolean keyed = element.hasAttribute("name") && !element.getTagName().equals("defaultLayer");
    String key = keyed ? "[name='" + element.getAttribute("name") + "']" : "";
    return path(parent) + "/@" + element.getTagName() + key;
  }

  @Test
  void everyIconExists() {
    Map<String, Class<?>> bundles =
        Map.of("org.allot.design", DiagramResource.class, "org.allot.model.edit", Field.class);
    for (String icon : found(Pattern.compile("^/(org\\..*)"), values())) {
      int slash = icon.indexOf('/');
      Class<?> owner = Objects.requireNonNull(bundles.get(icon.substring(0, slash)), icon);
      assertNotNull(owner.getResource(icon.substring(slash)), icon);
    }
  }

  /** Stored .aird files refer to these. The list may grow, but no line may change or go. */
  @Test
  void keepsTheIdsThatStoredDiagramsUse() throws IOException {
    Set<String> ids = new TreeSet<>(Files.readAllLines(Path.of("stored-ids.txt")));
    assertFalse(ids.isEmpty());
    elements.forEach(element -> ids.remove(path(element)));
    assertEquals(Set.of(), ids);
  }
}
