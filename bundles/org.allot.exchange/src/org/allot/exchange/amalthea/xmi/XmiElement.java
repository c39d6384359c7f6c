package org.allot.exchange.amalthea.xmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.eclipse.jdt.annotation.Nullable;

/** An XML element of a model. Two elements are equal only if they are the same. */
public final class XmiElement {
  private final String tag;
  private final String declaredType;
  private final Origin origin;
  private final Optional<XmiElement> parent;

  /** Names and values in turn, which takes a fraction of a map's memory. */
  private final List<String> attributes;

  private final List<XmiElement> children = new ArrayList<>();

  XmiElement(String tag, List<String> attributes, Origin origin, @Nullable XmiElement parent) {
    this.tag = tag;
    this.attributes = List.copyOf(attributes);
    this.origin = origin;
    this.parent = parent == null ? Optional.empty() : Optional.of(parent);
    declaredType = ClassNames.declared(tag, get("xsi:type"));
    if (parent != null) {
      parent.children.add(this);
    }
  }

  public String tag() {
    return tag;
  }

  public Origin origin() {
    return origin;
  }

  public Optional<XmiElement> parent() {
    return parent;
  }

  /** The nearest element with this tag that contains this one. */
  public Optional<XmiElement> enclosing(String wanted) {
    return parent()
        .flatMap(outer -> outer.tag.equals(wanted) ? Optional.of(outer) : outer.enclosing(wanted));
  }

  public XmiElement root() {
    return parent.map(XmiElement::root).orElse(this);
  }

  /** Empty if the attribute is missing. */
  public String get(String attribute) {
    for (int index = 0; index < attributes.size(); index += 2) {
      if (attributes.get(index).equals(attribute)) {
        return attributes.get(index + 1);
      }
    }
    return "";
  }

  public boolean has(String attribute, String value) {
    return get(attribute).strip().equals(value);
  }

  public String name() {
    String name = Phrases.printable(get("name"));
    return name.isBlank() ? "no-name" : name;
  }

  /** The metamodel's class, by the name that it has today. */
  public String type() {
    return ClassNames.current(declaredType);
  }

  /** The class by the name that references in its file use; empty if the file does not tell. */
  String declaredType() {
    return declaredType;
  }

  public boolean is(String type) {
    return type().equals(type);
  }

  public List<XmiElement> children() {
    return Collections.unmodifiableList(children);
  }

  public List<XmiElement> children(String... tags) {
    List<String> wanted = List.of(tags);
    return children.stream().filter(child -> wanted.contains(child.tag)).toList();
  }

  public Optional<XmiElement> child(String wanted) {
    return children(wanted).stream().findFirst();
  }

  /** Everything below this element, in the order of the file. */
  public List<XmiElement> descendants() {
    List<XmiElement> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<XmiElement> all) {
    for (XmiElement child : children) {
      all.add(child);
      child.collect(all);
    }
  }

  public ImportException error(String message) {
    return new ImportException(origin, message);
  }

  /** For messages: "Runnable 'Brake'". */
  @Override
  public String toString() {
    return (type().isEmpty() ? tag : type())
        + (get("name").isEmpty() ? "" : " " + Phrases.quote(name()));
  }
}
