package tactus.tools.predictor.federation;

import tactus.core.wire.Send;
import tactus.core.wire.Values;

/**
 * The handles of one of a scenario's classes, and the sends that use them. A send's value is empty,
 * as its {@link MessageTag} says how large it would be.
 */
record ClassHandles(int objectClass, int attribute, int interactionClass, int parameter) {
  private static final byte[][] EMPTY_VALUE = {{}};

  /** With a {@code timestamp} of NaN, it goes in receive order. */
  Send update(int instance, MessageTag tag, double timestamp) {
    return send(Send.Kind.UPDATE, instance, Send.NO_SCOPE, attribute, tag, timestamp);
  }

  /** As {@link #update}. There may be no {@code regions}. */
  Send interaction(int[] regions, MessageTag tag, double timestamp) {
    Send.Kind kind = regions.length == 0 ? Send.Kind.INTERACTION : Send.Kind.REGIONAL;
    return send(kind, interactionClass, regions, parameter, tag, timestamp);
  }

  private static Send send(
      Send.Kind kind, int target, int[] regions, int member, MessageTag tag, double timestamp) {
    boolean timed = !Double.isNaN(timestamp);
    return new Send(
        kind,
        target,
        regions,
        Values.borrowing(new int[] {member}, EMPTY_VALUE),
        tag.encode(),
        timed,
        timed ? Double.doubleToLongBits(timestamp) : 0);
  }
}
