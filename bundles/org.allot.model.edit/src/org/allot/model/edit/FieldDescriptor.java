package org.allot.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.allot.model.dsp.DspPackage;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.jdt.annotation.Nullable;

/** A row of the Properties view. It edits a {@link Field}, and says why a text does not fit. */
final class FieldDescriptor extends ItemPropertyDescriptor {
  /** Makes the view offer a text box or a drop-down list, whatever the feature's own type. */
  private static final EAttribute TEXT = DspPackage.Literals.NAMED__NAME;

  private final EStructuralFeature edited;

  FieldDescriptor(AdapterFactory factory, String label, EStructuralFeature edited) {
    super(
        factory, null, label, Objects.toString(EcoreUtil.getDocumentation(edited), ""), TEXT, true);
    this.edited = edited;
  }

  private Field field(@Nullable Object owner) {
    return new Field((EObject) Objects.requireNonNull(owner), edited);
  }

  @Override
  public String getId(@Nullable Object owner) {
    return edited.getName();
  }

  @Override
  public Object getPropertyValue(@Nullable Object owner) {
    return field(owner).text();
  }

  @Override
  public @Nullable Collection<?> getChoiceOfValues(@Nullable Object owner) {
    Optional<List<String>> choices = field(owner).choices();
    return choices.isPresent() ? choices.get() : null;
  }

  @Override
  public boolean isPropertySet(@Nullable Object owner) {
    return !edited.isRequired()
        && !field(owner).text().isEmpty()
        && !Boolean.FALSE.equals(field(owner).owner().eGet(edited));
  }

  @Override
  public void resetPropertyValue(@Nullable Object owner) {
    setPropertyValue(owner, "");
  }

  @Override
  public void setPropertyValue(@Nullable Object owner, @Nullable Object value) {
    Field field = field(owner);
    Runnable change = field.change(Objects.toString(value, ""));
    EditingDomain domain = getEditingDomain(owner);
    if (domain == null) {
      change.run();
    } else {
      domain
          .getCommandStack()
          .execute(new ModelChange("Set " + displayName, field.owner(), change));
    }
  }

  @Override
  public ValueHandler getValueHandler(@Nullable Object owner) {
    return new ValueHandler() {
      @Override
      public Object toValue(@Nullable String text) {
        return Objects.toString(text, "");
      }

      @Override
      public String toString(@Nullable Object value) {
        return Objects.toString(value, "");
      }

      @Override
      public @Nullable String isValid(@Nullable String text) {
        try {
          field(owner).change(Objects.toString(text, ""));
          return null;
        } catch (Refusal refusal) {
          return refusal.reason();
        }
      }
    };
  }
}
