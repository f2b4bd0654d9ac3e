package tactus.benchmarks.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tactus.text.FileErrors;

/** {@code results.csv}: each row is handed to the operating system as soon as it is measured. */
public final class ResultsFile implements Closeable {
  public static final String NAME = "results.csv";
  public static final String REPORT_NAME = "report.html";

  static final int FORMAT = 1;
  static final List<String> HEADER =
      Stream.concat(Row.COLUMNS.stream(), Stream.of("format")).toList();

  private final Path path;
  private final Writer out;

  private ResultsFile(Path path) throws IOException {
    this.path = path;
    this.out = Files.newBufferedWriter(path, StandardOpenOption.APPEND);
  }

  /**
   * Starts a new file in {@code directory}. An earlier one is kept as {@code results-1.csv}, or
   * under the next free number, as are its setup and its report, and {@code keptAs} is told so.
   */
  public static ResultsFile create(Path directory, Consumer<Path> keptAs) throws IOException {
    Path path = directory.resolve(NAME);
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      int number = freeNumber(directory);
      for (String name : names()) {
        if (Files.isRegularFile(directory.resolve(name))) {
          Path kept = Files.move(directory.resolve(name), numbered(directory, name, number));
          if (name.equals(NAME)) {
            keptAs.accept(kept);
          }
        }
      }
      Files.writeString(path, text(List.of()), StandardOpenOption.CREATE_NEW);
      return new ResultsFile(path);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  /**
   * Continues the file from which {@code rows} were read. If it holds more than they do, or in
   * another form, it is written anew, and {@code keptAs} is told of a copy of what it was.
   */
  public static ResultsFile resume(Path directory, List<Row> rows, Consumer<Path> keptAs)
      throws IOException {
    Path path = directory.resolve(NAME);
    String text = text(rows);
    try {
      if (!Arrays.equals(Files.readAllBytes(path), text.getBytes(UTF_8))) {
        keptAs.accept(Files.copy(path, numbered(directory, NAME, freeNumber(directory))));
        replace(path, text);
      }
      return new ResultsFile(path);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  /** Writes a file of the results folder so that an interruption leaves the old or the new one. */
  public static void write(Path path, String text) throws IOException {
    try {
      replace(path, text);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  private static void replace(Path path, String text) throws IOException {
    Path draft = Files.writeString(path.resolveSibling("." + path.getFileName() + ".new"), text);
    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
  }

  private static List<String> names() {
    return List.of(NAME, Setup.NAME, REPORT_NAME);
  }

  private static int freeNumber(Path directory) {
    return IntStream.iterate(1, number -> number + 1)
        .filter(n -> names().stream().noneMatch(name -> Files.exists(numbered(directory, name, n))))
        .findFirst()
        .orElseThrow();
  }

  private static Path numbered(Path directory, String name, int number) {
    return directory.resolve(name.replace(".", "-" + number + "."));
  }

  public Path path() {
    return path;
  }

  public void append(Row row) throws IOException {
    try {
      out.write(line(row));
      out.flush();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  private static String text(List<Row> rows) {
    return String.join(",", HEADER)
        + "\n"
        + rows.stream().map(ResultsFile::line).collect(Collectors.joining());
  }

  /** No cell holds a user's text, so none needs quoting. */
  private static String line(Row row) {
    return String.join(",", row.cells()) + "," + FORMAT + "\n";
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
