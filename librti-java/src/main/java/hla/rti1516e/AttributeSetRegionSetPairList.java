package hla.rti1516e;

import java.io.Serializable;
import java.util.List;

/** Says which regions go with which attributes. */
public interface AttributeSetRegionSetPairList
    extends List<AttributeRegionAssociation>, Cloneable, Serializable {}
