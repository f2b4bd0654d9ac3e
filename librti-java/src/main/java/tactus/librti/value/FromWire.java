package tactus.librti.value;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Set;
import java.util.function.IntFunction;
import tactus.core.wire.Handles;

/** The API's handles and sets for those of the protocol. */
public final class FromWire {
  private FromWire() {}

  public static FederateHandle of(tactus.core.fedpro.FederateHandle handle) {
    return new FederateId(Handles.of(handle));
  }

  public static ObjectClassHandle of(tactus.core.fedpro.ObjectClassHandle handle) {
    return new ObjectClassId(Handles.of(handle));
  }

  public static InteractionClassHandle of(tactus.core.fedpro.InteractionClassHandle handle) {
    return new InteractionClassId(Handles.of(handle));
  }

  public static ObjectInstanceHandle of(tactus.core.fedpro.ObjectInstanceHandle handle) {
    return new ObjectInstanceId(Handles.of(handle));
  }

  public static AttributeHandle of(tactus.core.fedpro.AttributeHandle handle) {
    return new AttributeId(Handles.of(handle));
  }

  public static TransportationTypeHandle of(tactus.core.fedpro.TransportationTypeHandle handle) {
    return new TransportationTypeId(Handles.of(handle));
  }

  public static FederateHandleSet of(tactus.core.fedpro.FederateHandleSet set) {
    return fill(new FederateIds(), Handles.of(set), FederateId::new);
  }

  public static AttributeHandleSet of(tactus.core.fedpro.AttributeHandleSet set) {
    return fill(new AttributeIds(), Handles.of(set), AttributeId::new);
  }

  public static DimensionHandleSet of(tactus.core.fedpro.DimensionHandleSet set) {
    return fill(new DimensionIds(), Handles.of(set), DimensionId::new);
  }

  public static RangeBounds of(tactus.core.fedpro.RangeBounds bounds) {
    return new RangeBounds(
        Integer.toUnsignedLong(bounds.getLower()), Integer.toUnsignedLong(bounds.getUpper()));
  }

  private static <H, S extends Set<H>> S fill(S set, int[] numbers, IntFunction<H> handle) {
    for (int number : numbers) {
      set.add(handle.apply(number));
    }
    return set;
  }
}
