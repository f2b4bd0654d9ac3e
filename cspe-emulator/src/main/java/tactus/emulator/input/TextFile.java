package tactus.emulator.input;

import java.io.IOException;
import java.nio.file.Path;
import tactus.text.TextFiles;

/** Reads a small text file as {@link TextFiles} does. */
public final class TextFile {
  private TextFile() {}

  /**
   * Gives the text with line feeds alone, and without a byte-order mark or no-break spaces. A guess
   * at its encoding goes to the JDK's logger.
   */
  public static String read(Path path, int maxBytes) throws IOException {
    return TextFiles.read(path, maxBytes, TextFiles::logWarning);
  }
}
