package tactus.benchmarks.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.benchmarks.run.Case;
import tactus.benchmarks.run.Measurement;
import tactus.emulator.line.Topology;
import tactus.handler.MiddlewareKind;

class ResultsFileTest {
  @TempDir Path folder;

  @Test
  void aRowIsInTheFileBeforeItIsClosed() throws IOException {
    Case setting = new Case(Topology.LOCAL_FEEDBACK, MiddlewareKind.HLA_NER, 10, 2, 2.5);
    try (ResultsFile file = ResultsFile.create(folder.resolve("new/deep"), kept -> {})) {
      file.append(
          new Row(3, new Measurement(setting, Duration.ofMillis(42), 260, 85, Optional.empty())));
      assertThat(Files.readAllLines(file.path()))
          .containsExactly(
              "topology,middleware,entities,machines,lookahead,run,wall_ms,end_time,passes,verified,format",
              "local-feedback,hla-ner,10,2,2.5,3,42,260,85,true,1");
    }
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
