package tactus.exec.access;

import java.io.IOException;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import tactus.text.TextFiles;

/** Reads the executive's files of settings, keys and hashed passwords. */
public final class SmallFiles {
  public interface Parser<T> {
    T parse(String text) throws IOException;
  }

  private SmallFiles() {}

  /** Whatever goes wrong, the message names the file. A guess at its encoding is logged. */
  public static <T> T read(Path file, Parser<T> parser) throws IOException {
    String text = TextFiles.read(file, TextFiles.USUAL_MAX_BYTES, SmallFiles::warn);
    try {
      return parser.parse(text);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private static void warn(String warning) {
    LoggerFactory.getLogger(SmallFiles.class).warn("{}", warning);
  }
}
