package tactus.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process of four federates with regions. One has a light on each of three miles, and each of the
 * others watches two miles. It fails unless every round brings each just what it watches, once.
 */
final class Coast {
  private static final int MILES = 3;

  private static final class Member extends NullFederateAmbassador {
    final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    final List<String> received = new ArrayList<>();
    final ObjectClassHandle beacon;
    final AttributeHandle position;
    final InteractionClassHandle flash;
    final DimensionHandle mile;
    RegionHandleSet watched;
    int first;

    Member(String settings, boolean creates) throws Exception {
      rti.connect(this, CallbackModel.HLA_EVOKED, settings);
      if (creates) {
        rti.createFederationExecution("Coast", Coast.class.getResource("/Beacon.fed"));
      }
      rti.joinFederationExecution("member", "Coast");
      beacon = rti.getObjectClassHandle("Beacon");
      position = rti.getAttributeHandle(beacon, "Position");
      flash = rti.getInteractionClassHandle("Flash");
      mile = rti.getAvailableDimensionsForInteractionClass(flash).iterator().next();
    }

    RegionHandleSet region(int from, int to) throws Exception {
      RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
      regions.add(rti.createRegion(rti.getAvailableDimensionsForInteractionClass(flash)));
      move(regions, from, to);
      return regions;
    }

    void move(RegionHandleSet regions, int from, int to) throws Exception {
      first = from;
      rti.setRangeBounds(regions.iterator().next(), mile, new RangeBounds(from, to));
      rti.commitRegionModifications(regions);
    }

    AttributeSetRegionSetPairList positionIn(RegionHandleSet regions) throws Exception {
      AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
      attributes.add(position);
      AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
      pairs.add(new AttributeRegionAssociation(attributes, regions));
      return pairs;
    }

    @Override
    public void reflectAttributeValues(
        ObjectInstanceHandle object,
        AttributeHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle transportation,
        SupplementalReflectInfo info) {
      received.add("update " + tag[0]);
    }

    @Override
    public void receiveInteraction(
        InteractionClassHandle type,
        ParameterHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle transportation,
        SupplementalReceiveInfo info) {
      received.add("flash " + tag[0]);
    }
  }

  private final Member keeper;
  private final List<RegionHandleSet> miles = new ArrayList<>();
  private final List<ObjectInstanceHandle> lights = new ArrayList<>();
  private final List<Member> ships = new ArrayList<>();

  private Coast(String settings) throws Exception {
    keeper = new Member(settings, true);
    keeper.rti.publishInteractionClass(keeper.flash);
    for (int i = 0; i < MILES; i++) {
      miles.add(keeper.region(i, i + 1));
      AttributeSetRegionSetPairList pairs = keeper.positionIn(miles.get(i));
      keeper.rti.publishObjectClassAttributes(keeper.beacon, pairs.get(0).ahset);
      lights.add(keeper.rti.registerObjectInstanceWithRegions(keeper.beacon, pairs));
    }
    for (int first : List.of(0, 0, 1)) {
      Member ship = new Member(settings, false);
      ship.watched = ship.region(first, first + 2);
      ship.rti.subscribeObjectClassAttributesWithRegions(
          ship.beacon, ship.positionIn(ship.watched));
      ship.rti.subscribeInteractionClassWithRegions(ship.flash, ship.watched);
      ships.add(ship);
    }
  }

  public static void main(String[] args) throws Exception {
    Coast coast = new Coast(args[0]);
    coast.roundsUntilMulticast(4);
    Member moved = coast.ships.get(0);
    moved.move(moved.watched, 1, 3);
    // Each answer comes after the plan that the move has caused.
    for (Member member : List.of(coast.keeper, moved)) {
      member.rti.listFederationExecutions();
      member.rti.evokeMultipleCallbacks(0, 0);
    }
    coast.roundsUntilMulticast(4);
    System.out.println("each got its own");
    System.exit(0);
  }

  /** Probes are datagrams too, but far fewer. */
  private void roundsUntilMulticast(int datagramsInEach) throws Exception {
    int rounds = 100;
    long before;
    do {
      before = datagramsSent();
      for (int i = 0; i < rounds; i++) {
        round();
      }
    } while (datagramsSent() - before < (long) rounds * datagramsInEach);
  }

  private static long datagramsSent() throws IOException {
    return Long.parseLong(
        Files.readAllLines(Path.of("/proc/self/net/snmp")).stream()
            .filter(line -> line.startsWith("Udp:"))
            .toList()
            .get(1)
            .split(" ", -1)[4]);
  }

  private void round() throws Exception {
    for (int i = 0; i < MILES; i++) {
      byte[] tag = {(byte) i};
      AttributeHandleValueMap values = keeper.rti.getAttributeHandleValueMapFactory().create(1);
      values.put(keeper.position, tag);
      keeper.rti.updateAttributeValues(lights.get(i), values, tag);
      keeper.rti.sendInteractionWithRegions(
          keeper.flash,
          keeper.rti.getParameterHandleValueMapFactory().create(0),
          miles.get(i),
          tag);
    }
    for (Member ship : ships) {
      while (ship.received.size() < 4) {
        ship.rti.evokeCallback(1);
      }
      assertThat(ship.received)
          .containsExactlyInAnyOrder(
              "update " + ship.first,
              "flash " + ship.first,
              "update " + (ship.first + 1),
              "flash " + (ship.first + 1));
      ship.received.clear();
    }
  }
}
