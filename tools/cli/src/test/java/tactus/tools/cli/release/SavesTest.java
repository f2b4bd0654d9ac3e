package tactus.tools.cli.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Message;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.core.fom.Fdd;
import tactus.core.model.ObjectModel;
import tactus.core.save.SaveFormat;
import tactus.exec.save.FileStore;
import tactus.exec.server.RtiExec;
import tactus.tools.cli.release.federate.HarbourFederate;

/** The released executive's saves of a {@link StalledHarbour}, and its encoded FDD. */
class SavesTest {
  @TempDir Path data;

  @ParameterizedTest
  @CsvSource({"open, 1", "sealed, 2"})
  void theFederationGoesOnFromItsSave(String label, int version) throws Exception {
    Release.copyFixtures("federation", data);
    FileStore store = new FileStore(data);
    byte[] save = store.read("Harbour", label);
    assertThat(save[11]).isEqualTo((byte) version);
    assertEveryFieldIsKnown(SaveFormat.decode(save));

    try (var exec =
        RtiExec.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), store)) {
      StalledHarbour harbour = new StalledHarbour(exec.settings());
      HarbourFederate ship = harbour.ship;
      HarbourFederate radar = harbour.radar;
      ship.rti.requestFederationRestore(label);
      ship.restore(label, "Ship");
      radar.restore(label, "Radar");
      ship.callbacks.await("federationRestored");
      radar.callbacks.await("federationRestored");

      assertThat(ship.rti.queryLogicalTime().equals(ship.time(5))).isTrue();
      assertThatThrownBy(() -> ship.update("Aurora", "Position", "early", 6.5))
          .isInstanceOf(InvalidLogicalTime.class);
      assertThat(exec.status().federations().get(0).sealed()).isEqualTo(version == 2);
      if (version == 1) {
        ObjectInstanceHandle aurora = ship.rti.getObjectInstanceHandle("Aurora");
        ship.rti.attributeOwnershipDivestitureIfWanted(aurora, ship.attributes("Pilot"));
        radar.callbacks.await("attributeOwnershipAcquisitionNotification Aurora [Pilot]");
      }
      ship.update("Aurora", "Position", "sea", 7);
      ship.rti.sendInteractionWithRegions(
          ship.signal, ship.text("inside"), ship.berths(19, 20), null, ship.time(9));
      ship.rti.sendInteractionWithRegions(
          ship.signal, ship.text("outside"), ship.berths(20, 21), null, ship.time(9));
      ship.rti.timeAdvanceRequest(ship.time(10));
      radar.callbacks.awaitGrant(
          10,
          List.of(
              "reflectAttributeValues Aurora [Position=sea] 7.0",
              "receiveInteraction Signal [Text=Sjö] horn 8.0",
              "receiveInteraction Signal [Text=inside] 9.0"));
      radar.rti.synchronizationPointAchieved("ashore");
      ship.callbacks.await("federationSynchronized ashore");
    }
  }

  private static void assertEveryFieldIsKnown(Object value) {
    if (value instanceof Message message) {
      assertThat(message.getUnknownFields().asMap()).isEmpty();
      message.getAllFields().values().forEach(SavesTest::assertEveryFieldIsKnown);
    } else if (value instanceof List<?> items) {
      items.forEach(SavesTest::assertEveryFieldIsKnown);
    }
  }

  @Test
  void anEncodedFddKeepsItsModuleAndItsHandles() throws IOException {
    Fdd fdd = Fdd.decode(Files.readAllBytes(Release.fixture("federation/harbour.fdd")));
    ObjectModel model = fdd.model();

    assertThat(fdd.modules()).hasSize(1);
    assertThat(fdd.modules().get(0).designator()).isEqualTo("harbour.xml");
    assertThat(Release.fixture("federation/harbour.xml"))
        .hasBinaryContent(fdd.modules().get(0).content());
    assertThat(model.objectClass(5).name()).isEqualTo("HLAobjectRoot.Vessel");
    assertThat(model.attribute(61).name()).isEqualTo("Position");
    assertThat(model.attribute(62).name()).isEqualTo("Pilot");
    assertThat(model.interactionClass(96).name()).isEqualTo("HLAinteractionRoot.Signal");
    assertThat(model.dimension(6).name()).isEqualTo("Berth");
    assertThat(model.dimension(6).upperBound()).isEqualTo(100);
    assertThat(model.updateRate("Slow")).isEqualTo(0.5);
  }
}
