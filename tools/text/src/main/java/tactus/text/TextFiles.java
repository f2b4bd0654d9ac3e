package tactus.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a user's file whole, by the rules of {@link Decoded}. The message of every failure names
 * the file and the cause.
 */
public final class TextFiles {
  /** Far more than any settings, model, password or chain of certificates needs. */
  public static final int USUAL_MAX_BYTES = 1 << 20;

  private TextFiles() {}

  /**
   * Returns the {@linkplain Decoded#normalized normalized} text of a file that is to be parsed.
   *
   * @param warnings takes one line if the encoding had to be guessed
   * @throws IOException if the file cannot be read, is too large, or is not text
   */
  public static String read(Path file, int maxBytes, Consumer<String> warnings) throws IOException {
    byte[] bytes = bytesOf(file, maxBytes);
    Optional<String> binary = BinaryFormats.nameOf(bytes);
    if (binary.isPresent()) {
      throw new IOException(file + ": this is " + binary.get() + ", not text");
    }
    Decoded decoded = Decoded.of(bytes);
    if (decoded.guessedLine() > 0) {
      warnings.accept(
          "%s:%s: a byte is not UTF-8, and is read as Windows-1252; save the file as UTF-8"
              .formatted(file, decoded.guessedLine()));
    }
    return decoded.withoutInnerMarks().normalized();
  }

  /** Sends a warning to the JDK's logger, for a caller that has no better place for it. */
  public static void logWarning(String warning) {
    System.getLogger(TextFiles.class.getName()).log(System.Logger.Level.WARNING, warning);
  }

  /**
   * Returns the text of a password or a token. Random bytes make a good one, so nothing is refused
   * as binary, and a no-break space stays what it is.
   */
  public static String readSecret(Path file, int maxBytes) throws IOException {
    return secretOf(bytesOf(file, maxBytes));
  }

  /** As {@link #readSecret(Path, int)}, for a stream that messages call {@code name}. */
  public static String readSecret(InputStream in, String name) throws IOException {
    return secretOf(withinLimit(in.readNBytes(USUAL_MAX_BYTES + 1), USUAL_MAX_BYTES, name));
  }

  /** As {@link #readSecret(Path, int)}, for bytes that have been read. */
  public static String secretOf(byte[] bytes) {
    return Decoded.of(bytes).withoutInnerMarks().withLineFeeds();
  }

  private static byte[] bytesOf(Path file, int maxBytes) throws IOException {
    byte[] bytes;
    // A pipe or a device has no size to ask for, so the limit is on what is read.
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (IOException e) {
      String reason = Files.isDirectory(file) ? "it is a directory" : FileErrors.reason(e);
      throw new IOException("cannot read " + file + ": " + reason, e);
    }
    return withinLimit(bytes, maxBytes, file.toString());
  }

  private static byte[] withinLimit(byte[] bytes, int maxBytes, String name) throws IOException {
    if (bytes.length > maxBytes) {
      throw new IOException(name + " is larger than the limit of " + ByteSizes.format(maxBytes));
    }
    return bytes;
  }
}
