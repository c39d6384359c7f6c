package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  private static final String UNTIDY = "system   S // kept\necuType  T{cost   1}";

  @Test
  void checksWithoutWriting(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, UNTIDY);
    assertEquals(
        new Run(1, model + ": not formatted\n", ""), Run.allot("format", "--check", model));
    assertEquals(UNTIDY, Files.readString(model));
  }

  @Test
  void formatsInPlace(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, UNTIDY);
    assertEquals(new Run(0, model + ": formatted\n", ""), Run.allot("format", model));
    String text = Files.readString(model);
    assertTrue(text.contains("// kept") && text.contains("ecuType T { cost 1 }"), text);
    assertEquals(new Run(0, "", ""), Run.allot("format", "--check", model));
  }

  @Test
  void leavesASyntaxErrorAlone(@TempDir Path folder) throws IOException {
    Path model = Models.write(folder, UNTIDY + "\ntask  {");
    Run run = Run.allot("format", model);
    assertTrue(run.err().startsWith(model + ":3:"), run.err());
    assertEquals(2, run.status());
    assertEquals(UNTIDY + "\ntask  {", Files.readString(model));
  }
}
