package tactus.core.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The text of a small file of settings or keys, however an editor has saved it. */
public final class PlainText {
  /** Far more than any password, key or chain of certificates needs. */
  public static final int MAX_BYTES = 1 << 20;

  private PlainText() {}

  /**
   * Decodes UTF-8 or UTF-16, drops a byte-order mark, and ends each line with a line feed alone.
   */
  public static String of(byte[] bytes) {
    Charset charset = UTF_8;
    if (bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if (bytes.length > 1 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    return new String(bytes, charset)
        .replace("\ufeff", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Reads a stream that a file was opened as. */
  public static String read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("it is larger than the limit of 1 MiB");
    }
    return of(bytes);
  }
}
