package tactus.benchmarks.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import tactus.emulator.input.Failures;

/** {@code results.csv}: each row is handed to the operating system as soon as it is measured. */
public final class ResultsFile implements Closeable {
  private static final String FORMAT = "1";

  private final Path path;
  private final Writer out;

  private ResultsFile(Path path, Writer out) {
    this.path = path;
    this.out = out;
  }

  /**
   * Starts a new file in {@code directory}. An earlier one is kept as {@code results-1.csv}, or
   * under the next free number, and {@code keptAs} is told so.
   */
  public static ResultsFile create(Path directory, Consumer<Path> keptAs) throws IOException {
    Path path = directory.resolve("results.csv");
    ResultsFile file;
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      if (Files.isRegularFile(path)) {
        keptAs.accept(setAside(path));
      }
      file = new ResultsFile(path, Files.newBufferedWriter(path, StandardOpenOption.CREATE_NEW));
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
    file.write(Row.COLUMNS, "format");
    return file;
  }

  private static Path setAside(Path path) throws IOException {
    for (int number = 1; ; number++) {
      try {
        return Files.move(path, path.resolveSibling("results-" + number + ".csv"));
      } catch (FileAlreadyExistsException taken) {
        // Try the next number.
      }
    }
  }

  public Path path() {
    return path;
  }

  public void append(Row row) throws IOException {
    write(row.cells(), FORMAT);
  }

  /** No cell holds a user's text, so none needs quoting. */
  private void write(List<String> cells, String format) throws IOException {
    try {
      out.write(String.join(",", cells) + "," + format + "\n");
      out.flush();
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private static IOException cannotWrite(Path path, IOException cause) {
    return new IOException("cannot write " + path + ": " + Failures.reason(cause), cause);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
