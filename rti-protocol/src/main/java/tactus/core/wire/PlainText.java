package tactus.core.wire;

import java.io.IOException;
import java.io.InputStream;
import tactus.core.fom.DecodedText;

/** The text of a small file of settings or keys, however an editor has saved it. */
public final class PlainText {
  /** Far more than any password, key or chain of certificates needs. */
  public static final int MAX_BYTES = 1 << 20;

  private PlainText() {}

  /** Finds its encoding, drops a byte-order mark, and ends each line with a line feed alone. */
  public static String of(byte[] bytes) {
    return DecodedText.of(bytes)
        .text()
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
