package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeAlreadyBeingChanged;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassAlreadyBeingChanged;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class OrderAndRetractionTest extends ServiceTest {
  private TestFederate sender;
  private TestFederate receiver;
  private ObjectInstanceHandle car;

  @BeforeEach
  void aRegulatingSenderAndAConstrainedReceiver() throws Exception {
    sender =
        join("S")
            .publish("Signal")
            .publish("Chat")
            .publish("Vehicle", "speed", "label")
            .regulating(2);
    receiver =
        join("R")
            .subscribe("Signal")
            .subscribe("Chat")
            .subscribe("Vehicle", "speed", "label")
            .constrained();
    car = sender.register("Vehicle", "car");
    receiver.rti.enableAsynchronousDelivery();
    take(receiver);
  }

  @Test
  void aQueuedMessageVanishesAndADeliveredOneIsAskedBack() throws Exception {
    TestFederate unconstrained = join("U").subscribe("Signal");
    TestFederate uninterested = join("X");
    MessageRetractionHandle interaction = sender.sendAt(5, "Signal").handle;
    MessageRetractionHandle update = sender.updateAt(6, car, "speed=1").handle;
    sender.sendAt(7, "Signal", "from=kept");
    sender.sync();
    receiver.rti.nextMessageRequest(receiver.time(100));

    sender.rti.retract(interaction);
    sender.rti.retract(update);
    sender.advance(50);

    expect(
        receiver,
        "receiveInteraction Signal [from=kept] TIMESTAMP @7 TIMESTAMP",
        "timeAdvanceGrant @7");
    assertThat(take(unconstrained)).hasSize(3).endsWith("requestRetraction");
    assertThat(unconstrained.arguments.get("requestRetraction")).containsExactly(interaction);
    expect(uninterested);
  }

  @Test
  void onlyAMessageBeyondTheBoundCanBeRetractedAndOnlyByItsSender() throws Exception {
    MessageRetractionHandle atBound = sender.sendAt(2, "Signal").handle;
    MessageRetractionHandle passed = sender.sendAt(5, "Signal").handle;
    MessageRetractionHandle twice = sender.sendAt(6, "Signal").handle;
    assertThrows(MessageCanNoLongerBeRetracted.class, () -> sender.rti.retract(atBound));
    sender.advance(3);
    sender.rti.retract(twice);

    assertThrows(MessageCanNoLongerBeRetracted.class, () -> sender.rti.retract(passed));
    assertThrows(MessageCanNoLongerBeRetracted.class, () -> sender.rti.retract(twice));
    assertThrows(InvalidMessageRetractionHandle.class, () -> sender.rti.retract(null));
    assertThrows(TimeRegulationIsNotEnabled.class, () -> receiver.rti.retract(passed));
    assertThrows(
        InvalidMessageRetractionHandle.class, () -> receiver.regulating(1).rti.retract(passed));
  }

  @Test
  void aRetractedDeleteBringsTheInstanceBack() throws Exception {
    TestFederate unconstrained = join("U").subscribe("Vehicle", "speed");
    take(unconstrained);
    MessageRetractionHandle delete =
        sender.rti.deleteObjectInstance(car, null, sender.time(5)).handle;

    sender.rti.retract(delete);
    sender.updateAt(6, car, "speed=1");
    sender.advance(10);
    receiver.advance(10);

    expect(
        receiver,
        "reflectAttributeValues car [speed=1] TIMESTAMP @6 TIMESTAMP",
        "timeAdvanceGrant @10");
    expect(
        unconstrained,
        "removeObjectInstance car TIMESTAMP @5",
        "requestRetraction",
        "discoverObjectInstance car Vehicle",
        "reflectAttributeValues car [speed=1] TIMESTAMP @6");
  }

  @Test
  void aFederateThatLostItsMirrorStillNamesWhatItDiscovers() throws Exception {
    sender.rti.retract(sender.rti.deleteObjectInstance(car, null, sender.time(5)).handle);
    sender.subscribe("Vehicle", "speed");
    TestFederate other = join("O").publish("Vehicle", "speed");
    ObjectInstanceHandle van = other.register("Vehicle", "van");
    other.rti.deleteObjectInstance(van, null);
    List<String> names = new ArrayList<>();
    sender.hook =
        line -> {
          if (line.startsWith("discoverObjectInstance")) {
            names.add(sender.rti.getObjectInstanceName(van));
          }
        };

    sender.await("removeObjectInstance");

    assertThat(names).containsExactly("van");
    assertThrows(ObjectInstanceNotKnown.class, () -> sender.rti.getObjectInstanceName(van));
  }

  @Test
  void aSenderChoosesTheOrder() throws Exception {
    sender.rti.changeInteractionOrderType(sender.interaction("Signal"), OrderType.RECEIVE);
    sender.rti.changeInteractionOrderType(sender.interaction("Chat"), OrderType.TIMESTAMP);
    sender.rti.changeAttributeOrderType(
        car,
        sender.attributes("Vehicle", "speed", "HLAprivilegeToDeleteObject"),
        OrderType.RECEIVE);
    sender.rti.changeAttributeOrderType(
        car, sender.attributes("Vehicle", "label"), OrderType.TIMESTAMP);

    assertThat(sender.sendAt(0, "Signal").retractionHandleIsValid).isFalse();
    assertThrows(InvalidLogicalTime.class, () -> sender.sendAt(0, "Chat"));
    sender.updateAt(5, car, "speed=1", "label=2");
    assertThat(sender.rti.deleteObjectInstance(car, null, sender.time(0)).retractionHandleIsValid)
        .isFalse();

    expect(
        receiver,
        "receiveInteraction Signal [] @0",
        "reflectAttributeValues car [speed=1] @5",
        "removeObjectInstance car @0");
    assertThrows(
        InteractionClassNotPublished.class,
        () ->
            receiver.rti.changeInteractionOrderType(
                receiver.interaction("Chat"), OrderType.RECEIVE));
  }

  @Test
  void aSenderChoosesTheTransportation() throws Exception {
    TransportationTypeHandle bestEffort = sender.rti.getTransportationTypeHandle("HLAbestEffort");
    AttributeHandleSet speed = sender.attributes("Vehicle", "speed");
    InteractionClassHandle signal = sender.interaction("Signal");
    assertThrows(
        InvalidTransportationType.class,
        () -> sender.rti.requestInteractionTransportationTypeChange(signal, null));
    assertThrows(
        InteractionClassNotPublished.class,
        () -> receiver.rti.requestInteractionTransportationTypeChange(signal, bestEffort));
    assertThrows(
        AttributeNotOwned.class,
        () -> receiver.rti.requestAttributeTransportationTypeChange(car, speed, bestEffort));

    sender.rti.requestAttributeTransportationTypeChange(car, speed, bestEffort);
    sender.rti.requestInteractionTransportationTypeChange(signal, bestEffort);
    if (extensions) {
      assertThrows(
          AttributeAlreadyBeingChanged.class,
          () -> sender.rti.requestAttributeTransportationTypeChange(car, speed, bestEffort));
      assertThrows(
          InteractionClassAlreadyBeingChanged.class,
          () -> sender.rti.requestInteractionTransportationTypeChange(signal, bestEffort));
    }
    expect(
        sender,
        "confirmAttributeTransportationTypeChange car [speed] HLAbestEffort",
        "confirmInteractionTransportationTypeChange Signal HLAbestEffort");
    sender.update(car, "speed=1");
    sender.send("Signal");
    sender.sync();
    receiver.rti.queryAttributeTransportationType(car, speed.iterator().next());
    receiver.rti.queryInteractionTransportationType(sender.handle, signal);

    expect(
        receiver,
        "reflectAttributeValues car [speed=1] HLAbestEffort",
        "receiveInteraction Signal [] HLAbestEffort",
        "reportAttributeTransportationType car speed HLAbestEffort",
        "reportInteractionTransportationType #" + sender.handle + " Signal HLAbestEffort");
  }
}
