package org.allot.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The promises of docs/building.md, on the code of all bundles that is not generated. */
class ArchitectureTest {
  private static final Path BUNDLES = Path.of("..", "..", "bundles");

  /** By bundle, relative to its source folder. */
  private static final Map<String, List<Path>> SOURCES = new TreeMap<>();

  private static JavaClasses classes;

  @BeforeAll
  static void readClasses() throws IOException {
    List<Path> compiled = new ArrayList<>();
    for (Path bundle : find(BUNDLES, 1)) {
      Path folder = bundle.resolve("src");
      if (Files.isDirectory(folder)) {
        List<Path> sources =
            find(folder, Integer.MAX_VALUE).stream()
                .filter(
                    file ->
                        file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                .map(folder::relativize)
                .toList();
        SOURCES.put(bundle.getFileName().toString(), sources);
        for (Path source : sources) {
          compiled.addAll(classFiles(bundle.resolve("target/classes").resolve(source)));
        }
      }
    }
    classes = new ClassFileImporter().importPaths(compiled);
  }

  /** Going by the sources leaves out generated classes, and stale ones of an earlier build. */
  private static List<Path> classFiles(Path source) throws IOException {
    String name = source.getFileName().toString().replace(".java", "");
    assertTrue(
        Files.exists(source.resolveSibling(name + ".class")),
        () -> "Build the bundles first: there is no class for " + source);
    return find(source.getParent(), 1).stream()
        .filter(
            file ->
                file.endsWith(name + ".class")
                    || file.getFileName().toString().startsWith(name + "$"))
        .toList();
  }

  private static List<Path> find(Path folder, int depth) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.skip(1).toList();
    }
  }

  @Test
  void theSearchNeverTouchesEmf() {
    noClasses()
        .that()
        .resideInAnyPackage("org.allot.timing..", "org.allot.optimizer..", "org.allot.scip..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.emf..", "org.eclipse.xtext..", "org.allot.model..", "org.allot.dsl..")
        .check(classes);
  }

  @Test
  void onlyScipTouchesJna() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.allot.scip..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(classes);
  }

  @Test
  void onlyTheUserInterfaceKnowsTheWorkbench() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.allot..ui..", "org.allot.design..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.ui..", "org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.sirius..")
        .check(classes);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.allot.(**)").should().beFreeOfCycles().check(classes);
  }

  /** A nested class is known by its outer one, so only those with a file of their own count. */
  @Test
  void noTwoClassesOfABundleShareAName() {
    List<String> clashes = new ArrayList<>();
    for (List<Path> sources : SOURCES.values()) {
      Map<Path, Path> first = new HashMap<>();
      for (Path source : sources) {
        Path other = first.putIfAbsent(source.getFileName(), source);
        if (other != null) {
          clashes.add(other + " and " + source);
        }
      }
    }
    assertEquals(List.of(), clashes);
  }
}
