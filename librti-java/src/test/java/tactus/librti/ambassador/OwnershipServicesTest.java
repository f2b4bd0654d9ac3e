package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeAcquisitionWasNotRequested;
import hla.rti1516e.exceptions.AttributeAlreadyBeingAcquired;
import hla.rti1516e.exceptions.AttributeAlreadyBeingDivested;
import hla.rti1516e.exceptions.AttributeAlreadyOwned;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.NoAcquisitionPending;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.ObjectInstanceId;

class OwnershipServicesTest extends ServiceTest {
  private TestFederate a;
  private TestFederate b;
  private TestFederate c;
  private TestFederate bystander;
  private ObjectInstanceHandle car;
  private AttributeHandleSet speed;
  private AttributeHandleSet both;

  @BeforeEach
  void aOwnsACarThatAllKnow() throws Exception {
    a = join("A").publish("Vehicle", "speed", "label").subscribe("Vehicle", "speed");
    b = join("B").publish("Vehicle", "speed", "label").subscribe("Vehicle", "speed");
    c = join("C").publish("Vehicle", "speed").subscribe("Vehicle", "speed");
    bystander = join("Bystander").subscribe("Vehicle", "label");
    car = a.register("Vehicle", "car");
    speed = a.attributes("Vehicle", "speed");
    both = a.attributes("Vehicle", "speed", "label");
    for (TestFederate each : List.of(b, c, bystander)) {
      take(each);
    }
  }

  @AfterEach
  void theBystanderHeardNothing() throws Exception {
    assertThat(take(bystander)).allMatch(line -> line.startsWith("removeObjectInstance"));
  }

  private void assertOwner(TestFederate owner) throws Exception {
    AttributeHandle attribute = speed.iterator().next();
    for (TestFederate each : List.of(a, b, c)) {
      assertThat(each.rti.isAttributeOwnedByFederate(car, attribute)).isEqualTo(each == owner);
    }
    bystander.rti.queryAttributeOwnership(car, attribute);
    expect(
        bystander,
        owner == null
            ? "attributeIsNotOwned car speed"
            : "informAttributeOwnership car speed #" + owner.handle);
  }

  @Test
  void unconditionalDivestitureOffersToThoseWhoCouldOwnAndTheFirstWins() throws Exception {
    a.rti.unconditionalAttributeOwnershipDivestiture(car, both);
    expect(b, "requestAttributeOwnershipAssumption car [label, speed]");
    expect(c, "requestAttributeOwnershipAssumption car [speed]");
    assertOwner(null);
    assertThrows(AttributeNotOwned.class, () -> a.update(car, "speed=1"));

    c.rti.attributeOwnershipAcquisitionIfAvailable(car, speed);
    b.rti.attributeOwnershipAcquisitionIfAvailable(car, both);

    expect(c, "attributeOwnershipAcquisitionNotification car [speed]");
    expect(
        b,
        "attributeOwnershipAcquisitionNotification car [label]",
        "attributeOwnershipUnavailable car [speed]");
    assertOwner(c);
    c.update(car, "speed=2");
    expect(a, "reflectAttributeValues car [speed=2]");
  }

  @Test
  void negotiatedDivestitureKeepsTheOwnerUntilItConfirms() throws Exception {
    a.rti.negotiatedAttributeOwnershipDivestiture(car, speed, bytes("offer"));
    expect(b, "requestAttributeOwnershipAssumption car [speed] offer");
    expect(c, "requestAttributeOwnershipAssumption car [speed] offer");
    assertThrows(NoAcquisitionPending.class, () -> a.rti.confirmDivestiture(car, speed, null));
    assertThrows(
        AttributeAlreadyBeingDivested.class,
        () -> a.rti.negotiatedAttributeOwnershipDivestiture(car, both, null));

    b.rti.attributeOwnershipAcquisitionIfAvailable(car, speed);
    c.rti.attributeOwnershipAcquisitionIfAvailable(car, speed);
    expect(a, "requestDivestitureConfirmation car [speed]");
    assertOwner(a);
    a.rti.confirmDivestiture(car, speed, bytes("yours"));

    expect(b, "attributeOwnershipAcquisitionNotification car [speed] yours");
    expect(c, "attributeOwnershipUnavailable car [speed]");
    assertOwner(b);
  }

  @Test
  void cancellingAnOfferTurnsAcquisitionsIntoRequestsToRelease() throws Exception {
    assertThrows(
        AttributeDivestitureWasNotRequested.class,
        () -> a.rti.cancelNegotiatedAttributeOwnershipDivestiture(car, speed));
    assertThrows(
        AttributeDivestitureWasNotRequested.class,
        () -> a.rti.confirmDivestiture(car, speed, null));
    a.rti.negotiatedAttributeOwnershipDivestiture(car, speed, null);
    b.rti.attributeOwnershipAcquisition(car, speed, bytes("mine"));
    c.rti.attributeOwnershipAcquisitionIfAvailable(car, speed);
    take(c);

    a.rti.cancelNegotiatedAttributeOwnershipDivestiture(car, speed);

    expect(
        a,
        "requestDivestitureConfirmation car [speed]",
        "requestAttributeOwnershipRelease car [speed] mine");
    expect(c, "attributeOwnershipUnavailable car [speed]");
  }

