package tactus.librti.engine;

import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.Reply;
import tactus.core.wire.WireReader;

/** A call that has gone to the executive, and its outcome once that has come. */
final class AwaitedCall {
  final int sequenceNumber;

  /** Null for a send or an advance, which the mirror has no need to follow. */
  final @Nullable CallRequest request;

  private @Nullable Reply reply;
  private @Nullable ServiceException refusal;

  AwaitedCall(int sequenceNumber, @Nullable CallRequest request) {
    this.sequenceNumber = sequenceNumber;
    this.request = request;
  }

  void onResponse(WireReader response) {
    try {
      reply = Reply.read(response);
    } catch (ServiceException e) {
      refusal = e;
    }
  }

  boolean isAnswered() {
    return reply != null || refusal != null;
  }

  /** Returns the reply or throws the refusal. Returns null if neither has come. */
  @Nullable Reply outcome() {
    if (refusal != null) {
      throw refusal;
    }
    return reply;
  }
}
