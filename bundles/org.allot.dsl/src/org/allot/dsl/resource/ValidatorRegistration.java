package org.allot.dsl.resource;

import com.google.inject.Inject;
import org.allot.dsl.validation.DspValidator;
import org.allot.model.validation.ModelValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** Puts the model's own validator into EMF's registry, where Xtext would put its generated one. */
public final class ValidatorRegistration extends DspValidator {
  @Inject
  @Override
  public void register(EValidatorRegistrar registrar) {
    ModelValidator.register();
  }
}
