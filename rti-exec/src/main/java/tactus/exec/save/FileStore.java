package tactus.exec.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Saves as files in one directory. */
public final class FileStore implements SaveStore {
  private static final int READABLE_LENGTH = 40;
  private static final int DIGEST_BYTES = 12;

  private final Path directory;

  /** Makes the directory if need be, and throws unless it can be written. */
  public FileStore(Path directory) throws IOException {
    this.directory = Files.createDirectories(directory);
    Files.delete(temporaryFile());
    removeLeftovers();
  }

  @Override
  public void write(String federation, String label, byte[] contents) throws IOException {
    Path temporary = temporaryFile();
    try {
      try (var out = new java.io.FileOutputStream(temporary.toFile())) {
        out.write(contents);
        out.getFD().sync();
      }
      Files.move(temporary, fileOf(federation, label), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    try (FileChannel entries = FileChannel.open(directory)) {
      entries.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a directory. The move is atomic there too, if not yet durable.
    }
  }

  @Override
  public byte @Nullable [] read(String federation, String label) throws IOException {
    try {
      return Files.readAllBytes(fileOf(federation, label));
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  @Override
  public String placeOf(String federation, String label) {
    return fileOf(federation, label).toString();
  }

  @Override
  public Path reportFile(String federation, String federate) {
    return fileOf(federation, federate, ".services.jsonl");
  }

  private Path fileOf(String federation, String label) {
    return fileOf(federation, label, ".save");
  }

  /**
   * The digest makes the file's name unique. The rest of the name is for people, and has no
   * character that could form a path.
   */
  private Path fileOf(String federation, String label, String suffix) {
    byte[] both = (federation.length() + ":" + federation + label).getBytes(UTF_8);
    try {
      String digest =
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(both), 0, DIGEST_BYTES);
      return directory.resolve(
          readable(federation) + "-" + readable(label) + "-" + digest + suffix);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /**
   * Deletes the temporary files of saves that were interrupted. A recent one is kept, since another
   * executive may still be writing it.
   */
  private void removeLeftovers() throws IOException {
    Instant old = Instant.now().minus(Duration.ofHours(1));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, ".writing-*.tmp")) {
      for (Path file : files) {
        if (file.toFile().lastModified() < old.toEpochMilli()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private Path temporaryFile() throws IOException {
    return Files.createTempFile(directory, ".writing-", ".tmp");
  }

  private static String readable(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9]", "_");
    return plain.substring(0, Math.min(plain.length(), READABLE_LENGTH));
  }
}
