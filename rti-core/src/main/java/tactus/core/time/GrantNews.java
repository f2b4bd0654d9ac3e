package tactus.core.time;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.AdvanceMode;

/**
 * Decides what librti is told beside a grant, to spare it messages. Both kinds of news are only for
 * federates that have been stepping for a while: that is where they pay, and a federation that is
 * still being set up keeps to the plainest behaviour.
 */
final class GrantNews {
  private static final int STEADY_GRANTS = 64;
  private static final int HABITUAL_QUERIES = 32;

  private final Map<Federate, Integer> queries = new HashMap<>();
  private final BitSet habitual = new BitSet();
  private int unconstrained;
  private int steadyGrants;

  /** Follows a change of membership or of roles. */
  void recount(List<Federate> federates) {
    unconstrained = 0;
    habitual.clear();
    queries
        .keySet()
        .removeIf(
            each -> each.position() >= federates.size() || federates.get(each.position()) != each);
    for (Federate federate : federates) {
      unconstrained += federate.time().isConstrained() ? 0 : 1;
      habitual.set(federate.position(), queries.getOrDefault(federate, 0) == HABITUAL_QUERIES);
    }
  }

  void onQuery(Federate federate) {
    int count = queries.merge(federate, 1, (old, one) -> Math.min(old + one, HABITUAL_QUERIES));
    habitual.set(federate.position(), count == HABITUAL_QUERIES);
  }

  /**
   * A request that leaves its time open can be given a message before the sender has advanced. In a
   * sealed topology a flush is the usual way to catch up, and needs only what is before GALT.
   */
  void onRequest(AdvanceMode mode, boolean sealed) {
    boolean steady = mode.closesGrantedTime() || (sealed && mode == AdvanceMode.FLUSH_QUEUE);
    steadyGrants = steady ? Math.min(steadyGrants + 1, STEADY_GRANTS) : 0;
  }

  boolean wantsBounds(Federate federate) {
    return habitual.get(federate.position()) && federate.hasMirror();
  }

  /**
   * Whether no one can be given the federate's timestamp-order messages before it next advances.
   */
  boolean mayHoldSends(Federate federate) {
    return steadyGrants == STEADY_GRANTS
        && unconstrained == (federate.time().isConstrained() ? 0 : 1)
        && federate.hasMirror();
  }
}
