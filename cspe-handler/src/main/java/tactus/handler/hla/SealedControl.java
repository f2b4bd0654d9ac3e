package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.List;
import tactus.emulator.transfer.Transfer;
import tactus.handler.emulator.Emulator;
import tactus.librti.compact.RTIAmbassador;

/**
 * External Control with Permission Request, for a sealed topology. There a sender may be far ahead,
 * so that many entities wait in the RTI and are certain. One flush fetches them all, where next
 * event requests would take a cycle for each.
 *
 * <p>It uses only standard services, so it also runs on an RTI to which the seal means nothing.
 */
final class SealedControl implements TimeMethod {
  /** In model lookaheads. A source that ran to its end at once would leave the others idle. */
  private static final double LONGEST_STEP = 1024;

  /** Past this, what is flushed only piles up here, where the RTI cannot slow its sender. */
  private static final int MOST_ARRIVALS = 10_000;

  @Override
  public boolean seals() {
    return true;
  }

  @Override
  public void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    EntityExchange exchange = federation.exchange();
    exchange.send(emulator.start());
    while (federation.advanceToNextEvent(
        Math.min(emulator.nextEventTime(), exchange.arrivals().earliest()))) {
      double granted = exchange.time();
      double horizon = Math.max(granted, emulator.time()) + LONGEST_STEP * emulator.lookahead();
      double until = Math.min(horizon, safeTime(federation, emulator));
      // What is stamped with the granted time is complete, but not what is stamped with a later
      // one.
      List<Transfer> arrivals = exchange.takeArrivalsBefore(Math.max(Math.nextUp(granted), until));
      exchange.send(
          emulator.advance(arrivals, Math.max(Math.max(granted, until), emulator.time())));
    }
  }

  /** The time before which this handler has every entity. */
  private static double safeTime(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    EntityExchange exchange = federation.exchange();
    // Before the flush, so that all that is earlier is in the queue by then.
    double galt = federation.galt();
    double lits = federation.lits();
    // A flush costs about a cycle, so it must gain more than one.
    if (lits + emulator.lookahead() >= galt || exchange.arrivals().size() > MOST_ARRIVALS) {
      return lits;
    }
    federation.advance(RTIAmbassador::flushQueueRequest, exchange.time());
    return galt;
  }
}
