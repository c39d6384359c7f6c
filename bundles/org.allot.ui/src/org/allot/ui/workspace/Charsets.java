package org.allot.ui.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.allot.dsl.io.Encoding;
import org.allot.dsl.io.TextFile;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/**
 * Eclipse reads a file in its project's encoding, whatever the bytes are. Saving a misread text
 * would destroy its letters, so a model gets the encoding that the command line finds in it.
 */
public final class Charsets {
  private static final char REPLACEMENT = '\ufffd';

  private Charsets() {}

  /** Changes nothing where Eclipse reads the file correctly. */
  public static void align(IFile file) {
    try {
      byte[] bytes = Models.bytes(file);
      Encoding found = Encoding.detect(bytes);
      if (found.byteOrderMark()) {
        // Eclipse follows the mark, and keeps it, unless the file has a setting.
        if (file.getCharset(false) != null) {
          file.setCharset(null, null);
        }
      } else if (!readsAlike(Charset.forName(file.getCharset()), found, bytes)) {
        file.setCharset(found.charset().name(), null);
      }
    } catch (IOException | IllegalArgumentException e) {
      // The validation marks a file that is no text, and the editor names an unknown encoding.
      return;
    } catch (CoreException e) {
      Ui.log(e);
    }
  }

  /**
   * The text that the command line reads, where an editor has put U+FFFD for a byte of another
   * encoding in a UTF-8 file. Saving that would lose the letter.
   */
  public static Optional<String> restore(IFile file, String shown) {
    if (shown.indexOf(REPLACEMENT) < 0 || Models.hasUnsavedText(file)) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Models.bytes(file);
      // The editor shows no byte-order mark.
      boolean isOfTheseBytes = new String(bytes, StandardCharsets.UTF_8).endsWith(shown);
      return Optional.of(TextFile.decode(bytes))
          .filter(whole -> isOfTheseBytes && !whole.equals(shown));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean readsAlike(Charset assumed, Encoding found, byte[] bytes)
      throws IOException {
    String read = new String(bytes, assumed);
    // Windows-1252 is a guess; who has chosen another legacy encoding that fits knows better.
    boolean legacy = !found.charset().name().startsWith("UTF") && !assumed.name().startsWith("UTF");
    return legacy && Arrays.equals(read.getBytes(assumed), bytes)
        || read.equals(found.decode(bytes));
  }
}
