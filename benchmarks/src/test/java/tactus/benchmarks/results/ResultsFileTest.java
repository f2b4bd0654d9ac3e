package tactus.benchmarks.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.study.Experiment;
import tactus.benchmarks.study.Trial;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;
import tactus.handler.middleware.Counts;

class ResultsFileTest {
  private static final Row ROW =
      new Row(
          new Trial(
              Optional.of(Experiment.RATIO),
              new Case(Topology.LOCAL_FEEDBACK, MiddlewareKind.HLA_NER, 10, 2, 2.5),
              3),
          42,
          260,
          85,
          true,
          new Counts(7, 8, 9));

  private static final String TEXT =
      """
      topology,middleware,entities,machines,lookahead,run,wall_ms,end_time,passes,verified,\
      grants,null_messages,bytes,experiment,format
      local-feedback,hla-ner,10,2,2.5,3,42,260,85,true,7,8,9,ratio,1
      """;

  @TempDir Path folder;

  @Test
  void aRowIsInTheFileBeforeItIsClosed() throws IOException {
    try (ResultsFile file = ResultsFile.create(folder.resolve("new/deep"), kept -> {})) {
      file.append(ROW);
      assertThat(file.path()).hasContent(TEXT);
    }
  }

  private List<Row> read(String text, Charset charset) throws IOException {
    return ResultsReader.read(
        Files.writeString(folder.resolve("results.csv"), text, charset), news -> {});
  }

  @Test
  void readsWhatItWroteAlsoAfterASpreadsheet() throws IOException {
    assertThat(read(TEXT, UTF_8)).containsExactly(ROW);
    assertThat(read(TEXT.strip(), UTF_8)).containsExactly(ROW);
    String european = TEXT.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
    assertThat(read("\ufeff" + european.toUpperCase(Locale.ROOT) + ";;;\r\n", UTF_8))
        .containsExactly(ROW);
    assertThat(read(TEXT.replace(',', '\t').replace("42", "\"42\""), StandardCharsets.UTF_16))
        .containsExactly(ROW);
  }

  @Test
  void aRowThatWasCutShortAnywhereIsLeftOut() throws IOException {
    String row = TEXT.lines().toList().get(1);
    for (int length = 0; length < row.length(); length++) {
      assertThat(read(TEXT + row.substring(0, length), UTF_8)).containsExactly(ROW);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ",42,|,4x,|results.csv:2: for 'wall_ms', expected a number",
        ",42,|,1.000,|results.csv:2: for 'wall_ms', write '1.000' with no mark",
        "ratio,1|ratio,2|results.csv:2: the format is 2",
        "hla-ner|mpi|results.csv:2: for 'middleware', expected one of",
        "grants|gifts|results.csv:1: there must be one column 'grants'"
      })
  void aMistakeIsNamedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(right, wrong), UTF_8)).hasMessageContaining(message);
  }

  @Test
  void resumingKeepsACopyOfWhatItCannotCarryOver() throws IOException {
    String annotated = TEXT.replace("format", "format,note").replace("ratio,1", "ratio,1,mine");
    List<Path> kept = new ArrayList<>();
    try (ResultsFile file = ResultsFile.resume(folder, read(annotated, UTF_8), kept::add)) {
      file.append(ROW);
      assertThat(ResultsReader.read(file.path(), news -> {})).containsExactly(ROW, ROW);
    }
    assertThat(kept).singleElement().satisfies(copy -> assertThat(copy).hasContent(annotated));
  }

  @Test
  void keepsAllEarlierResults() throws IOException {
    Files.writeString(folder.resolve("results-1.csv"), "oldest");
    Files.writeString(folder.resolve("results.csv"), "older");
    List<Path> kept = new ArrayList<>();

    ResultsFile.create(folder, kept::add).close();

    assertThat(kept).containsExactly(folder.resolve("results-2.csv"));
    assertThat(folder.resolve("results-1.csv")).hasContent("oldest");
    assertThat(folder.resolve("results-2.csv")).hasContent("older");
  }

  @Test
  void explainsAFolderThatIsAFile() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> ResultsFile.create(file, kept -> {}))
        .hasMessageEndingWith("results.csv: a file of that name is in the way");
  }
}
