package tactus.core.boundary;

/**
 * What a federation wants done with its files. Each request is answered by one {@link
 * Input.FileOutcome}, which repeats its ticket or its federate.
 */
public sealed interface FileRequest {
  /** Keeps a save, wholly or not at all, in place of any with the same label. */
  @SuppressWarnings("ArrayRecordComponent") // A save may be too large to copy.
  record WriteSave(int ticket, String label, byte[] contents) implements FileRequest {}

  /** Reads a save. */
  record ReadSave(int ticket, String label) implements FileRequest {}

  /** Appends a line to a federate's service reports. */
  record WriteReport(String federate, String line) implements FileRequest {}

  /** Asks where a federate's service reports go. */
  record NameReportFile(String federate) implements FileRequest {}
}
