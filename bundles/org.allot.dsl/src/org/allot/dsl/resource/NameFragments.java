package org.allot.dsl.resource;

import com.google.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.model.Elements;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.util.IResourceScopeCache;

/**
 * Addresses elements by name, "Task:Plan" or "Allocation:Optimized/AllocatedEcu:Camera", so that
 * editing the text never points a diagram at another element. An element without a name goes by the
 * names that it refers to. Of elements with one address, the first has it.
 */
public final class NameFragments implements IFragmentProvider {
  private final IResourceScopeCache cache;

  @Inject
  public NameFragments(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public String getFragment(EObject element, Fallback fallback) {
    return address(element);
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    if (fragment.startsWith("/")) {
      return fallback.getEObject(fragment);
    }
    return cache.get(NameFragments.class, resource, () -> index(resource)).get(fragment);
  }

  private static Map<String, EObject> index(Resource resource) {
    Map<String, EObject> elements = new HashMap<>();
    resource
        .getAllContents()
        .forEachRemaining(element -> elements.putIfAbsent(address(element), element));
    return elements;
  }

  private static String address(EObject element) {
    String kind = element.eClass().getName();
    if (element instanceof SystemModel) {
      return kind;
    }
    List<Object> namesakes =
        element instanceof Named
            ? List.of(element)
            : Elements.values(element, element.eClass().getEAllReferences().get(0));
    String own =
        namesakes.stream()
            .map(named -> String.valueOf(((Named) named).getName()))
            .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8))
            .sorted()
            .collect(Collectors.joining(",", kind + ":", ""));
    return element instanceof Declaration || element.eContainer() == null
        ? own
        : address(element.eContainer()) + "/" + own;
  }
}
