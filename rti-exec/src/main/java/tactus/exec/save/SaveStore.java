package tactus.exec.save;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where an executive keeps its federations' saves. Any thread may use it. */
public interface SaveStore {
  /** Keeps a save, wholly or not at all, in place of any with the same federation and label. */
  void write(String federation, String label, byte[] contents) throws IOException;

  /** Returns a save, or null if there is none. */
  byte @Nullable [] read(String federation, String label) throws IOException;

  /** Says where a save is kept, for the log. */
  String placeOf(String federation, String label);

  /** Returns the file for a federate's service reports, or null if the store keeps no files. */
  default @Nullable Path reportFile(String federation, String federate) {
    return null;
  }
}
