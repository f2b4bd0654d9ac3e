package tactus.exec.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.model.Attribute;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.replay.OtherJvm;
import tactus.core.replay.Recording;
import tactus.core.session.Timers;
import tactus.core.support.Peer;
import tactus.core.wire.Edition;
import tactus.core.wire.Handles;
import tactus.core.wire.Times;
import tactus.exec.access.PasswordFile;
import tactus.exec.save.FileStore;

/**
 * Records a real executive, with its sockets, threads, clock and files, and replays it elsewhere.
 */
class ReplayTest {
  private static final String FED =
      """
      (FED (Federation F) (FEDversion v1.3)
        (objects (class ObjectRoot))
        (interactions (class InteractionRoot reliable receive
          (class Hail reliable timestamp) (class Noise best_effort receive))))
      """;
  private static final ObjectModel MODEL =
      Fdd.create(List.of(new ModuleSource("f.fed", FED.getBytes(UTF_8))), null).model();
  private static final String PASSWORD = "open sesame";
  private static final long MINUTE = 60_000_000_000L;

  private final Recording recording = new Recording();
  private final List<SocketFederate> federates = new ArrayList<>();
  private RtiExec exec;
  private SocketFederate ship;
  private SocketFederate radar;
  private SocketFederate manager;
  private SocketFederate idler;

  @AfterEach
  void stop() throws IOException {
    exec.close();
    for (SocketFederate each : federates) {
      each.close();
    }
  }

  @Test
  void aRealFederationGivesTheSameBytesInAnotherJvm(@TempDir Path folder) throws Exception {
    start(folder);
    joinAll();
    advanceTo(5);
    watchThroughTheMom();
    saveAndRestore();
    cutAndResume();
    congest();
    loseOne();
    moveToAnotherFederation();
    exec.close();

    assertThat(recording.inputKinds())
        .contains("Opened", "OpenAnswered", "PasswordChecked", "Arrived", "Received", "Tick")
        .contains("DirectoryAnswered", "DirectoryRefused", "StatusWanted", "StatusFetched")
        .contains("SaveWritten", "SaveRead", "ReportFileNamed", "ReportWritten")
        .contains("CLOSED", "ResumeRequested", "CONGESTED", "DRAINED", "Stopping");
    assertThat(OtherJvm.replay(recording.writeTo(folder.resolve("real"))))
        .matches(OtherJvm.SAME)
        .startsWith("same: 3 cores");
  }

