package org.allot.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.allot.ui.Browsing;
import org.allot.ui.Ids;
import org.allot.ui.Ui;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.osgi.framework.Bundle;

/** Writes the manual into the workspace's metadata, where a browser can read it offline. */
public final class Manual {
  private static final String SOURCES = "/manual/";

  private Manual() {}

  /** Opens the page on the workbench. */
  public static void show() {
    try {
      Path page = write().resolve("docs/workbench.html");
      if (!Browsing.open(page)) {
        MessageDialog.openInformation(
            Ui.page().getWorkbenchWindow().getShell(),
            "Allot Manual",
            LegacyActionTools.escapeMnemonics("Open this file in a browser:\n\n" + page));
      }
    } catch (IOException e) {
      Ui.fail("Cannot open the manual", e);
    }
  }

  /** Returns the folder, which is laid out like the sources. */
  public static Path write() throws IOException {
    Bundle bundle = Platform.getBundle(Ids.BUNDLE);
    Path folder = Platform.getStateLocation(bundle).append("manual").toPath();
    Map<String, String> markdown = new TreeMap<>();
    for (URL entry : Collections.list(bundle.findEntries(SOURCES, "*.*", true))) {
      String name = entry.getPath().substring(SOURCES.length());
      try (InputStream in = entry.openStream()) {
        if (name.endsWith(".md")) {
          markdown.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } else {
          save(folder.resolve(name), in.readAllBytes());
        }
      }
    }
    for (Map.Entry<String, String> page : new ManualPages(markdown).render().entrySet()) {
      save(folder.resolve(page.getKey()), page.getValue().getBytes(StandardCharsets.UTF_8));
    }
    return folder;
  }

  private static void save(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
