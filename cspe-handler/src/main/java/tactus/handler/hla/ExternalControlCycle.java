package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import tactus.handler.emulator.SteppedModel;
import tactus.handler.middleware.MiddlewareSettings;

/**
 * External Control. Each cycle asks the RTI for the earliest time at which an entity may arrive,
 * runs the model to that time, sends what it put out, and asks the RTI for that same time. The
 * entities that come with the grant open the next cycle's exchange with the model.
 *
 * <p>An entity may arrive at exactly the time that the model has reached. That is in order:
 * internal events come first at equal times, and what the arrival makes the model send lies a whole
 * lookahead after the time just granted.
 *
 * <p>It never waits for the RTI. Each method runs up to the next wait, and returns what the caller
 * is to ask for.
 */
public final class ExternalControlCycle {
  /** What the caller is to do next. */
  public enum Step {
    /** Query the minimum next event time, and give it to {@link #onMinNextEventTime}. */
    QUERY,
    /**
     * Request the {@link #requestedTime}, take callbacks while the exchange {@link
     * EntityExchange#isAwaitingGrant awaits the grant}, and then call {@link #next}.
     */
    ADVANCE,
    /** Nothing: the run is over. */
    END
  }

  private final EntityExchange exchange;
  private final SteppedModel model;
  private final boolean zeroLookahead;
  private final double longestStep;
  private double requestedTime;

  /**
   * Makes the cycle of one run.
   *
   * @param longestStep the most that a cycle moves, as a share of the model's lookahead. It is
   *     infinite for External Control itself; a small one makes this Incremental Advance.
   */
  public ExternalControlCycle(
      EntityExchange exchange, SteppedModel model, boolean zeroLookahead, double longestStep) {
    this.exchange = exchange;
    this.model = model;
    this.zeroLookahead = zeroLookahead;
    this.longestStep = longestStep;
  }

  /** Starts the model, and begins the first cycle. */
  public Step start() throws IOException, RTIexception {
    exchange.send(model.start());
    return next();
  }

  /** Begins the next cycle. */
  public Step next() throws IOException, RTIexception {
    if (exchange.isOver()) {
      return Step.END;
    }
    if (!zeroLookahead) {
      return Step.QUERY;
    }
    // With lookahead 0 no time beyond the granted one is ever safe, so the request leads and the
    // model follows. It stops short of the first time for which the model could still send.
    double granted = exchange.time();
    return runModel(granted, Math.min(limit(), Math.nextDown(granted + model.lookahead())));
  }

  public Step onMinNextEventTime(double earliestArrival) throws IOException, RTIexception {
    double safe = Math.min(limit(), earliestArrival);
    return runModel(safe, safe);
  }

  /** The time to ask for in an {@link Step#ADVANCE}. */
  public double requestedTime() {
    return requestedTime;
  }

  private double limit() {
    return exchange.time() + longestStep * model.lookahead();
  }

  private Step runModel(double until, double thenRequest) throws IOException, RTIexception {
    exchange.send(model.advance(exchange.takeArrivals(), until));
    if (model.isIdle()) {
      exchange.reportIdle();
    }
    if (exchange.isOver()) {
      return Step.END;
    }
    if (thenRequest <= exchange.time()) {
      throw MiddlewareSettings.stuckAt(exchange.time());
    }
    requestedTime = thenRequest;
    return Step.ADVANCE;
  }
}
