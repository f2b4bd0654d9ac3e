package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.exec.save.FileStore;
import tactus.exec.server.RtiExec;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.Id;
import tactus.librti.value.RegionId;
import tactus.librti.value.RetractionId;

class SaveFilesTest extends ServiceTest {
  private static final String LABEL = "../day 1/Ö:*";

  @TempDir Path data;

  private void restartExecutive() throws IOException {
    exec.close();
    exec =
        RtiExec.start(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            new FileStore(data.resolve("saves")));
  }

  private Path onlyFile() throws IOException {
    try (Stream<Path> files = Files.walk(data)) {
      List<Path> found = files.filter(Files::isRegularFile).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }

  /** Saves a federation with something under way in every service group. */
  private void saveBusyFederation() throws Exception {
    TestFederate a =
        join("A").publish("Signal").publish("Vehicle", "position", "speed").regulating(2);
    TestFederate b =
        join("B")
            .publish("Vehicle", "speed")
            .subscribe("Signal")
            .subscribe("Vehicle", "speed")
            .constrained();
    b.rti.subscribeObjectClassAttributesWithRegions(
        b.objectClass("Vehicle"), b.pairs("position", b.region("X 0 10")));
    b.rti.enableAttributeScopeAdvisorySwitch();
    b.rti.setAutomaticResignDirective(ResignAction.DELETE_OBJECTS);
    ObjectInstanceHandle car = a.register("Vehicle", "car");
    a.rti.associateRegionsForUpdates(car, a.pairs("position", a.region("X 5 6")));
    a.rti.changeAttributeOrderType(car, a.attributes("Vehicle", "speed"), OrderType.RECEIVE);
    a.rti.reserveObjectInstanceName("spare");
    a.advance(1);
    take(a);
    a.sendAt(9, "Signal", "from=retract me");
    a.updateAt(4, car, "position=queued");
    a.send("Signal", "from=held");
    take(b);
    b.rti.attributeOwnershipAcquisition(car, b.attributes("Vehicle", "speed"), bytes("please"));
    a.rti.registerFederationSynchronizationPoint("half", null);
    a.rti.synchronizationPointAchieved("half", false);
    save(LABEL, a, b);
  }

  /** Others join, in another order, and carry on with all that was under way. */
  private void restoreBusyFederation() throws Exception {
    TestFederate b = join("B");
    TestFederate a = join("Stand-in");
    restore(LABEL, a, b);
    a.handle = a.rti.getFederateHandle("A");
    assertThat(a.arguments.get("initiateFederateRestore")).containsExactly(LABEL, "A", a.handle);
    ObjectInstanceHandle car = b.rti.getObjectInstanceHandle("car");
    assertThat((Object) a.rti.queryLogicalTime()).isEqualTo(a.time(1));
    assertThat(b.rti.getAutomaticResignDirective()).isEqualTo(ResignAction.DELETE_OBJECTS);
    assertThrows(InvalidLogicalTime.class, () -> a.sendAt(2, "Signal"));

    a.rti.retract(new RetractionId(Id.numberOf(a.handle), 1));
    assertThat(a.updateAt(0, car, "speed=unordered").retractionHandleIsValid).isFalse();
    a.advance(20);
    a.sync();
    b.advance(10);
    expect(
        b,
        "receiveInteraction Signal [from=held]",
        "reflectAttributeValues car [speed=unordered] @0",
        "reflectAttributeValues car [position=queued] TIMESTAMP @4 TIMESTAMP",
        "timeAdvanceGrant @10");

    a.move(new RegionId(2), "X 50 60");
    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(car, a.attributes("Vehicle", "speed")))
        .hasSize(1);
    a.rti.registerObjectInstance(a.objectClass("Vehicle"), "spare");
    b.rti.synchronizationPointAchieved("half");
    expect(
        b,
        "attributesOutOfScope car [position]",
        "attributeOwnershipAcquisitionNotification car [speed]",
        "attributesOutOfScope car [speed]",
        "discoverObjectInstance spare Vehicle",
        "attributesInScope spare [position, speed]",
        "federationSynchronized half [#" + a.handle + "]");
  }

  @Test
  void everythingComesBackInANewExecutiveWithNewFederates() throws Exception {
    restartExecutive();
    saveBusyFederation();
    assertThat(onlyFile()).hasParent(data.resolve("saves"));

    restartExecutive();

    restoreBusyFederation();
  }

