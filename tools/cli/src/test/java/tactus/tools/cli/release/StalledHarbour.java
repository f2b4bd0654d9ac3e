package tactus.tools.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.List;
import tactus.tools.cli.release.federate.HarbourFederate;

/**
 * The federation that the released executive was running when it wrote the fixtures in {@code
 * federation}. It must stay as it is, or today's output cannot be compared with theirs.
 */
final class StalledHarbour {
  final HarbourFederate ship;
  final HarbourFederate radar;

  /** Both only join. As plain clients they wait for each call, so the order of events is fixed. */
  StalledHarbour(String settings) throws RTIexception, IOException {
    ship = join(settings, "Ship");
    radar = join(settings, "Radar");
  }

  private static HarbourFederate join(String settings, String name)
      throws RTIexception, IOException {
    return new HarbourFederate(
        settings + ",extensions=false", Release.fixture("federation/harbour.xml"), "Harbour", name);
  }

  /** Radar wants 10 and Ship holds it at 7, with a message, a transfer and a point under way. */
  StalledHarbour stall(boolean sealed) throws RTIexception {
    ship.manageTime(2);
    radar.manageTime(1);
    ship.rti.publishObjectClassAttributes(ship.vessel, ship.attributes("Position", "Pilot"));
    ship.rti.publishInteractionClass(ship.signal);
    radar.rti.publishObjectClassAttributes(radar.vessel, radar.attributes("Pilot"));
    radar.rti.subscribeObjectClassAttributes(radar.vessel, radar.attributes("Position"));
    radar.rti.subscribeInteractionClassWithRegions(radar.signal, radar.berths(10, 20));
    ObjectInstanceHandle aurora = ship.register("Aurora");
    radar.callbacks.await("discoverObjectInstance Aurora Vessel Aurora");
    if (sealed) {
      achieveAsShip("Tactus.SealTopology");
      radar.rti.synchronizationPointAchieved("Tactus.SealTopology");
      ship.callbacks.await("federationSynchronized Tactus.SealTopology");
    } else {
      radar.rti.attributeOwnershipAcquisition(aurora, radar.attributes("Pilot"), null);
    }
    ship.update("Aurora", "Position", "quay", 3);
    ship.rti.sendInteraction(ship.signal, ship.text("Sjö"), "horn".getBytes(UTF_8), ship.time(8));
    radar.rti.timeAdvanceRequest(radar.time(10));
    ship.rti.timeAdvanceRequest(ship.time(5));
    ship.callbacks.awaitGrant(5, List.of());
    achieveAsShip("ashore");
    return this;
  }

  private void achieveAsShip(String label) throws RTIexception {
    ship.rti.registerFederationSynchronizationPoint(label, null);
    ship.callbacks.await("announceSynchronizationPoint " + label);
    radar.callbacks.await("announceSynchronizationPoint " + label);
    ship.rti.synchronizationPointAchieved(label);
  }

  /** Radar turns on the reports of Ship's calls, to a file. */
  void reportShipsServices() throws RTIexception {
    var rti = radar.rti;
    var encoders = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
    var setSwitches =
        rti.getInteractionClassHandle("HLAmanager.HLAfederate.HLAadjust.HLAsetSwitches");
    byte[] handle = new byte[rti.getFederateHandle("Ship").encodedLength()];
    rti.getFederateHandle("Ship").encode(handle, 0);
    var values = rti.getParameterHandleValueMapFactory().create(3);
    values.put(
        rti.getParameterHandle(setSwitches, "HLAfederate"),
        encoders.createHLAopaqueData(handle).toByteArray());
    for (String name : List.of("HLAserviceReporting", "HLAsendServiceReportsToFile")) {
      values.put(
          rti.getParameterHandle(setSwitches, name),
          encoders.createHLAinteger32BE(1).toByteArray());
    }
    rti.publishInteractionClass(setSwitches);
    rti.sendInteraction(setSwitches, values, null);
  }
}
