package tactus.core.federate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tactus.core.fedpro.AttributeSetRegionSetPair;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.model.Attribute;
import tactus.core.model.ObjectClass;
import tactus.core.region.Region;
import tactus.core.wire.Handles;

/** One attribute and one region, out of a call's list of attribute sets and region sets. */
public record RegionUse(int attribute, Region region) {
  /**
   * Returns the pairs, once each region is known to be the federate's and to suit its attribute.
   */
  public static List<RegionUse> toAdd(
      FederateState state, ObjectClass objectClass, AttributeSetRegionSetPairList pairs) {
    List<RegionUse> uses = toRemove(state, objectClass, pairs);
    for (RegionUse use : uses) {
      Attribute attribute = Definitions.attribute(objectClass, use.attribute);
      use.region.checkUsable(
          attribute.dimensions(), attribute.name() + " of " + objectClass.name());
    }
    return uses;
  }

  /** Returns the pairs, once each region is known to be the federate's. */
  public static List<RegionUse> toRemove(
      FederateState state, ObjectClass objectClass, AttributeSetRegionSetPairList pairs) {
    List<RegionUse> uses = new ArrayList<>();
    for (AttributeSetRegionSetPair pair : pairs.getAttributeSetRegionSetPairList()) {
      BitSet attributes = Definitions.attributes(objectClass, pair.getAttributeSet());
      for (Region region : state.regions().get(Handles.of(pair.getRegionSet()))) {
        attributes.stream().forEach(attribute -> uses.add(new RegionUse(attribute, region)));
      }
    }
    return uses;
  }
}
