package tactus.librti.value;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import java.util.ArrayList;

/** librti's {@link AttributeSetRegionSetPairList}. */
public final class AttributeRegionAssociations extends ArrayList<AttributeRegionAssociation>
    implements AttributeSetRegionSetPairList {
  public AttributeRegionAssociations(int capacity) {
    super(Math.max(capacity, 0));
  }
}
