package tactus.benchmarks.speed;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The workloads of many instances. Federate 0 owns them, and a round always takes them all. */
final class ObjectRounds {
  private static final int REGION_SIDE = 1000;

  /** Of the space, which grows with the count so that each region meets about as many others. */
  private static final int AREA_PER_REGION = 2 * REGION_SIDE * REGION_SIDE;

  private ObjectRounds() {}

  /** Federate 1 joins, discovers every instance, and asks for and gets its value. */
  static Round lateJoiner(Member member) throws RTIexception {
    SpeedModel.Things things = new SpeedModel.Things(member);
    RTIambassador rti = member.rti;
    int count = member.load.count();
    if (member.index == 0) {
      rti.publishObjectClassAttributes(things.kind, things.attributes);
      for (int i = 0; i < count; i++) {
        rti.registerObjectInstance(things.kind);
      }
      return unused -> {
        member.await(() -> member.asked.size() == count);
        for (ObjectInstanceHandle thing : member.asked) {
          things.update(thing);
        }
        member.asked.clear();
      };
    }
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    return unused -> {
      member.rejoin();
      member.discovered = 0;
      rti.subscribeObjectClassAttributes(things.kind, things.attributes);
      member.await(() -> member.discovered == count);
      rti.requestAttributeValueUpdate(things.kind, things.attributes, Member.NO_TAG);
      member.take(count);
      rti.resignFederationExecution(ResignAction.NO_ACTION);
    };
  }

  /**
   * Half the regions are federate 0's, each with an instance, and half federate 1's subscriptions.
   */
  static Round movingRegions(Member member) throws RTIexception {
    SpeedModel.Things things = new SpeedModel.Things(member);
    RTIambassador rti = member.rti;
    Space space = new Space(member);
    if (member.index == 0) {
      rti.publishObjectClassAttributes(things.kind, things.attributes);
    }
    List<RegionHandleSet> regions = new ArrayList<>();
    for (int i = member.index; i < member.load.count(); i += 2) {
      RegionHandleSet region = space.newRegion();
      AttributeSetRegionSetPairList use = rti.getAttributeSetRegionSetPairListFactory().create(1);
      use.add(new AttributeRegionAssociation(things.attributes, region));
      if (member.index == 0) {
        rti.registerObjectInstanceWithRegions(things.kind, use);
      } else {
        rti.subscribeObjectClassAttributesWithRegions(things.kind, use);
      }
      regions.add(region);
    }
    return unused -> {
      for (int turn = 0; turn < member.load.movesOfEach(); turn++) {
        for (RegionHandleSet region : regions) {
          long start = System.nanoTime();
          space.move(region);
          member.latencies.recordValue(System.nanoTime() - start);
        }
        rti.evokeMultipleCallbacks(0, 1);
      }
    };
  }

  private static final class Space {
    private final RTIambassador rti;
    private final DimensionHandleSet dimensions;
    private final SplittableRandom random;
    private final int side;

    Space(Member member) throws RTIexception {
      rti = member.rti;
      dimensions = rti.getDimensionHandleSetFactory().create();
      dimensions.add(rti.getDimensionHandle("X"));
      dimensions.add(rti.getDimensionHandle("Y"));
      random = new SplittableRandom(member.index);
      side =
          (int)
              Math.min(
                  SpeedModel.SIDE - REGION_SIDE,
                  Math.sqrt((double) AREA_PER_REGION * member.load.count()));
    }

    RegionHandleSet newRegion() throws RTIexception {
      RegionHandleSet region = rti.getRegionHandleSetFactory().create();
      region.add(rti.createRegion(dimensions));
      move(region);
      return region;
    }

    void move(RegionHandleSet region) throws RTIexception {
      for (DimensionHandle dimension : dimensions) {
        long lower = random.nextInt(side);
        rti.setRangeBounds(
            region.iterator().next(), dimension, new RangeBounds(lower, lower + REGION_SIDE));
      }
      rti.commitRegionModifications(region);
    }
  }
}
