package org.allot.cli.text;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Standard output and standard error.
 *
 * @param terminal whether a person watches {@code err}, so that a line may be redrawn
 */
public record Streams(PrintWriter out, PrintWriter err, boolean terminal) {
  /** Those of the process. Files and pipes get UTF-8 whatever the locale. */
  public static Streams standard() {
    Console console = System.console();
    // An ASCII console means that no locale is set, not that the terminal shows ASCII alone.
    Charset charset =
        console == null || console.charset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : console.charset();
    // Java cannot ask about standard error alone; the Unix start script can.
    String terminal = System.getProperty("allot.terminal", String.valueOf(console != null));
    return new Streams(
        writer(FileDescriptor.out, charset),
        writer(FileDescriptor.err, charset),
        Boolean.parseBoolean(terminal));
  }

  private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
    return new PrintWriter(new PipeOutput(new FileOutputStream(descriptor)), true, charset);
  }
}
