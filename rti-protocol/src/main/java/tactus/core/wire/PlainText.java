package tactus.core.wire;

import java.io.IOException;
import java.io.InputStream;
import tactus.text.TextFiles;

/** The text of a small file of settings or keys, as {@link TextFiles} reads a secret. */
public final class PlainText {
  public static final int MAX_BYTES = TextFiles.USUAL_MAX_BYTES;

  private PlainText() {}

  /** Finds its encoding, drops a byte-order mark, and ends each line with a line feed alone. */
  public static String of(byte[] bytes) {
    return TextFiles.secretOf(bytes);
  }

  /** Reads a stream that a file was opened as. */
  public static String read(InputStream in) throws IOException {
    return TextFiles.readSecret(in, "it");
  }
}
