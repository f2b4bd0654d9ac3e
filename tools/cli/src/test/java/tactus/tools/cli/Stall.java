package tactus.tools.cli;

import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/** A federation in which a ship at time 5 holds up a radar that wants 10. */
final class Stall implements AutoCloseable {
  final RTIAmbassador ship;
  final RTIAmbassador radar;

  Stall(String settings, String shipName) throws Exception {
    ship = join(settings, shipName, 2);
    radar = join(settings, "Radar", 10);
    radar.subscribeObjectClass("Vessel", "Distance");
    ship.publishObjectClass("Vessel", "Distance");
    ship.registerObjectInstance("Vessel", shipName + " I");
    ship.updateAttributeValues(shipName + " I", Map.of("Distance", new byte[] {1, 2}), 8);
    radar.timeAdvanceRequest(10);
    radar.queryLBTS();
    ship.timeAdvanceRequest(5);
    ship.awaitTimeAdvanceGrant();
  }

  private static RTIAmbassador join(String settings, String name, double lookahead)
      throws Exception {
    RTIAmbassador rti = RTIAmbassador.connect(settings, new FederateAmbassador() {});
    rti.createOrJoin("Harbour", name, TactusProcess.ROOT.resolve("examples/Harbour.xml"));
    rti.enableTimeConstrained();
    rti.enableTimeRegulation(lookahead);
    return rti;
  }

  @Override
  public void close() throws RTIexception {
    try (radar) {
      ship.close();
    }
  }
}
