package tactus.core.federation;

import tactus.core.federate.FederateState;
import tactus.core.federate.TimeState;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.wire.Callback;

/** A joined federate, as the executive sees it. */
public final class Federate {
  private final String name;
  private final String type;
  private final FederateState state;
  private final Recipient recipient;
  private final Subscriptions subscriptions = new Subscriptions();
  private final Inbox inbox = new Inbox(this);
  private long lastRetractionNumber;

  Federate(String name, String type, FederateState state, Recipient recipient) {
    this.name = name;
    this.type = type;
    this.state = state;
    this.recipient = recipient;
  }

  public int handle() {
    return state.handle();
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  public FederateState state() {
    return state;
  }

  public TimeState time() {
    return state.time();
  }

  public Recipient recipient() {
    return recipient;
  }

  public Subscriptions subscriptions() {
    return subscriptions;
  }

  public Inbox inbox() {
    return inbox;
  }

  /**
   * Numbers the federate's next message in timestamp order.
   *
   * @param chosen the number that librti gave it, or 0
   */
  public long numberMessage(long chosen) {
    lastRetractionNumber = chosen == 0 ? lastRetractionNumber + 1 : chosen;
    return lastRetractionNumber;
  }

  public void call(CallbackRequest.Builder callback) {
    recipient.send(new Callback.Other(callback.build()));
  }
}
