package org.allot.design.sirius;

import java.lang.reflect.Method;
import java.util.List;
import org.allot.design.layout.Layouts;
import org.allot.design.layout.NotationView;
import org.allot.design.layout.SizedNode;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives GMF a layout provider that answers "Arrange All" on Allot's diagrams, and nothing else. */
public final class LayoutProviderFactory implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return ForeignObject.implement(
        "org.eclipse.gmf.runtime.diagram.ui",
        List.of(".services.layout.ILayoutNodeProvider"),
        this::answer);
  }

  @NonNullByDefault({})
  private Object answer(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "provides" -> provides(ForeignObject.of(arguments[0]));
      case "canLayoutNodes" -> true;
      case "layoutLayoutNodes" ->
          (Runnable) () -> Layouts.arrange(boxes(ForeignObject.of(arguments[0])));
      default -> null; // Listeners: what is provided never changes.
    };
  }

  private static boolean provides(ForeignObject operation) {
    return !operation.call("shouldOffsetFromBoundingBox").as(Boolean.class)
        && Layouts.canArrange(boxes(operation.call("getLayoutNodes")));
  }

  private static List<SizedNode> boxes(ForeignObject nodes) {
    return nodes.elements().stream()
        .map(
            node ->
                new SizedNode(
                    new NotationView(node.call("getNode").as(EObject.class)),
                    node.call("getWidth").as(Integer.class),
                    node.call("getHeight").as(Integer.class)))
        .toList();
  }
}
