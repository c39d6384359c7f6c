package org.allot.design.sirius;

import java.lang.reflect.Method;
import java.util.List;
import org.allot.design.layout.CompartmentRepair;
import org.allot.design.layout.ForeignFeatures;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Has Sirius tidy Allot's diagrams after each refresh. The one proxy is provider and extension. */
public final class RefreshExtensionFactory implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return ForeignObject.implement(
        "org.eclipse.sirius.diagram",
        List.of(
            ".business.api.refresh.IRefreshExtensionProvider",
            ".business.api.refresh.IRefreshExtension"),
        this::answer);
  }

  @NonNullByDefault({})
  private Object answer(Object proxy, Method method, Object[] arguments) {
    if (method.getName().equals("postRefresh")) {
      CompartmentRepair.tidy((EObject) arguments[0]);
    }
    return switch (method.getName()) {
      case "provides" -> ForeignFeatures.diagramKind((EObject) arguments[0]).isPresent();
      case "getRefreshExtension" -> proxy;
      default -> null;
    };
  }
}
