package tactus.core.wire;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.MessageRetractionHandle;
import tactus.core.fedpro.MessageRetractionReturn;

/**
 * Names one timestamp-order message.
 *
 * <p>The sender and its own count are enough, and librti makes a handle from them without asking.
 * Pitch's Java clients compare only bytes 4 to 7, so the executive puts a serial number there that
 * is unique across senders.
 *
 * @param serial 0 where librti made the handle
 */
public record Retraction(int sender, int serial, long number) {
  static final int SIZE = 16;

  /** Returns the handle in these bytes, or null if they cannot be one. */
  public static @Nullable Retraction of(ByteString data) {
    return read(new WireReader(data.toByteArray()));
  }

  static @Nullable Retraction read(WireReader data) {
    return data.remaining() == SIZE
        ? new Retraction(data.rawInt(), data.rawInt(), data.rawLong())
        : null;
  }

  /** Returns the result of a send with a time; {@code retraction} is null in receive order. */
  public static Reply reply(@Nullable Retraction retraction) {
    MessageRetractionReturn.Builder result = MessageRetractionReturn.newBuilder();
    if (retraction != null) {
      result.setRetractionHandleIsValid(true).setMessageRetractionHandle(retraction.toHandle());
    }
    return Reply.of(result.build());
  }

  /** Returns the handle in the result of a send with a time, or null if it has none. */
  public static @Nullable Retraction in(Reply reply) {
    return of(reply.as(MessageRetractionReturn.parser()).getMessageRetractionHandle().getData());
  }

  public MessageRetractionHandle toHandle() {
    WireWriter data = new WireWriter(SIZE);
    writeData(data);
    return MessageRetractionHandle.newBuilder().setData(ByteString.copyFrom(data.array())).build();
  }

  void writeData(WireWriter out) {
    out.rawInt(sender);
    out.rawInt(serial);
    out.rawLong(number);
  }
}
