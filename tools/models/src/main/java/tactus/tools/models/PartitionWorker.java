package tactus.tools.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tactus.emulator.input.InputException;
import tactus.emulator.model.Partitioning;
import tactus.emulator.modelfile.ModelFile;
import tactus.tools.launcher.process.CoordinatorLink;
import tactus.tools.launcher.process.Protocol;

/** The process of one partition, through all replications. */
public final class PartitionWorker {
  private PartitionWorker() {}

  /** Serves the partition that is {@code number}-th in its model, from 1. */
  public static void serve(int number, CoordinatorLink coordinator)
      throws IOException, InterruptedException {
    List<String> setup = words(coordinator, Protocol.PREPARE);
    Partitioning layout;
    try {
      layout =
          ModelFile.parse(Path.of("the model"), setup.get(2))
              .withSeed(Long.parseLong(setup.get(1)))
              .layout();
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    while (true) {
      List<String> run = words(coordinator, Protocol.GO);
      try (TraceSpool spool = new TraceSpool()) {
        coordinator.reportClock(() -> Long.toString(spool.count()));
        new FederateRunner(layout, setup.get(0), run.get(0), coordinator::fail)
            .runPartition(layout.partitions().get(number - 1), Integer.parseInt(run.get(1)), spool);
        coordinator.send(Protocol.FINISHED, "");
        for (String batch = "none yet"; !batch.isEmpty(); ) {
          words(coordinator, Protocol.TRACE);
          batch = spool.nextBatch();
          coordinator.send(Protocol.ROWS, batch);
        }
      }
    }
  }

  static String order(String verb, Object... words) {
    return Stream.of(words)
        .map(word -> " " + URLEncoder.encode(word.toString(), UTF_8))
        .collect(Collectors.joining("", verb, ""));
  }

  private static List<String> words(CoordinatorLink coordinator, String verb)
      throws IOException, InterruptedException {
    return Stream.of(coordinator.nextOrder(verb).split(" ", -1))
        .map(word -> URLDecoder.decode(word, UTF_8))
        .toList();
  }
}
