package tactus.tools.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tactus.emulator.model.Partition;
import tactus.emulator.model.Partitioning;
import tactus.emulator.modelfile.ModelFile;
import tactus.emulator.statistics.Replication;
import tactus.emulator.trace.Row;
import tactus.exec.server.RtiExec;
import tactus.handler.hla.ObjectModel;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/** Partitions as threads, each under its handler, on a real executive. */
class WholeAndSplitTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("tactus.root"), "examples/models");
  private static RtiExec exec;

  @BeforeAll
  static void start() throws IOException {
    exec = RtiExec.start();
  }

  @AfterAll
  static void stop() {
    exec.close();
  }

  private static List<String> trace(ModelFile model, Consumer<Consumer<Row>> run) {
    List<String> lines = new ArrayList<>();
    run.accept(new Replication(model.network(), model.plan(), row -> lines.add(row.toCsv(1))));
    return lines;
  }

  private static List<Row> split(ModelFile model, String federation) throws Exception {
    Partitioning layout = model.layout();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<Callable<List<Row>>> parts =
          layout.partitions().stream()
              .<Callable<List<Row>>>map(
                  name ->
                      () -> {
                        List<Row> rows = new ArrayList<>();
                        new FederateRunner(layout, exec.settings(), federation, failure -> {})
                            .runPartition(name, 1, rows::add);
                        return rows;
                      })
              .toList();
      List<Row> all = new ArrayList<>();
      for (Future<List<Row>> part : threads.invokeAll(parts)) {
        all.addAll(part.get());
      }
      all.sort(Row.ORDER);
      return all;
    } finally {
      threads.shutdownNow();
    }
  }

  private static void assertSame(ModelFile model, String federation, String description)
      throws Exception {
    List<String> whole =
        trace(model, rows -> Partition.runWhole(model.network(), model.plan(), 1, rows));
    assertThat(whole).hasSizeGreaterThan(10);
    assertThat(trace(model, split(model, federation)::forEach)).as(description).isEqualTo(whole);
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleHasTheSameTrace(Path file) throws Exception {
    assertSame(ModelFile.read(file), file.toString(), file.toString());
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("tactus.seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelHasTheSameTraceUnderARandomPartitioning(int seed) throws Exception {
    String text = RandomModel.text(seed);
    assertSame(ModelFile.parse(Path.of("random"), text), "random " + seed, text);
  }

  @Test
  void aMonitorSeesEveryTransferWithOneSubscription(@TempDir Path folder) throws Exception {
    ModelFile model =
        ModelFile.parse(
            Path.of("m"),
            """
        components:
          In: {type: source, every: 1, count: 2, to: Work}
          Work: {type: centre, service: 5, to: Out}
          Out: {type: sink}
        partitions: {A: [In], B: [Work], C: [Out]}
        """);
    List<String> seen = new ArrayList<>();
    var callbacks =
        new FederateAmbassador() {
          @Override
          public void receiveInteraction(String type, Map<String, byte[]> parameters, double time) {
            seen.add(
                new String(parameters.get("message"), UTF_8)
                    .replaceAll("(?s).*name=(\\S+).* to=(\\S+) via=(\\S+).*", "$1 $3>$2"));
          }
        };
    try (RTIAmbassador monitor = RTIAmbassador.connect(exec.settings(), callbacks)) {
      monitor.createOrJoin(
          "watched",
          "Monitor",
          Files.writeString(
              folder.resolve("fom.xml"), ObjectModel.document(model.layout().federates())));
      monitor.subscribeInteractionClass("transferEntity");
      monitor.publishInteractionClass("transferEntity.transferEntityToC.transferEntityBToC");
      Future<List<Row>> run =
          Executors.newSingleThreadExecutor().submit(() -> split(model, "watched"));
      while (seen.size() < 4) {
        monitor.tick();
      }
      monitor.synchronize("CSPE.Over");
      assertThat(run.get()).isNotEmpty();
    }
    assertThat(seen).containsExactlyInAnyOrder("In-1 A>B", "In-2 A>B", "In-1 B>C", "In-2 B>C");
  }
}
