package tactus.core.declaration;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.function.Predicate;
import tactus.core.federate.BitSets;
import tactus.core.federate.FederateState;
import tactus.core.federation.Federate;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.ownership.Transfers;

/** Publishing and unpublishing (5.2 to 5.5), and what that does to ownership. */
public final class Publishing {
  private final Transfers transfers;

  public Publishing(Transfers transfers) {
    this.transfers = transfers;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case PUBLISHINTERACTIONCLASSREQUEST, UNPUBLISHINTERACTIONCLASSREQUEST ->
          federate.state().apply(call);
      case PUBLISHOBJECTCLASSATTRIBUTESREQUEST -> {
        federate.state().apply(call);
        federate.views().forEach(transfers::eligibilityChanged);
      }
      case UNPUBLISHOBJECTCLASSREQUEST, UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST ->
          unpublish(federate, call);
      default -> throw new MisroutedCallException(call);
    }
  }

  private void unpublish(Federate federate, CallRequest call) {
    FederateState.Unpublication lost = requireNonNull(federate.state().unpublication(call));
    Predicate<View> affected = view -> view.known().knownClass() == lost.objectClass();
    transfers.withdraw(
        federate,
        (view, attribute) -> affected.test(view) && lost.attributes().get(attribute),
        false);
    for (View view : federate.views().stream().filter(affected).toList()) {
      BitSet owned = BitSets.both(view.known().owned(), lost.attributes());
      if (!owned.isEmpty()) {
        transfers.divest(view, owned, ByteString.EMPTY);
      }
    }
    federate.state().apply(call);
    if (call.hasUnpublishObjectClassRequest()) {
      federate.state().publications().setDirected(lost.objectClass(), new BitSet());
    }
  }
}
