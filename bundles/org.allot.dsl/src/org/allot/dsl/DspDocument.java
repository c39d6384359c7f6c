package org.allot.dsl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.syntax.Locator;
import org.allot.dsl.syntax.OptimisticImports;
import org.allot.dsl.syntax.Screening;
import org.allot.dsl.syntax.SyntaxErrors;
import org.allot.dsl.syntax.TextParser;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.allot.model.dsp.SystemModel;
import org.allot.model.translation.StoredAllocation;
import org.allot.model.translation.Translation;
import org.allot.model.validation.Finding;
import org.allot.model.validation.Issue;
import org.allot.model.validation.ModelCheck;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** A .dsp text, parsed and checked. Its model is for reading: changing it outdates the rest. */
public final class DspDocument {
  private final String text;
  private final Locator locator;
  private final Optional<SystemModel> model;
  private final List<Diagnostic> syntaxErrors;
  private final List<Diagnostic> diagnostics;
  private final Optional<Translation> translation;

  private DspDocument(String text, Optional<SystemModel> model, List<Diagnostic> syntaxErrors) {
    this.text = text;
    this.model = model;
    this.syntaxErrors = syntaxErrors;
    locator = new Locator(text);
    // After a syntax error the model has holes, and most findings would be about those.
    Optional<ModelCheck> check = model.filter(root -> syntaxErrors.isEmpty()).map(ModelCheck::of);
    translation = check.flatMap(ModelCheck::translation);
    List<Diagnostic> all = new ArrayList<>(syntaxErrors);
    check.ifPresent(done -> done.findings().forEach(finding -> all.add(locate(finding))));
    if (check.isPresent()) {
      all.addAll(OptimisticImports.of(NodeModelUtils.getNode(model.get()).getRootNode(), locator));
    }
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.region().offset()));
    diagnostics = List.copyOf(all);
  }

  /** Accepts any text: what is wrong with it is in the diagnostics. */
  public static DspDocument parse(String text) {
    List<Diagnostic> refusals = Screening.refusals(text);
    return refusals.isEmpty()
        ? of(TextParser.parse(text))
        : new DspDocument(text, Optional.empty(), refusals);
  }

  /** A view of a loaded resource, which shares its elements. */
  public static DspDocument of(XtextResource resource) {
    return of(resource.getParseResult());
  }

  private static DspDocument of(IParseResult parsed) {
    return new DspDocument(
        parsed.getRootNode().getText(),
        Optional.ofNullable((SystemModel) parsed.getRootASTElement()),
        SyntaxErrors.of(parsed));
  }

  private Diagnostic locate(Finding finding) {
    EStructuralFeature feature = finding.feature();
    Region region =
        feature == null
            ? nameRegion(finding.element())
            : region(finding.element(), feature, finding.index());
    return new Diagnostic(finding.issue(), finding.message(), region, finding.data());
  }

  public String text() {
    return text;
  }

  /** In the order of the text. With a syntax error, they are the syntax errors alone. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean has(Issue.Kind kind) {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.issue().kind() == kind);
  }

  /** Whether the model may lack something that the text says. */
  public boolean hasSyntaxErrors() {
    return !syntaxErrors.isEmpty();
  }

  /** As much as could be parsed. */
  public Optional<SystemModel> model() {
    return model;
  }

  /** Present unless a diagnostic is of the kind {@link Issue.Kind#INVALID}. */
  public Optional<Translation> translation() {
    return translation;
  }

  /** Present with the translation. */
  public Optional<Problem> problem() {
    return translation.map(Translation::problem);
  }

  /** None without a problem. */
  public List<StoredAllocation> allocations() {
    return translation.map(Translation::allocations).orElse(List.of());
  }

  /** The {@link #allocations} as start solutions for the optimizer. */
  public List<Allocation> starts() {
    return translation.map(Translation::starts).orElse(List.of());
  }

  /** An element from its first token to its last. */
  public Region region(EObject element) {
    return locator.whole(element);
  }

  /** An element's name, or all of an element that has none. */
  public Region nameRegion(EObject element) {
    return locator.name(element);
  }

  /** All values of a feature; the element's name where the text has none. */
  public Region region(EObject element, EStructuralFeature feature) {
    return region(element, feature, Finding.WHOLE);
  }

  /** One value of a feature; the element's name where the text has none. */
  public Region region(EObject element, EStructuralFeature feature, int index) {
    return locator.value(element, feature, index);
  }

  /** A feature's values with the keyword before them: "deadline 8ms". */
  public Region entryRegion(EObject element, EStructuralFeature feature) {
    return locator.entry(element, feature);
  }

  /**
   * The edit that stores an allocation of the problem as {@value Translation#OPTIMIZED}. It touches
   * nothing outside that block and drops no comment.
   *
   * @return empty if the stored one is valid and as cheap
   * @throws java.util.NoSuchElementException if the document has no problem
   */
  public Optional<TextEdit> store(Allocation allocation) {
    if (translation.orElseThrow().holdsAsGoodAs(allocation)) {
      return Optional.empty();
    }
    return Optional.of(storeAll(Map.of(Translation.OPTIMIZED, allocation)));
  }

  /** The edit that stores allocations of the problem by name, in place of any of those names. */
  public TextEdit storeAll(Map<String, Allocation> allocations) {
    SystemModel copy = (SystemModel) TextParser.parse(text).getRootASTElement();
    Translation target = new Translation(copy);
    allocations.forEach(target::store);
    return TextEdit.between(text, ModelPrinter.print(copy));
  }
}
