package tactus.librti.ambassador;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;
import tactus.librti.value.Id;
import tactus.librti.value.RetractionId;
import tactus.librti.value.ValueMap;

/** Converts the arguments and the result of an update or a send. */
final class Messages {
  private Messages() {}

  static void send(
      Binding rti,
      Send.Kind kind,
      Object target,
      int[] regions,
      Map<?, byte[]> values,
      byte @Nullable [] tag) {
    rti.services().objects().send(message(kind, target, regions, values, tag, false, 0));
  }

  static MessageRetractionReturn send(
      Binding rti,
      Send.Kind kind,
      Object target,
      int[] regions,
      Map<?, byte[]> values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> time) {
    Send send = message(kind, target, regions, values, tag, true, rti.bits(time));
    return retractionReturn(rti.services().objects().send(send));
  }

  static MessageRetractionReturn retractionReturn(@Nullable Retraction retraction) {
    return new MessageRetractionReturn(
        retraction != null, retraction == null ? null : new RetractionId(retraction));
  }

  private static Send message(
      Send.Kind kind,
      Object target,
      int[] regions,
      Map<?, byte[]> values,
      byte @Nullable [] tag,
      boolean timed,
      long time) {
    return new Send(
        kind,
        Id.numberOf(target),
        regions,
        ValueMap.borrow(values),
        tag == null ? Send.NO_TAG : tag,
        timed,
        time);
  }
}
