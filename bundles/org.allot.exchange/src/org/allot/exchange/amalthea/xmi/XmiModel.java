package org.allot.exchange.amalthea.xmi;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;

/** The files of one Amalthea model, with the references between them. No other file is opened. */
public final class XmiModel {
  static final String TYPE = "?type=";
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern CLASS = Pattern.compile("\\w+:\\w+");
  private static final Pattern STEP = Pattern.compile("/@(\\w+)(?:\\.(\\d{1,9}))?");

  private final List<XmiElement> roots = new ArrayList<>();
  private final AmaltheaVersion version;
  private final Map<String, Set<XmiElement>> byId = new HashMap<>();
  private final Map<XmiElement, Map<String, List<XmiElement>>> byTag = new HashMap<>();

  public XmiModel(List<SourceText> sources) {
    List<XmlReader.Document> documents = XmlReader.read(sources);
    version = documents.get(0).version();
    for (XmlReader.Document document : documents) {
      if (!document.version().equals(version)) {
        throw document
            .root()
            .error(
                "This file is Amalthea "
                    + document.version()
                    + " and "
                    + roots.get(0).origin().file()
                    + " is "
                    + version
                    + "; the files of one model have one version");
      }
      roots.add(document.root());
      document.root().descendants().forEach(this::index);
    }
  }

  public AmaltheaVersion version() {
    return version;
  }

  public List<XmiElement> roots() {
    return Collections.unmodifiableList(roots);
  }

  /** The elements with these tags in a part such as "swModel", over all files. */
  public List<XmiElement> all(String part, String... tags) {
    return roots.stream()
        .flatMap(root -> root.children(part).stream())
        .flatMap(section -> section.children(tags).stream())
        .toList();
  }

  /** Everything in a part, at any depth. */
  public List<XmiElement> everything(String part) {
    return roots.stream()
        .flatMap(root -> root.children(part).stream())
        .flatMap(section -> section.descendants().stream())
        .toList();
  }

  /**
   * What a reference leads to. It is an attribute within a file, and child elements across files.
   */
  public List<XmiElement> targets(XmiElement from, String feature) {
    return ids(from, feature).stream().map(id -> resolve(from, id)).toList();
  }

  public Optional<XmiElement> target(XmiElement from, String feature) {
    return targets(from, feature).stream().findFirst();
  }

  public XmiElement required(XmiElement from, String feature) {
    return target(from, feature)
        .orElseThrow(() -> from.error("This " + from + " lacks its " + Phrases.quote(feature)));
  }

  /** All that a reference may mean, for a part that an import can do without. */
  public List<XmiElement> known(XmiElement from, String... features) {
    return Arrays.stream(features)
        .flatMap(feature -> ids(from, feature).stream())
        .flatMap(id -> lookUp(from, id).stream())
        .distinct()
        .toList();
  }

  /** Whether the reference names something that is in none of the files. */
  public boolean dangles(XmiElement from, String feature) {
    return ids(from, feature).stream().anyMatch(id -> lookUp(from, id).isEmpty());
  }

  /** What another element writes to refer to this one. */
  static String referenceTo(XmiElement element) {
    return element.get("xmi:id").isEmpty()
        ? URLEncoder.encode(prefix(element) + element.get("name"), StandardCharsets.UTF_8)
                .replace("%2F", prefix(element).isEmpty() ? "%2F" : "/")
            + TYPE
            + element.declaredType()
        : element.get("xmi:id");
  }

  /** Whether {@link #referenceTo} leads to it alone. */
  boolean isUnique(XmiElement element) {
    return lookUp(element, decode(referenceTo(element))).equals(Set.of(element));
  }

  /** Whether the reference leads to this element; it may also lead out of the given files. */
  public boolean refersTo(XmiElement from, String feature, XmiElement target) {
    return ids(from, feature).stream().anyMatch(id -> lookUp(from, id).contains(target));
  }

