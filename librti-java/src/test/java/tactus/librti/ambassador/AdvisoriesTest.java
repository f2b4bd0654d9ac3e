package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
import java.net.URL;
import org.junit.jupiter.api.Test;
import tactus.librti.support.Relay;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;

class AdvisoriesTest extends ServiceTest {
  @Test
  void aPublisherHearsWhetherAnyoneActivelyWantsItsClasses() throws Exception {
    TestFederate publisher = join("P").publish("Vehicle.Bus", "speed").publish("Signal.Horn");
    publisher.rti.enableObjectClassRelevanceAdvisorySwitch();
    publisher.rti.enableInteractionRelevanceAdvisorySwitch();
    publisher.subscribe("Signal");
    TestFederate first = join("First").subscribe("Vehicle", "label");
    first.rti.subscribeObjectClassAttributesPassively(
        first.objectClass("Vehicle"), first.attributes("Vehicle", "speed"));
    first.rti.subscribeInteractionClassPassively(first.interaction("Signal"));
    expect(publisher);

    first.subscribe("Vehicle", "speed").subscribe("Signal");
    TestFederate second = join("Second").subscribe("Signal.Horn");
    expect(publisher, "startRegistrationForObjectClass Bus", "turnInteractionsOn Horn");
    first.rti.resignFederationExecution(ResignAction.NO_ACTION);
    expect(publisher, "stopRegistrationForObjectClass Bus");
    second.rti.unsubscribeInteractionClass(second.interaction("Signal.Horn"));
    expect(publisher, "turnInteractionsOff Horn");
  }

  @Test
  void aSwitchSilencesItsAdvisoriesAndCatchesUpWhenTurnedOn() throws Exception {
    TestFederate publisher = join("P").publish("Light", "colour").publish("Chat");
    TestFederate subscriber = join("S").subscribe("Light", "colour").subscribe("Chat");
    publisher.register("Light", "light");
    expect(publisher);
    RTIambassador rti = publisher.rti;
    assertThrows(
        ObjectClassRelevanceAdvisorySwitchIsOff.class,
        rti::disableObjectClassRelevanceAdvisorySwitch);
    assertThrows(
        InteractionRelevanceAdvisorySwitchIsOff.class,
        rti::disableInteractionRelevanceAdvisorySwitch);
    assertThrows(
        AttributeRelevanceAdvisorySwitchIsOff.class, rti::disableAttributeRelevanceAdvisorySwitch);
    assertThrows(AttributeScopeAdvisorySwitchIsOff.class, rti::disableAttributeScopeAdvisorySwitch);

    rti.enableObjectClassRelevanceAdvisorySwitch();
    rti.enableInteractionRelevanceAdvisorySwitch();
    rti.enableAttributeRelevanceAdvisorySwitch();
    subscriber.rti.enableAttributeScopeAdvisorySwitch();
    expect(
        publisher,
        "startRegistrationForObjectClass Light",
        "turnInteractionsOn Chat",
        "turnUpdatesOnForObjectInstance light [colour]");
    assertThrows(
        ObjectClassRelevanceAdvisorySwitchIsOn.class,
        rti::enableObjectClassRelevanceAdvisorySwitch);
    assertThrows(
        InteractionRelevanceAdvisorySwitchIsOn.class,
        rti::enableInteractionRelevanceAdvisorySwitch);
    assertThrows(
        AttributeRelevanceAdvisorySwitchIsOn.class, rti::enableAttributeRelevanceAdvisorySwitch);
    assertThrows(
        AttributeScopeAdvisorySwitchIsOn.class, subscriber.rti::enableAttributeScopeAdvisorySwitch);

    rti.disableObjectClassRelevanceAdvisorySwitch();
    rti.disableInteractionRelevanceAdvisorySwitch();
    rti.disableAttributeRelevanceAdvisorySwitch();
    subscriber.rti.disableAttributeScopeAdvisorySwitch();
    subscriber.rti.unsubscribeObjectClass(subscriber.objectClass("Light"));
    subscriber.rti.unsubscribeInteractionClass(subscriber.interaction("Chat"));
    expect(publisher);
    expect(subscriber, "discoverObjectInstance light Light");
  }

