package tactus.core.multicast;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.wire.Send;

/**
 * Tells one sender's streams apart: by instance, or by interaction class and regions.
 *
 * @param regions empty for an update, whose regions are the instance's, and for the default region
 */
record StreamKey(boolean update, int target, List<Integer> regions) {
  /** Returns null for a send that is never multicast. */
  static @Nullable StreamKey of(Send send) {
    return switch (send.kind()) {
      case UPDATE -> send.values().isEmpty() ? null : new StreamKey(true, send.target(), List.of());
      case INTERACTION -> new StreamKey(false, send.target(), List.of());
      case REGIONAL ->
          send.scope().length == 0
              ? null
              : new StreamKey(
                  false,
                  send.target(),
                  IntStream.of(send.scope()).sorted().distinct().boxed().toList());
      case DIRECTED -> null;
    };
  }
}
