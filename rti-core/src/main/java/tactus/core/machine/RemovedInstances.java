package tactus.core.machine;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federate.Lookups;
import tactus.core.fedpro.CallRequest;
import tactus.core.wire.Frames;
import tactus.core.wire.Handles;
import tactus.core.wire.Reply;

/**
 * The instances whose removal a client has been sent, but has not come to yet. The executive has
 * forgotten them, while the federate may still be in a discovery or a reflection, asking for their
 * name or class.
 *
 * <p>An instance is kept until the callback before its removal is answered, not until the removal
 * itself is: a call made after the removal can overtake that answer, and must be refused.
 */
final class RemovedInstances {
  /** What a client that never answers can make us keep. Past it, the oldest are dropped. */
  private static final long MAX_BYTES = 16 << 20;

  private static final int BYTES_BESIDE_NAME = 200;

  private record Removed(String name, int knownClass, int keptUntil) {
    long bytes() {
      return BYTES_BESIDE_NAME + 2L * name.length();
    }
  }

  /** By handle, in the order of their removal. */
  private final Map<Integer, Removed> removed = new LinkedHashMap<>();

  private long bytes;

  /** The number of the latest callback, until it is answered. */
  private int unanswered = Frames.NONE;

  /** To be called just before an instance's removal is sent. */
  void removing(KnownObject object) {
    drop(object.handle());
    if (unanswered == Frames.NONE) {
      return;
    }
    Removed entry = new Removed(object.name(), object.knownClass(), unanswered);
    removed.put(object.handle(), entry);
    bytes += entry.bytes();
    while (bytes > MAX_BYTES) {
      drop(removed.keySet().iterator().next());
    }
  }

  void sent(int callbackNumber) {
    unanswered = callbackNumber;
  }

  /** Callbacks are handled in order, so this answers for earlier ones whose handlers threw. */
  void answered(int callbackNumber) {
    if (callbackNumber == unanswered) {
      unanswered = Frames.NONE;
    }
    for (Iterator<Removed> oldest = removed.values().iterator(); oldest.hasNext(); ) {
      Removed entry = oldest.next();
      if (Frames.isBefore(callbackNumber, entry.keptUntil())) {
        return;
      }
      oldest.remove();
      bytes -= entry.bytes();
    }
  }

  /** For when handles cease to mean what they did. */
  void clear() {
    removed.clear();
    bytes = 0;
  }

  /** Returns the answer to a look-up of a removed instance, or null for any other call. */
  @Nullable Reply answer(CallRequest call, FederateState state) {
    int handle =
        switch (call.getCallRequestCase()) {
          case GETOBJECTINSTANCENAMEREQUEST ->
              Handles.of(call.getGetObjectInstanceNameRequest().getObjectInstance());
          case GETKNOWNOBJECTCLASSHANDLEREQUEST ->
              Handles.of(call.getGetKnownObjectClassHandleRequest().getObjectInstance());
          default -> Handles.INVALID;
        };
    Removed entry = removed.get(handle);
    return entry == null
        ? null
        : new Lookups(state, new KnownObject(handle, entry.name(), entry.knownClass()))
            .answer(call);
  }

  private void drop(int handle) {
    Removed entry = removed.remove(handle);
    if (entry != null) {
      bytes -= entry.bytes();
    }
  }
}
