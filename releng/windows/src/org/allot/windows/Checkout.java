package org.allot.windows;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What {@code allot.cmd} cannot do in a batch file: it builds a product unless {@code .launch} has
 * a copy of it for the present sources. The script {@code allot} does that for other systems
 * without Java, which would double the time of each start.
 */
public final class Checkout {
  private static final Path LAUNCH = Path.of(".launch");
  private static final Path LOG = LAUNCH.resolve("build.log");
  private static final Pattern NO_SOURCE = Pattern.compile("target|src-gen|\\..*|.*~");
  private static final Path GENERATED = Path.of("bundles/org.allot.model/plugin.properties");
  private static final Pattern STEP =
      Pattern.compile("\\[INFO] Building (.*?) \\d.* (\\[\\d+/\\d+])");

  private Checkout() {}

  /** Takes "cli", "workbench" or "sirius", and prints the copy's name unless the build fails. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String product = arguments[0];
    CRC32 sum = new CRC32();
    String sources =
        ".mvn pom.xml targetplatform bundles examples releng"
            + (product.equals("cli") ? "" : " README.md docs features");
    for (String source : sources.split(" ")) {
      add(new File(source), sum);
    }
    Path home = LAUNCH.resolve(product + "-" + sum.getValue());
    if (!Files.exists(home)) {
      Files.createDirectories(LAUNCH);
      try (FileChannel lock =
          FileChannel.open(
              LAUNCH.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        if (!Files.exists(home)) {
          build(product);
          keep(product, home);
        }
      }
    }
    System.out.println(home.getFileName());
  }

  private static void add(File source, CRC32 sum) throws IOException {
    if (source.isDirectory()) {
      File[] children = source.listFiles(child -> !NO_SOURCE.matcher(child.getName()).matches());
      Arrays.sort(children);
      for (File child : children) {
        add(child, sum);
      }
    } else if (!source.toPath().equals(GENERATED)) {
      sum.update(source.getPath().getBytes(StandardCharsets.UTF_8));
      sum.update(Files.readAllBytes(source.toPath()));
    }
  }

  private static void build(String product) throws IOException, InterruptedException {
    System.err.println(
        "allot: Building from the sources. The first build downloads its libraries and takes minutes.");
    String modules =
        product.equals("cli")
            ? "releng/org.allot.cli.archive"
            : "releng/org.allot.product -Phost" + (product.equals("sirius") ? ",sirius" : "");
    String command =
        ".\\build.cmd -B -ntp clean package -DskipTests -Dallot.strict=false -am -pl releng/codegen,"
            + modules
            + " "
            + System.getenv().getOrDefault("ALLOT_MAVEN_ARGS", "");
    List<String> words = new ArrayList<>(List.of("cmd.exe", "/d", "/c"));
    words.addAll(List.of(command.strip().split(" +")));
    Process maven = new ProcessBuilder(words).redirectErrorStream(true).start();
    maven.getOutputStream().close();
    List<String> remarks = new ArrayList<>();
    try (BufferedReader output = maven.inputReader();
        PrintWriter log = new PrintWriter(Files.newBufferedWriter(LOG), true)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        log.println(line);
        Matcher step = STEP.matcher(line);
        if (step.matches()) {
          System.err.println("allot: " + step.group(2) + " " + step.group(1));
        } else if (!line.startsWith("[INFO]")) {
          remarks.add(line);
        }
      }
    }
    if (maven.waitFor() != 0) {
      remarks
          .subList(Math.max(0, remarks.size() - 40), remarks.size())
          .forEach(System.err::println);
      System.err.println("allot: " + LOG.toAbsolutePath() + " has all of the build's output.");
      System.exit(1);
    }
  }

  /** What runs lies outside {@code target}, which a later build cleans. */
  private static void keep(String product, Path home) throws IOException {
    File[] older = LAUNCH.toFile().listFiles(folder -> folder.getName().startsWith(product + "-"));
    Arrays.sort(older, Comparator.comparingLong(File::lastModified));
    for (int i = 0; i < older.length - 2; i++) {
      // Windows refuses to rename the folder of a program that still runs.
      File retired = LAUNCH.resolve("retired").toFile();
      if (older[i].renameTo(retired)) {
        delete(retired.toPath());
      }
    }
    Files.move(
        product.equals("cli")
            ? Path.of("releng/org.allot.cli.archive/target/folder/allot")
            : workbench(),
        home);
  }

  private static Path workbench() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("releng/org.allot.product/target/products"))) {
      return files
          .filter(file -> file.endsWith("allot-workbench.cmd"))
          .findFirst()
          .orElseThrow()
          .getParent();
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
