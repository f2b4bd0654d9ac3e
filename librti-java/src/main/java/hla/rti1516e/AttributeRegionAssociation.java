package hla.rti1516e;

import java.io.Serializable;

/** Attributes, and the regions that go with each of them. */
public final class AttributeRegionAssociation implements Serializable {
  public final AttributeHandleSet ahset;
  public final RegionHandleSet rhset;

  public AttributeRegionAssociation(AttributeHandleSet ahset, RegionHandleSet rhset) {
    this.ahset = ahset;
    this.rhset = rhset;
  }
}
