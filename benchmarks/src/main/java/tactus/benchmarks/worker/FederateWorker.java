package tactus.benchmarks.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.StringJoiner;
import tactus.benchmarks.run.Case;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.engine.Model;
import tactus.emulator.input.Failures;
import tactus.emulator.line.Topology;
import tactus.emulator.trace.Totals;
import tactus.emulator.trace.Visit;
import tactus.emulator.transfer.Times;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.LinkAddresses;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.tools.launcher.process.CoordinatorLink;
import tactus.tools.launcher.process.Protocol;

/**
 * One federate of the benchmark, run after run. Its emulator and its handler are two threads that
 * meet only at the control socket, as two programs would.
 */
public final class FederateWorker {
  private static final int ROWS_PER_ANSWER = 5000;

  private final String name;
  private final InetSocketAddress linkAddress;
  private final CoordinatorLink coordinator;

  /** The emulator's thread fills it, and has ended before it is read. */
  private final Queue<Visit> trace = new ArrayDeque<>();

  public FederateWorker(String name, InetSocketAddress linkAddress, CoordinatorLink coordinator) {
    this.linkAddress = linkAddress;
    this.name = name;
    this.coordinator = coordinator;
  }

  public void serve() throws IOException, InterruptedException {
    while (true) {
      String order = coordinator.nextOrder();
      switch (Protocol.verbOf(order)) {
        case Protocol.PREPARE -> {
          String[] words = Protocol.textOf(order).split(" ", 3);
          run(URLDecoder.decode(words[0], UTF_8), words[1], Case.parse(words[2]));
        }
        case Protocol.TRACE -> coordinator.send(Protocol.ROWS, nextRows());
        default -> throw new IOException("unexpected order '" + order + "'");
      }
    }
  }

  private void run(String rti, String federation, Case setting)
      throws IOException, InterruptedException {
    trace.clear();
    Totals totals = new Totals();
    Model model = setting.line(name, totals.andThen(trace::add));
    MiddlewareSettings settings =
        new MiddlewareSettings(
            definition(federation, setting.topology()),
            setting.lookahead(),
            rti,
            new Links(),
            line -> {});
    try (ControlServer server = new ControlServer(Addresses.loopback(0))) {
      Thread emulation = new Thread(() -> emulate(server, model), "emulator");
      emulation.start();
      try (Emulator emulator = Emulator.connect(server.address());
          Middleware middleware = setting.middleware().create(settings)) {
        try {
          middleware.join();
          coordinator.reportClock(() -> Times.format(emulator.time()));
          coordinator.send(Protocol.READY, setting.middleware().usesRti() ? rtiName() : "");
          await(Protocol.GO);
          middleware.run(emulator);
          emulation.join();
          Counts counts = middleware.counts();
          coordinator.send(
              Protocol.FINISHED,
              "%s %s %s %s %s"
                  .formatted(
                      totals.passes(),
                      Times.format(totals.endTime()),
                      counts.grants(),
                      counts.nullMessages(),
                      counts.bytes()));
          middleware.leave();
        } catch (IOException | RuntimeException e) {
          // Reported before the middleware closes. That makes the other federates fail too, and the
          // coordinator shows only the first reason.
          coordinator.fail(e);
          coordinator.awaitEnd();
        }
      }
    }
  }

  private FederateDefinition definition(String federation, Topology topology) {
    return new FederateDefinition(
        name,
        federation,
        Topology.FEDERATES,
        topology.sendersTo(name),
        topology.destinationsOf(name));
  }

  private void emulate(ControlServer server, Model model) {
    try {
      server.serve(model);
    } catch (IOException e) {
      coordinator.fail(e);
    }
  }

  private static String rtiName() throws IOException {
    try {
      RtiFactory rti = RtiFactoryFactory.getRtiFactory();
      return Failures.oneLine(rti.rtiName() + " " + rti.rtiVersion());
    } catch (RTIexception e) {
      throw new IOException("the RTI does not tell its name: " + e.getMessage(), e);
    }
  }

  /** Returns the text of the next order, which must be {@code verb}. */
  private String await(String verb) throws IOException {
    try {
      return coordinator.nextOrder(verb);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped");
    }
  }

  /** Tells the coordinator its address, and learns the others' from it. */
  private final class Links implements LinkAddresses {
    @Override
    public InetSocketAddress toListenOn(String federate) {
      return linkAddress;
    }

    @Override
    public Map<String, InetSocketAddress> exchange(InetSocketAddress own) throws IOException {
      coordinator.send(Protocol.LISTENING, Addresses.format(own));
      Iterator<String> words = List.of(await(Protocol.LINKS).split(" ")).iterator();
      Map<String, InetSocketAddress> addresses = new HashMap<>();
      Topology.FEDERATES.forEach(
          federate -> addresses.put(federate, Addresses.parse(words.next())));
      return addresses;
    }
  }

  private String nextRows() {
    StringJoiner rows = new StringJoiner(Protocol.ROW_SEPARATOR);
    for (int i = 0; i < ROWS_PER_ANSWER && !trace.isEmpty(); i++) {
      rows.add(trace.remove().toCsv());
    }
    return rows.toString();
  }
}
