package tactus.core.time;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tactus.core.federation.Federate;
import tactus.core.logicaltime.AdvanceMode;

/**
 * Decides which hints go to librti with a grant, to save it messages: its GALT and LITS, and
 * whether it may hold its sends until its next advance. Hints begin only after a federate has been
 * advancing for a while. They save little before that, and a federation that is being set up is
 * better served by the plain protocol.
 */
final class GrantHints {
  private static final int STEADY_GRANTS = 64;
  private static final int HABITUAL_QUERIES = 32;

  private final Map<Federate, Integer> queries = new LinkedHashMap<>();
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
   * An "available" or flush request can receive a message before its sender has advanced, so sends
   * may not be held while those are in use. A flush in a sealed topology is exempt: it is the usual
   * way to catch up there, and needs only the messages before GALT.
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
