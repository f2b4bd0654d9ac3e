package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tactus.exec.server.RtiExec;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

class BuoyTest implements FederateAmbassador {
  private final List<Double> flashes = new ArrayList<>();

  @Override
  public void receiveInteraction(String type, Map<String, byte[]> parameters, double time) {
    flashes.add(time);
  }

  @Test
  void flashesOnceInEachPeriod() throws Exception {
    try (var exec = RtiExec.start();
        var lookout = RTIAmbassador.connect(exec.settings(), this)) {
      Buoy.join(lookout, "Lookout");
      lookout.subscribeInteractionClass("Flash");
      lookout.enableTimeConstrained();

      Buoy.run(exec.settings(), 2.5, 3);

      lookout.timeAdvanceRequest(100);
      lookout.awaitTimeAdvanceGrant();
      assertEquals(List.of(2.5, 5.0, 7.5), flashes);
    }
  }
}