  @Test
  void aPassiveSubscriberStillGetsEverything() throws Exception {
    TestFederate watcher = join("W");
    watcher.rti.subscribeObjectClassAttributesPassively(
        watcher.objectClass("Light"), watcher.attributes("Light", "colour"), "HLAdefault");
    watcher.rti.subscribeInteractionClassPassively(watcher.interaction("Signal"));
    TestFederate owner = join("Owner").publish("Light", "colour").publish("Signal");

    owner.update(owner.register("Light", "light"), "colour=red");
    owner.send("Signal");

    expect(
        watcher,
        "discoverObjectInstance light Light",
        "reflectAttributeValues light [colour=red]",
        "receiveInteraction Signal []");
  }

  @Test
  void aReducedRateThinsOnlyBestEffortUpdatesForThatSubscriber() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle", "noise", "label");
    ObjectInstanceHandle car = owner.register("Vehicle", "car");
    TestFederate slow = join("Slow");
    AttributeHandleSet both = slow.attributes("Vehicle", "noise", "label");
    assertThrows(
        InvalidUpdateRateDesignator.class,
        () -> slow.rti.subscribeObjectClassAttributes(slow.objectClass("Vehicle"), both, "Brisk"));
    slow.rti.subscribeObjectClassAttributes(slow.objectClass("Vehicle"), both, "Slow");
    assertThat(owner.rti.getUpdateRateValueForAttribute(car, owner.attribute("Vehicle", "noise")))
        .isEqualTo(owner.rti.getUpdateRateValue("Slow"))
        .isEqualTo(0.001);
    TestFederate full = join("Full").subscribe("Vehicle", "noise");
    assertThat(owner.rti.getUpdateRateValueForAttribute(car, owner.attribute("Vehicle", "noise")))
        .isZero();

    owner.update(car, "noise=1", "label=1");
    owner.update(car, "noise=2", "label=2");

    expect(
        slow,
        "discoverObjectInstance car Vehicle",
        "reflectAttributeValues car [noise=1] HLAbestEffort",
        "reflectAttributeValues car [label=1]",
        "reflectAttributeValues car [label=2]");
    assertThat(take(full)).hasSize(3);
    assertThrows(InvalidUpdateRateDesignator.class, () -> owner.rti.getUpdateRateValue("Brisk"));
  }

  @Test
  void theObjectModelsSwitchesBringValuesAndTheProducerWithADiscovery() throws Exception {
    connect()
        .rti
        .createFederationExecution(FEDERATION, new URL[] {fom("traffic.xml"), fom("switches.xml")});
    TestFederate owner = join("Owner").publish("Vehicle", "speed", "label");
    owner.register("Vehicle", "car");

    TestFederate late = join("Late").subscribe("Vehicle", "speed", "position");

    expect(owner, "provideAttributeValueUpdate car [speed]");
    take(late);
    assertThat(late.arguments.get("discoverObjectInstance")).endsWith(owner.handle);
    assertThat(late.rti.getAutomaticResignDirective())
        .isEqualTo(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
  }

  @Test
  void aLostFederateIsResignedByItsDirective() throws Exception {
    try (Relay relay = new Relay(exec.address())) {
      TestFederate lost = unconnected();
      lost.rti.connect(
          lost.ambassador(),
          CallbackModel.HLA_EVOKED,
          relay.address() + ",extensions=" + extensions);
      join(lost, "Lost").publish("Light", "colour").register("Light", "light");
      assertThrows(InvalidResignAction.class, () -> lost.rti.setAutomaticResignDirective(null));
      lost.rti.setAutomaticResignDirective(ResignAction.NO_ACTION);
      TestFederate heir = join("Heir").publish("Light", "colour").subscribe("Light", "colour");
      take(heir);

      relay.cut();

      assertThat(heir.await("request"))
          .containsExactly(
              "requestAttributeOwnershipAssumption light [HLAprivilegeToDeleteObject, colour]");
      lost.await("connectionLost");
    }
  }

  @Test
  void aLocallyDeletedInstanceIsDiscoveredAnewAsWhatIsNowSubscribed() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle.Bus", "speed");
    TestFederate watcher = join("W").subscribe("Vehicle", "speed");
    ObjectInstanceHandle bus = owner.register("Vehicle.Bus", "bus");
    take(watcher.subscribe("Vehicle.Bus", "speed"));
    assertThrows(FederateOwnsAttributes.class, () -> owner.rti.localDeleteObjectInstance(bus));

    if (extensions) {
      owner.update(bus, "speed=unevoked, and void");
      owner.sync();
    }
    watcher.rti.localDeleteObjectInstance(bus);
    owner.update(bus, "speed=1");

    expect(watcher, "discoverObjectInstance bus Bus", "reflectAttributeValues bus [speed=1]");
  }
}
