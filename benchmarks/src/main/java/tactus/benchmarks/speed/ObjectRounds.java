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

/**
 * The workloads of many instances. Federate 0 owns them. Every round uses all of them, even the
 * warm-up.
 */
final class ObjectRounds {
  private static final int REGION_SIDE = 1000;

  /**
   * The space grows with the count of regions, so each overlaps about as many others at any size.
   */
  private static final int AREA_PER_REGION = 2 * REGION_SIDE * REGION_SIDE;

  private ObjectRounds() {}

  /** Federate 1 joins, discovers every instance, and asks for and gets its value. */
  static Round lateJoiner(WorkloadFederate federate) throws RTIexception {
    SpeedModel.ThingClass thingClass = new SpeedModel.ThingClass(federate);
    RTIambassador rti = federate.rti;
    int count = federate.load.count();
    if (federate.index == 0) {
      rti.publishObjectClassAttributes(thingClass.kind, thingClass.attributes);
      for (int i = 0; i < count; i++) {
        rti.registerObjectInstance(thingClass.kind);
      }
      return unused -> {
        federate.await(() -> federate.updatesRequested.size() == count);
        for (ObjectInstanceHandle thing : federate.updatesRequested) {
          thingClass.update(thing);
        }
        federate.updatesRequested.clear();
      };
    }
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    return unused -> {
      federate.rejoin();
      federate.discovered = 0;
      rti.subscribeObjectClassAttributes(thingClass.kind, thingClass.attributes);
      federate.await(() -> federate.discovered == count);
      rti.requestAttributeValueUpdate(
          thingClass.kind, thingClass.attributes, WorkloadFederate.NO_TAG);
      federate.take(count);
      rti.resignFederationExecution(ResignAction.NO_ACTION);
    };
  }

  /**
   * Half the regions are federate 0's, each with an instance, and half federate 1's subscriptions.
   */
  static Round movingRegions(WorkloadFederate federate) throws RTIexception {
    SpeedModel.ThingClass thingClass = new SpeedModel.ThingClass(federate);
    RTIambassador rti = federate.rti;
    Space space = new Space(federate);
    if (federate.index == 0) {
      rti.publishObjectClassAttributes(thingClass.kind, thingClass.attributes);
    }
    List<RegionHandleSet> regions = new ArrayList<>();
    for (int i = federate.index; i < federate.load.count(); i += 2) {
      RegionHandleSet region = space.newRegion();
      AttributeSetRegionSetPairList use = rti.getAttributeSetRegionSetPairListFactory().create(1);
      use.add(new AttributeRegionAssociation(thingClass.attributes, region));
      if (federate.index == 0) {
        rti.registerObjectInstanceWithRegions(thingClass.kind, use);
      } else {
        rti.subscribeObjectClassAttributesWithRegions(thingClass.kind, use);
      }
      regions.add(region);
    }
    return unused -> {
      for (int turn = 0; turn < federate.load.movesOfEach(); turn++) {
        for (RegionHandleSet region : regions) {
          long start = System.nanoTime();
          space.move(region);
          federate.latencies.recordValue(System.nanoTime() - start);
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

    Space(WorkloadFederate federate) throws RTIexception {
      rti = federate.rti;
      dimensions = rti.getDimensionHandleSetFactory().create();
      dimensions.add(rti.getDimensionHandle("X"));
      dimensions.add(rti.getDimensionHandle("Y"));
      random = new SplittableRandom(federate.index);
      side =
          (int)
              Math.min(
                  SpeedModel.SIDE - REGION_SIDE,
                  Math.sqrt((double) AREA_PER_REGION * federate.load.count()));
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
