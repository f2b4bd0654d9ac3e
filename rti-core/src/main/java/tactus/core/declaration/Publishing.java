package tactus.core.declaration;

import static java.util.Objects.requireNonNull;
import static tactus.core.fedpro.CallRequest.CallRequestCase.PUBLISHINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.PUBLISHOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHINTERACTIONCLASSREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.UNPUBLISHOBJECTCLASSREQUEST;

import com.google.protobuf.ByteString;
import java.util.BitSet;
import java.util.function.Predicate;
import tactus.core.federate.BitSets;
import tactus.core.federate.FederateState;
import tactus.core.federation.Federate;
import tactus.core.federation.Services;
import tactus.core.federation.View;
import tactus.core.fedpro.CallRequest;
import tactus.core.ownership.Transfers;

/** Publishing and unpublishing (5.2 to 5.5), and what that does to ownership. */
public final class Publishing {
  private final Transfers transfers;

  public Publishing(Transfers transfers, ClassRelevance relevance, Services services) {
    this.transfers = transfers;
    Services declarations = services.followedBy(relevance::advise);
    declarations.command(
        PUBLISHINTERACTIONCLASSREQUEST, (federate, call) -> federate.state().apply(call));
    declarations.command(
        UNPUBLISHINTERACTIONCLASSREQUEST, (federate, call) -> federate.state().apply(call));
    declarations.command(
        PUBLISHOBJECTCLASSATTRIBUTESREQUEST,
        (federate, call) -> {
          federate.state().apply(call);
          federate.views().forEach(transfers::eligibilityChanged);
        });
    declarations.command(UNPUBLISHOBJECTCLASSREQUEST, this::unpublish);
    declarations.command(UNPUBLISHOBJECTCLASSATTRIBUTESREQUEST, this::unpublish);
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
