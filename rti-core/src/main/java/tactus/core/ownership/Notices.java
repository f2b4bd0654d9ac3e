package tactus.core.ownership;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import tactus.core.federation.View;
import tactus.core.fedpro.AttributeHandleSet;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.wire.Handles;

/**
 * Gathers the ownership callbacks that one call causes. They arise attribute by attribute, and each
 * federate gets those of a kind as one set.
 */
final class Notices {
  enum Kind {
    ACQUIRED,
    UNAVAILABLE,
    CANCELLED,
    RELEASE,
    CONFIRM,
    ASSUME
  }

  private record Key(Kind kind, View to, ByteString tag) {}

  private final Map<Key, BitSet> gathered = new LinkedHashMap<>();

  void add(Kind kind, View to, int attribute, ByteString tag) {
    gathered.computeIfAbsent(new Key(kind, to, tag), unused -> new BitSet()).set(attribute);
  }

  /** Sends them by kind, so that a federate hears that it owns before it is asked to release. */
  void send() {
    gathered.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().kind()))
        .forEach(entry -> send(entry.getKey(), Handles.attributes(entry.getValue().stream())));
    gathered.clear();
  }

  private static void send(Key key, AttributeHandleSet attributes) {
    ObjectInstanceHandle object = key.to().handle();
    ByteString tag = key.tag();
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    switch (key.kind()) {
      case ACQUIRED ->
          callback
              .getAttributeOwnershipAcquisitionNotificationBuilder()
              .setObjectInstance(object)
              .setSecuredAttributes(attributes)
              .setUserSuppliedTag(tag);
      case UNAVAILABLE ->
          callback
              .getAttributeOwnershipUnavailableBuilder()
              .setObjectInstance(object)
              .setAttributes(attributes)
              .setUserSuppliedTag(tag);
      case CANCELLED ->
          callback
              .getConfirmAttributeOwnershipAcquisitionCancellationBuilder()
              .setObjectInstance(object)
              .setAttributes(attributes);
      case RELEASE ->
          callback
              .getRequestAttributeOwnershipReleaseBuilder()
              .setObjectInstance(object)
              .setCandidateAttributes(attributes)
              .setUserSuppliedTag(tag);
      case CONFIRM ->
          callback
              .getRequestDivestitureConfirmationBuilder()
              .setObjectInstance(object)
              .setReleasedAttributes(attributes)
              .setUserSuppliedTag(tag);
      case ASSUME ->
          callback
              .getRequestAttributeOwnershipAssumptionBuilder()
              .setObjectInstance(object)
              .setOfferedAttributes(attributes)
              .setUserSuppliedTag(tag);
    }
    key.to().federate().call(callback);
  }
}
