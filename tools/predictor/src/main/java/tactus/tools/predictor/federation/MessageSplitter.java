package tactus.tools.predictor.federation;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.Callback;
import tactus.core.wire.Delivery;
import tactus.core.wire.FastCall;
import tactus.core.wire.FrameReader;
import tactus.core.wire.Frames;
import tactus.core.wire.Send;
import tactus.core.wire.WireReader;
import tactus.tools.predictor.scenario.Costs;

/** Cuts what either end has written into messages, and finds the size and the cost of each. */
final class MessageSplitter {
  private final FrameReader frames = new FrameReader(Integer.MAX_VALUE);
  private final boolean headers;

  /** Without {@code headers}, an update or an interaction is as large as its payload. */
  MessageSplitter(boolean headers) {
    this.headers = headers;
  }

  /** Consumes whole messages, and keeps no reference to {@code written}. */
  List<ProtocolMessage> split(ByteBuffer written) {
    List<ProtocolMessage> messages = new ArrayList<>();
    frames.append(written.duplicate());
    while (frames.advance()) {
      WireReader payload = frames.payload();
      byte[] bytes = new byte[Frames.HEADER_SIZE + payload.remaining()];
      written.get(bytes);
      ByteBuffer encoded = ByteBuffer.wrap(bytes);
      messages.add(
          switch (frames.type()) {
            case Frames.CALL_REQUEST -> call(encoded, payload);
            case Frames.CALLBACK_REQUEST -> callback(encoded, Callback.read(payload));
            default -> untagged(encoded, null);
          });
    }
    return messages;
  }

  /** Returns the name under which the cost model has a send. */
  static String costNameOf(Send send) {
    return send.kind() == Send.Kind.UPDATE ? Costs.UPDATE : Costs.INTERACTION;
  }

  /** The same for any call but a send or an advance, given its number in the protocol. */
  static String costNameOf(int callNumber) {
    return callNumber == CallRequest.COMMITREGIONMODIFICATIONSREQUEST_FIELD_NUMBER
        ? Costs.REGION
        : Costs.QUERY;
  }

  /** Returns a message's size on the network, given its size without its tag. */
  double networkBytes(int untaggedBytes, MessageTag tag) {
    return (headers ? untaggedBytes : 0) + tag.payloadBytes();
  }

  private ProtocolMessage call(ByteBuffer encoded, WireReader request) {
    int number = request.nextField();
    FastCall call = FastCall.read(number, request.nested());
    if (call instanceof Send send) {
      return tagged(encoded, costNameOf(send), send.tag());
    }
    return untagged(encoded, call == null ? costNameOf(number) : Costs.ADVANCE);
  }

  private ProtocolMessage callback(ByteBuffer encoded, Callback callback) {
    if (callback instanceof Delivery message) {
      return tagged(encoded, Costs.DELIVERY, message.tag());
    }
    return untagged(encoded, callback instanceof Callback.Grant ? Costs.GRANT : Costs.DELIVERY);
  }

  private ProtocolMessage tagged(ByteBuffer encoded, String costName, byte[] encodedTag) {
    MessageTag tag = MessageTag.decode(encodedTag);
    return new ProtocolMessage(
        encoded,
        frames.type(),
        networkBytes(encoded.remaining() - encodedTag.length, tag),
        costName,
        tag);
  }

  private ProtocolMessage untagged(ByteBuffer encoded, @Nullable String costName) {
    return new ProtocolMessage(encoded, frames.type(), encoded.remaining(), costName, null);
  }
}
