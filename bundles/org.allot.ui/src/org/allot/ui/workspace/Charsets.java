package org.allot.ui.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.allot.dsl.io.Encoding;
import org.allot.ui.Models;
import org.allot.ui.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/**
 * Eclipse reads a file in its project's encoding, whatever the bytes are. Saving a misread text
 * would destroy its letters, so a model gets the encoding that the command line finds in it.
 */
public final class Charsets {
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

  private static boolean readsAlike(Charset assumed, Encoding found, byte[] bytes)
      throws IOException {
    String read = new String(bytes, assumed);
    // Windows-1252 is a guess; who has chosen another legacy encoding that fits knows better.
    boolean legacy = !found.charset().name().startsWith("UTF") && !assumed.name().startsWith("UTF");
    return legacy && Arrays.equals(read.getBytes(assumed), bytes)
        || read.equals(found.decode(bytes));
  }
}
