package tactus.librti.ambassador;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import tactus.exec.server.Addresses;
import tactus.librti.support.Relay;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class ConnectionTest extends ServiceTest {
  private TestFederate joinThrough(Relay relay, String name) throws RTIexception {
    return join(connect(relay.address()), name);
  }

  @Test
  void connectHasItsExceptionsAndCanBeRepeated() throws Exception {
    TestFederate a = unconnected();
    assertThrows(
        UnsupportedCallbackModel.class, () -> a.rti.connect(a.ambassador(), null, settings()));
    assertThrows(
        InvalidLocalSettingsDesignator.class,
        () -> a.rti.connect(a.ambassador(), CallbackModel.HLA_EVOKED, "localhost:http"));
    for (int i = 0; i < 2; i++) {
      a.rti.connect(a.ambassador(), CallbackModel.HLA_EVOKED, settings());
      assertThrows(
          AlreadyConnected.class, () -> a.rti.connect(a.ambassador(), CallbackModel.HLA_EVOKED));
      expect(a);
      a.rti.disconnect();
      assertThat(a.rti.evokeCallback(0)).isFalse();
    }
  }

  @Test
  void anInterruptedThreadConnectsAndKeepsItsInterrupt() throws Exception {
    Thread.currentThread().interrupt();
    TestFederate a = connect();
    assertThat(Thread.interrupted()).isTrue();
    expect(join(a, "A"));
  }

  @Test
  void aDisconnectEndsAnotherThreadsEvokeInTheImmediateModel() throws Exception {
    TestFederate a = unconnected();
    a.rti.connect(a.ambassador(), CallbackModel.HLA_IMMEDIATE, settings());
    var evoke = new java.util.concurrent.FutureTask<>(() -> a.rti.evokeCallback(1e6));
    Thread evoking = new Thread(evoke);
    evoking.start();
    while (evoking.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    a.rti.disconnect();
    assertThat(evoke.get()).isFalse();
  }

  @Test
  void aFailedConnectNamesTheAddress() throws Exception {
    TestFederate a = unconnected();
    String address = Addresses.format(exec.address());
    exec.close();
    assertThatThrownBy(() -> a.rti.connect(a.ambassador(), CallbackModel.HLA_EVOKED, address))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContainingAll(address, "refused", "tactus exec");
  }

  @Test
  void anotherKindOfServerIsAFailedConnect() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      TestFederate a = unconnected();
      var connect =
          new java.util.concurrent.FutureTask<>(
              () ->
                  assertThrows(
                      ConnectionFailed.class,
                      () ->
                          a.rti.connect(
                              a.ambassador(),
                              CallbackModel.HLA_EVOKED,
                              "crcPort=" + server.getLocalPort())));
      new Thread(connect).start();
      try (Socket socket = server.accept()) {
        socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));
        assertThat(connect.get()).hasMessageContaining("does not speak the Federate Protocol");
      }
    }
  }

  @Test
  void whenTheExecutiveStopsFederatesAreToldAndNothingHangs() throws Exception {
    TestFederate a = join("A").publish("Chat");
    exec.close();

    assertThat(a.await("connectionLost"))
        .singleElement()
        .asString()
        .contains("the executive is stopping");
    assertThrows(NotConnected.class, () -> a.send("Chat"));
    assertThrows(NotConnected.class, a.rti::queryGALT);
    assertThrows(NotConnected.class, a.rti::getTimeFactory);
  }

  @Test
  void aLostFederateFreesTheOthersAndCanComeBack() throws Exception {
    try (Relay relay = new Relay(exec.address())) {
      TestFederate lost = joinThrough(relay, "Lost").publish("Light", "colour").regulating(1);
      TestFederate waiter = join("Waiter").subscribe("Light", "colour").constrained();
      lost.register("Light", "light");
      waiter.advance(10);

      relay.cut();

      assertThat(waiter.await("timeAdvanceGrant"))
          .containsExactly(
              "discoverObjectInstance light Light",
              "removeObjectInstance light",
              "timeAdvanceGrant @10");
      lost.await("connectionLost");
      lost.rti.connect(lost.ambassador(), CallbackModel.HLA_EVOKED, settings());
      expect(join(lost, "Lost"));
    }
  }

  @Test
  void theFastPathNeedsNoRoundTrip() throws Exception {
    TestFederate watcher = join("W").subscribe("Light", "colour").subscribe("Signal");
    try (Relay relay = new Relay(exec.address());
        TestFederate a = joinThrough(relay, "A").publish("Signal").publish("Light", "colour")) {
      ObjectInstanceHandle light = a.regulating(1).register("Light", "light");
      if (extensions) {
        relay.hold();
      }

      a.update(light, "colour=red");
      assertThat(a.sendAt(1, "Signal", "from=a").retractionHandleIsValid).isTrue();
      assertThrows(InvalidLogicalTime.class, () -> a.sendAt(0, "Signal"));
      assertThrows(NameNotFound.class, () -> a.objectClass("Tram"));
      a.advance(5);

      relay.release();
      expect(
          watcher,
          "discoverObjectInstance light Light",
          "reflectAttributeValues light [colour=red]",
          "receiveInteraction Signal [from=a] TIMESTAMP @1");
    }
  }
}
