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

  /** Returns the call in its generated form, which is slow to make. */
  default CallRequest toRequest() {
    WireWriter out = new WireWriter(128);
    write(out);
    return new WireReader(out.toByteArray()).parse(CallRequest.parser());
  }

  /** Reads the call that has this field number, or returns null if it is of another kind. */
  static @Nullable FastCall read(int callNumber, WireReader body) {
    Send send = Send.read(callNumber, body);
    return send != null ? send : Advance.read(callNumber, body);
  }
}
