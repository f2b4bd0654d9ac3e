package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.ObjectClassId;

class ObjectServicesTest extends ServiceTest {
  private static final String BUS = "Vehicle.Bus";

  private TestFederate owner() throws RTIexception {
    return join("Owner").publish(BUS, "position", "speed", "label", "noise", "seats");
  }

  @Test
  void aParentSubscriberSeesTheParentClassAndOnlyItsAttributes() throws Exception {
    TestFederate owner = owner();
    TestFederate parent = join("Parent").subscribe("Vehicle", "position");
    TestFederate child = join("Child").subscribe(BUS, "seats").subscribe("Vehicle", "speed");
    TestFederate other = join("Other").subscribe("Light", "colour");

    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    owner.rti.updateAttributeValues(
        bus, owner.values(BUS, "position=1", "speed=2", "seats=3"), bytes("tag"));
    owner.update(bus, "speed=4");

    expect(
        parent,
        "discoverObjectInstance bus Vehicle",
        "reflectAttributeValues bus [position=1] tag");
    expect(child, "discoverObjectInstance bus Bus", "reflectAttributeValues bus [seats=3] tag");
    expect(other);
    expect(owner);
    assertThat(parent.rti.getKnownObjectClassHandle(bus)).isEqualTo(parent.objectClass("Vehicle"));
    assertThat(parent.rti.getObjectInstanceHandle("bus")).isEqualTo(bus);
    assertThrows(ObjectInstanceNotKnown.class, () -> other.rti.getObjectInstanceName(bus));
    assertThrows(ObjectInstanceNotKnown.class, () -> other.rti.getObjectInstanceHandle("bus"));
  }

  @Test
  void aLateJoinerDiscoversEachLivingObjectOnce() throws Exception {
    TestFederate owner = owner();
    owner.register(BUS, "first");
    owner.rti.deleteObjectInstance(owner.register(BUS, "gone"), null);
    ObjectInstanceHandle unnamed = owner.rti.registerObjectInstance(owner.objectClass(BUS));

    TestFederate late = join("Late").subscribe("Vehicle", "position");
    late.subscribe("Vehicle", "speed").subscribe(BUS, "seats");
    late.rti.unsubscribeObjectClass(late.objectClass("Vehicle"));
    late.subscribe("Vehicle", "position");

    expect(
        late,
        "discoverObjectInstance first Vehicle",
        "discoverObjectInstance " + owner.rti.getObjectInstanceName(unnamed) + " Vehicle");
  }

  @Test
  void discoveryNeedsASubscribedAttributeThatWasPublished() throws Exception {
    TestFederate watcher = join("W").subscribe(BUS, "seats").subscribe("Vehicle", "speed");
    join("Owner").publish(BUS, "speed").register(BUS, "bus");
    expect(watcher);

    watcher.rti.unsubscribeObjectClassAttributes(
        watcher.objectClass(BUS), watcher.attributes(BUS, "seats"));

    expect(watcher, "discoverObjectInstance bus Vehicle");
  }

  @Test
  void anUpdateIsSplitByOrderAndTransportation() throws Exception {
    TestFederate owner = owner().regulating(1);
    TestFederate watcher =
        join("W").subscribe("Vehicle", "position", "speed", "label", "noise").constrained();
    ObjectInstanceHandle bus = owner.register(BUS, "bus");

    assertThat(
            owner.updateAt(5, bus, "position=1", "label=2", "noise=3", "speed=4")
                .retractionHandleIsValid)
        .isTrue();
    assertThat(owner.updateAt(0, bus, "label=5").retractionHandleIsValid).isFalse();
    owner.advance(10);
    expect(watcher, "discoverObjectInstance bus Vehicle");
    watcher.advance(10);

    expect(
        watcher,
        "reflectAttributeValues bus [label=2] @5",
        "reflectAttributeValues bus [noise=3] HLAbestEffort @5",
        "reflectAttributeValues bus [label=5] @0",
        "reflectAttributeValues bus [position=1, speed=4] TIMESTAMP @5 TIMESTAMP",
        "timeAdvanceGrant @10");
  }

  @Test
  void aTimedDeleteTakesItsPlaceAmongTheUpdates() throws Exception {
    TestFederate owner = owner().regulating(1);
    TestFederate watcher = join("W").subscribe("Vehicle", "position").constrained();
    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    owner.updateAt(3, bus, "position=before");
    MessageRetractionReturn after = owner.updateAt(7, bus, "position=after");
    assertThrows(
        InvalidLogicalTime.class, () -> owner.rti.deleteObjectInstance(bus, null, owner.time(0)));

    MessageRetractionReturn delete =
        owner.rti.deleteObjectInstance(bus, bytes("bye"), owner.time(5));
    MessageRetractionReturn later = owner.publish("Signal").sendAt(9, "Signal");
    owner.advance(10);
    owner.sync();
    watcher.advance(10);

    expect(
        watcher,
        "discoverObjectInstance bus Vehicle",
        "reflectAttributeValues bus [position=before] TIMESTAMP @3 TIMESTAMP",
        "removeObjectInstance bus bye TIMESTAMP @5 TIMESTAMP",
        "timeAdvanceGrant @10");
    assertThat(List.of(after.handle, delete.handle, later.handle)).doesNotHaveDuplicates();
    assertThrows(ObjectInstanceNotKnown.class, () -> watcher.rti.getObjectInstanceName(bus));
  }

