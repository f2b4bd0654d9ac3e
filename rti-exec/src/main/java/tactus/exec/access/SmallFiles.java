package tactus.exec.access;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tactus.core.wire.PlainText;

/** Reads the executive's files of settings, keys and passwords. */
public final class SmallFiles {
  public interface Parser<T> {
    T parse(String text) throws IOException;
  }

  private SmallFiles() {}

  /** Whatever goes wrong, the message starts with the file. */
  public static <T> T read(Path file, Parser<T> parser) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parser.parse(PlainText.read(in));
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}
