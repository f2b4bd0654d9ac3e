package tactus.librti.ambassador;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tactus.librti.support.TestFederate.bytes;

import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidServiceGroup;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionInUseForUpdateOrSubscription;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.net.URL;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tactus.librti.support.ServiceTest;
import tactus.librti.support.TestFederate;
import tactus.librti.value.DimensionId;
import tactus.librti.value.FederateId;
import tactus.librti.value.RegionId;

class RegionServicesTest extends ServiceTest {
  private static void send(TestFederate sender, String from, RegionHandle... regions)
      throws RTIexception {
    sender.rti.sendInteractionWithRegions(
        sender.interaction("Signal.Horn"),
        sender.parameters("Signal", "from=" + from),
        sender.regions(regions),
        null);
  }

  @Test
  void rangesAreHalfOpenAndTheDefaultRegionMeetsAll() throws Exception {
    TestFederate sender = join("S").publish("Signal.Horn");
    TestFederate near = join("Near");
    TestFederate all = join("All").subscribe("Signal");
    near.rti.subscribeInteractionClassWithRegions(
        near.interaction("Signal"), near.regions(near.region("X 10 20", "Y 0 5")));

    send(sender, "touching", sender.region("X 0 10"), sender.region("X 20 30"));
    send(sender, "first", sender.region("X 0 11"));
    send(sender, "last", sender.region("X 19 20", "Y 4 9"), sender.region("Y 0 1"));
    send(sender, "beside", sender.region("X 10 20", "Y 5 6"));
    send(sender, "nowhere");
    sender.send("Signal.Horn", "from=everywhere");

    expect(
        near,
        "receiveInteraction Signal [from=first]",
        "receiveInteraction Signal [from=last]",
        "receiveInteraction Signal [from=everywhere]");
    assertThat(take(all)).hasSize(5);
  }

  @Test
  void regionsWithNoDimensionInCommonDoNotOverlap() throws Exception {
    TestFederate sender = join("S").publish("Signal.Horn");
    TestFederate receiver = join("R");
    receiver.rti.subscribeInteractionClassPassivelyWithRegions(
        receiver.interaction("Signal"), receiver.regions(receiver.region("X 0 1000")));
    send(sender, "y", sender.region("Y 0 1000"));
    expect(receiver);
  }

  @Test
  void aChangeCountsOnlyOnceItIsCommitted() throws Exception {
    TestFederate sender = join("S").publish("Signal.Horn");
    TestFederate receiver = join("R");
    RegionHandle mine = receiver.region("X 0 10");
    RegionHandle theirs = sender.region("X 50 60");
    DimensionHandle x = receiver.rti.getDimensionHandle("X");
    receiver.rti.subscribeInteractionClassWithRegions(
        receiver.interaction("Signal"), receiver.regions(mine));

    receiver.rti.setRangeBounds(mine, x, new RangeBounds(55, 56));
    send(sender, "early", theirs);
    expect(receiver);
    receiver.rti.commitRegionModifications(receiver.regions(mine));
    send(sender, "committed", theirs);
    expect(receiver, "receiveInteraction Signal [from=committed]");

    assertThat(receiver.rti.getRangeBounds(mine, x)).isEqualTo(new RangeBounds(55, 56));
    assertThat(receiver.rti.getDimensionHandleSet(mine)).containsExactly(x);
    assertThrows(RegionInUseForUpdateOrSubscription.class, () -> receiver.rti.deleteRegion(mine));
    receiver.rti.unsubscribeInteractionClassWithRegions(
        receiver.interaction("Signal"), receiver.regions(mine));
    receiver.rti.deleteRegion(mine);
    send(sender, "late", theirs);
    expect(receiver);
    assertThrows(InvalidRegion.class, () -> receiver.rti.getDimensionHandleSet(mine));
  }

  @Test
  void aTimedInteractionIsMatchedWhenItIsSent() throws Exception {
    TestFederate sender = join("S").publish("Signal").regulating(1);
    TestFederate receiver = join("R").constrained();
    RegionHandle mine = receiver.region("X 0 10");
    receiver.rti.subscribeInteractionClassWithRegions(
        receiver.interaction("Signal"), receiver.regions(mine));
    RegionHandleSet theirs = sender.regions(sender.region("X 5 6"));
    assertThrows(
        InvalidLogicalTime.class,
        () ->
            sender.rti.sendInteractionWithRegions(
                sender.interaction("Signal"), null, theirs, null, sender.time(0)));

    sender.rti.sendInteractionWithRegions(
        sender.interaction("Signal"), null, theirs, null, sender.time(3));
    sender.advance(10);
    sender.sync();
    receiver.move(mine, "X 500 600");
    receiver.advance(5);

    expect(receiver, "receiveInteraction Signal [] TIMESTAMP @3 TIMESTAMP", "timeAdvanceGrant @5");
  }

