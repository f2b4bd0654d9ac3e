package tactus.tools.cli.release.federate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One of two federates, East and West, that use each group of services on each other and check
 * every value. Each does all that the other does, so one federation tries two builds of librti in
 * both directions. It exits with 0 only if all was right.
 *
 * <p>Its arguments are {@code FOM FEDERATION NAME PORT SETTINGS TACTUS}: the executive's port on
 * this machine, librti's settings other than the address, and the command whose {@code status} to
 * check.
 */
public final class Peer {
  private static final int BURST = 1000;

  private interface Call {
    void make() throws Exception;
  }

  private final String federation;
  private final String name;
  private final String other;
  private final String tactus;
  private final boolean leads;
  private final CuttableLink link;
  private final String settings;
  private final HarbourFederate federate;
  private final RTIambassador rti;
  private final Callbacks callbacks;

  private Peer(String[] arguments) throws RTIexception, IOException {
    federation = arguments[1];
    name = arguments[2];
    leads = name.equals("East");
    other = leads ? "West" : "East";
    link = new CuttableLink(Integer.parseInt(arguments[3]));
    settings = "localhost:" + link.port() + "," + arguments[4];
    tactus = arguments[5];
    federate = new HarbourFederate(settings, Path.of(arguments[0]), federation, name);
    rti = federate.rti;
    callbacks = federate.callbacks;
  }

  public static void main(String[] arguments) throws Exception {
    Peer peer = new Peer(arguments);
    peer.meet();
    peer.exchangeInTimestampOrder();
    peer.filterByRegion();
    peer.swapOwnership();
    peer.saveAndRestore();
    peer.resumeACutLink();
    peer.explainAWait();
    peer.beRefused();
    peer.leave();
  }

  private void meet() throws RTIexception {
    federate.manageTime(1);
    rti.publishObjectClassAttributes(federate.vessel, federate.attributes("Position", "Pilot"));
    rti.subscribeObjectClassAttributes(federate.vessel, federate.attributes("Position", "Pilot"));
    rti.publishInteractionClass(federate.signal);
    rti.subscribeInteractionClass(federate.signal);
    federate.register(name);
    callbacks.await("discoverObjectInstance " + other + " Vessel " + other);
    synchronize("met");
  }

  private void exchangeInTimestampOrder() throws RTIexception {
    rti.sendInteraction(federate.signal, federate.text(name), bytes("tag"), federate.time(3));
    federate.update(name, "Position", "Kaj Ö", 2.5);
    rti.retract(
        rti.sendInteraction(federate.signal, federate.text("no"), null, federate.time(4)).handle);
    rti.nextMessageRequest(federate.time(10));
    callbacks.awaitGrant(2.5, List.of("reflectAttributeValues " + other + " [Position=Kaj Ö] 2.5"));
    advance(10, "receiveInteraction Signal [Text=" + other + "] tag 3.0");
    require(rti.queryLogicalTime().equals(federate.time(10)), "the time is not 10");
    requireRefusal(InvalidLogicalTime.class, () -> federate.update(name, "Position", "late", 10.5));
  }

  private void filterByRegion() throws RTIexception {
    RegionHandleSet own = leads ? federate.berths(0, 10) : federate.berths(10, 20);
    RegionHandleSet theirs = leads ? federate.berths(19, 30) : federate.berths(9, 10);
    rti.unsubscribeInteractionClass(federate.signal);
    rti.subscribeInteractionClassWithRegions(federate.signal, own);
    synchronize("regions");
    rti.sendInteractionWithRegions(
        federate.signal, federate.text("outside"), own, null, federate.time(12));
    rti.sendInteractionWithRegions(
        federate.signal, federate.text("inside"), theirs, null, federate.time(13));
    advance(20, "receiveInteraction Signal [Text=inside] 13.0");
    rti.subscribeInteractionClass(federate.signal);
  }

