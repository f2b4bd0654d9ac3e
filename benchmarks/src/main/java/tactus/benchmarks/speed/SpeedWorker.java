package tactus.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.HdrHistogram.Histogram;
import tactus.emulator.control.Addresses;
import tactus.exec.server.RtiExec;
import tactus.tools.launcher.process.CoordinatorLink;
import tactus.tools.launcher.process.Protocol;

/** The processes that {@code tactus bench rti} starts: {@code executive} or {@code process N}. */
public final class SpeedWorker {
  /** To the executive, with whether to collect garbage first. It answers with its {@link Usage}. */
  static final String USAGE = "usage";

  /** To a process of federates, and its answer once they have resigned. */
  static final String LEAVE = "leave";

  private final CoordinatorLink coordinator = CoordinatorLink.overStandardStreams();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<WorkloadFederate> federates = new ArrayList<>();
  private final Map<WorkloadFederate, Round> rounds = new ConcurrentHashMap<>();

  private interface Step {
    void run(WorkloadFederate federate) throws RTIexception;
  }

  private SpeedWorker() {}

  public static void main(String[] role) throws InterruptedException {
    SpeedWorker worker = new SpeedWorker();
    try {
      if (role[0].equals(Protocol.EXECUTIVE_ROLE)) {
        worker.serveAsExecutive();
      } else {
        worker.serveAsFederates(Integer.parseInt(role[1]));
      }
    } catch (IOException | RTIexception | RuntimeException e) {
      worker.coordinator.fail(e);
    }
    worker.coordinator.awaitEnd();
  }

  private void serveAsExecutive() throws IOException, InterruptedException {
    try (RtiExec exec = RtiExec.start(Addresses.loopback(0))) {
      coordinator.send(Protocol.LISTENING, Addresses.format(exec.address()));
      while (true) {
        boolean collect = Boolean.parseBoolean(Protocol.textOf(coordinator.nextOrder()));
        coordinator.send(USAGE, Usage.ofThisProcess(collect).format());
      }
    }
  }

  private void serveAsFederates(int process)
      throws IOException, RTIexception, InterruptedException {
    prepare(process, Protocol.textOf(coordinator.nextOrder()).split(" ", 3));
    coordinator.send(Protocol.READY, "");
    for (String order = coordinator.nextOrder();
        !order.equals(LEAVE);
        order = coordinator.nextOrder()) {
      int count = Integer.parseInt(Protocol.textOf(order));
      federates.forEach(federate -> federate.latencies.reset());
      inEveryFederate(federate -> requireNonNull(rounds.get(federate)).play(count));
      coordinator.send(Protocol.FINISHED, "");
      // The latencies are sent on a separate order, so that encoding them is not timed.
      coordinator.nextOrder();
      coordinator.send(Protocol.ROWS, latencies());
    }
    inEveryFederate(WorkloadFederate::leave);
    coordinator.send(LEAVE, "");
  }

  /** Takes the RTI's settings, the start of the federations' names, and the load. */
  private void prepare(int process, String[] words)
      throws IOException, RTIexception, InterruptedException {
    String settings = URLDecoder.decode(words[0], UTF_8);
    Load load = Load.parse(words[2]);
    Path model = Files.createTempFile("speed-", ".xml");
    try {
      Files.writeString(model, SpeedModel.document(load.federates()));
      for (int federation = 0; federation < load.federations(); federation++) {
        for (int index = process; index < load.federates(); index += load.processes()) {
          federates.add(
              new WorkloadFederate(load, index, words[1] + federation, model.toUri().toURL()));
        }
      }
      inEveryFederate(
          federate -> {
            federate.rti.connect(federate, CallbackModel.HLA_EVOKED, settings);
            federate.join();
            rounds.put(federate, Round.prepare(federate));
          });
    } finally {
      Files.delete(model);
    }
  }

  /**
   * Runs a step in all federates at once. It fails as soon as one does, because the others may be
   * waiting for that one for ever.
   */
  private void inEveryFederate(Step step) throws IOException, InterruptedException {
    CompletionService<WorkloadFederate> steps = new ExecutorCompletionService<>(threads);
    for (WorkloadFederate federate : federates) {
      var unused =
          steps.submit(
              () -> {
                step.run(federate);
                return federate;
              });
    }
    try {
      for (int i = 0; i < federates.size(); i++) {
        steps.take().get();
      }
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    }
  }

  private String latencies() {
    Histogram all = new Histogram(2);
    federates.forEach(federate -> all.add(federate.latencies));
    ByteBuffer bytes = ByteBuffer.allocate(all.getNeededByteBufferCapacity());
    int length = all.encodeIntoByteBuffer(bytes);
    return Base64.getEncoder().encodeToString(Arrays.copyOf(bytes.array(), length));
  }
}
