package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Diagrams that Sirius 7.5 stored with Allot 0.1 must always open. Never regenerate them. */
class StoredDiagramTest {
  private static final Path STORED = Path.of("stored", "0.1");

  private static List<MatchResult> links(String pattern) throws IOException {
    String diagrams = Files.readString(STORED.resolve("lane-assist.aird"));
    List<MatchResult> links = Pattern.compile(pattern).matcher(diagrams).results().toList();
    assertFalse(links.isEmpty(), pattern);
    return links;
  }

  @Test
  void everyBoxFindsItsElement(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Files.readString(STORED.resolve("lane-assist.dsp")));
    for (MatchResult link : links("type=\"dsp:(\\w+)\" href=\"lane-assist.dsp#([^\"]+)\"")) {
      EObject element =
          Objects.requireNonNull(sample.resource.getEObject(link.group(2)), link.group());
      assertEquals(link.group(1), element.eClass().getName());
      assertEquals(link.group(2), sample.resource.getURIFragment(element));
    }
  }

  @Test
  void everyBoxFindsItsMappingAndStyle() throws Exception {
    Document viewpoint = ViewpointTest.viewpoint();
    for (MatchResult link :
        links("\"platform:/plugin/org.allot.design/description/allot.odesign#/([^\"]+)\"")) {
      String path =
          link.group(1)
              .replace("/@", "/")
              .replace("[name", "[@name")
              .replaceAll("\\.(\\d+)", "[$1 + 1]");
      assertEquals(
          "1",
          XPathFactory.newInstance().newXPath().evaluate("count(/*" + path + ")", viewpoint),
          link.group());
    }
  }
}
