package tactus.core.wire;

import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;

/**
 * A call that librti can check for itself: a send or a time advance. These are nearly all of a
 * federation's traffic, so they have a codec of their own beside the generated one.
 */
public sealed interface FastCall permits Send, Advance {
  /** Returns the call's field number in {@code CallRequest}. */
  int callNumber();

  /** Appends the call as a {@code CallRequest}. */
  void write(WireWriter out);

  /** Reads the call that has this field number, or returns null if it is of another kind. */
  static @Nullable FastCall read(int callNumber, WireReader body) {
    return switch (callNumber) {
      case CallRequest.UPDATEATTRIBUTEVALUESREQUEST_FIELD_NUMBER -> Send.read(false, false, body);
      case CallRequest.UPDATEATTRIBUTEVALUESWITHTIMEREQUEST_FIELD_NUMBER ->
          Send.read(false, true, body);
      case CallRequest.SENDINTERACTIONREQUEST_FIELD_NUMBER -> Send.read(true, false, body);
      case CallRequest.SENDINTERACTIONWITHTIMEREQUEST_FIELD_NUMBER -> Send.read(true, true, body);
      default -> Advance.read(callNumber, body);
    };
  }
}
