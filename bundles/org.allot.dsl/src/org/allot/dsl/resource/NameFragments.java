package org.allot.dsl.resource;

import com.google.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Core;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.util.IResourceScopeCache;

/**
 * Addresses elements by name, "Task:Plan" or "Allocation:Optimized/AllocatedEcu:Camera", so that
 * editing the text never points a diagram at another element. An element without a name goes by the
 * names that it refers to, a core by its number and a caveat by its text. Of elements with one
 * address, the first has it.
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
    String own = kind + ":" + identity(element);
    return element instanceof Declaration || element.eContainer() == null
        ? own
        : address(element.eContainer()) + "/" + own;
  }

  private static String identity(EObject element) {
    if (element instanceof Named) {
      return names(List.of(element));
    } else if (element instanceof Caveat caveat) {
      return encode(caveat.getText());
    } else if (element instanceof Core && element.eContainer() instanceof AllocatedEcu ecu) {
      return String.valueOf(ecu.getMoreCores().indexOf(element) + 2);
    } else if (element instanceof Send && element.eIsSet(DspPackage.Literals.SEND__BUS)) {
      return names(Elements.values(element, DspPackage.Literals.SEND__MESSAGE))
          + "@"
          + names(Elements.values(element, DspPackage.Literals.SEND__BUS));
    }
    List<EReference> references = element.eClass().getEAllReferences();
    return references.isEmpty() ? "" : names(Elements.values(element, references.get(0)));
  }

  private static String names(List<Object> elements) {
    return elements.stream()
        .map(named -> encode(((Named) named).getName()))
        .sorted()
        .collect(Collectors.joining(","));
  }

  private static String encode(@Nullable String text) {
    return URLEncoder.encode(String.valueOf(text), StandardCharsets.UTF_8);
  }
}
