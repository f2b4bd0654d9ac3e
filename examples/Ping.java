import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/** Pings a peer at each of three time steps. The RTI is at TACTUS_RTI, or else on this machine. */
public class Ping implements FederateAmbassador {
  @Override
  public void receiveInteraction(String type, Map<String, byte[]> parameters, double time) {
    System.out.println("ping from " + new String(parameters.get("Sender"), UTF_8) + " at " + time);
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 2) {
      System.err.println("Usage: java -cp librti.jar Ping.java NAME PEER");
      System.exit(2);
    }
    Path source = Path.of(System.getProperty("jdk.launcher.sourcefile", "examples/Ping.java"));
    try (var rti = RTIAmbassador.connect("", new Ping())) {
      rti.createOrJoin("Ping", args[0], source.resolveSibling("Ping.xml"));
      rti.publishInteractionClass("Ping");
      rti.subscribeInteractionClass("Ping");
      rti.enableTimeConstrained();
      rti.enableTimeRegulation(1);
      rti.awaitFederates(List.of(args[1]));
      rti.synchronize("ready");
      for (double now = 0; now < 30; ) {
        rti.sendInteraction("Ping", Map.of("Sender", args[0].getBytes(UTF_8)), now + 5);
        rti.timeAdvanceRequest(now + 10);
        now = rti.awaitTimeAdvanceGrant();
        System.out.println("granted " + now);
      }
    }
  }
}