  @Test
  void anObjectComesIntoAndGoesOutOfScopeAsEitherRegionMoves() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle", "position");
    TestFederate watcher = join("W");
    owner.rti.enableAttributeRelevanceAdvisorySwitch();
    watcher.rti.enableAttributeScopeAdvisorySwitch();
    RegionHandle view = watcher.region("X 0 100");
    RegionHandle place = owner.region("X 100 101", "Y 1 2");
    watcher.rti.subscribeObjectClassAttributesWithRegions(
        watcher.objectClass("Vehicle"), watcher.pairs("position", view));
    owner.rti.reserveObjectInstanceName("car");
    ObjectInstanceHandle car =
        owner.rti.registerObjectInstanceWithRegions(
            owner.objectClass("Vehicle"), owner.pairs("position", place), "car");
    owner.update(car, "position=far");
    expect(watcher);

    owner.move(place, "X 99 100");
    owner.update(car, "position=near");
    expect(
        watcher,
        "discoverObjectInstance car Vehicle",
        "attributesInScope car [position]",
        "reflectAttributeValues car [position=near]");
    watcher.move(view, "X 0 99");
    owner.update(car, "position=unseen");
    expect(watcher, "attributesOutOfScope car [position]");
    owner.rti.unassociateRegionsForUpdates(car, owner.pairs("position", place));
    expect(watcher, "attributesInScope car [position]");
    owner.rti.associateRegionsForUpdates(car, owner.pairs("position", place));
    watcher.move(view, "X 50 200");
    watcher.rti.unsubscribeObjectClassAttributesWithRegions(
        watcher.objectClass("Vehicle"), watcher.pairs("position", view));

