package tactus.core.wire;

import com.google.protobuf.ByteString;
import java.util.stream.IntStream;
import tactus.core.fedpro.AttributeHandle;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.DimensionHandle;
import tactus.core.fedpro.DimensionHandleSet;
import tactus.core.fedpro.FederateHandle;
import tactus.core.fedpro.FederateHandleSet;
import tactus.core.fedpro.InteractionClassHandle;
import tactus.core.fedpro.InteractionClassHandleSet;
import tactus.core.fedpro.ObjectClassHandle;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ParameterHandle;
import tactus.core.fedpro.RegionHandle;
import tactus.core.fedpro.RegionHandleSet;
import tactus.core.fedpro.TransportationTypeHandle;

/** Handles to and from their messages. Ours are positive numbers, sent as 4 big-endian bytes. */
public final class Handles {
  /** Stands for bytes that are no handle of ours. It designates nothing. */
  public static final int INVALID = 0;

  private Handles() {}

  public static int of(FederateHandle handle) {
    return number(handle.getData());
  }

  public static int of(ObjectClassHandle handle) {
    return number(handle.getData());
  }

  public static int of(AttributeHandle handle) {
    return number(handle.getData());
  }

  public static int of(InteractionClassHandle handle) {
    return number(handle.getData());
  }

  public static int of(ParameterHandle handle) {
    return number(handle.getData());
  }

  public static int of(ObjectInstanceHandle handle) {
    return number(handle.getData());
  }

  public static int of(TransportationTypeHandle handle) {
    return number(handle.getData());
  }

  public static int of(DimensionHandle handle) {
    return number(handle.getData());
  }

  public static int of(RegionHandle handle) {
    return number(handle.getData());
  }

  public static int[] of(FederateHandleSet set) {
    return set.getFederateHandleList().stream().mapToInt(Handles::of).toArray();
  }

  public static int[] of(AttributeHandleSet set) {
    return set.getAttributeHandleList().stream().mapToInt(Handles::of).toArray();
  }

  public static int[] of(DimensionHandleSet set) {
    return set.getDimensionHandleList().stream().mapToInt(Handles::of).toArray();
  }

  public static int[] of(RegionHandleSet set) {
    return set.getRegionHandleList().stream().mapToInt(Handles::of).toArray();
  }

  public static int[] of(InteractionClassHandleSet set) {
    return set.getInteractionClassHandleList().stream().mapToInt(Handles::of).toArray();
  }

  public static FederateHandle federate(int handle) {
    return FederateHandle.newBuilder().setData(data(handle)).build();
  }

  public static ObjectClassHandle objectClass(int handle) {
    return ObjectClassHandle.newBuilder().setData(data(handle)).build();
  }

  public static AttributeHandle attribute(int handle) {
    return AttributeHandle.newBuilder().setData(data(handle)).build();
  }

  public static InteractionClassHandle interactionClass(int handle) {
    return InteractionClassHandle.newBuilder().setData(data(handle)).build();
  }

  public static ParameterHandle parameter(int handle) {
    return ParameterHandle.newBuilder().setData(data(handle)).build();
  }

  public static ObjectInstanceHandle objectInstance(int handle) {
    return ObjectInstanceHandle.newBuilder().setData(data(handle)).build();
  }

  public static TransportationTypeHandle transportation(int handle) {
    return TransportationTypeHandle.newBuilder().setData(data(handle)).build();
  }

  public static DimensionHandle dimension(int handle) {
    return DimensionHandle.newBuilder().setData(data(handle)).build();
  }

  public static RegionHandle region(int handle) {
    return RegionHandle.newBuilder().setData(data(handle)).build();
  }

  public static FederateHandleSet federates(IntStream handles) {
    return FederateHandleSet.newBuilder()
        .addAllFederateHandle(handles.mapToObj(Handles::federate).toList())
        .build();
  }

  public static AttributeHandleSet attributes(IntStream handles) {
    return AttributeHandleSet.newBuilder()
        .addAllAttributeHandle(handles.mapToObj(Handles::attribute).toList())
        .build();
  }

  public static DimensionHandleSet dimensions(IntStream handles) {
    return DimensionHandleSet.newBuilder()
        .addAllDimensionHandle(handles.mapToObj(Handles::dimension).toList())
        .build();
  }

  public static RegionHandleSet regions(IntStream handles) {
    return RegionHandleSet.newBuilder()
        .addAllRegionHandle(handles.mapToObj(Handles::region).toList())
        .build();
  }

  public static InteractionClassHandleSet interactionClasses(IntStream handles) {
    return InteractionClassHandleSet.newBuilder()
        .addAllInteractionClassHandle(handles.mapToObj(Handles::interactionClass).toList())
        .build();
  }

  private static int number(ByteString data) {
    return data.size() == Integer.BYTES ? BigEndian.getInt(data.toByteArray(), 0) : INVALID;
  }

  private static ByteString data(int handle) {
    return ByteString.copyFrom(BigEndian.ofInt(handle));
  }
}
