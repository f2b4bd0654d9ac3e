package example;

import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;
import tactus.librti.compact.TimeType;

/** Flashes at even intervals. */
public final class Buoy {
  private Buoy() {}

  static void join(RTIAmbassador rti, String name) throws RTIexception {
    rti.createOrJoin("Buoy", name, TimeType.FLOAT64, Buoy.class.getResource("Buoy.fed"));
  }

  public static void run(String settings, double period, int flashes)
      throws RTIexception, InterruptedException {
    try (var rti = RTIAmbassador.connect(settings, new FederateAmbassador() {})) {
      join(rti, "Buoy");
      rti.publishInteractionClass("Flash");
      rti.enableTimeRegulation(period);
      for (int i = 1; i <= flashes; i++) {
        rti.sendInteraction("Flash", Map.of(), i * period);
        rti.timeAdvanceRequest(i * period);
        rti.awaitTimeAdvanceGrant();
      }
    }
  }
}
