package tactus.librti.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.librti.support.TestFederate;

class OnBehalfTest extends ManagementTest {
  private static final byte[] TAG = {0, 0, 0, 2, 'h', 'i'};

  private ObjectClassHandle vehicle;
  private AttributeHandleSet speed;
  private InteractionClassHandle signal;

  @BeforeEach
  void hearFailures() throws RTIexception {
    manager.hear("MOMexception");
    vehicle = ship.objectClass("Vehicle");
    speed = ship.attributes("Vehicle", "speed");
    signal = ship.interaction("Signal");
  }

  @Test
  void publishes() throws RTIexception {
    invoke("publishInteractionClass", "HLAinteractionClass", signal);
    invoke("publishObjectClassAttributes", "HLAobjectClass", vehicle, "HLAattributeList", speed);
    ship.send("Signal");
    ObjectInstanceHandle car = ship.register("Vehicle", "car");
    ship.update(car, "speed=1");
    invoke("unpublishInteractionClass", "HLAinteractionClass", signal);
    invoke("unpublishObjectClassAttributes", "HLAobjectClass", vehicle, "HLAattributeList", speed);
    assertThrows(InteractionClassNotPublished.class, () -> ship.send("Signal"));
    assertThrows(AttributeNotOwned.class, () -> ship.update(car, "speed=2"));
  }

  @Test
  void subscribesAndDeletesLocally() throws RTIexception {
    TestFederate tug = join("tug").publish("Signal").publish("Vehicle", "speed");
    ObjectInstanceHandle car = tug.register("Vehicle", "car");
    invoke("subscribeInteractionClass", "HLAinteractionClass", signal, "HLAactive", true);
    invoke(
        "subscribeObjectClassAttributes",
        "HLAobjectClass",
        vehicle,
        "HLAattributeList",
        speed,
        "HLAactive",
        false);
    tug.send("Signal");
    expect(ship, "discoverObjectInstance car Vehicle", "receiveInteraction Signal []");
    invoke("unsubscribeInteractionClass", "HLAinteractionClass", signal);
    invoke(
        "unsubscribeObjectClassAttributes", "HLAobjectClass", vehicle, "HLAattributeList", speed);
    tug.send("Signal");
    tug.update(car, "speed=1");
    expect(ship);
    invoke("localDeleteObjectInstance", "HLAobjectInstance", car);
    assertThrows(ObjectInstanceNotKnown.class, () -> ship.rti.getObjectInstanceName(car));
  }

  @Test
  void divestsAndDeletes() throws RTIexception {
    TestFederate tug = join("tug").subscribe("Vehicle", "speed");
    ObjectInstanceHandle car = ship.publish("Vehicle", "speed").register("Vehicle", "car");
    ObjectInstanceHandle van = ship.register("Vehicle", "van");
    take(tug);
    invoke(
        "unconditionalAttributeOwnershipDivestiture",
        "HLAobjectInstance",
        car,
        "HLAattributeList",
        speed);
    assertThat(ship.rti.isAttributeOwnedByFederate(car, speed.iterator().next())).isFalse();
    invoke("deleteObjectInstance", "HLAobjectInstance", car, "HLAtag", TAG);
    invoke("deleteObjectInstance", "HLAobjectInstance", van, "HLAtag", TAG, "HLAtimeStamp", 4.0);
    expect(tug, "removeObjectInstance car hi", "removeObjectInstance van hi @4");
  }

  @Test
  void changesOrderAndTransportation() throws RTIexception {
    TestFederate tug = join("tug").subscribe("Vehicle", "speed").subscribe("Signal").constrained();
    ObjectInstanceHandle car =
        ship.regulating(1).publish("Signal").publish("Vehicle", "speed").register("Vehicle", "car");
    tug.rti.enableAsynchronousDelivery();
    take(tug);
    invoke(
        "changeAttributeOrderType",
        "HLAobjectInstance",
        car,
        "HLAattributeList",
        speed,
        "HLAsendOrder",
        0);
    invoke("changeInteractionOrderType", "HLAinteractionClass", signal, "HLAsendOrder", 0);
    invoke(
        "requestAttributeTransportationTypeChange",
        "HLAobjectInstance",
        car,
        "HLAattributeList",
        speed,
        "HLAtransportation",
        "HLAbestEffort");
    invoke(
        "requestInteractionTransportationTypeChange",
        "HLAinteractionClass",
        signal,
        "HLAtransportation",
        "HLAbestEffort");
    ship.updateAt(5, car, "speed=1");
    ship.sendAt(5, "Signal");
    expect(
        tug,
        "reflectAttributeValues car [speed=1] HLAbestEffort @5",
        "receiveInteraction Signal [] HLAbestEffort @5");
  }

  @Test
  void managesTime() throws RTIexception {
    invoke("enableTimeRegulation", "HLAlookahead", 1.0);
    invoke("enableTimeConstrained");
    invoke("enableAsynchronousDelivery");
    invoke("disableAsynchronousDelivery");
    invoke("modifyLookahead", "HLAlookahead", ByteBuffer.allocate(8).putDouble(2).array());
    expect(ship, "timeRegulationEnabled @0", "timeConstrainedEnabled @0");
    assertThat((Object) ship.rti.queryLookahead()).isEqualTo(ship.interval(2));
    int time = 0;
    for (String advance :
        List.of(
            "timeAdvanceRequest",
            "timeAdvanceRequestAvailable",
            "nextMessageRequest",
            "nextMessageRequestAvailable",
            "flushQueueRequest")) {
      invoke(advance, "HLAtimeStamp", (double) ++time);
      expect(ship, "timeAdvanceGrant @" + time);
    }
    invoke("disableTimeRegulation");
    invoke("disableTimeConstrained");
    assertThrows(TimeRegulationIsNotEnabled.class, ship.rti::disableTimeRegulation);
    assertThrows(TimeConstrainedIsNotEnabled.class, ship.rti::disableTimeConstrained);
  }

