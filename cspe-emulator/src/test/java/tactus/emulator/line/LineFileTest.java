package tactus.emulator.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tactus.emulator.input.InputException;
import tactus.emulator.input.Section;
import tactus.emulator.line.LineDefinition.Machine;

class LineFileTest {
  private static final String TEXT =
      """
      format: 1
      name: Måla
      entities: 3
      machines:
        - {setup: 1, processing: 2.5, count: 2}
        - processing: 4
      routes:
        - {type: work, every: 2, to: [NO, B], copy: true, as: spare}
        - to-creator: yes
      """;

  private static final LineDefinition LINE =
      new LineDefinition(
          "Måla",
          3,
          List.of(new Machine(1, 2.5), new Machine(1, 2.5), new Machine(0, 4)),
          List.of(
              new Route("work", 2, List.of("NO", "B"), true, "spare"),
              new Route(null, 1, List.of(), false, null)));

  @TempDir Path folder;

  private LineDefinition read(String text, Charset charset) throws IOException, InputException {
    return LineFile.read(Files.write(folder.resolve("line.yaml"), text.getBytes(charset)));
  }

  @Test
  void readsEveryKey() throws Exception {
    assertThat(read(TEXT, UTF_8)).isEqualTo(LINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAFileAsWindowsSavesIt(String charset) throws Exception {
    String saved = "\ufeff" + TEXT.replace("\n", "\r\n").replace("machines", "Machines");
    assertThat(read(saved, Charset.forName(charset))).isEqualTo(LINE);
    assertThat(read(TEXT, Charset.forName(charset))).isEqualTo(LINE);
  }

  @Test
  void readsTheWindowsCodePageWithAWarning() throws Exception {
    Path file = Files.write(folder.resolve("line.yaml"), TEXT.getBytes(ISO_8859_1));
    List<String> warnings = new ArrayList<>();

    assertThat(LineFile.parse(file, Section.textOf(file, warnings::add))).isEqualTo(LINE);
    assertThat(warnings).singleElement().asString().startsWith(file + ":2: ").endsWith("as UTF-8");
  }

  @Test
  void refusesABinaryFileByName() {
    assertThatThrownBy(() -> read("%PDF-1.7\n", UTF_8))
        .hasMessageEndingWith("line.yaml: this is a PDF document, not text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format: 1       | format: 2       | :1: this version of Tactus reads only format 1
          name: Måla      | nme: A          | :2: unknown key 'nme'; the keys here are format, name,
          name: Måla      | name:           | :1: 'name' is missing
          entities: 3     | name: B         | :3: 'name' is given twice
          entities: 3     | entities: -1    | :3: 'entities' must be a whole number from 0 to 1000000
          entities: 3     | entities: [3]   | :3: 'entities' must be a single value
          processing: 4   | processing: 4,5 | :6: for 'processing', expected a number of 0 or more
          processing: 4   | processing: 0   | :6: the last machine must take some time
          count: 2        | count: 10000    | :6: a line may have at most 10000 machines
          [NO, B]         | Måla            | :8: line Måla cannot send to itself
          [NO, B]         | [NO, B          | :8: not valid YAML
          to-creator: yes | every: 2        | :9: a route needs either 'to' or 'to-creator: true'
          to-creator: yes | to: A, B        | :9: write a list in brackets, as in [A, B]
          """)
  void namesTheLineAndCauseOfAMistake(String good, String bad, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(good, bad), UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line.yaml" + message);
  }

  @Test
  void refusesAMissingEmptyOrHugeFile() {
    assertThatThrownBy(() -> LineFile.read(folder.resolve("none")))
        .hasMessageEndingWith("none: no such file or directory");
    assertThatThrownBy(() -> read("# nothing\n", UTF_8)).hasMessageEndingWith("the file is empty");
    assertThatThrownBy(() -> read("#".repeat(2 << 20), UTF_8)).hasMessageContaining("1 MiB");
  }
}
