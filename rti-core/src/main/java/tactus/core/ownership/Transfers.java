package tactus.core.ownership;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.OWNERSHIP_ACQUISITION_PENDING;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import tactus.core.federate.BitSets;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.View;
import tactus.core.saved.SavedClaim;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedTransfer;

/**
 * The ownership transfers under way in one federation, and the moves between their states (7.1).
 * Callers have checked that a move is allowed.
 */
public final class Transfers {
  private final Consumer<ObjectInstance> ownersChanged;
  private final Map<ObjectInstance, Map<Integer, Transfer>> byInstance = new LinkedHashMap<>();
  private final Notices notices = new Notices();

  public Transfers(Consumer<ObjectInstance> ownersChanged) {
    this.ownersChanged = ownersChanged;
  }

  /**
   * Takes attributes from their owner. Each goes to the first federate that is acquiring it, or
   * else is offered to the others.
   */
  public void divest(View owner, BitSet attributes, ByteString tag) {
    ObjectInstance instance = owner.instance();
    owner.divest(attributes);
    for (int attribute : BitSets.list(attributes)) {
      Transfer transfer = transfer(instance, attribute);
      if (transfer.claims.isEmpty()) {
        transfer.offer(tag, owner.federate());
        seekOwner(instance, attribute, transfer);
      } else {
        handOver(transfer.claims.remove(0).claimant(), attribute, transfer, tag);
      }
    }
    finish(instance);
    ownersChanged.accept(instance);
  }

  /**
   * Makes a federate own an attribute, or not own it, and tells neither it nor the former owner.
   * Those who were acquiring the attribute are served as after any other change of owner.
   */
  public void impose(View view, int attribute, boolean owned) {
    if (view.known().owns(attribute) == owned) {
      return;
    }
    ObjectInstance instance = view.instance();
    BitSet changed = BitSets.of(attribute);
    View former = instance.owner(attribute);
    if (former != null) {
      former.federate().revokeMirror();
      former.divest(changed);
    }
    Transfer transfer = transfer(instance, attribute);
    transfer.endOffer();
    if (owned) {
      view.federate().revokeMirror();
      view.federate().state().acquire(view.known(), changed);
      instance.noteOwned(changed);
      transfer.claims.remove(transfer.claimOf(view));
      turnClaimsTo(view, attribute, transfer);
    } else if (!transfer.claims.isEmpty()) {
      handOver(transfer.claims.remove(0).claimant(), attribute, transfer, ByteString.EMPTY);
    }
    finish(instance);
    ownersChanged.accept(instance);
  }

  /** Drops all that was under way; the removal tells those who were waiting. */
  public void deleted(ObjectInstance instance) {
    byInstance.remove(instance);
  }

  /** Tells a federate of the offers that it has just become able to take up. */
  public void eligibilityChanged(View view) {
    if (byInstance.containsKey(view.instance())) {
      transfersOf(view.instance())
          .forEach((attribute, transfer) -> offerTo(view, attribute, transfer));
      notices.send();
    }
  }

  /**
   * Drops a federate's claims on some instance attributes.
   *
   * @param cancels whether acquisitions may be dropped too. If not, and there is one, this throws
   *     {@code OwnershipAcquisitionPending} and drops nothing.
   */
  public void withdraw(Federate federate, BiPredicate<View, Integer> which, boolean cancels) {
    List<Runnable> drops = new ArrayList<>();
    for (ObjectInstance instance : byInstance.keySet()) {
      View view = federate.findView(instance.handle());
      transfersOf(instance)
          .forEach(
              (attribute, transfer) -> {
                Transfer.Claim claim = view == null ? null : transfer.claimOf(view);
                if (claim == null || !which.test(claim.claimant(), attribute)) {
                  return;
                }
                if (!cancels && !claim.ifAvailable()) {
                  throw OWNERSHIP_ACQUISITION_PENDING.because(
                      "the federate is still acquiring attributes of '" + instance.name() + "'");
                }
                drops.add(
                    () -> {
                      transfer.claims.remove(claim);
                      transfer.offeredTo.add(federate.handle());
                      seekOwner(instance, attribute, transfer);
                      finish(instance);
                    });
              });
    }
    drops.forEach(Runnable::run);
  }

  public void save(SavedFederation.Builder saved) {
    byInstance.forEach(
        (instance, transfers) ->
            transfers.forEach(
                (attribute, transfer) -> {
                  SavedTransfer.Builder entry =
                      saved
                          .addTransfersBuilder()
                          .setInstance(instance.handle())
                          .setAttribute(attribute)
                          .addAllOfferedTo(transfer.offeredTo);
                  if (transfer.offerTag != null) {
                    entry.setOfferTag(transfer.offerTag);
                  }
                  for (Transfer.Claim claim : transfer.claims) {
                    entry
                        .addClaimsBuilder()
                        .setFederate(claim.claimant().federate().handle())
                        .setIfAvailable(claim.ifAvailable())
                        .setTag(claim.tag());
                  }
                }));
  }

  public void restore(SavedFederation saved, Federation federation) {
    for (SavedTransfer each : saved.getTransfersList()) {
      Transfer transfer =
          transfer(
              requireNonNull(federation.instances().find(each.getInstance())), each.getAttribute());
      transfer.offerTag = each.hasOfferTag() ? each.getOfferTag() : null;
      transfer.offeredTo.addAll(each.getOfferedToList());
      for (SavedClaim claim : each.getClaimsList()) {
        View claimant = federation.get(claim.getFederate()).view(each.getInstance());
        transfer.claims.add(new Transfer.Claim(claimant, claim.getIfAvailable(), claim.getTag()));
      }
    }
  }

