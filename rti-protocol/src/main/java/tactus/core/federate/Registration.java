package tactus.core.federate;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.AttributeSetRegionSetPairList;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ObjectClassHandle;

/**
 * Any of the four calls that register an object instance.
 *
 * @param name null where the federate gave none
 */
public record Registration(
    ObjectClassHandle objectClass, @Nullable String name, AttributeSetRegionSetPairList regions) {

  public static Registration of(CallRequest call) {
    var none = AttributeSetRegionSetPairList.getDefaultInstance();
    return switch (call.getCallRequestCase()) {
      case REGISTEROBJECTINSTANCEREQUEST ->
          new Registration(call.getRegisterObjectInstanceRequest().getObjectClass(), null, none);
      case REGISTEROBJECTINSTANCEWITHNAMEREQUEST -> {
        var request = call.getRegisterObjectInstanceWithNameRequest();
        yield new Registration(request.getObjectClass(), request.getObjectInstanceName(), none);
      }
      case REGISTEROBJECTINSTANCEWITHREGIONSREQUEST -> {
        var request = call.getRegisterObjectInstanceWithRegionsRequest();
        yield new Registration(request.getObjectClass(), null, request.getAttributesAndRegions());
      }
      case REGISTEROBJECTINSTANCEWITHNAMEANDREGIONSREQUEST -> {
        var request = call.getRegisterObjectInstanceWithNameAndRegionsRequest();
        yield new Registration(
            request.getObjectClass(),
            request.getObjectInstanceName(),
            request.getAttributesAndRegions());
      }
      default ->
          throw new IllegalArgumentException(call.getCallRequestCase() + " registers nothing");
    };
  }

  public String nameFor(int handle) {
    return name == null ? KnownObject.defaultName(handle) : name;
  }
}