  @Test
  void aPullIsGrantedIfWantedAndTheNextClaimGoesToTheNewOwner() throws Exception {
    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(car, both)).isEmpty();
    b.rti.attributeOwnershipAcquisition(car, speed, bytes("b"));
    c.rti.attributeOwnershipAcquisition(car, speed, bytes("c"));
    expect(
        a,
        "requestAttributeOwnershipRelease car [speed] b",
        "requestAttributeOwnershipRelease car [speed] c");

    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(car, both)).isEqualTo(speed);

    expect(
        b,
        "attributeOwnershipAcquisitionNotification car [speed]",
        "requestAttributeOwnershipRelease car [speed] c");
    assertOwner(b);
    b.rti.attributeOwnershipReleaseDenied(car, speed);
    expect(c, "attributeOwnershipUnavailable car [speed]");
    assertOwner(b);
  }

  @Test
  void anAcquisitionCanBeCancelledUntilItSucceeds() throws Exception {
    assertThrows(
        AttributeAcquisitionWasNotRequested.class,
        () -> b.rti.cancelAttributeOwnershipAcquisition(car, speed));
    b.rti.attributeOwnershipAcquisition(car, both, null);
    assertThrows(
        AttributeAlreadyBeingAcquired.class,
        () -> b.rti.attributeOwnershipAcquisitionIfAvailable(car, speed));

    b.rti.cancelAttributeOwnershipAcquisition(car, speed);
    AttributeHandleSet released = a.rti.attributeOwnershipDivestitureIfWanted(car, both);

    expect(
        b,
        "confirmAttributeOwnershipAcquisitionCancellation car [speed]",
        "attributeOwnershipAcquisitionNotification car [label]");
    assertThrows(
        AttributeAlreadyOwned.class,
        () -> b.rti.cancelAttributeOwnershipAcquisition(car, released));
  }

  @Test
  void acquiringHasItsExceptions() throws Exception {
    assertThrows(
        ObjectClassNotPublished.class,
        () -> bystander.rti.attributeOwnershipAcquisition(car, speed, null));
    assertThrows(
        AttributeNotPublished.class, () -> c.rti.attributeOwnershipAcquisition(car, both, null));
    assertThrows(
        FederateOwnsAttributes.class,
        () -> a.rti.attributeOwnershipAcquisitionIfAvailable(car, speed));
    assertThrows(
        AttributeNotOwned.class,
        () -> b.rti.unconditionalAttributeOwnershipDivestiture(car, speed));
    assertThrows(AttributeNotOwned.class, () -> b.rti.attributeOwnershipReleaseDenied(car, speed));
    assertThrows(
        AttributeNotDefined.class,
        () -> b.rti.queryAttributeOwnership(car, b.attribute("Light", "colour")));
    assertThrows(
        ObjectInstanceNotKnown.class,
        () -> b.rti.attributeOwnershipAcquisition(new ObjectInstanceId(999), speed, null));
    expect(a);
  }

  @Test
  void aPendingAcquisitionHoldsTheFederateToItsPublication() throws Exception {
    b.rti.attributeOwnershipAcquisition(car, speed, null);
    ObjectClassHandle vehicle = b.objectClass("Vehicle");

    assertThrows(OwnershipAcquisitionPending.class, () -> b.rti.unpublishObjectClass(vehicle));
    assertThrows(
        OwnershipAcquisitionPending.class,
        () -> b.rti.unpublishObjectClassAttributes(vehicle, speed));
    assertThrows(OwnershipAcquisitionPending.class, () -> b.rti.localDeleteObjectInstance(car));
    assertThrows(
        OwnershipAcquisitionPending.class,
        () -> b.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST));
    b.rti.resignFederationExecution(ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS);

    assertThat(a.rti.attributeOwnershipDivestitureIfWanted(car, speed)).isEmpty();
  }

  @Test
  void unpublishingHandsOverToAClaimant() throws Exception {
    b.rti.attributeOwnershipAcquisition(car, speed, null);
    a.rti.unpublishObjectClassAttributes(a.objectClass("Vehicle"), both);

    expect(
        b,
        "attributeOwnershipAcquisitionNotification car [speed]",
        "requestAttributeOwnershipAssumption car [HLAprivilegeToDeleteObject, label]");
    assertOwner(b);
  }

  @Test
  void whatALeaverDivestsIsOfferedEvenToThoseWhoPublishLater() throws Exception {
    a.rti.resignFederationExecution(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    expect(c, "requestAttributeOwnershipAssumption car [HLAprivilegeToDeleteObject, speed]");

    c.publish("Vehicle", "label");
    expect(c, "requestAttributeOwnershipAssumption car [label]");
    TestFederate late = join("Late").publish("Vehicle", "label").subscribe("Vehicle", "label");
    expect(
        late,
        "discoverObjectInstance car Vehicle",
        "requestAttributeOwnershipAssumption car [HLAprivilegeToDeleteObject, label]");
  }

  @Test
  void thePrivilegeToDeleteMovesLikeAnyAttribute() throws Exception {
    AttributeHandleSet privilege = a.attributes("Vehicle", "HLAprivilegeToDeleteObject");
    b.rti.attributeOwnershipAcquisition(car, privilege, null);
    a.rti.attributeOwnershipDivestitureIfWanted(car, privilege);
    take(a);
    take(b);

    assertThrows(DeletePrivilegeNotHeld.class, () -> a.rti.deleteObjectInstance(car, null));
    b.rti.deleteObjectInstance(car, null);

    if (extensions) {
      // A has not evoked the removal yet, so its update crosses it and is dropped without fuss.
      a.update(car, "speed=1");
    }
    expect(a, "removeObjectInstance car");
    a.rti.resignFederationExecution(ResignAction.NO_ACTION);
  }

  @Test
  void anAttributeThatWasNeverOwnedIsThereForTheTaking() throws Exception {
    c.publish("Vehicle", "position")
        .rti
        .attributeOwnershipAcquisition(car, c.attributes("Vehicle", "position"), bytes("t"));
    TestFederate watcher = join("W").subscribe("Vehicle", "position");

    expect(c, "attributeOwnershipAcquisitionNotification car [position] t");
    expect(watcher, "discoverObjectInstance car Vehicle");
    expect(a);
  }
}
