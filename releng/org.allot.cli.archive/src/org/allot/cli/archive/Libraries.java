package org.allot.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns bundles into the {@code lib} and {@code licenses} folders of the command line's archive.
 *
 * <p>Signatures are dropped, because Java neither shares the classes of a signed jar nor opens one
 * quickly. The jars stay apart, because EMF looks for a {@code plugin.properties} in each.
 */
public final class Libraries {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)about\\.html|about_files/.+|(META-INF/)?(licen[sc]e|notice|copying|[al]+(gp)?l2).*");

  private Libraries() {}

  /** Takes the folder of bundles, the list of third-party libraries and the folder to fill. */
  public static void main(String[] arguments) throws IOException {
    String credits = Files.readString(Path.of(arguments[1]));
    Path target = Path.of(arguments[2]);
    delete(target);
    Files.createDirectories(target.resolve("lib"));
    List<String> classPath = new ArrayList<>();
    List<String> uncredited = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(Path.of(arguments[0]))) {
      for (Path bundle : bundles.sorted().toList()) {
        String name = copy(bundle, target);
        classPath.add(name + ".jar");
        if (!name.startsWith("org.allot.") && !credits.contains("`" + name + "`")) {
          uncredited.add(name);
        }
      }
    }
    if (!uncredited.isEmpty()) {
      System.err.println(arguments[1] + " does not name the licence of " + uncredited);
      System.exit(1);
    }
    writeLauncher(target.resolve("lib/allot.jar"), classPath);
  }

  /** Returns the bundle's name. */
  private static String copy(Path bundle, Path target) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      Attributes headers = manifest.getMainAttributes();
      headers.remove(Attributes.Name.CLASS_PATH);
      headers.putIfAbsent(
          Attributes.Name.IMPLEMENTATION_VERSION, headers.getValue("Bundle-Version"));
      String name = headers.getValue("Bundle-SymbolicName").split(";")[0].strip();
      Path copy = target.resolve("lib/" + name + ".jar");
      List<JarEntry> entries = Collections.list(jar.entries());
      for (JarEntry entry : entries) {
        if (!entry.isDirectory() && NOTICE.matcher(entry.getName()).matches()) {
          extract(jar, entry, target.resolve("licenses/" + name));
        }
      }
      if (name.startsWith("org.allot.scip.")) {
        // Compressing the native libraries again would take longer than all the rest.
        Files.copy(bundle, copy);
        return name;
      }
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy), manifest)) {
        for (JarEntry entry : entries) {
          String path = entry.getName();
          if (!path.equals(JarFile.MANIFEST_NAME) && !SIGNATURE.matcher(path).matches()) {
            out.putNextEntry(new JarEntry(path));
            try (InputStream in = jar.getInputStream(entry)) {
              in.transferTo(out);
            }
          }
        }
      }
      return name;
    }
  }

  private static void extract(JarFile jar, JarEntry entry, Path folder) throws IOException {
    Path file = folder.resolve(entry.getName().replaceFirst("^META-INF/", ""));
    Files.createDirectories(file.getParent());
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static void writeLauncher(Path jar, List<String> classPath) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.put(Attributes.Name.MAIN_CLASS, "org.allot.cli.Main");
    headers.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
