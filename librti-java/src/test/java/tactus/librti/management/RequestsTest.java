package tactus.librti.management;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;
import tactus.librti.support.TestFederate;

class RequestsTest extends ManagementTest {
  private static final String OF_FEDERATION = Manager.FEDERATION + ".HLArequest.HLArequest";

  @Test
  void nothingDeclaredGivesNullResponses() throws RTIexception {
    manager.hear(
        "InteractionPublication",
        "ObjectClassPublication",
        "InteractionSubscription",
        "ObjectClassSubscription");
    request("Publications");
    request("Subscriptions");
    heard(
        "InteractionPublication {federate=2, interactionClassList=[]}",
        "ObjectClassPublication {federate=2, numberOfClasses=0}",
        "InteractionSubscription {federate=2, interactionClassList=[]}",
        "ObjectClassSubscription {federate=2, numberOfClasses=0}");
  }

  @Test
  void declarationsAreReported() throws RTIexception {
    manager.hear(
        "InteractionPublication",
        "ObjectClassPublication",
        "InteractionSubscription",
        "ObjectClassSubscription");
    ObjectClassHandle vehicle = ship.objectClass("Vehicle");
    AttributeHandle speed = ship.attribute("Vehicle", "speed");
    ship.publish("Chat").publish("Vehicle", "speed");
    ship.rti.subscribeInteractionClassPassively(ship.interaction("Signal"));
    ship.rti.subscribeObjectClassAttributes(vehicle, ship.attributes("Vehicle", "speed"), "Slow");
    ship.rti.subscribeObjectClassAttributesPassively(vehicle, ship.attributes("Vehicle", "label"));
    request("Publications");
    request("Subscriptions");
    heard(
        "InteractionPublication {federate=2, interactionClassList=[%s]}"
            .formatted(ship.interaction("Chat")),
        "ObjectClassPublication {attributeList=[1, %s], federate=2, numberOfClasses=1, objectClass=%s}"
            .formatted(speed, vehicle),
        "InteractionSubscription {federate=2, interactionClassList=[%s:0]}"
            .formatted(ship.interaction("Signal")),
        "ObjectClassSubscription {active=1, attributeList=[%s], federate=2, maxUpdateRate=Slow, numberOfClasses=2, objectClass=%s}"
            .formatted(speed, vehicle),
        "ObjectClassSubscription {active=0, attributeList=[%s], federate=2, maxUpdateRate=HLAdefault, numberOfClasses=2, objectClass=%s}"
            .formatted(ship.attribute("Vehicle", "label"), vehicle));
  }

  @Test
  void trafficIsCountedByRegisteredOrSentClass() throws RTIexception {
    TestFederate tug = join("tug").publish("Vehicle.Bus", "speed", "noise").publish("Signal.Horn");
    ship.subscribe("Vehicle", "speed").subscribe("Signal");
    ObjectInstanceHandle bus = tug.register("Vehicle.Bus", "bus");
    tug.update(bus, "speed=1", "noise=1");
    tug.update(bus, "speed=2");
    tug.send("Signal.Horn");
    tug.sync();
    for (String topic :
        List.of(
            "UpdatesSent",
            "InteractionsSent",
            "ObjectInstancesUpdated",
            "ObjectInstancesThatCanBeDeleted")) {
      manager.hear(topic).tell(tug, "HLArequest.HLArequest" + topic);
    }
    for (String topic :
        List.of("ReflectionsReceived", "InteractionsReceived", "ObjectInstancesReflected")) {
      manager.hear(topic);
      request(topic);
    }
    heard(
        """
        UpdatesSent {federate=3, transportation=HLAreliable, updateCounts=[BUS:2]}
        UpdatesSent {federate=3, transportation=HLAbestEffort, updateCounts=[BUS:1]}
        InteractionsSent {federate=3, interactionCounts=[HORN:1], transportation=HLAreliable}
        InteractionsSent {federate=3, interactionCounts=[], transportation=HLAbestEffort}
        ObjectInstancesUpdated {federate=3, objectInstanceCounts=[BUS:1]}
        ObjectInstancesThatCanBeDeleted {federate=3, objectInstanceCounts=[BUS:1]}
        ReflectionsReceived {federate=2, reflectCounts=[BUS:2], transportation=HLAreliable}
        ReflectionsReceived {federate=2, reflectCounts=[], transportation=HLAbestEffort}
        InteractionsReceived {federate=2, interactionCounts=[HORN:1], transportation=HLAreliable}
        InteractionsReceived {federate=2, interactionCounts=[], transportation=HLAbestEffort}
        ObjectInstancesReflected {federate=2, objectInstanceCounts=[BUS:1]}
        """
            .replace("BUS", tug.objectClass("Vehicle.Bus").toString())
            .replace("HORN", tug.interaction("Signal.Horn").toString())
            .lines()
            .toArray(String[]::new));
  }