  @Test
  void finishesASaveAndARestore() throws RTIexception {
    String service = Manager.FEDERATE + ".HLAservice.HLA";
    manager.federate.publish("Chat");
    for (String name :
        List.of("federateSaveBegun", "federateSaveComplete", "federateRestoreComplete")) {
      manager.federate.publish(service + name);
    }
    manager.rti.requestFederationSave("noon");
    heard("initiateFederateSave noon");
    assertThrows(SaveInProgress.class, () -> manager.federate.send("Chat"));
    for (TestFederate each : List.of(ship, manager.federate)) {
      manager.sendPublished(service + "federateSaveBegun", "HLAfederate", each.handle);
      manager.sendPublished(
          service + "federateSaveComplete",
          "HLAfederate",
          each.handle,
          "HLAsuccessIndicator",
          true);
    }
    heard("federationSaved");
    for (boolean succeeds : List.of(false, true)) {
      manager.rti.requestFederationRestore("noon");
      manager.take();
      manager.rti.federateRestoreComplete();
      manager.sendPublished(
          service + "federateRestoreComplete",
          "HLAfederate",
          ship.handle,
          "HLAsuccessIndicator",
          succeeds);
      heard(
          succeeds
              ? "federationRestored"
              : "federationNotRestored FEDERATE_REPORTED_FAILURE_DURING_RESTORE");
    }
  }

  @Test
  void resigns() throws RTIexception {
    ship.publish("Vehicle", "speed").register("Vehicle", "car");
    manager.federate.subscribe("Vehicle", "speed");
    manager.take();
    manager.tell(ship, "HLAservice.HLAresignFederationExecution", "HLAresignAction", 6);
    assertThat(manager.take())
        .singleElement()
        .asString()
        .contains("exception=FederateOwnsAttributes: ", "parameterError=0");
    manager.tell(ship, "HLAservice.HLAresignFederationExecution", "HLAresignAction", 2);
    assertThat(ship.await("connectionLost"))
        .containsExactly("connectionLost resigned through the MOM by 'manager'");
    heard("removeObjectInstance car");
    manager.rti.resignFederationExecution(ResignAction.NO_ACTION);
    manager.rti.destroyFederationExecution(FEDERATION);
  }

  @Test
  void movesOwnershipWithoutTellingEither() throws RTIexception {
    TestFederate tug = join("tug").subscribe("Vehicle", "speed");
    ObjectInstanceHandle car = ship.publish("Vehicle", "speed").register("Vehicle", "car");
    take(tug);
    setOwned(tug, car, true);
    assertThat(manager.take()).singleElement().asString().contains("ObjectClassNotPublished");
    setOwned(tug.publish("Vehicle", "speed"), car, true);
    expect(ship);
    expect(tug);
    tug.update(car, "speed=1");
    assertThrows(AttributeNotOwned.class, () -> ship.update(car, "speed=2"));
    setOwned(tug, car, false);
    expect(tug);
    assertThrows(AttributeNotOwned.class, () -> tug.update(car, "speed=3"));
    expect(ship);
    heard();
  }

  @Test
  void setsSwitches() throws RTIexception {
    manager.ask(
        Manager.FEDERATE,
        "HLAconveyRegionDesignatorSets",
        "HLAconveyProducingFederate",
        "HLAautomaticResignAction");
    manager.tell(
        ship,
        "HLAadjust.HLAsetSwitches",
        "HLAconveyRegionDesignatorSets",
        1,
        "HLAconveyProducingFederate",
        2);
    assertThat(manager.take()).singleElement().asString().contains("parameterError=1");
    manager.tell(
        ship,
        "HLAadjust.HLAsetSwitches",
        "HLAconveyRegionDesignatorSets",
        1,
        "HLAconveyProducingFederate",
        1,
        "HLAautomaticResignAction",
        2);
    heard(
        "HLAfederate2 {automaticResignAction=2, conveyProducingFederate=1, conveyRegionDesignatorSets=1}");
    assertThat(ship.rti.getAutomaticResignDirective()).isEqualTo(ResignAction.DELETE_OBJECTS);

    manager.federate.publish("Light", "colour").register("Light", "lamp");
    take(ship.subscribe("Light", "colour"));
    assertThat(ship.arguments.get("discoverObjectInstance")).endsWith(manager.federate.handle);
  }

  private void setOwned(TestFederate federate, ObjectInstanceHandle object, boolean owned)
      throws RTIexception {
    manager.tell(
        federate,
        "HLAadjust.HLAmodifyAttributeState",
        "HLAobjectInstance",
        object,
        "HLAattribute",
        speed.iterator().next(),
        "HLAattributeState",
        owned);
  }

  /** Invokes a service for the ship, and asserts that the RTI reported no failure. */
  private void invoke(String service, Object... parameters) throws RTIexception {
    ship.sync();
    manager.tell(ship, "HLAservice.HLA" + service, parameters);
    heard();
  }
}
