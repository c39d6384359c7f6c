package org.allot.exchange.amalthea.xmi;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.allot.exchange.amalthea.xmi.XmlEditor.Node;
import org.allot.exchange.draft.SourceText;

/** Changes the files of a model, with references written as APP4MC writes them. */
public final class XmiEditor {
  private final XmiModel model;
  private final Map<XmiElement, XmlEditor> files = new HashMap<>();

  /** A new element, and the root of the file that it is in. */
  public static final class Added {
    private final Node node;
    private final XmiElement root;

    private Added(Node node, XmiElement root) {
      this.node = node;
      this.root = root;
    }

    public void set(String attribute, String value) {
      node.with(attribute, value);
    }
  }

  /** Takes the sources from which the model was read. */
  public XmiEditor(XmiModel model, List<SourceText> sources) {
    this.model = model;
    for (int index = 0; index < sources.size(); index++) {
      XmiElement root = model.roots().get(index);
      files.put(root, new XmlEditor(sources.get(index).text(), root));
    }
  }

  /** The text of each file. */
  public List<SourceText> sources() {
    return model.roots().stream()
        .map(root -> new SourceText(root.origin().file(), files.get(root).text()))
        .toList();
  }

  /** The empty value removes the attribute. */
  public void set(XmiElement element, String attribute, String value) {
    files.get(element.root()).set(element, attribute, value);
  }

  public void remove(XmiElement element) {
    files.get(element.root()).remove(element);
  }

  public Added add(XmiElement parent, String tag) {
    Node node = new Node(tag);
    files.get(parent.root()).add(parent, node);
    return new Added(node, parent.root());
  }

  public Added add(Added parent, String tag) {
    Node node = new Node(tag);
    parent.node.with(node);
    return new Added(node, parent.root);
  }

  /** Makes a reference lead to these elements alone. */
  public void refer(XmiElement from, String feature, List<XmiElement> targets) {
    if (model.known(from, feature).equals(targets) && !model.dangles(from, feature)) {
      return;
    }
    Added parts = new Added(new Node(""), from.root());
    refer(parts, feature, targets);
    from.children(feature).forEach(this::remove);
    set(from, feature, parts.node.attributes().getOrDefault(feature, ""));
    parts.node.children().forEach(child -> files.get(from.root()).add(from, child));
  }

  /** It is an attribute within a file, and child elements across files. */
  public void refer(Added from, String feature, List<XmiElement> targets) {
    for (XmiElement target : targets) {
      if (!model.isUnique(target)) {
        throw target.error(
            "A mapping cannot refer to this " + target + " until it has a name of its own");
      }
    }
    if (targets.stream().anyMatch(target -> !target.root().equals(from.root))) {
      for (XmiElement target : targets) {
        Added link = add(from, feature);
        setType(link, target.declaredType());
        link.node.with("href", address(target, from.root));
      }
    } else if (!targets.isEmpty()) {
      from.node.with(
          feature, targets.stream().map(XmiModel::referenceTo).collect(Collectors.joining(" ")));
    }
  }

  public void setType(Added element, String type) {
    XmlEditor file = files.get(element.root);
    String instance = file.prefix(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi");
    element.node.with(
        instance + ":type", file.prefix(model.version().namespace(), "am") + ":" + type);
  }

  /** An id made of a name holds in the whole folder, any other only in its file. */
  private static String address(XmiElement target, XmiElement from) {
    String id = XmiModel.referenceTo(target);
    if (id.contains(XmiModel.TYPE)) {
      return "amlt:/#" + id;
    }
    String file = target.root().equals(from) ? "" : target.origin().brief().file();
    return URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20") + "#" + id;
  }
}