  private void start(Path folder) throws IOException {
    Path passwords = folder.resolve("passwords");
    PasswordFile.add(passwords, PASSWORD, 1000);
    ExecSettings settings =
        new ExecSettings()
            .listen(Transport.TCP, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .passwords(PasswordFile.read(passwords))
            .saves(new FileStore(folder.resolve("data")))
            .trace(folder.resolve("trace"))
            // librti has time to resume, and any other client is lost at the next tick.
            .timers(new Timers(MINUTE, 1, MINUTE, MINUTE));
    settings.recorder = recording;
    exec = RtiExec.start(settings);
  }

  private SocketFederate connect(String settings, String extensions) throws IOException {
    SocketFederate federate = new SocketFederate(exec.address());
    federates.add(federate);
    federate.ok(
        "connectWithConfigurationRequest { rtiConfiguration { additionalSettings: ? } } "
            + extensions,
        settings + "\npassword=" + PASSWORD);
    return federate;
  }

  private static CallRequest.Builder create(String federation) {
    return Peer.parse(
        "createFederationExecutionWithTimeRequest { federationName: ? logicalTimeImplementationName: 'HLAinteger64Time' fomModule { file { name: 'f.fed' content: ? } } }",
        federation,
        FED);
  }

  private static InteractionClassHandle interaction(String name) {
    return Handles.interactionClass(MODEL.interactionClass(name).handle());
  }

  private void joinAll() throws IOException {
    ship = connect("", "");
    radar = connect(Edition.EVOLVED_SETTING, "");
    manager = connect("", "wantedExtensions { extensions: [FAST_PATH, PROMPT_RESUME] }");
    idler = connect("", "");
    ship.ok(create("f"));
    assertThat(radar.call(create("f")).hasExceptionData()).isTrue();
    for (SocketFederate each : federates) {
      each.ok("joinFederationExecutionRequest { federationName: 'f' }");
    }
    for (SocketFederate each : List.of(ship, radar)) {
      each.ok("publishInteractionClassRequest { interactionClass ? }", interaction("Hail"));
      each.ok("publishInteractionClassRequest { interactionClass ? }", interaction("Noise"));
      each.ok("subscribeInteractionClassRequest { interactionClass ? }", interaction("Hail"));
      each.ok("enableTimeConstrainedRequest {}");
      each.ok("enableTimeRegulationRequest { lookahead ? }", Times.interval(1));
    }
  }

  private void advanceTo(long time) throws IOException {
    for (SocketFederate each : List.of(ship, radar)) {
      each.ok(
          "sendInteractionWithTimeRequest { interactionClass ? time ? }",
          interaction("Hail"),
          Times.time(time));
      each.ok("timeAdvanceRequestRequest { time ? }", Times.time(time));
    }
    for (SocketFederate each : List.of(ship, radar)) {
      each.await(CallbackRequest::hasReceiveInteractionWithTime);
      each.await(CallbackRequest::hasTimeAdvanceGrant);
    }
  }

  /** The periodic attributes include the wall time spent granted and advancing. */
  private void watchThroughTheMom() throws IOException {
    for (String name : List.of("HLAmanager.HLAfederation", "HLAmanager.HLAfederate")) {
      ObjectClass watched = MODEL.objectClass(name);
      Object[] arguments = {
        Handles.objectClass(watched.handle()),
        Handles.attributes(watched.attributes().stream().mapToInt(Attribute::handle))
      };
      manager.ok("subscribeObjectClassAttributesRequest { objectClass ? attributes ? }", arguments);
      manager.ok(
          "requestClassAttributeValueUpdateRequest { objectClass ? attributes ? }", arguments);
    }
    ship.ok("setSendServiceReportsToFileSwitchRequest { value: true }");
    ship.ok("setServiceReportingSwitchRequest { value: true }");
    setReportPeriodOfShip(1);
    // It marks the end of the reflections that were asked for, and brings the directory in.
    manager.ok("listFederationExecutionMembersRequest { federationName: 'f' }");
    manager.await(CallbackRequest::hasReportFederationExecutionMembers);
    manager.await(CallbackRequest::hasReflectAttributeValues);
    ship.ok("setServiceReportingSwitchRequest { value: false }");
    manager.ok("listFederationExecutionsRequest {} wantedStatus: true");
  }

  private void setReportPeriodOfShip(int seconds) throws IOException {
    InteractionClass timing =
        MODEL.interactionClass("HLAmanager.HLAfederate.HLAadjust.HLAsetTiming");
    manager.ok("publishInteractionClassRequest { interactionClass ? }", interaction(timing.name()));
    CallRequest.Builder call =
        Peer.parse("sendInteractionRequest { interactionClass ? }", interaction(timing.name()));
    var values = call.getSendInteractionRequestBuilder().getParameterValuesBuilder();
    values
        .addParameterHandleValueBuilder()
        .setParameterHandle(Handles.parameter(timing.parameter("HLAfederate").handle()))
        .setValue(Handles.federate(1).getData());
    values
        .addParameterHandleValueBuilder()
        .setParameterHandle(Handles.parameter(timing.parameter("HLAreportPeriod").handle()))
        .setValue(ByteString.copyFrom(ByteBuffer.allocate(4).putInt(seconds).array()));
    manager.ok(call);
  }

  private void saveAndRestore() throws IOException {
    manager.ok("requestFederationSaveRequest { label: 'noon' }");
    for (SocketFederate each : federates) {
      each.ok("federateSaveBegunRequest {}");
      each.ok("federateSaveCompleteRequest {}");
    }
    manager.await(CallbackRequest::hasFederationSaved);
    advanceTo(10);
    manager.ok("requestFederationRestoreRequest { label: 'noon' }");
    for (SocketFederate each : federates) {
      each.ok("federateRestoreCompleteRequest {}");
    }
    manager.await(CallbackRequest::hasFederationRestored);
    advanceTo(7);
  }

  private void cutAndResume() throws IOException, InterruptedException {
    manager.close();
    recording.awaitInput("CLOSED");
    ship.ok(
        "registerFederationSynchronizationPointRequest { synchronizationPointLabel: 'missed' }");
    manager.resume();
    manager.await(CallbackRequest::hasAnnounceSynchronizationPoint);
  }

  /** The idler reads nothing until the executive has dropped a message to it. */
  private void congest() throws Exception {
    idler.ok("subscribeInteractionClassRequest { interactionClass ? }", interaction("Noise"));
    CallRequest.Builder noise =
        Peer.parse("sendInteractionRequest { interactionClass ? }", interaction("Noise"));
    CallRequest.Builder loud = noise.clone();
    loud.getSendInteractionRequestBuilder()
        .setUserSuppliedTag(ByteString.copyFrom(new byte[1 << 20]));
    FutureTask<Object> flood =
        new FutureTask<>(
            () -> {
              while (!recording.inputKinds().contains("CONGESTED")) {
                ship.ok(loud);
              }
              return ship.ok(
                  "registerFederationSynchronizationPointRequest { synchronizationPointLabel: 'quiet' }");
            });
    new Thread(flood).start();
    recording.awaitInput("CONGESTED");
    radar.ok(noise);
    assertThat(exec.status().federations().get(0).federates().get(3).counts().dropped())
        .isPositive();
    idler.await(
        callback ->
            callback
                .getAnnounceSynchronizationPoint()
                .getSynchronizationPointLabel()
                .equals("quiet"));
    flood.get();
  }

  private void loseOne() throws IOException {
    idler.close();
    manager.await(CallbackRequest::hasRemoveObjectInstance);
  }

  private void moveToAnotherFederation() throws IOException {
    radar.ok("resignFederationExecutionRequest {}");
    radar.ok(create("g"));
    radar.ok("joinFederationExecutionRequest { federationName: 'g' }");
  }
}
