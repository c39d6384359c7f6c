package org.allot.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.TypeCount;
import org.allot.model.dsp.TypeWcet;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** One provider serves all classes, so a new feature of the metamodel is editable at once. */
final class DspItemProvider extends ReflectiveItemProvider {
  private static final Map<String, String> LABELS =
      Map.of(
          "wcet",
          "WCET",
          "maxEcus",
          "Most ECUs",
          "least",
          "At least",
          "most",
          "At most",
          "maxLoad",
          "Most load",
          "id",
          "Identifier",
          "let",
          "LET",
          "nonPreemptive",
          "Non-preemptive");

  private static final Pattern NAME_KEY =
      Pattern.compile("_UI_(\\w+?)_(?:type|(\\w+)_(?:feature|literal))");

  private final Map<EClass, List<IItemPropertyDescriptor>> descriptors = new HashMap<>();

  DspItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  @NonNullByDefault({})
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
    return descriptors.computeIfAbsent(element(object).eClass(), this::describe);
  }

  private List<IItemPropertyDescriptor> describe(EClass kind) {
    List<IItemPropertyDescriptor> rows = new ArrayList<>();
    for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
      if (!(feature instanceof EReference reference && reference.isContainment())) {
        String label = LABELS.getOrDefault(feature.getName(), sentence(feature.getName()));
        rows.add(new FieldDescriptor(getRootAdapterFactory(), label, feature));
      }
    }
    return rows;
  }

  /** "slotLength" becomes "Slot length". */
  private String sentence(String name) {
    return capName(name.replaceAll("(\\p{Lu})", " $1").strip().toLowerCase(Locale.ROOT));
  }

  @Override
  public String getText(@Nullable Object object) {
    EObject element = element(object);
    if (element instanceof Named named) {
      return Objects.toString(named.getName(), "");
    }
    EClass kind = element.eClass();
    if (element instanceof PerType) {
      return (element instanceof TypeWcet ? "wcet " : "memory ") + values(element);
    } else if (element instanceof TypeCount) {
      return "count " + values(element).replaceFirst(" (\\d+)$", "..$1");
    }
    return (keyword(kind.getName()) + " " + values(element)).strip();
  }

  private static String keyword(String name) {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static String values(EObject element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .map(feature -> new Field(element, feature).text())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** GMF asks for the metamodel's names by the keys that a generated provider would have. */
  @Override
  @NonNullByDefault({})
  public String getString(String key, boolean translate) {
    Matcher name = NAME_KEY.matcher(key);
    if (name.matches() && DspPackage.eINSTANCE.getEClassifier(name.group(1)) != null) {
      return sentence(name.group(name.group(2) == null ? 1 : 2));
    }
    return super.getString(key, translate);
  }

  @Override
  public Object getImage(@Nullable Object object) {
    String icon = "/icons/" + element(object).eClass().getName() + ".png";
    // Eclipse finds the icon's @2x twin only from a platform URL.
    return EMFPlugin.IS_ECLIPSE_RUNNING
        ? URI.createPlatformPluginURI("org.allot.model.edit" + icon, false)
        : Objects.requireNonNull(DspItemProvider.class.getResource(icon));
  }

  /** A bare new element lacks what the text requires; the diagrams' tools create whole ones. */
  @Override
  @NonNullByDefault({})
  protected void collectNewChildDescriptors(Collection<Object> children, Object object) {}

  private static EObject element(@Nullable Object object) {
    return (EObject) Objects.requireNonNull(object);
  }
}
