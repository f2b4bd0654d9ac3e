package tactus.tools.cli.release;

import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import tactus.exec.save.FileStore;
import tactus.exec.server.ExecSettings;
import tactus.exec.server.RtiExec;
import tactus.exec.server.Transport;

/** An executive with its console, trace and service reports on, and a {@link StalledHarbour}. */
final class WatchedHarbour {
  static final String TRACE = "trace.jsonl";

  private WatchedHarbour() {}

  static RtiExec start(Path folder) throws IOException, RTIexception {
    var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    RtiExec exec =
        RtiExec.start(
            new ExecSettings()
                .listen(Transport.TCP, anyPort)
                .console(anyPort)
                .overdue(Duration.ofHours(1))
                .saves(new FileStore(folder))
                .trace(folder.resolve(TRACE)));
    StalledHarbour harbour = new StalledHarbour(exec.settings());
    harbour.reportShipsServices();
    assertThrows(NameNotFound.class, () -> harbour.ship.rti.getFederateHandle("Kraken"));
    harbour.stall(false);
    return exec;
  }
}