    expect(
        watcher,
        "attributesOutOfScope car [position]",
        "attributesInScope car [position]",
        "attributesOutOfScope car [position]");
    String on = "turnUpdatesOnForObjectInstance car [position]";
    String off = "turnUpdatesOffForObjectInstance car [position]";
    expect(owner, "objectInstanceNameReservationSucceeded car", on, off, on, off, on, off);
  }

  @Test
  void regionSubscriptionsCanBePassiveOrAtARate() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle", "position", "speed");
    owner.rti.enableAttributeRelevanceAdvisorySwitch();
    ObjectInstanceHandle car =
        owner.rti.registerObjectInstanceWithRegions(
            owner.objectClass("Vehicle"), owner.pairs("position", owner.region("X 1 2")));
    TestFederate watcher = join("W");
    ObjectClassHandle vehicle = watcher.objectClass("Vehicle");
    RegionHandle view = watcher.region("X 0 10");

    watcher.rti.subscribeObjectClassAttributesPassivelyWithRegions(
        vehicle, watcher.pairs("position", view));
    watcher.rti.subscribeObjectClassAttributesPassivelyWithRegions(
        vehicle, watcher.pairs("speed", view), "Slow");
    expect(owner);
    assertThat(take(watcher)).hasSize(1);
    watcher.rti.subscribeObjectClassAttributesWithRegions(
        vehicle, watcher.pairs("position", view), "Slow");

    expect(
        owner,
        "turnUpdatesOnForObjectInstance "
            + owner.rti.getObjectInstanceName(car)
            + " [position] Slow");
  }

  @Test
  void anAssociationEndsWithOwnershipAndWithTheInstance() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle", "position");
    RegionHandle place = owner.region("X 1 2");
    ObjectInstanceHandle first =
        owner.rti.registerObjectInstanceWithRegions(
            owner.objectClass("Vehicle"), owner.pairs("position", place));
    ObjectInstanceHandle second =
        owner.rti.registerObjectInstanceWithRegions(
            owner.objectClass("Vehicle"), owner.pairs("position", place));

    owner.rti.unconditionalAttributeOwnershipDivestiture(
        first, owner.attributes("Vehicle", "position"));
    assertThrows(RegionInUseForUpdateOrSubscription.class, () -> owner.rti.deleteRegion(place));
    owner.rti.deleteObjectInstance(second, null);
    owner.rti.deleteRegion(place);
  }

  @Test
  void aRequestInRegionsReachesOnlyOwnersThere() throws Exception {
    TestFederate owner = join("Owner").publish("Vehicle", "position");
    for (String name : List.of("here", "there", "anywhere")) {
      ObjectInstanceHandle car = owner.register("Vehicle", name);
      if (!name.equals("anywhere")) {
        owner.rti.associateRegionsForUpdates(
            car, owner.pairs("position", owner.region(name.equals("here") ? "X 0 5" : "X 5 9")));
      }
    }
    TestFederate asker = join("Asker");

    asker.rti.requestAttributeValueUpdateWithRegions(
        asker.objectClass("Vehicle"), asker.pairs("position", asker.region("X 4 5")), bytes("t"));

    expect(
        owner,
        "provideAttributeValueUpdate here [position] t",
        "provideAttributeValueUpdate anywhere [position] t");
  }

  @Test
  void sentRegionsAreConveyedWhenTheSwitchIsOn() throws Exception {
    connect()
        .rti
        .createFederationExecution(FEDERATION, new URL[] {fom("traffic.xml"), fom("switches.xml")});
    TestFederate sender = join("S").publish("Signal.Horn").publish("Vehicle", "position", "speed");
    TestFederate receiver = join("R").subscribe("Signal").subscribe("Vehicle", "position", "speed");
    RegionHandle place = sender.region("X 3 7");
    DimensionHandle x = sender.rti.getDimensionHandle("X");
    ObjectInstanceHandle car = sender.register("Vehicle", "car");
    sender.rti.associateRegionsForUpdates(car, sender.pairs("position", place));

    send(sender, "s", place);
    sender.update(car, "speed=1", "position=2");
    sender.move(place, "X 8 9");

    assertThat(take(receiver))
        .endsWith(
            "reflectAttributeValues car [speed=1]", "reflectAttributeValues car [position=2]");
    for (String callback : List.of("receiveInteraction", "reflectAttributeValues")) {
      var info =
          (FederateAmbassador.SupplementalReflectInfo) receiver.arguments.get(callback).get(5);
      RegionHandle conveyed = info.getSentRegions().iterator().next();
      assertThat(info.hasSentRegions()).isTrue();
      assertThat(receiver.rti.getDimensionHandleSet(conveyed)).containsExactly(x);
      assertThat(receiver.rti.getRangeBounds(conveyed, x)).isEqualTo(new RangeBounds(3, 7));
      assertThrows(
          RegionDoesNotContainSpecifiedDimension.class,
          () -> receiver.rti.getRangeBounds(conveyed, receiver.rti.getDimensionHandle("Y")));
    }
  }

  @Test
  void mistakesAreRaisedByTheCallItself() throws Exception {
    TestFederate a = join("A").publish("Signal.Horn").publish("Vehicle", "position");
    RegionHandle foreign = join("B").region("X 0 1");
    RegionHandle mine = a.region("X 0 1");
    RegionHandle channel = a.region("Channel 0 1");
    DimensionHandle x = a.rti.getDimensionHandle("X");
    RegionHandle template = a.rti.createRegion(a.rti.getDimensionHandleSet(mine));
    ObjectClassHandle vehicle = a.objectClass("Vehicle");
    DimensionHandleSet unknown = a.rti.getDimensionHandleSetFactory().create();
    unknown.add(new DimensionId(999));

    assertThrows(InvalidDimensionHandle.class, () -> a.rti.createRegion(unknown));
    for (RangeBounds bad :
        List.of(
            new RangeBounds(5, 5),
            new RangeBounds(6, 5),
            new RangeBounds(0, 1001),
            new RangeBounds(-1, 5),
            new RangeBounds(0, (1L << 32) + 5))) {
      assertThrows(InvalidRangeBound.class, () -> a.rti.setRangeBounds(mine, x, bad));
    }
    assertThrows(RegionDoesNotContainSpecifiedDimension.class, () -> a.move(mine, "Y 0 1"));
    assertThrows(RegionNotCreatedByThisFederate.class, () -> a.move(foreign, "X 0 1"));
    assertThrows(RegionNotCreatedByThisFederate.class, () -> send(a, "x", foreign));
    assertThrows(RegionNotCreatedByThisFederate.class, () -> a.rti.deleteRegion(foreign));
    assertThrows(InvalidRegion.class, () -> send(a, "x", new RegionId(999)));
    assertThrows(InvalidRegion.class, () -> send(a, "x", template));
    assertThrows(InvalidRegion.class, () -> a.rti.commitRegionModifications(a.regions(template)));
    assertThrows(InvalidRegionContext.class, () -> send(a, "x", channel));
    assertThrows(
        InvalidRegionContext.class,
        () -> a.rti.subscribeObjectClassAttributesWithRegions(vehicle, a.pairs("label", mine)));
    assertThrows(
        AttributeNotPublished.class,
        () -> a.rti.registerObjectInstanceWithRegions(vehicle, a.pairs("speed", mine)));
  }

  @Test
  void dimensionsAreFoundAndValuesNormalized() throws Exception {
    TestFederate a = join("A");
    RTIambassador rti = a.rti;
    var xy = Set.of(rti.getDimensionHandle("X"), rti.getDimensionHandle("Y"));

    assertThat(
            rti.getAvailableDimensionsForClassAttribute(
                a.objectClass("Vehicle.Bus"), a.attribute("Vehicle", "speed")))
        .isEqualTo(xy);
    assertThat(
            rti.getAvailableDimensionsForClassAttribute(
                a.objectClass("Vehicle"), a.attribute("Vehicle", "label")))
        .isEmpty();
    assertThat(rti.getAvailableDimensionsForInteractionClass(a.interaction("Signal")))
        .isEqualTo(xy);
    assertThat(rti.normalizeServiceGroup(ServiceGroup.TIME_MANAGEMENT)).isEqualTo(4);
    assertThat(rti.normalizeFederateHandle(a.handle))
        .isNotEqualTo(rti.normalizeFederateHandle(join("B").handle));
    assertThrows(InvalidServiceGroup.class, () -> rti.normalizeServiceGroup(null));
    assertThrows(
        InvalidFederateHandle.class, () -> rti.normalizeFederateHandle(new FederateId(99)));
  }
}
