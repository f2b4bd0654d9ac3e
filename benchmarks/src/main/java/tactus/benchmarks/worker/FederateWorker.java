package tactus.benchmarks.worker;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.StringJoiner;
import tactus.benchmarks.process.Protocol;
import tactus.benchmarks.run.Case;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.engine.Model;
import tactus.emulator.line.Topology;
import tactus.emulator.trace.Totals;
import tactus.emulator.trace.Visit;
import tactus.emulator.transfer.Times;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;

/**
 * One federate of the benchmark, run after run. Its emulator and its handler are two threads that
 * meet only at the control socket, as two programs would.
 */
final class FederateWorker {
  private static final int ROWS_PER_ANSWER = 5000;

  private final String name;
  private final CoordinatorLink coordinator;

  /** The emulator's thread fills it, and has ended before it is read. */
  private final Queue<Visit> trace = new ArrayDeque<>();

  FederateWorker(String name, CoordinatorLink coordinator) {
    this.name = name;
    this.coordinator = coordinator;
  }

  void serve() throws IOException, InterruptedException {
    while (true) {
      String order = coordinator.nextOrder();
      switch (Protocol.verbOf(order)) {
        case Protocol.PREPARE -> {
          String[] words = Protocol.textOf(order).split(" ", 3);
          run(words[0], words[1], Case.parse(words[2]));
        }
        case Protocol.TRACE -> coordinator.send(Protocol.ROWS, nextRows());
        default -> throw unexpected(order);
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
            definition(federation, setting.topology()), setting.lookahead(), rti, line -> {});
    try (ControlServer server = new ControlServer(Addresses.loopback(0))) {
      Thread emulation = new Thread(() -> emulate(server, model), "emulator");
      emulation.start();
      try (Emulator emulator = Emulator.connect(server.address());
          Middleware middleware = setting.middleware().create(settings)) {
        try {
          middleware.join();
          coordinator.reportClock(() -> Times.format(emulator.time()));
          awaitGo();
          middleware.run(emulator);
          emulation.join();
          coordinator.send(
              Protocol.FINISHED, totals.passes() + " " + Times.format(totals.endTime()));
          middleware.leave();
        } catch (IOException | RuntimeException e) {
          // Before closing makes the others fail too: the coordinator shows the first reason.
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

  private void awaitGo() throws IOException, InterruptedException {
    coordinator.send(Protocol.READY, "");
    String order = coordinator.nextOrder();
    if (!order.equals(Protocol.GO)) {
      throw unexpected(order);
    }
  }

  private String nextRows() {
    StringJoiner rows = new StringJoiner(Protocol.ROW_SEPARATOR);
    for (int i = 0; i < ROWS_PER_ANSWER && !trace.isEmpty(); i++) {
      rows.add(trace.remove().toCsv());
    }
    return rows.toString();
  }

  private static IOException unexpected(String order) {
    return new IOException("unexpected order '" + order + "'");
  }
}
