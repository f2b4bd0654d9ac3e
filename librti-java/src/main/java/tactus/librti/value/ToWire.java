package tactus.librti.value;

import static tactus.core.exception.ExceptionName.INVALID_RANGE_BOUND;

import com.google.protobuf.ByteString;
import hla.rti1516e.AttributeRegionAssociation;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AttributeHandle;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.AttributeSetRegionSetPair;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.DimensionHandle;
import tactus.core.fedpro.DimensionHandleSet;
import tactus.core.fedpro.FederateHandle;
import tactus.core.fedpro.FederateHandleSet;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.MessageRetractionHandle;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ParameterHandle;
import tactus.core.fedpro.RangeBounds;
import tactus.core.fedpro.RegionHandle;
import tactus.core.fedpro.RegionHandleSet;
import tactus.core.fedpro.TransportationTypeHandle;
import tactus.core.wire.Handles;
import tactus.core.wire.Retraction;

/**
 * The protocol's values for those of the API. Federates do pass null: it becomes an empty value, or
 * a handle that designates nothing, and so meets the service's own exception.
 */
public final class ToWire {
  private ToWire() {}

  public static String wire(@Nullable String text) {
    return text == null ? "" : text;
  }

  public static Set<String> wireNames(@Nullable Set<String> names) {
    return names == null ? Set.of() : names;
  }

  public static ByteString wire(byte @Nullable [] tag) {
    return tag == null ? ByteString.EMPTY : ByteString.copyFrom(tag);
  }

  public static FederateHandle wire(hla.rti1516e.FederateHandle handle) {
    return Handles.federate(Id.numberOf(handle));
  }

  public static ObjectClassHandle wire(hla.rti1516e.ObjectClassHandle handle) {
    return Handles.objectClass(Id.numberOf(handle));
  }

  public static AttributeHandle wire(hla.rti1516e.AttributeHandle handle) {
    return Handles.attribute(Id.numberOf(handle));
  }

  public static InteractionClassHandle wire(hla.rti1516e.InteractionClassHandle handle) {
    return Handles.interactionClass(Id.numberOf(handle));
  }

  public static ParameterHandle wire(hla.rti1516e.ParameterHandle handle) {
    return Handles.parameter(Id.numberOf(handle));
  }

  public static ObjectInstanceHandle wire(hla.rti1516e.ObjectInstanceHandle handle) {
    return Handles.objectInstance(Id.numberOf(handle));
  }

  public static TransportationTypeHandle wire(hla.rti1516e.TransportationTypeHandle handle) {
    return Handles.transportation(Id.numberOf(handle));
  }

  public static DimensionHandle wire(hla.rti1516e.DimensionHandle handle) {
    return Handles.dimension(Id.numberOf(handle));
  }

  public static FederateHandleSet wire(hla.rti1516e.FederateHandleSet set) {
    return Handles.federates(Id.numbersOf(set));
  }

  public static AttributeHandleSet wire(hla.rti1516e.AttributeHandleSet set) {
    return Handles.attributes(Id.numbersOf(set));
  }

  public static DimensionHandleSet wire(hla.rti1516e.DimensionHandleSet set) {
    return Handles.dimensions(Id.numbersOf(set));
  }

  public static RegionHandle wire(hla.rti1516e.RegionHandle handle) {
    return Handles.region(Id.numberOf(handle));
  }

  public static RegionHandleSet wire(hla.rti1516e.RegionHandleSet set) {
    return Handles.regions(Id.numbersOf(set));
  }

  public static AttributeSetRegionSetPairList wire(
      hla.rti1516e.@Nullable AttributeSetRegionSetPairList pairs) {
    if (pairs == null) {
      return AttributeSetRegionSetPairList.getDefaultInstance();
    }
    var list = AttributeSetRegionSetPairList.newBuilder();
    for (AttributeRegionAssociation pair : pairs) {
      list.addAttributeSetRegionSetPair(
          AttributeSetRegionSetPair.newBuilder()
              .setAttributeSet(wire(pair.ahset))
              .setRegionSet(wire(pair.rhset)));
    }
    return list.build();
  }

  public static RangeBounds wire(hla.rti1516e.RangeBounds bounds) {
    if ((bounds.lower | bounds.upper) >>> Integer.SIZE != 0) {
      throw INVALID_RANGE_BOUND.because(
          "[" + bounds.lower + ", " + bounds.upper + ") is outside every dimension");
    }
    return RangeBounds.newBuilder()
        .setLower((int) bounds.lower)
        .setUpper((int) bounds.upper)
        .build();
  }

  public static MessageRetractionHandle wire(hla.rti1516e.MessageRetractionHandle handle) {
    return handle instanceof RetractionId id
        ? new Retraction(id.sender(), 0, id.number()).toHandle()
        : MessageRetractionHandle.getDefaultInstance();
  }

  /** The API's enumerations list their constants in the order of the protocol's numbers. */
  @SuppressWarnings("EnumOrdinal")
  public static int number(@Nullable Enum<?> constant) {
    return constant == null ? -1 : constant.ordinal();
  }
}