  /**
   * The file is never made again: users' saves of this version must open in every later release.
   */
  @Test
  void aSaveOfFormatVersion1StillOpens() throws Exception {
    restartExecutive();
    try (InputStream fixture = getClass().getResourceAsStream("/saves/version-1.save")) {
      Files.copy(fixture, data.resolve("saves/Traffic-___day_1____-3a0edc4f70c558ecfda7f9e1.save"));
    }
    restoreBusyFederation();
  }

  @Test
  void savedHandlesHoldAgainThoughTheModulesCameInAnotherOrder() throws Exception {
    restartExecutive();
    TestFederate first = connect();
    first.rti.createFederationExecution(FEDERATION, fom("weather.fed"));
    first.rti.joinFederationExecution("A", "test", FEDERATION, new URL[] {fom("traffic.xml")});
    InteractionClassHandle saved = first.publish("Thunder").interaction("Thunder");
    save("s", first);
    restartExecutive();
    TestFederate second = connect();
    second.rti.createFederationExecution(FEDERATION, fom("traffic.xml"));
    second.rti.joinFederationExecution("A", "test", FEDERATION, new URL[] {fom("weather.fed")});
    assertThat(second.interaction("Thunder")).isNotEqualTo(saved);

    restore("s", second);

    assertThat(second.interaction("Thunder")).isEqualTo(saved);
    TestFederate listener = join("B").subscribe("Thunder");
    second.send("Thunder", "distance=1");
    expect(listener, "receiveInteraction Thunder [distance=1]");
  }

  @Test
  void aDamagedFileFailsTheRestoreAndNothingElse() throws Exception {
    restartExecutive();
    TestFederate a = join("A");
    save("s", a);
    Path file = onlyFile();
    byte[] whole = Files.readAllBytes(file);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;

    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 1), new byte[0])) {
      Files.write(file, damaged);
      a.rti.requestFederationRestore("s");
      expect(a, "requestFederationRestoreFailed s");
    }

    Files.write(file, whole);
    restore("s", a);
  }

  @Test
  void aSaveThatCannotBeWrittenFails() throws Exception {
    restartExecutive();
    TestFederate a = join("A");
    Files.delete(data.resolve("saves"));

    a.rti.requestFederationSave("s");
    a.rti.federateSaveBegun();
    a.rti.federateSaveComplete();

    expect(a, "initiateFederateSave s", "federationNotSaved RTI_UNABLE_TO_SAVE");
  }

  private void assertSealedFederationRestores() throws Exception {
    TestFederate source = join("Source");
    TestFederate sink = join("Sink");
    restore("sealed", source, sink);

    assertThat(source.rti.queryGALT().timeIsValid).isFalse();
    assertThrows(RTIinternalError.class, () -> sink.publish("Vehicle", "speed"));
    sink.advance(60);
    expect(
        sink,
        "receiveInteraction Signal [from=ahead] TIMESTAMP @50 TIMESTAMP",
        "timeAdvanceGrant @60");
  }

  @Test
  void aSealedTopologyIsSavedAsFormatVersion2() throws Exception {
    restartExecutive();
    TestFederate source =
        join("Source").publish("Signal").subscribe("Vehicle", "speed").regulating(1).constrained();
    TestFederate sink = join("Sink").subscribe("Signal").regulating(1).constrained();
    source.rti.registerFederationSynchronizationPoint("Tactus.SealTopology", null);
    source.rti.synchronizationPointAchieved("Tactus.SealTopology");
    sink.rti.synchronizationPointAchieved("Tactus.SealTopology");
    source.sendAt(50, "Signal", "from=ahead");
    source.advance(100);
    source.await("timeAdvanceGrant @100");
    save("sealed", source, sink);
    assertThat(Files.readAllBytes(onlyFile())[11]).isEqualTo((byte) 2);

    restartExecutive();

    assertSealedFederationRestores();
  }

  /** This file is never made again either. */
  @Test
  void aSaveOfFormatVersion2StillOpens() throws Exception {
    restartExecutive();
    try (InputStream fixture = getClass().getResourceAsStream("/saves/version-2.save")) {
      Files.copy(fixture, data.resolve("saves/Traffic-sealed-a8eb7fb6e89eee154a43a930.save"));
    }

    assertSealedFederationRestores();
  }
}