  @Test
  void anInstanceIsDescribedAsTheFederateKnowsIt() throws RTIexception {
    ObjectInstanceHandle bus =
        manager
            .hear("ObjectInstanceInformation")
            .federate
            .publish("Vehicle.Bus", "speed")
            .register("Vehicle.Bus", "bus");
    manager.take();
    request("ObjectInstanceInformation", "HLAobjectInstance", bus);
    ship.subscribe("Vehicle", "speed");
    request("ObjectInstanceInformation", "HLAobjectInstance", bus);
    heard(
        "ObjectInstanceInformation {federate=2, objectInstance=1, ownedInstanceAttributeList=[]}",
        "ObjectInstanceInformation {federate=2, knownClass=%s, objectInstance=1, ownedInstanceAttributeList=[], registeredClass=%s}"
            .formatted(ship.objectClass("Vehicle"), ship.objectClass("Vehicle.Bus")));
  }

  @Test
  void modulesAndTheMimAreGivenBack() throws RTIexception, IOException {
    TestFederate tug = connect();
    tug.handle =
        tug.rti.joinFederationExecution("tug", "boat", FEDERATION, new URL[] {fom("weather.fed")});
    manager.hear("FOMmoduleData", "MOMexception");
    hearOfFederation("FOMmoduleData", "MIMdata");
    manager.tell(tug, "HLArequest.HLArequestFOMmoduleData", "HLAFOMmoduleIndicator", 0);
    manager.send(OF_FEDERATION + "FOMmoduleData", "HLAFOMmoduleIndicator", 0);
    heard(
        "FOMmoduleData {FOMmoduleData="
            + textOf("weather.fed")
            + ", FOMmoduleIndicator=0, federate=3}",
        "FOMmoduleData {FOMmoduleData=" + textOf("traffic.xml") + ", FOMmoduleIndicator=0}");
    manager.send(OF_FEDERATION + "MIMdata");
    assertThat(manager.take())
        .singleElement()
        .asString()
        .startsWith("MIMdata {MIMdata=<?xml")
        .contains("HLAsetTiming");
    request("FOMmoduleData", "HLAFOMmoduleIndicator", 0);
    assertThat(manager.take())
        .singleElement()
        .asString()
        .contains("there is no module 0 in a list of 0");
  }

  @Test
  void synchronizationPointsAreReported() throws RTIexception {
    hearOfFederation("SynchronizationPoints", "SynchronizationPointStatus");
    ship.rti.registerFederationSynchronizationPoint("one", null);
    ship.rti.registerFederationSynchronizationPoint("three", null);
    manager.take();
    manager.tell(ship, "HLAservice.HLAsynchronizationPointAchieved", "HLAlabel", "one");
    manager.send(OF_FEDERATION + "SynchronizationPoints");
    manager.send(OF_FEDERATION + "SynchronizationPointStatus", "HLAsyncPointName", "none");
    manager.send(OF_FEDERATION + "SynchronizationPointStatus");
    heard(
        "SynchronizationPoints {syncPoints=[one, three]}",
        "SynchronizationPointStatus {syncPointFederates=[], syncPointName=none}",
        "SynchronizationPointStatus {syncPointFederates=[1:2, 2:3], syncPointName=one}",
        "SynchronizationPointStatus {syncPointFederates=[1:2, 2:2], syncPointName=three}");
  }

  @Test
  void badRequestsAreReported() throws RTIexception {
    String timing = "HLAinteractionRoot.HLAmanager.HLAfederate.HLAadjust.HLAsetTiming";
    manager.hear("MOMexception");
    manager.tell(ship, "HLAadjust.HLAsetTiming");
    manager.tell(ship, "HLAadjust.HLAsetTiming", "HLAreportPeriod", -1);
    manager.tell(ship, "HLAadjust.HLAsetTiming", "HLAreportPeriod", new byte[3]);
    manager.send(timing, "HLAfederate", new byte[] {0, 0, 0, 9}, "HLAreportPeriod", 1);
    String form =
        "MOMexception {exception=%s, federate=%d, parameterError=%d, service=" + timing + "}";
    heard(
        form.formatted("the parameter HLAreportPeriod is missing", 2, 1),
        form.formatted("HLAreportPeriod is -1, but must be from 0 to 2147483647", 2, 1),
        form.formatted("the 3 bytes of HLAreportPeriod are not an integer of 4 bytes", 2, 1),
        form.formatted("no joined federate has the handle 9", 1, 0));
  }

  private void request(String topic, Object... parameters) throws RTIexception {
    manager.tell(ship, "HLArequest.HLArequest" + topic, parameters);
  }

  private void hearOfFederation(String... topics) throws RTIexception {
    for (String topic : topics) {
      manager.federate.subscribe(Manager.FEDERATION + ".HLAreport.HLAreport" + topic);
    }
  }

  private static String textOf(String module) throws IOException {
    try (InputStream in = fom(module).openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
