package org.allot.exchange.amalthea;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.allot.exchange.amalthea.XmlEditor.Node;
import org.allot.exchange.draft.Source;

/** Changes the files of a model, with references written as APP4MC writes them. */
final class ModelEditor {
  private final Model model;
  private final Map<Element, XmlEditor> files = new HashMap<>();

  /** A new element, and the root of the file that it is in. */
  record Added(Node node, Element root) {}

  /** Takes the sources from which the model was read. */
  ModelEditor(Model model, List<Source> sources) {
    this.model = model;
    for (int index = 0; index < sources.size(); index++) {
      Element root = model.roots().get(index);
      files.put(root, new XmlEditor(sources.get(index).text(), root));
    }
  }

  /** The text of each file. */
  List<Source> sources() {
    return model.roots().stream()
        .map(root -> new Source(root.origin().file(), files.get(root).text()))
        .toList();
  }

  /** The empty value removes the attribute. */
  void set(Element element, String attribute, String value) {
    files.get(element.root()).set(element, attribute, value);
  }

  void remove(Element element) {
    files.get(element.root()).remove(element);
  }

  Added add(Element parent, String tag) {
    Node node = new Node(tag);
    files.get(parent.root()).add(parent, node);
    return new Added(node, parent.root());
  }

  Added add(Added parent, String tag) {
    Node node = new Node(tag);
    parent.node().with(node);
    return new Added(node, parent.root());
  }

  /** Makes a reference lead to these elements alone. */
  void refer(Element from, String feature, List<Element> targets) {
    if (model.known(from, feature).equals(targets) && !model.dangles(from, feature)) {
      return;
    }
    Added parts = new Added(new Node(""), from.root());
    refer(parts, feature, targets);
    from.children(feature).forEach(this::remove);
    set(from, feature, parts.node().attributes().getOrDefault(feature, ""));
    parts.node().children().forEach(child -> files.get(from.root()).add(from, child));
  }

  /** It is an attribute within a file, and child elements across files. */
  void refer(Added from, String feature, List<Element> targets) {
    for (Element target : targets) {
      if (!model.isUnique(target)) {
        throw target.error(
            "A mapping cannot refer to this " + target + " until it has a name of its own");
      }
    }
    if (targets.stream().anyMatch(target -> !target.root().equals(from.root()))) {
      for (Element target : targets) {
        Added link = add(from, feature);
        setType(link, target.declaredType());
        link.node().with("href", address(target, from.root()));
      }
    } else if (!targets.isEmpty()) {
      from.node()
          .with(feature, targets.stream().map(Model::referenceTo).collect(Collectors.joining(" ")));
    }
  }

  void setType(Added element, String type) {
    XmlEditor file = files.get(element.root());
    String instance = file.prefix(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi");
    element
        .node()
        .with(instance + ":type", file.prefix(model.version().namespace(), "am") + ":" + type);
  }

  /** An id made of a name holds in the whole folder, any other only in its file. */
  private static String address(Element target, Element from) {
    String id = Model.referenceTo(target);
    if (id.contains(Model.TYPE)) {
      return "amlt:/#" + id;
    }
    String file = target.root().equals(from) ? "" : target.origin().brief().file();
    return URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20") + "#" + id;
  }
}
