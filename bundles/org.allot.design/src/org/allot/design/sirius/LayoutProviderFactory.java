package org.allot.design.sirius;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.allot.design.layout.Box;
import org.allot.design.layout.Layouts;
import org.allot.design.layout.View;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives GMF a layout provider that answers "Arrange All" on Allot's diagrams, and nothing else. */
public final class LayoutProviderFactory implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    String gmf = "org.eclipse.gmf.runtime.diagram.ui";
    Class<?> provider = Foreign.type(gmf, gmf + ".services.layout.ILayoutNodeProvider").type();
    return Proxy.newProxyInstance(
        provider.getClassLoader(), new Class<?>[] {provider}, this::answer);
  }

  @NonNullByDefault({})
  private Object answer(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    return switch (method.getName()) {
      case "provides" -> provides(Foreign.of(arguments[0]));
      case "canLayoutNodes" -> true;
      case "layoutLayoutNodes" -> (Runnable) () -> Layouts.arrange(boxes(Foreign.of(arguments[0])));
      case "equals" -> proxy == arguments[0];
      case "hashCode", "toString" -> method.invoke(this);
      default -> null; // Listeners: what is provided never changes.
    };
  }

  private static boolean provides(Foreign operation) {
    return !operation.call("shouldOffsetFromBoundingBox").as(Boolean.class)
        && Layouts.canArrange(boxes(operation.call("getLayoutNodes")));
  }

  private static List<Box> boxes(Foreign nodes) {
    return nodes.elements().stream()
        .map(
            node ->
                new Box(
                    new View(node.call("getNode").as(EObject.class)),
                    node.call("getWidth").as(Integer.class),
                    node.call("getHeight").as(Integer.class)))
        .toList();
  }
}
