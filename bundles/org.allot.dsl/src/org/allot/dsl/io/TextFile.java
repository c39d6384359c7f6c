package org.allot.dsl.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A text file as it was read. The message of every IOException is a sentence for the user, to be
 * shown after the file's name; a failed write leaves the file as it was.
 */
public final class TextFile {
  /** The largest model file. */
  public static final int MAX_BYTES = 8 << 20;

  private final Path path;
  private final byte[] bytes;
  private final Encoding encoding;
  private final String text;

  private TextFile(Path path, byte[] bytes, Encoding encoding, String text) {
    this.path = path;
    this.bytes = bytes;
    this.encoding = encoding;
    this.text = text;
  }

  public static TextFile read(Path path) throws IOException {
    return read(path, MAX_BYTES);
  }

  /** Refuses a larger file without reading the rest of it. */
  public static TextFile read(Path path, int maxBytes) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("This is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream input = Files.newInputStream(path)) {
      bytes = input.readNBytes(maxBytes + 1);
    } catch (IOException e) {
      throw new IOException("Cannot read the file: " + cause(e), e);
    }
    if (bytes.length > maxBytes) {
      throw new IOException("The file is larger than the limit of " + (maxBytes >> 20) + " MiB");
    }
    Encoding encoding = Encoding.detect(bytes);
    return new TextFile(path, bytes, encoding, encoding.decode(bytes));
  }

  /** The text of a file's content, in whatever {@link Encoding} it is. */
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
    return text;
  }

  public Encoding encoding() {
    return encoding;
  }

  /**
   * Replaces the file's text atomically, keeping its encoding, its permissions and symbolic links
   * to it. Refuses if the file has changed since it was read. The same text is not written again.
   *
   * @return the file as it is now
   */
  public TextFile write(String newText) throws IOException {
    if (newText.equals(text)) {
      return this;
    }
    byte[] content = encoding.encode(newText);
    if (content.length > MAX_BYTES) {
      throw new IOException("The file would outgrow the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    try {
      AtomicWrite.replace(path, content, bytes);
    } catch (IOException e) {
      throw unwritten(e);
    }
    return new TextFile(path, content, encoding, newText);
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
