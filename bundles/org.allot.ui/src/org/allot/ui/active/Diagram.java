package org.allot.ui.active;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.resources.IFile;

/**
 * An editor that holds a model as objects instead of text. Such an editor adapts to this interface
 * and reports every change to {@link ModelTracker#changed}. It is used on the UI thread.
 */
public interface Diagram {
  IFile file();

  /** Whether the model differs from the file's. The positions of boxes do not count. */
  boolean hasUnsavedEdits();

  /**
   * What saving would write.
   *
   * @throws IOException with the reason for the user
   */
  String text() throws IOException;

  /**
   * Makes the model say what a text says, as one step to undo.
   *
   * @throws IOException with the reason for the user, and nothing changed
   */
  void change(String label, String text) throws IOException;

  /** The name of the allocation on show, if any is. */
  Optional<String> allocation();
}
