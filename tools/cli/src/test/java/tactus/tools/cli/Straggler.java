package tactus.tools.cli;

import java.nio.file.Path;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/**
 * A federate for a process of its own, which holds the others at time 1 until it is told to go on.
 */
final class Straggler {
  static final Path MODEL = Path.of(System.getProperty("tactus.root"), "examples/Ping.xml");

  private Straggler() {}

  public static void main(String[] args) throws Exception {
    try (RTIAmbassador rti = RTIAmbassador.connect(args[0], new FederateAmbassador() {})) {
      rti.createOrJoin("Faults", "Straggler", MODEL);
      rti.enableTimeRegulation(1);
      System.out.println("ready");
      System.in.read();
      rti.timeAdvanceRequest(100);
      System.out.println("granted " + rti.awaitTimeAdvanceGrant());
    }
  }
}
