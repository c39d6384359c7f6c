package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.ui.manual.Manual;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest extends WorkbenchCase {
  private static final Pattern LINK = Pattern.compile("(?:href|src)=\"([^\"#]*)#?([^\"]*)\"");

  @ParameterizedTest
  @CsvSource({"org.eclipse.ui.help.helpContents", "org.allot.ui.manual"})
  void helpLeadsToTheManual(String command) throws CoreException {
    open(model(SMALL));
    User.inDialog(
        "Allot Manual",
        () -> User.run(command),
        dialog -> {
          User.awaitText("workbench.html", () -> User.labels(dialog));
          User.press(dialog, "OK");
        });
  }

  @Test
  void everyLinkAndPictureIsThereOffline() throws IOException {
    Path folder = Manual.write();
    String workbench = Files.readString(folder.resolve("docs/workbench.html"));
    assertTrue(workbench.contains("<table>") && workbench.contains("<img "), workbench);
    List<String> broken = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
          boolean outside = link.group().startsWith("href") && link.group(1).contains(":");
          if (!outside && !exists(page, link.group(1), link.group(2))) {
            broken.add(page.getFileName() + ": " + link.group());
          }
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static boolean exists(Path page, String file, String anchor) throws IOException {
    Path target = file.isEmpty() ? page : page.resolveSibling(file);
    return Files.exists(target)
        && (anchor.isEmpty() || Files.readString(target).contains("id=\"" + anchor + "\""));
  }
}