  private static List<String> ids(XmiElement from, String feature) {
    List<String> ids = new ArrayList<>();
    if (!from.get(feature).isEmpty()) {
      for (String word : BLANKS.split(from.get(feature))) {
        // In "am:Task other.amxmi#id", the first word is a type.
        if (!word.isEmpty() && !(word.contains(":") && CLASS.matcher(word).matches())) {
          ids.add(idOf(word));
        }
      }
    }
    for (XmiElement child : from.children()) {
      if (child.tag().equals(feature) && !child.get("href").isEmpty()) {
        ids.add(idOf(child.get("href")));
      }
    }
    return ids;
  }

  /** An id holds in all files, a position only in its own. */
  private static String idOf(String reference) {
    String fragment = reference.substring(reference.indexOf('#') + 1);
    boolean isPositionElsewhere = reference.indexOf("#//@") > 0;
    return decode(isPositionElsewhere ? reference : fragment);
  }

  private Set<XmiElement> lookUp(XmiElement from, String id) {
    int path = id.indexOf("//@");
    if (byId.containsKey(id)) {
      return byId.get(id);
    }
    if (path < 0) {
      // An element whose class its file does not tell is known by its name alone.
      int type = id.lastIndexOf(TYPE);
      return type < 0 ? Set.of() : byId.getOrDefault(id.substring(0, type) + TYPE, Set.of());
    }
    String file = path == 0 ? "" : Origin.of(id.substring(0, path - 1)).brief().file();
    return roots.stream()
        .filter(
            root ->
                path == 0
                    ? root.origin().file().equals(from.origin().file())
                    : root.origin().brief().file().equals(file))
        .flatMap(root -> atPosition(root, id.substring(path + 1)).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Plain EMF tools refer by position, as in "/@swModel/@runnables.3". */
  private Optional<XmiElement> atPosition(XmiElement root, String path) {
    XmiElement found = root;
    Matcher step = STEP.matcher(path);
    int end = 0;
    while (step.find() && step.start() == end) {
      List<XmiElement> siblings =
          byTag
              .computeIfAbsent(
                  found,
                  parent ->
                      parent.children().stream().collect(Collectors.groupingBy(XmiElement::tag)))
              .getOrDefault(step.group(1), List.of());
      int index = step.group(2) == null ? 0 : Integer.parseInt(step.group(2));
      if (index >= siblings.size()) {
        return Optional.empty();
      }
      found = siblings.get(index);
      end = step.end();
    }
    return end == path.length() ? Optional.of(found) : Optional.empty();
  }

  private XmiElement resolve(XmiElement from, String id) {
    List<XmiElement> found = List.copyOf(lookUp(from, id));
    int type = id.lastIndexOf(TYPE);
    if (found.size() == 1) {
      return found.get(0);
    }
    String what =
        type < 0
            ? Phrases.quote(id)
            : id.substring(type + TYPE.length()) + " " + Phrases.quote(id.substring(0, type));
    throw from.error(
        found.isEmpty()
            ? what + " is in none of the files; import all files of the model together"
            : what
                + " is defined twice, at "
                + found.get(0).origin()
                + " and at "
                + found.get(1).origin());
  }

  private void index(XmiElement element) {
    if (!element.get("href").isEmpty()) {
      return;
    }
    if (!element.get("xmi:id").isEmpty()) {
      index(decode(element.get("xmi:id")), element);
    }
    if (!element.get("name").isEmpty()) {
      index(prefix(element) + element.get("name") + TYPE + element.declaredType(), element);
      // Later versions put the name of its structure first.
      element
          .parent()
          .filter(owner -> element.is("HwConnection"))
          .ifPresent(
              owner ->
                  index(
                      owner.get("name") + "/" + element.get("name") + TYPE + element.declaredType(),
                      element));
    }
  }

  private void index(String id, XmiElement element) {
    byId.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(element);
  }

  /** APP4MC's id is "prefix/name?type=Class", URL-encoded. */
  private static String prefix(XmiElement element) {
    if (element.is("HwFeature") || element.is("HwPort") || element.is("ModeLiteral")) {
      return element.parent().map(owner -> owner.get("name") + "/").orElse("");
    }
    return ids(element, "namespace").stream()
        .map(id -> id.replace(TYPE + "Namespace", "/"))
        .findFirst()
        .orElse("");
  }

  private static String decode(String id) {
    try {
      return URLDecoder.decode(id, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return id;
    }
  }
}
