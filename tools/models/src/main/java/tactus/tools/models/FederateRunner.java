package tactus.tools.models;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import tactus.emulator.control.Addresses;
import tactus.emulator.control.ControlServer;
import tactus.emulator.model.Foreign;
import tactus.emulator.model.ForeignBorder;
import tactus.emulator.model.ModelFailure;
import tactus.emulator.model.Partition;
import tactus.emulator.model.Partitioning;
import tactus.emulator.trace.Row;
import tactus.handler.MiddlewareKind;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.ConnectRetry;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.LinkAddresses;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.tools.launcher.process.Daemons;

/**
 * Runs one federate of a split model through one replication: a partition under a handler, or a
 * handler for a package.
 */
public final class FederateRunner {
  private static final Duration WAIT_FOR_PACKAGE = Duration.ofSeconds(30);
  private static final Duration WAIT_BEFORE_TELLING = Duration.ofSeconds(1);

  private final Partitioning layout;
  private final String rti;
  private final String federation;
  private final Consumer<IOException> onFailure;

  /**
   * Makes the federates of one federation execution.
   *
   * @param onFailure is told why a federate fails before it leaves. Its leaving makes the others
   *     fail too, so the first reason is the real one.
   */
  public FederateRunner(
      Partitioning layout, String rti, String federation, Consumer<IOException> onFailure) {
    this.layout = layout;
    this.rti = rti;
    this.federation = federation;
    this.onFailure = onFailure;
  }

  /** Returns when the whole federation is done, and all rows have gone to {@code trace}. */
  public void runPartition(String name, int replication, Consumer<Row> trace)
      throws IOException, InterruptedException {
    Partition partition = new Partition(layout, name, replication, trace);
    try (ControlServer server = new ControlServer(Addresses.loopback(0))) {
      Thread emulation = Daemons.start("emulator " + name, () -> serve(server, partition));
      try (Emulator emulator = Emulator.connect(server.address())) {
        drive(name, emulator);
      }
      emulation.join();
    }
    partition.finish();
  }

  private void serve(ControlServer server, Partition partition) {
    try {
      server.serve(partition);
    } catch (IOException | ModelFailure | IllegalArgumentException | UncheckedIOException e) {
      // The handler reports this failure: it has either caused it or been sent its reason.
    }
  }

  public void runPackage(String name, Consumer<String> progress)
      throws IOException, InterruptedException {
    try (Emulator emulator =
        reach(name, ((Foreign) layout.network().component(name)).address(), progress)) {
      if (!emulator.name().equals(name)) {
        throw new IOException("the package of " + name + " calls itself " + emulator.name());
      }
      emulator.wrap(new ForeignBorder(layout, name));
      emulator.endAfter(layout.plan().until());
      drive(name, emulator);
    }
  }

  private static Emulator reach(String name, InetSocketAddress address, Consumer<String> progress)
      throws IOException, InterruptedException {
    String waiting =
        "Waiting for the package of " + name + " to listen on " + Addresses.format(address);
    try {
      return new ConnectRetry(WAIT_FOR_PACKAGE, WAIT_BEFORE_TELLING, e -> progress.accept(waiting))
          .connect(() -> Emulator.connect(address));
    } catch (ConnectException e) {
      throw new IOException(
          "the package of " + name + " has not been started: " + e.getMessage(), e);
    }
  }

  private void drive(String name, Emulator emulator) throws IOException {
    var self =
        new FederateDefinition(
            name,
            federation,
            layout.federates(),
            layout.sendersTo(name),
            layout.destinationsOf(name));
    // This method works with a lookahead of 0, and still runs ahead where there is more.
    try (Middleware middleware =
        MiddlewareKind.HLA_ECPR.create(
            new MiddlewareSettings(
                self, emulator.lookahead(), rti, LinkAddresses.of(Map.of()), line -> {}))) {
      try {
        middleware.join();
        middleware.run(emulator);
        middleware.leave();
      } catch (IOException e) {
        onFailure.accept(e);
        emulator.abort(String.valueOf(e.getMessage()));
        throw e;
      }
    }
  }
}
