package tactus.librti.compact;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;

/** A federate's logical time, and the waits for the callbacks that move it. */
final class Clock {
  /** One of the five services that ask for a time advance. */
  interface AdvanceService {
    void request(LogicalTime<?, ?> time) throws RTIexception;
  }

  private final RTIambassador rti;
  private final FederateAmbassador federate;
  private final Inbox inbox;
  private @Nullable TimeScale scale;
  private @Nullable LogicalTime<?, ?> now;
  private long requests;
  private long grants;
  private boolean awaitingRegulation;
  private boolean awaitingConstraint;

  Clock(RTIambassador rti, FederateAmbassador federate, Inbox inbox) {
    this.rti = rti;
    this.federate = federate;
    this.inbox = inbox;
  }

  TimeScale scale() throws RTIexception {
    if (scale == null) {
      scale = new TimeScale(rti.getTimeFactory());
    }
    return scale;
  }

  double now() throws RTIexception {
    return now == null ? 0 : TimeScale.valueOf(now);
  }

  double enableRegulation(double lookahead) throws RTIexception, InterruptedException {
    rti.enableTimeRegulation(scale().lookahead(lookahead));
    awaitingRegulation = true;
    inbox.await(() -> !awaitingRegulation);
    return now();
  }

  double enableConstraint() throws RTIexception, InterruptedException {
    rti.enableTimeConstrained();
    awaitingConstraint = true;
    inbox.await(() -> !awaitingConstraint);
    return now();
  }

  void advance(AdvanceService service, double time) throws RTIexception {
    service.request(scale().time(time));
    requests++;
  }

  double awaitGrant() throws RTIexception, InterruptedException {
    // Counted, because the federate's grant callback may make the next request at once.
    long awaited = requests;
    inbox.await(() -> grants >= awaited);
    return now();
  }

  /** An undefined bound holds nothing back, so it is infinity. */
  static double bound(TimeQueryReturn answer) throws RTIexception {
    return answer.timeIsValid ? TimeScale.valueOf(answer.time) : Double.POSITIVE_INFINITY;
  }

  void onRegulating(LogicalTime<?, ?> time) {
    now = time;
    awaitingRegulation = false;
  }

  void onConstrained(LogicalTime<?, ?> time) {
    now = time;
    awaitingConstraint = false;
  }

  void onGrant(LogicalTime<?, ?> time) throws Exception {
    now = time;
    grants++;
    federate.timeAdvanceGrant(now());
  }
}
