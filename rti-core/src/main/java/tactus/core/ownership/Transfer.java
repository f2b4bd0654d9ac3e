package tactus.core.ownership;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.federation.View;

/** What is under way for one instance attribute: an offer of it, and the claims on it. */
final class Transfer {
  /**
   * A federate's wish to acquire.
   *
   * @param ifAvailable whether it only takes up an offer, and never asks the owner to release
   */
  record Claim(View claimant, boolean ifAvailable, ByteString tag) {}

  /** In the order that they came, which is the order in which they are served. */
  final List<Claim> claims = new ArrayList<>();

  /** Those who have heard of the offer or made it, so that none hears of it twice. */
  final Set<Integer> offeredTo = new LinkedHashSet<>();

  /** The divesting federate's tag while a new owner is sought; otherwise null. */
  @Nullable ByteString offerTag;

  boolean isOffered() {
    return offerTag != null;
  }

  boolean isIdle() {
    return offerTag == null && claims.isEmpty();
  }

  @Nullable Claim claimOf(View claimant) {
    return claims.stream().filter(claim -> claim.claimant() == claimant).findFirst().orElse(null);
  }

  void offer(ByteString tag, Federate by) {
    offerTag = tag;
    offeredTo.add(by.handle());
  }

  void endOffer() {
    offerTag = null;
    offeredTo.clear();
  }
}