  @Test
  void updatesSentBeforeResigningComeBeforeTheRemoval() throws Exception {
    TestFederate owner = owner().regulating(1);
    TestFederate watcher = join("W").subscribe("Vehicle", "position").constrained();
    owner.updateAt(5, owner.register(BUS, "bus"), "position=last");
    owner.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);

    watcher.advance(10);

    expect(
        watcher,
        "discoverObjectInstance bus Vehicle",
        "reflectAttributeValues bus [position=last] TIMESTAMP @5 TIMESTAMP",
        "removeObjectInstance bus",
        "timeAdvanceGrant @10");
  }

  @ParameterizedTest
  @CsvSource({
    "UNCONDITIONALLY_DIVEST_ATTRIBUTES, kept",
    "DELETE_OBJECTS, deleted",
    "CANCEL_PENDING_OWNERSHIP_ACQUISITIONS, refused",
    "DELETE_OBJECTS_THEN_DIVEST, deleted",
    "CANCEL_THEN_DELETE_THEN_DIVEST, deleted",
    "NO_ACTION, refused"
  })
  void eachResignActionDoesItsPart(ResignAction action, String outcome) throws Exception {
    TestFederate owner = owner();
    TestFederate watcher = join("W").subscribe("Vehicle", "position");
    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    take(watcher);

    if (outcome.equals("refused")) {
      assertThrows(FederateOwnsAttributes.class, () -> owner.rti.resignFederationExecution(action));
      owner.update(bus, "position=still here");
      expect(watcher, "reflectAttributeValues bus [position=still here]");
    } else {
      owner.rti.resignFederationExecution(action);
      assertThat(take(watcher))
          .isEqualTo(outcome.equals("kept") ? List.of() : List.of("removeObjectInstance bus"));
      assertThat(take(join("Late").subscribe("Vehicle", "position")))
          .hasSize(outcome.equals("kept") ? 1 : 0);
    }
  }

  @Test
  void deletingObjectsIsNotEnoughWithoutThePrivilege() throws Exception {
    TestFederate owner = owner();
    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    owner.rti.unpublishObjectClassAttributes(
        owner.objectClass(BUS), owner.attributes(BUS, "HLAprivilegeToDeleteObject"));

    assertThrows(DeletePrivilegeNotHeld.class, () -> owner.rti.deleteObjectInstance(bus, null));
    assertThrows(
        FederateOwnsAttributes.class,
        () -> owner.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS));
  }

  @Test
  void unpublishingGivesUpOwnership() throws Exception {
    TestFederate owner = join("Owner").publish(BUS, "speed").publish(BUS, "seats");
    ObjectInstanceHandle bus = owner.register(BUS, "bus");

    owner.rti.unpublishObjectClassAttributes(
        owner.objectClass(BUS), owner.attributes(BUS, "speed"));
    owner.publish(BUS, "speed").update(bus, "seats=1");
    assertThrows(AttributeNotOwned.class, () -> owner.update(bus, "speed=1"));

    owner.rti.unpublishObjectClass(owner.objectClass(BUS));
    assertThrows(
        ObjectClassNotPublished.class,
        () -> owner.rti.registerObjectInstance(owner.objectClass(BUS)));
    owner.rti.resignFederationExecution(ResignAction.NO_ACTION);
  }

  @Test
  void aRequestForValuesReachesOnlyOwners() throws Exception {
    TestFederate owner = join("Owner").publish(BUS, "position", "seats");
    TestFederate asker = join("Asker").subscribe("Vehicle", "position");
    TestFederate bystander = join("B").subscribe("Vehicle", "position");
    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    take(asker);
    take(bystander);

    asker.rti.requestAttributeValueUpdate(
        bus, asker.attributes("Vehicle", "position", "speed"), bytes("one"));
    asker.rti.requestAttributeValueUpdate(
        asker.objectClass("Vehicle"), asker.attributes("Vehicle", "position"), bytes("all"));
    asker.rti.requestAttributeValueUpdate(bus, asker.attributes("Vehicle", "speed"), null);

    expect(
        owner,
        "provideAttributeValueUpdate bus [position] one",
        "provideAttributeValueUpdate bus [position] all");
    expect(bystander);
    assertThrows(
        AttributeNotDefined.class,
        () -> asker.rti.requestAttributeValueUpdate(bus, asker.attributes(BUS, "seats"), null));
  }

  @Test
  void aNameBelongsToWhoeverReservedItUntilReleased() throws Exception {
    TestFederate a = owner();
    TestFederate b = join("B").publish(BUS, "seats");
    ObjectClassHandle bus = a.objectClass(BUS);
    assertThrows(ObjectInstanceNameNotReserved.class, () -> a.rti.registerObjectInstance(bus, "n"));
    assertThrows(IllegalName.class, () -> a.rti.reserveObjectInstanceName("HLAmine"));
    assertThrows(IllegalName.class, () -> a.rti.reserveObjectInstanceName(""));

    ObjectInstanceHandle first = a.register(BUS, "n");
    assertThrows(ObjectInstanceNameInUse.class, () -> a.rti.registerObjectInstance(bus, "n"));
    a.rti.deleteObjectInstance(first, null);
    b.rti.reserveObjectInstanceName("n");
    expect(b, "objectInstanceNameReservationFailed n");
    assertThrows(ObjectInstanceNameNotReserved.class, () -> b.rti.registerObjectInstance(bus, "n"));
    assertThrows(ObjectInstanceNameNotReserved.class, () -> b.rti.releaseObjectInstanceName("n"));

    a.rti.deleteObjectInstance(a.register(BUS, "n"), null);
    a.rti.releaseObjectInstanceName("n");
    assertThat(b.register(BUS, "n")).isNotEqualTo(first);
  }

  @Test
  void severalNamesAreReservedEachOnItsOwn() throws Exception {
    TestFederate a = join("A");
    TestFederate b = join("B");
    a.rti.reserveMultipleObjectInstanceName(Set.of("x", "y"));
    b.rti.reserveMultipleObjectInstanceName(Set.of("y", "z"));
    expect(a, "multipleObjectInstanceNameReservationSucceeded [x, y]");
    expect(
        b,
        "multipleObjectInstanceNameReservationSucceeded [z]",
        "multipleObjectInstanceNameReservationFailed [y]");
    assertThrows(NameSetWasEmpty.class, () -> a.rti.reserveMultipleObjectInstanceName(Set.of()));
    assertThrows(
        IllegalName.class, () -> a.rti.reserveMultipleObjectInstanceName(Set.of("ok", "HLAx")));
    assertThrows(
        ObjectInstanceNameNotReserved.class,
        () -> a.rti.releaseMultipleObjectInstanceName(Set.of("x", "z")));

    a.rti.releaseMultipleObjectInstanceName(Set.of("x"));
    b.rti.resignFederationExecution(ResignAction.NO_ACTION);
    a.rti.reserveMultipleObjectInstanceName(Set.of("x", "z", "ok"));

    expect(a, "multipleObjectInstanceNameReservationSucceeded [ok, x, z]");
  }

  @Test
  void mistakesAreRaisedByTheCallItself() throws Exception {
    TestFederate owner = owner().regulating(2);
    TestFederate watcher = join("W").subscribe("Vehicle", "position");
    ObjectInstanceHandle bus = owner.register(BUS, "bus");
    take(watcher);
    ObjectClassHandle unknown = new ObjectClassId(9999);
    AttributeHandleSet colour = owner.attributes("Light", "colour");

    assertThrows(AttributeNotOwned.class, () -> watcher.update(bus, "position=1"));
    assertThrows(DeletePrivilegeNotHeld.class, () -> watcher.rti.deleteObjectInstance(bus, null));
    assertThrows(
        AttributeNotDefined.class,
        () -> owner.rti.updateAttributeValues(bus, owner.values("Light", "colour=red"), null));
    assertThrows(InvalidLogicalTime.class, () -> owner.updateAt(1, bus, "position=1"));
    assertThrows(
        ObjectClassNotPublished.class,
        () -> owner.rti.registerObjectInstance(owner.objectClass("Vehicle")));
    assertThrows(ObjectClassNotDefined.class, () -> owner.rti.registerObjectInstance(unknown));
    assertThrows(
        ObjectClassNotDefined.class, () -> owner.rti.publishObjectClassAttributes(unknown, colour));
    assertThrows(ObjectClassNotDefined.class, () -> owner.rti.unsubscribeObjectClass(unknown));
    assertThrows(
        ObjectClassNotDefined.class,
        () -> owner.rti.requestAttributeValueUpdate(unknown, colour, null));
    assertThrows(
        AttributeNotDefined.class,
        () -> owner.rti.publishObjectClassAttributes(owner.objectClass(BUS), colour));
    assertThrows(
        AttributeNotDefined.class,
        () -> owner.rti.subscribeObjectClassAttributes(owner.objectClass(BUS), colour));
    owner.rti.deleteObjectInstance(bus, null);
    assertThrows(
        ObjectInstanceNotKnown.class,
        () -> owner.rti.updateAttributeValues(bus, owner.values(BUS, "seats=1"), null));
    assertThrows(ObjectInstanceNotKnown.class, () -> owner.rti.deleteObjectInstance(bus, null));
    expect(watcher, "removeObjectInstance bus");
  }
}
