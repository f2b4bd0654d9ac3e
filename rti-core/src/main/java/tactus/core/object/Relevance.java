package tactus.core.object;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.BitSets;
import tactus.core.federation.Interest;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.View;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.TurnUpdatesOffForObjectInstance;
import tactus.core.fedpro.TurnUpdatesOnForObjectInstance;
import tactus.core.fedpro.TurnUpdatesOnForObjectInstanceWithRate;
import tactus.core.model.Switch;
import tactus.core.wire.Handles;

/** Advises owners whether anyone actively wants their attributes, and how often (6.21, 6.22). */
public final class Relevance {
  private Relevance() {}

  public static void advise(ObjectInstance instance) {
    if (!instance.isDeleted()) {
      instance.views().forEach(Relevance::advise);
    }
  }

  private static void advise(View owner) {
    Map<Integer, String> before = owner.advisedRates();
    Map<Integer, String> after = rates(owner);
    if (after.equals(before)) {
      return;
    }
    owner.setAdvisedRates(after);
    int[] off =
        before.keySet().stream()
            .filter(each -> !after.containsKey(each) && owner.known().owns(each))
            .mapToInt(each -> each)
            .toArray();
    if (off.length > 0 && owner.federate().isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      owner
          .federate()
          .call(
              CallbackRequest.newBuilder()
                  .setTurnUpdatesOffForObjectInstance(
                      TurnUpdatesOffForObjectInstance.newBuilder()
                          .setObjectInstance(owner.handle())
                          .setAttributes(Handles.attributes(IntStream.of(off)))));
    }
    Map<String, BitSet> onByRate = new TreeMap<>();
    after.forEach(
        (attribute, rate) -> {
          if (!rate.equals(before.get(attribute))) {
            onByRate.computeIfAbsent(rate, unused -> new BitSet()).set(attribute);
          }
        });
    onByRate.forEach(
        (rate, attributes) -> turnOn(owner, rate, Handles.attributes(attributes.stream())));
  }

  /** Returns the strongest interest that any federate actively has in an attribute, if any has. */
  public static @Nullable Interest demand(ObjectInstance instance, int attribute) {
    Interest strongest = null;
    for (View view : instance.views()) {
      if (view.scope().active().get(attribute)) {
        strongest =
            Interest.strongest(
                strongest, view.scope().limits().getOrDefault(attribute, Interest.of(true)));
      }
    }
    return strongest;
  }

  /** Returns what an owner should have been advised: for each attribute in demand, its rate. */
  static Map<Integer, String> rates(View owner) {
    if (!owner.known().ownsAny() || !owner.federate().isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      return Map.of();
    }
    Map<Integer, String> rates = new TreeMap<>();
    for (int attribute : BitSets.list(owner.known().owned())) {
      Interest demand = demand(owner.instance(), attribute);
      if (demand != null) {
        rates.put(attribute, demand.rate());
      }
    }
    return rates;
  }

  private static void turnOn(View owner, String rate, AttributeHandleSet attributes) {
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    if (rate.isEmpty()) {
      callback.setTurnUpdatesOnForObjectInstance(
          TurnUpdatesOnForObjectInstance.newBuilder()
              .setObjectInstance(owner.handle())
              .setAttributes(attributes));
    } else {
      callback.setTurnUpdatesOnForObjectInstanceWithRate(
          TurnUpdatesOnForObjectInstanceWithRate.newBuilder()
              .setObjectInstance(owner.handle())
              .setAttributes(attributes)
              .setUpdateRateDesignator(rate));
    }
    owner.federate().call(callback);
  }
}
