package tactus.emulator.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small text file however an editor has saved it. */
public final class TextFile {
  private static final int KIB = 1024;

  private TextFile() {}

  /**
   * Gives the text with line feeds alone, and without a byte-order mark or no-break spaces. What is
   * neither UTF-16 nor valid UTF-8 is taken for ASCII, with U+FFFD for each other character.
   */
  public static String read(Path path, int maxBytes) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (IOException e) {
      throw new IOException("cannot read " + path + ": " + Failures.reason(e), e);
    }
    if (bytes.length > maxBytes) {
      String limit = maxBytes < KIB * KIB ? maxBytes / KIB + " KiB" : maxBytes / KIB / KIB + " MiB";
      throw new IOException(path + ": the file is larger than the limit of " + limit);
    }
    return new String(bytes, charsetOf(bytes))
        .replace("\ufeff", "")
        .replace('\u00a0', ' ')
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    } else if (bytes[0] == (byte) 0xff || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == (byte) 0xfe || bytes[0] == 0 ? StandardCharsets.UTF_16BE : UTF_8;
  }
}