  /** Returns what is under way for an attribute. It is only to be read. */
  Transfer peek(View view, int attribute) {
    Transfer transfer = transfersOf(view.instance()).get(attribute);
    return transfer == null ? new Transfer() : transfer;
  }

  /** Negotiated divestiture. */
  void offer(View owner, BitSet attributes, ByteString tag) {
    change(
        owner,
        attributes,
        (attribute, transfer) -> {
          transfer.offer(tag, owner.federate());
          if (transfer.claims.isEmpty()) {
            seekOwner(owner.instance(), attribute, transfer);
          } else {
            notices.add(Notices.Kind.CONFIRM, owner, attribute, transfer.claims.get(0).tag());
          }
        });
  }

  void cancelOffer(View owner, BitSet attributes) {
    change(
        owner,
        attributes,
        (attribute, transfer) -> {
          transfer.endOffer();
          turnClaimsTo(owner, attribute, transfer);
        });
  }

  void claim(View claimant, BitSet attributes, boolean ifAvailable, ByteString tag) {
    ObjectInstance instance = claimant.instance();
    change(
        claimant,
        attributes,
        (attribute, transfer) -> {
          View owner = instance.owner(attribute);
          if (instance.isDeleted()
              || instance.isOwnedByRti(attribute)
              || (owner != null && ifAvailable && !transfer.isOffered())) {
            notices.add(Notices.Kind.UNAVAILABLE, claimant, attribute, tag);
          } else if (owner == null) {
            handOver(claimant, attribute, transfer, tag);
          } else {
            addClaim(new Transfer.Claim(claimant, ifAvailable, tag), owner, attribute, transfer);
          }
        });
    ownersChanged.accept(instance);
  }

  void cancelClaim(View claimant, BitSet attributes) {
    change(
        claimant,
        attributes,
        (attribute, transfer) -> {
          transfer.claims.remove(transfer.claimOf(claimant));
          transfer.offeredTo.add(claimant.federate().handle());
          notices.add(Notices.Kind.CANCELLED, claimant, attribute, ByteString.EMPTY);
          seekOwner(claimant.instance(), attribute, transfer);
        });
  }

  void deny(View owner, BitSet attributes, ByteString tag) {
    change(
        owner,
        attributes,
        (attribute, transfer) -> {
          if (!transfer.claims.isEmpty()) {
            transfer.claims.forEach(
                claim -> notices.add(Notices.Kind.UNAVAILABLE, claim.claimant(), attribute, tag));
            transfer.claims.clear();
            transfer.endOffer();
          }
        });
  }

  private void addClaim(Transfer.Claim claim, View owner, int attribute, Transfer transfer) {
    Transfer.Claim earlier = transfer.claimOf(claim.claimant());
    if (earlier != null) {
      // A repeated request keeps its place in the queue, and the owner is not asked again.
      transfer.claims.set(transfer.claims.indexOf(earlier), claim);
      return;
    }
    transfer.claims.add(claim);
    if (!transfer.isOffered()) {
      notices.add(Notices.Kind.RELEASE, owner, attribute, claim.tag());
    } else if (transfer.claims.size() == 1) {
      notices.add(Notices.Kind.CONFIRM, owner, attribute, claim.tag());
    }
  }

  private void handOver(View to, int attribute, Transfer transfer, ByteString tag) {
    BitSet acquired = BitSets.of(attribute);
    to.federate().state().acquire(to.known(), acquired);
    to.instance().noteOwned(acquired);
    transfer.endOffer();
    notices.add(Notices.Kind.ACQUIRED, to, attribute, tag);
    turnClaimsTo(to, attribute, transfer);
  }

  /** With no offer standing, acquisitions become requests to release, and the other claims fail. */
  private void turnClaimsTo(View owner, int attribute, Transfer transfer) {
    for (Transfer.Claim claim : transfer.claims) {
      if (claim.ifAvailable()) {
        notices.add(Notices.Kind.UNAVAILABLE, claim.claimant(), attribute, claim.tag());
      } else {
        notices.add(Notices.Kind.RELEASE, owner, attribute, claim.tag());
      }
    }
    transfer.claims.removeIf(Transfer.Claim::ifAvailable);
  }

  private void seekOwner(ObjectInstance instance, int attribute, Transfer transfer) {
    instance.views().forEach(view -> offerTo(view, attribute, transfer));
  }

  private void offerTo(View view, int attribute, Transfer transfer) {
    ByteString tag = transfer.offerTag;
    Federate federate = view.federate();
    if (tag != null
        && transfer.claims.isEmpty()
        && !view.instance().isDeleted()
        && federate.state().publications().attributes(view.known().knownClass()).get(attribute)
        && transfer.offeredTo.add(federate.handle())) {
      notices.add(Notices.Kind.ASSUME, view, attribute, tag);
    }
  }

  private void change(View view, BitSet attributes, BiConsumer<Integer, Transfer> move) {
    attributes.stream()
        .forEach(attribute -> move.accept(attribute, transfer(view.instance(), attribute)));
    finish(view.instance());
  }

  private void finish(ObjectInstance instance) {
    notices.send();
    byInstance.computeIfPresent(
        instance,
        (unused, transfers) -> {
          transfers.values().removeIf(Transfer::isIdle);
          return transfers.isEmpty() || instance.isDeleted() ? null : transfers;
        });
  }

  private Map<Integer, Transfer> transfersOf(ObjectInstance instance) {
    return byInstance.getOrDefault(instance, Map.of());
  }

  private Transfer transfer(ObjectInstance instance, int attribute) {
    return byInstance
        .computeIfAbsent(instance, unused -> new TreeMap<>())
        .computeIfAbsent(attribute, unused -> new Transfer());
  }
}
