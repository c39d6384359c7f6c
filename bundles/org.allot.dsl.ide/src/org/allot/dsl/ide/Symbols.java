package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Names;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.allot.model.Elements;
import org.allot.model.NameIndex;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Where each name is declared and used. */
public final class Symbols {
  /** A name in the text, and the element that it stands for. */
  public record Occurrence(Named target, Span span) {}

  private final DspDocument document;
  private final List<Occurrence> occurrences = new ArrayList<>();

  public Symbols(DspDocument document) {
    this.document = document;
    document
        .model()
        .ifPresent(
            model -> {
              NameIndex names = new NameIndex(model);
              collect(model, names);
              model.eAllContents().forEachRemaining(element -> collect(element, names));
            });
    occurrences.sort(Comparator.comparingInt(found -> found.span().offset()));
  }

  private void collect(EObject element, NameIndex names) {
    if (element instanceof Named named && named.getName() != null) {
      // An allocation uses an existing ECU by repeating its name.
      Named target =
          named instanceof AllocatedEcu
              ? names.find(DspPackage.Literals.EXISTING_ECU, named.getName()).orElse(named)
              : named;
      add(target, document.nameRegion(named));
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      List<Object> values =
          reference.isContainment() ? List.of() : Elements.values(element, reference);
      for (int i = 0; i < values.size(); i++) {
        if (values.get(i) instanceof Named target && !target.eIsProxy()) {
          add(target, document.region(element, reference, i));
        }
      }
    }
  }

  /** After a syntax error the model may point at something else. */
  private void add(Named target, Region region) {
    if (Names.unquote(document.text().substring(region.offset(), region.end()))
        .equals(target.getName())) {
      occurrences.add(new Occurrence(target, Span.of(region)));
    }
  }

  public Optional<Occurrence> at(int caret) {
    return occurrences.stream().filter(found -> found.span().touches(caret)).findFirst();
  }

  public Span definition(Named target) {
    return Span.of(document.nameRegion(target));
  }

  /** In the order of the text, the definition included. */
  public List<Span> uses(Named target) {
    return occurrences.stream()
        .filter(found -> found.target() == target)
        .map(Occurrence::span)
        .toList();
  }

  /** Why the element cannot get the name; empty if it can. */
  public Optional<String> objection(Named target, String name) {
    if (document.hasSyntaxErrors()) {
      return Optional.of("Mend the syntax errors first: they may hide a use of the name");
    } else if (name.isBlank()) {
      return Optional.of("Enter a name");
    } else if (!Names.unquote(Names.quote(name)).equals(name)) {
      return Optional.of("A name has no line break or other control character");
    }
    return occurrences.stream()
        .map(Occurrence::target)
        .filter(other -> other != target && other.getName().equals(name) && clash(target, other))
        .findFirst()
        .map(other -> "There is already " + Elements.describe(other));
  }

  private static boolean clash(Named one, Named other) {
    if (one instanceof AllocatedEcu && other instanceof AllocatedEcu) {
      return one.eContainer() == other.eContainer();
    }
    return namespace(one) == namespace(other);
  }

  private static EClass namespace(Named element) {
    return element instanceof AllocatedEcu
        ? DspPackage.Literals.PLACE
        : NameIndex.namespace(element.eClass());
  }

  /** The edits for a name against which there is no {@link #objection}. */
  public List<TextEdit> rename(Named target, String name) {
    return uses(target).stream()
        .map(span -> new TextEdit(span.offset(), span.length(), Names.quote(name)))
        .toList();
  }
}
