package org.allot.dsl.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a draft beside a file and renames it, so that a crash never leaves half a file. */
final class AtomicWrite {
  private AtomicWrite() {}

  static void create(Path path, byte[] content) throws IOException {
    Path draft = Files.createFile(draftBeside(path));
    try {
      fill(draft, content);
      Files.move(draft, path);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Replaces the file that a path leads to, if it holds what is expected or nothing is. */
  static void replace(Path path, byte[] content, byte @Nullable [] expected) throws IOException {
    Path file = path.toRealPath();
    if (!Files.isRegularFile(file)) {
      throw new IOException("this is not a regular file");
    }
    if (isReadOnly(file)) {
      throw new IOException("the file is read-only");
    }
    if (!Files.isWritable(file.getParent())) {
      throw new IOException("the file's folder is read-only");
    }
    Path draft = draftBeside(file);
    try {
      // A copy gets the owner and the extended attributes as far as the system allows.
      Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      fill(draft, content);
      copyAccess(file, draft);
      if (expected != null && !holds(file, expected)) {
        throw new IOException("the file has changed since it was read");
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draftBeside(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.resolveSibling(".allot-" + unique + ".tmp");
  }

  /** A rename would succeed on a read-only file, and so would anything that root does. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || supports(file, "posix")
            && !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
  }

  private static boolean supports(Path file, String attributes) {
    return file.getFileSystem().supportedFileAttributeViews().contains(attributes);
  }

  /** The copy loses these on Windows, and on Unix when it cannot keep the owner. */
  private static void copyAccess(Path file, Path draft) throws IOException {
    if (supports(file, "posix")) {
      var posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
      PosixFileAttributes actual = posix.readAttributes();
      if (!actual.group().equals(wanted.group())) {
        posix.setGroup(wanted.group());
      }
      if (!actual.permissions().equals(wanted.permissions())) {
        posix.setPermissions(wanted.permissions());
      }
    } else if (supports(file, "acl")) {
      var acl = Files.getFileAttributeView(draft, AclFileAttributeView.class);
      var wanted = Files.getFileAttributeView(file, AclFileAttributeView.class).getAcl();
      if (!acl.getAcl().equals(wanted)) {
        acl.setAcl(wanted);
      }
    }
  }

  private static void fill(Path draft, byte[] content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
  }

  private static boolean holds(Path file, byte[] expected) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return Arrays.equals(input.readNBytes(expected.length + 1), expected);
    }
  }
}
