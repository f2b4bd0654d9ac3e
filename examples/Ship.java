import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/** Sails towards the harbour, on the compact API. Given a time, it stops there until Enter. */
public class Ship {
  private static final double LOOKAHEAD = 2;

  public static void main(String[] args) throws Exception {
    double stop = args.length > 0 ? Double.parseDouble(args[0]) : Double.NaN;
    Path source = Path.of(System.getProperty("jdk.launcher.sourcefile", "examples/Ship.java"));
    try (var rti = RTIAmbassador.connect("", new FederateAmbassador() {})) {
      rti.createOrJoin("Harbour", "Ship", source.resolveSibling("Harbour.xml"));
      rti.publishObjectClass("Vessel", "Distance");
      rti.enableTimeConstrained();
      rti.enableTimeRegulation(LOOKAHEAD);
      rti.awaitFederates(List.of("Radar"));
      rti.synchronize("ready");
      rti.registerObjectInstance("Vessel", "Aurora");

      for (double now = 0; now < 20; now = rti.awaitTimeAdvanceGrant()) {
        if (now == stop) {
          System.out.println("stopped at " + now + "; press Enter to sail on");
          System.in.read();
        }
        // The earliest time that it may speak of.
        double then = now + LOOKAHEAD;
        byte[] distance = ByteBuffer.allocate(8).putDouble(100 - 4 * then).array();
        rti.updateAttributeValues("Aurora", Map.of("Distance", distance), then);
        rti.timeAdvanceRequest(now + 5);
      }
      System.out.println("arrived");
    }
  }
}
