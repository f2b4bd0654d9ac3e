package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.InteractionClassId;

class InteractionsTest extends ServiceTest {
  @Test
  void eachSubscriberGetsTheNearestClassItSubscribesToOnce() throws Exception {
    TestFederate sender = join("S").publish("Signal.Horn").subscribe("Signal.Horn");
    TestFederate parent = join("Parent").subscribe("Signal");
    TestFederate both = join("Both").subscribe("Signal").subscribe("Signal.Horn");
    TestFederate root = join("Root").subscribe("HLAinteractionRoot");
    TestFederate other = join("Other").subscribe("Chat");

    sender.rti.sendInteraction(
        sender.interaction("Signal.Horn"),
        sender.parameters("Signal.Horn", "from=bus", "pitch=440"),
        bytes("tag"));

    expect(parent, "receiveInteraction Signal [from=bus] tag");
    expect(both, "receiveInteraction Horn [from=bus, pitch=440] tag");
    expect(root, "receiveInteraction HLAinteractionRoot [] tag");
    expect(other);
    expect(sender);
    var info =
        (FederateAmbassador.SupplementalReceiveInfo)
            parent.arguments.get("receiveInteraction").get(5);
    assertThat(info.getProducingFederate()).isEqualTo(sender.handle);
    assertThat(info.hasSentRegions()).isFalse();
  }

  @Test
  void onlyLibrtiIsToldOfAnObjectModelsOwnTransportation() throws Exception {
    connect().rti.createFederationExecution(FEDERATION, fom("pigeon.xml"));
    TestFederate receiver = join("R").subscribe("Letter");
    join("S").publish("Letter").send("Letter");
    expect(receiver, "receiveInteraction Letter [] " + (extensions ? "Pigeon" : "HLAbestEffort"));
  }

  @Test
  void aSubclassSubscriberDoesNotGetTheParent() throws Exception {
    TestFederate child = join("Child").subscribe("Signal.Horn");
    join("S").publish("Signal").send("Signal", "from=x");
    expect(child);
  }

  @Test
  void unsubscribingAndUnpublishingEndIt() throws Exception {
    TestFederate sender = join("S").publish("Signal");
    TestFederate receiver = join("R").subscribe("Signal");

    receiver.rti.unsubscribeInteractionClass(receiver.interaction("Signal"));
    sender.send("Signal");
    sender.rti.unpublishInteractionClass(sender.interaction("Signal"));

    expect(receiver);
    assertThrows(InteractionClassNotPublished.class, () -> sender.send("Signal"));
  }

  @Test
  void mistakesAreRaisedByTheCallItself() throws Exception {
    TestFederate sender = join("S").publish("Signal");
    InteractionClassHandle unknown = new InteractionClassId(9999);

    assertThrows(InteractionClassNotPublished.class, () -> sender.send("Signal.Horn"));
    assertThrows(
        InteractionParameterNotDefined.class,
        () ->
            sender.rti.sendInteraction(
                sender.interaction("Signal"), sender.parameters("Signal.Horn", "pitch=1"), null));
    assertThrows(
        InteractionClassNotDefined.class, () -> sender.rti.sendInteraction(unknown, null, null));
    assertThrows(
        InteractionClassNotDefined.class, () -> sender.rti.publishInteractionClass(unknown));
    assertThrows(
        InteractionClassNotDefined.class, () -> sender.rti.unpublishInteractionClass(unknown));
    assertThrows(
        InteractionClassNotDefined.class, () -> sender.rti.subscribeInteractionClass(null));
    assertThrows(
        InteractionClassNotDefined.class, () -> sender.rti.unsubscribeInteractionClass(unknown));
  }

  @Test
  void aBurstArrivesWholeAndInOrderThoughItsBufferIsReusedAndTheSenderFallsSilent()
      throws Exception {
    TestFederate sender = join("S").publish("Signal");
    TestFederate receiver = join("R").subscribe("Signal");
    InteractionClassHandle signal = sender.interaction("Signal");
    ParameterHandleValueMap parameters = sender.parameters("Signal", "from=0000");
    byte[] buffer = parameters.values().iterator().next();
    List<String> sent = new ArrayList<>();

    for (int i = 1000; i < 3000; i++) {
      System.arraycopy(bytes("" + i), 0, buffer, 0, 4);
      sender.rti.sendInteraction(signal, parameters, null);
      sent.add("receiveInteraction Signal [from=" + i + "]");
    }

    assertThat(receiver.await("receiveInteraction Signal [from=2999]")).isEqualTo(sent);
  }

  @Test
  void aLargeValueArrivesWholeAndOneOverTheLimitIsRefused() throws Exception {
    TestFederate sender = join("S").publish("Signal");
    TestFederate receiver = join("R").subscribe("Signal");
    InteractionClassHandle signal = sender.interaction("Signal");
    ParameterHandle from = sender.rti.getParameterHandle(signal, "from");
    ParameterHandleValueMap parameters = sender.parameters("Signal");
    parameters.put(from, new byte[64 << 20]);
    assertThatThrownBy(() -> sender.rti.sendInteraction(signal, parameters, null))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContaining("64 MiB");

    byte[] value = bytes("0123456789".repeat(1_600_001));
    parameters.put(from, value);
    sender.rti.sendInteraction(signal, parameters, null);

    receiver.await("receiveInteraction");
    var received = (ParameterHandleValueMap) receiver.arguments.get("receiveInteraction").get(1);
    assertThat(Arrays.mismatch(received.get(from), value)).isEqualTo(-1);
  }

  @Test
  void federatesThatFloodEachOtherWithoutEvokingBothFinish() throws Exception {
    List<Callable<Integer>> floods = new ArrayList<>();
    for (String name : List.of("A", "B")) {
      TestFederate federate = join(name).publish("Signal").subscribe("Signal");
      ParameterHandleValueMap parameters =
          federate.parameters("Signal", "from=" + "x".repeat(1 << 20));
      floods.add(
          () -> {
            for (int i = 0; i < 50; i++) {
              federate.rti.sendInteraction(federate.interaction("Signal"), parameters, null);
            }
            federate.send("Signal", "from=end");
            return federate.await("receiveInteraction Signal [from=end]").size();
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(2);
    for (Future<Integer> received : threads.invokeAll(floods)) {
      assertThat(received.get()).isEqualTo(51);
    }
    threads.shutdown();
  }
}
