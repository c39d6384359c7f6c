package org.allot.dsl.resource;

import java.io.IOException;
import java.util.Map;
import org.allot.dsl.syntax.SyntaxErrors;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/**
 * A resource whose errors are the syntax errors, in the user's words. While it has one, its model
 * lacks something that the text says. Unknown names are no such error, but the validator's matter.
 */
public class DspResource extends LazyLinkingResource {
  private record SyntaxError(org.allot.dsl.text.Diagnostic error, String location)
      implements Diagnostic {
    @Override
    public String getMessage() {
      return error.message();
    }

    @Override
    public String getLocation() {
      return location;
    }

    @Override
    public int getLine() {
      return error.region().line();
    }

    @Override
    public int getColumn() {
      return error.region().column();
    }
  }

  /** EMF empties the file before it asks for the text, so a refusal has to come first. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (getContents().isEmpty()) {
      throw new IOException("There is no model to write");
    }
    try {
      getSerializer().serialize(getContents().get(0));
    } catch (IllegalStateException e) {
      throw new IOException(e.getMessage(), e);
    }
    super.save(options);
  }

  @Override
  protected void addSyntaxErrors() {
    String location = String.valueOf(getURI());
    SyntaxErrors.of(getParseResult())
        .forEach(error -> getErrors().add(new SyntaxError(error, location)));
  }
}
