package tactus.tools.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import tactus.benchmarks.worker.FederateWorker;
import tactus.emulator.control.Addresses;
import tactus.exec.server.RtiExec;
import tactus.tools.launcher.process.CoordinatorLink;
import tactus.tools.launcher.process.Protocol;
import tactus.tools.models.PartitionWorker;

/**
 * The processes that {@code tactus bench} and {@code tactus model} start: {@code executive}, {@code
 * federate NAME} or {@code partition NUMBER}.
 */
public final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] role) throws InterruptedException {
    CoordinatorLink coordinator = CoordinatorLink.overStandardStreams();
    try {
      if (role[0].equals(Protocol.EXECUTIVE_ROLE)) {
        serveAsExecutive(coordinator);
      } else if (role[0].equals(Protocol.PARTITION)) {
        PartitionWorker.serve(Integer.parseInt(role[1]), coordinator);
      } else {
        new FederateWorker(role[1], ownAddress(), coordinator).serve();
      }
    } catch (IOException | RuntimeException e) {
      coordinator.fail(e);
    }
    // The coordinator would report an exit as a crash, in place of the reason just sent.
    coordinator.awaitEnd();
  }

  private static void serveAsExecutive(CoordinatorLink coordinator)
      throws IOException, InterruptedException {
    try (RtiExec exec = RtiExec.start(ownAddress())) {
      coordinator.send(Protocol.LISTENING, Addresses.format(exec.address()));
      coordinator.awaitEnd();
    }
  }

  private static InetSocketAddress ownAddress() {
    return new InetSocketAddress(
        System.getProperty(Protocol.HOST_PROPERTY, Addresses.DEFAULT_HOST),
        Integer.getInteger(Protocol.PORT_PROPERTY, 0));
  }
}
