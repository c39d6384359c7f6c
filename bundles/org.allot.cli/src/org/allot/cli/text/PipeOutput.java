package org.allot.cli.text;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A stream whose reader may leave early, as {@code head} does. What is written after that is
 * dropped, so that the command still stores its result and ends with its own status.
 */
final class PipeOutput extends OutputStream {
  private final FileOutputStream target;
  private boolean abandoned;

  PipeOutput(FileOutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
    try {
      if (!abandoned) {
        target.write(bytes, offset, length);
      }
    } catch (IOException e) {
      if (!isPipe(e)) {
        throw e;
      }
      abandoned = true;
    }
  }

  /** The message is in the user's language, but unlike a full disk a pipe has no position. */
  private boolean isPipe(IOException failure) {
    try {
      target.getChannel().position();
      return String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    } catch (IOException noPosition) {
      return true;
    }
  }
}
