package tactus.core.declaration;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Interest;
import tactus.core.federation.Subscription;
import tactus.core.federation.Subscriptions;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.model.InteractionClass;
import tactus.core.model.ObjectClass;
import tactus.core.model.Switch;
import tactus.core.wire.Handles;

/** Advises publishers whether anyone actively subscribes to their classes (5.10 to 5.13). */
public final class ClassRelevance {
  private final Federation federation;
  private final IntPredicate rtiSubscribes;
  private final Map<Federate, Advice> given = new LinkedHashMap<>();

  /** The published classes that a federate has been told are wanted. */
  private record Advice(BitSet objectClasses, BitSet interactionClasses) {}

  public ClassRelevance(Federation federation, IntPredicate rtiSubscribes) {
    this.rtiSubscribes = rtiSubscribes;
    this.federation = federation;
  }

  /** To be called after any change of declarations, of switches or of membership. */
  public void advise() {
    given.keySet().retainAll(new LinkedHashSet<>(federation.federates()));
    for (Federate publisher : federation.federates()) {
      Advice after = adviceFor(publisher);
      Advice before =
          Objects.requireNonNullElse(
              given.put(publisher, after), new Advice(new BitSet(), new BitSet()));
      if (!after.equals(before)) {
        send(publisher, before, after);
      }
    }
  }

  /** Works out again, telling no one, what the federates had been advised when they saved. */
  public void restore() {
    federation.federates().forEach(publisher -> given.put(publisher, adviceFor(publisher)));
  }

  private void send(Federate publisher, Advice before, Advice after) {
    // Nothing is said of a class that is no longer published, or whose switch is now off.
    for (int handle : watchedObjectClasses(publisher).toArray()) {
      boolean wanted = after.objectClasses().get(handle);
      if (wanted != before.objectClasses().get(handle)) {
        CallbackRequest.Builder callback = CallbackRequest.newBuilder();
        if (wanted) {
          callback
              .getStartRegistrationForObjectClassBuilder()
              .setObjectClass(Handles.objectClass(handle));
        } else {
          callback
              .getStopRegistrationForObjectClassBuilder()
              .setObjectClass(Handles.objectClass(handle));
        }
        publisher.call(callback);
      }
    }
    for (int handle : watchedInteractionClasses(publisher).toArray()) {
      boolean wanted = after.interactionClasses().get(handle);
      if (wanted != before.interactionClasses().get(handle)) {
        CallbackRequest.Builder callback = CallbackRequest.newBuilder();
        if (wanted) {
          callback
              .getTurnInteractionsOnBuilder()
              .setInteractionClass(Handles.interactionClass(handle));
        } else {
          callback
              .getTurnInteractionsOffBuilder()
              .setInteractionClass(Handles.interactionClass(handle));
        }
        publisher.call(callback);
      }
    }
  }

  private Advice adviceFor(Federate publisher) {
    Advice advice = new Advice(new BitSet(), new BitSet());
    watchedObjectClasses(publisher)
        .filter(handle -> anyOther(publisher, other -> wantsInstances(other, publisher, handle)))
        .forEach(advice.objectClasses()::set);
    watchedInteractionClasses(publisher)
        .filter(
            handle ->
                rtiSubscribes.test(handle)
                    || anyOther(publisher, other -> wantsInteractions(other, handle)))
        .forEach(advice.interactionClasses()::set);
    return advice;
  }

  private static IntStream watchedObjectClasses(Federate publisher) {
    return publisher.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY)
        ? publisher.state().publications().objectClasses().stream().mapToInt(each -> each)
        : IntStream.empty();
  }

  private static IntStream watchedInteractionClasses(Federate publisher) {
    return publisher.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY)
        ? publisher.state().publications().interactionClasses()
        : IntStream.empty();
  }

  private boolean anyOther(Federate publisher, Predicate<Subscriptions> test) {
    return federation.federates().stream()
        .anyMatch(other -> other != publisher && test.test(other.subscriptions()));
  }

  private boolean wantsInstances(Subscriptions subscriptions, Federate publisher, int objectClass) {
    ObjectClass candidate =
        subscriptions.candidateClass(Definitions.objectClass(federation.model(), objectClass));
    return candidate != null
        && publisher.state().publications().attributes(objectClass).stream()
            .anyMatch(
                attribute -> isActive(subscriptions.attributes(candidate.handle()).get(attribute)));
  }

  private boolean wantsInteractions(Subscriptions subscriptions, int interactionClass) {
    InteractionClass each = federation.model().interactionClass(interactionClass);
    while (each != null && !isActive(subscriptions.interactions().get(each.handle()))) {
      each = each.parent();
    }
    return each != null;
  }

  private static boolean isActive(@Nullable Subscription subscription) {
    Interest interest = subscription == null ? null : subscription.overall();
    return interest != null && interest.active();
  }
}
