package org.allot.dsl.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * A text file as it was read. The message of every IOException is a sentence for the user, to be
 * shown after the file's name; a failed write leaves the file as it was.
 */
public final class TextFile {
  /** The largest model file. */
  public static final int MAX_BYTES = 8 << 20;

  private final Path path;
  private final byte[] bytes;
  private final DecodedText decoded;

  private TextFile(Path path, byte[] bytes, DecodedText decoded) {
    this.path = path;
    this.bytes = bytes;
    this.decoded = decoded;
  }

  public static TextFile read(Path path) throws IOException {
    return read(path, Optional.empty());
  }

  /** In the encoding that the user has named, if any. */
  public static TextFile read(Path path, Optional<Charset> named) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("This is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream input = Files.newInputStream(path)) {
      bytes = input.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException("Cannot read the file: " + cause(e), e);
    }
    return new TextFile(path, bytes, DecodedText.ofModel(fitting("The file", bytes), named));
  }

  /** The content of a model file. Refuses a larger one without reading the rest of it. */
  public static byte[] readBytes(InputStream input) throws IOException {
    return fitting("The file", input.readNBytes(MAX_BYTES + 1));
  }

  /** "The text is larger than the limit of 8 MiB", if so, where {@code what} is "The text". */
  public static Optional<String> excess(String what, long size) {
    return size > MAX_BYTES
        ? Optional.of(what + " is larger than the limit of " + (MAX_BYTES >> 20) + " MiB")
        : Optional.empty();
  }

  private static byte[] fitting(String what, byte[] bytes) throws IOException {
    Optional<String> excess = excess(what, bytes.length);
    if (excess.isPresent()) {
      throw new IOException(excess.get());
    }
    return bytes;
  }

  /** The text of a model file's content, in whatever {@link Encoding} it is. */
  public static String decode(byte[] bytes) throws IOException {
    return Encoding.detect(bytes).decode(bytes);
  }

  /** Writes a file that does not exist yet, as UTF-8, whole or not at all. */
  public static void create(Path path, String text) throws IOException {
    byte[] content = Encoding.UTF_8.encode(text);
    try {
      AtomicWrite.create(path, content);
    } catch (IOException e) {
      throw unwritten(e);
    }
  }

  /** Writes a file as UTF-8, whole or not at all, in place of any that is there. */
  public static void overwrite(Path path, String text) throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      create(path, text);
      return;
    }
    byte[] content = Encoding.UTF_8.encode(text);
    try {
      AtomicWrite.replace(path, content, null);
    } catch (IOException e) {
      throw unwritten(e);
    }
  }

  public Path path() {
    return path;
  }

  /** Without the byte-order mark, and with the file's own line ends. */
  public String text() {
    return decoded.text();
  }

  public Encoding encoding() {
    return decoded.encoding();
  }

  /** Present unless the encoding is certain. */
  public Optional<DecodedText.Warning> warning() {
    return decoded.warning();
  }

  /**
   * Replaces the file's text atomically, keeping its encoding, its permissions and symbolic links
   * to it. Refuses if the file has changed since it was read. The same text is not written again.
   *
   * @return the file as it is now
   */
  public TextFile write(String newText) throws IOException {
    if (newText.equals(text())) {
      return this;
    }
    byte[] content = fitting("The changed file", encoding().encode(newText));
    try {
      AtomicWrite.replace(path, content, bytes);
    } catch (IOException e) {
      throw unwritten(e);
    }
    return new TextFile(path, content, new DecodedText(newText, encoding(), warning()));
  }

  private static IOException unwritten(IOException e) {
    return new IOException("Nothing was written: " + cause(e), e);
  }

  /** Java's own messages for these are the bare path. */
  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "the file exists already";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }
}
