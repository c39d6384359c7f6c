package org.allot.exchange.amalthea.xmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes single elements in the text of a well-formed file, and leaves every other character. */
final class XmlEditor {
  private static final Pattern TAG =
      Pattern.compile(
          "<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<(/?)([^\\s/>]++)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>",
          Pattern.DOTALL);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s++([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Pattern OTHER_ENCODING =
      Pattern.compile("(?i)\\A(\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'])(?!UTF-8)[^\"']*");
  private static final String INDENT = "  ";

  /** An element to be added. */
  record Node(String tag, Map<String, String> attributes, List<Node> children) {
    Node(String tag) {
      this(tag, new LinkedHashMap<>(), new ArrayList<>());
    }

    Node with(String attribute, String value) {
      attributes.put(attribute, value);
      return this;
    }

    Node with(Node child) {
      children.add(child);
      return this;
    }
  }

  /** Where an element starts, where its content starts and ends, and where it ends. */
  private record Extent(String name, int start, int open, int close, int end) {}

  private record Edit(int start, int end, String text) {}

  private final String text;
  private final XmiElement root;
  private final String newline;
  private final Map<XmiElement, Extent> extents = new HashMap<>();
  private final Map<XmiElement, String> startTags = new HashMap<>();
  private final Map<XmiElement, List<Node>> additions = new HashMap<>();
  private final Set<XmiElement> removed = new HashSet<>();

  /** Takes the text from which the root was read. */
  XmlEditor(String text, XmiElement root) {
    this.text = text;
    this.root = root;
    newline = text.contains("\r\n") ? "\r\n" : "\n";
    Iterator<XmiElement> elements =
        Stream.concat(Stream.of(root), root.descendants().stream()).iterator();
    Deque<XmiElement> open = new ArrayDeque<>();
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      if ("/".equals(tag.group(1))) {
        XmiElement element = open.pop();
        Extent begun = extents.get(element);
        extents.put(
            element, new Extent(begun.name(), begun.start(), begun.open(), tag.start(), tag.end()));
      } else if (tag.group(2) != null) {
        XmiElement element = elements.next();
        extents.put(
            element, new Extent(tag.group(2), tag.start(), tag.end(), tag.end(), tag.end()));
        if (text.charAt(tag.end() - 2) != '/') {
          open.push(element);
        }
      }
    }
  }

  /** The empty value removes the attribute. */
  void set(XmiElement element, String attribute, String value) {
    String tag = startTag(element);
    int end = 1 + extents.get(element).name().length();
    int start = end;
    Matcher found = ATTRIBUTE.matcher(tag);
    while (found.region(end, tag.length()).lookingAt()) {
      end = found.end();
      if (found.group(1).equals(attribute)) {
        start = found.start();
        break;
      }
      start = end;
    }
    if (!element.get(attribute).equals(value)) {
      String spelt = value.isEmpty() ? "" : spell(attribute, value);
      startTags.put(element, tag.substring(0, start) + spelt + tag.substring(end));
    }
  }

  void remove(XmiElement element) {
    removed.add(element);
  }

  /** It goes after the last child, and may be changed until {@link #text} is called. */
  void add(XmiElement parent, Node child) {
    additions.computeIfAbsent(parent, key -> new ArrayList<>()).add(child);
  }

  /** The file's prefix for a namespace, which is declared if it has none. */
  String prefix(String namespace, String wanted) {
    Set<String> taken = new HashSet<>();
    for (Matcher found = ATTRIBUTE.matcher(startTag(root)); found.find(); ) {
      if (found.group(1).startsWith("xmlns:")) {
        String prefix = found.group(1).substring("xmlns:".length());
        if (found.group(2).substring(1, found.group(2).length() - 1).equals(namespace)) {
          return prefix;
        }
        taken.add(prefix);
      }
    }
    String prefix = wanted;
    while (taken.contains(prefix)) {
      prefix += "_";
    }
    set(root, "xmlns:" + prefix, namespace);
    return prefix;
  }

  /** With all changes, and declared to be UTF-8. */
  String text() {
    List<Edit> edits = new ArrayList<>();
    for (XmiElement element : removed) {
      Extent extent = extents.get(element);
      edits.add(new Edit(blanksBefore(extent.start()), extent.end(), ""));
    }
    Set<XmiElement> changed = new HashSet<>(startTags.keySet());
    changed.addAll(additions.keySet());
    changed.forEach(element -> edit(element, edits));
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.start()).append(edit.text());
      done = edit.end();
    }
    return OTHER_ENCODING.matcher(result.append(text, done, text.length())).replaceFirst("$1UTF-8");
  }

  private void edit(XmiElement element, List<Edit> edits) {
    Extent extent = extents.get(element);
    String tag = startTag(element);
    String margin = newline + indentOf(extent);
    String children =
        additions.getOrDefault(element, List.of()).stream()
            .map(child -> spell(child, margin + INDENT))
            .collect(Collectors.joining());
    if (tag.endsWith("/>") && !children.isEmpty()) {
      String opened = tag.substring(0, tag.length() - 2).stripTrailing() + ">";
      edits.add(
          new Edit(
              extent.start(),
              extent.end(),
              opened + children + margin + "</" + extent.name() + ">"));
    } else {
      edits.add(new Edit(extent.start(), extent.open(), tag));
      int end = blanksBefore(extent.close());
      if (!children.isEmpty()) {
        edits.add(new Edit(end, end, children));
      }
    }
  }

  private String startTag(XmiElement element) {
    Extent extent = extents.get(element);
    return startTags.getOrDefault(element, text.substring(extent.start(), extent.open()));
  }

  private int blanksBefore(int offset) {
    int start = offset;
    while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private String indentOf(Extent extent) {
    String blanks = text.substring(blanksBefore(extent.start()), extent.start());
    return blanks.substring(Math.max(blanks.lastIndexOf('\n'), blanks.lastIndexOf('\r')) + 1);
  }

  private static String spell(Node node, String margin) {
    StringBuilder xml = new StringBuilder(margin).append('<').append(node.tag());
    node.attributes().forEach((name, value) -> xml.append(spell(name, value)));
    if (node.children().isEmpty()) {
      return xml + "/>";
    }
    xml.append('>');
    node.children().forEach(child -> xml.append(spell(child, margin + INDENT)));
    return xml + margin + "</" + node.tag() + ">";
  }

  private static String spell(String attribute, String value) {
    String escaped = value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    return " " + attribute + "=\"" + escaped + "\"";
  }
}