  private void swapOwnership() throws RTIexception {
    ObjectInstanceHandle own = rti.getObjectInstanceHandle(name);
    ObjectInstanceHandle theirs = rti.getObjectInstanceHandle(other);
    rti.attributeOwnershipAcquisition(theirs, federate.attributes("Pilot"), bytes("please"));
    callbacks.await("requestAttributeOwnershipRelease " + name + " [Pilot] please");
    require(
        rti.attributeOwnershipDivestitureIfWanted(own, federate.attributes("Pilot"))
            .equals(federate.attributes("Pilot")),
        "Pilot was not divested");
    callbacks.await("attributeOwnershipAcquisitionNotification " + other + " [Pilot]");
    requireRefusal(AttributeNotOwned.class, () -> federate.update(name, "Pilot", name, 22));
    federate.update(other, "Pilot", name, 22);
    advance(30, "reflectAttributeValues " + name + " [Pilot=" + other + "] 22.0");
  }

  /** A message that is queued at the save comes once after it, and once more after the restore. */
  private void saveAndRestore() throws RTIexception {
    String queued = "reflectAttributeValues " + name + " [Pilot=saved] 35.0";
    federate.update(other, "Pilot", "saved", 35);
    synchronize("queued");
    if (leads) {
      rti.requestFederationSave("noon");
    }
    federate.save("noon");
    callbacks.await("federationSaved");
    advance(40, queued);
    synchronize("saved");
    if (leads) {
      rti.requestFederationRestore("noon");
    }
    federate.restore("noon", name);
    callbacks.await("federationRestored");
    require(rti.queryLogicalTime().equals(federate.time(30)), "the restored time is not 30");
    advance(40, queued);
  }

  private void resumeACutLink() throws RTIexception {
    int connections = link.connections();
    link.cutAfter(10L * BURST);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < BURST; i++) {
      rti.sendInteraction(federate.signal, federate.text(name + i), null, federate.time(45));
      expected.add("receiveInteraction Signal [Text=" + other + i + "] 45.0");
    }
    advance(50, expected.toArray(String[]::new));
    require(link.connections() > connections, "the link was never cut");
  }

  private void explainAWait() throws RTIexception, IOException, InterruptedException {
    if (!leads) {
      rti.timeAdvanceRequest(federate.time(60));
    }
    synchronize("waiting");
    if (leads) {
      Process status =
          new ProcessBuilder(tactus, "status", "--rti", settings).redirectErrorStream(true).start();
      String said = new String(status.getInputStream().readAllBytes(), UTF_8);
      require(
          status.waitFor() == 0
              && said.contains("West wants 60; East holds it at 51 (time 50 + lookahead 1)"),
          "status said: " + said);
      rti.timeAdvanceRequest(federate.time(60));
    }
    callbacks.awaitGrant(60, List.of());
  }

  private void beRefused() throws RTIexception {
    RTIambassador stranger = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    var deaf = new NullFederateAmbassador();
    stranger.connect(deaf, CallbackModel.HLA_EVOKED, settings);
    requireRefusal(
        FederateNameAlreadyInUse.class,
        () -> stranger.joinFederationExecution(name, "boat", federation));
    stranger.disconnect();
    // Only one tries it, as each wrong password doubles the executive's delay for this machine.
    if (!leads) {
      requireRefusal(
          ConnectionFailed.class,
          () -> stranger.connect(deaf, CallbackModel.HLA_EVOKED, settings + ",password=wrong one"));
    }
  }

  private void leave() throws RTIexception {
    rti.deleteObjectInstance(rti.getObjectInstanceHandle(name), bytes("bye"), federate.time(65));
    advance(70, "removeObjectInstance " + other + " bye 65.0");
    synchronize("over");
    rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    rti.disconnect();
  }

  private void synchronize(String label) throws RTIexception {
    if (leads) {
      rti.registerFederationSynchronizationPoint(label, bytes("East's"));
    }
    callbacks.await("announceSynchronizationPoint " + label + " East's");
    rti.synchronizationPointAchieved(label);
    callbacks.await("federationSynchronized " + label);
  }

  private void advance(double time, String... messages) throws RTIexception {
    rti.timeAdvanceRequest(federate.time(time));
    callbacks.awaitGrant(time, List.of(messages));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  private static void requireRefusal(Class<? extends RTIexception> expected, Call call) {
    try {
      call.make();
    } catch (Exception e) {
      require(expected.isInstance(e), e + " came in place of " + expected.getSimpleName());
      return;
    }
    throw new AssertionError(expected.getSimpleName() + " never came");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
