package tactus.core.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.model.InteractionClass;
import tactus.core.model.Switch;

/** For each interaction class, the federates that may want it, so that a send asks no others. */
final class Audiences {
  private final Federation federation;
  private Federate[][] byClass = new Federate[0][];
  private long[] generations = new long[0];

  Audiences(Federation federation) {
    this.federation = federation;
  }

  /** Returns them in the order that they joined. The array is shared, and must not be changed. */
  Federate[] of(InteractionClass sent) {
    int handle = sent.handle();
    if (handle >= generations.length) {
      byClass = Arrays.copyOf(byClass, handle + 1);
      generations = Arrays.copyOf(generations, handle + 1);
    }
    if (generations[handle] != federation.changes().generation()) {
      generations[handle] = federation.changes().generation();
      byClass[handle] = find(sent);
    }
    return byClass[handle];
  }

  private Federate[] find(InteractionClass sent) {
    List<Federate> found = new ArrayList<>();
    for (Federate federate : federation.federates()) {
      InteractionClass each = sent;
      while (each != null && !federate.subscriptions().interactions().containsKey(each.handle())) {
        each = each.parent();
      }
      if (each != null || federate.isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION)) {
        found.add(federate);
      }
    }
    return found.toArray(new Federate[0]);
  }
}
