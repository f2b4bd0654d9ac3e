package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.MiddlewareSettings;

/**
 * External Control. Each cycle asks the RTI for the earliest time at which an entity may arrive,
 * runs the emulator to that time, sends what it put out, and asks the RTI for that same time. The
 * entities that come with the grant open the next cycle's exchange with the emulator.
 *
 * <p>An entity may arrive at exactly the time that the emulator has reached. That is in order:
 * internal events come first at equal times, and what the arrival makes the emulator send lies a
 * whole lookahead after the time just granted.
 *
 * @param longestStep the most that a cycle moves, as a share of the model's lookahead. A small one
 *     makes this Incremental Advance.
 */
record ExternalControl(Federation.AdvanceService service, boolean zeroLookahead, double longestStep)
    implements TimeMethod {

  @Override
  public void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    federation.send(emulator.start());
    while (!federation.isOver()) {
      cycle(federation, emulator);
    }
  }

  private void cycle(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    double granted = federation.time();
    double limit = granted + longestStep * emulator.lookahead();
    double safe = zeroLookahead ? granted : Math.min(limit, federation.minNextEventTime());
    federation.send(emulator.advance(federation.takeArrivals(), safe));
    if (emulator.isIdle()) {
      federation.reportIdle();
    }
    if (federation.isOver()) {
      return;
    }
    // With lookahead 0 no time beyond the granted one is ever safe, so the request leads and the
    // emulator follows. It stops short of the first time for which the emulator could still send.
    double next =
        zeroLookahead ? Math.min(limit, Math.nextDown(granted + emulator.lookahead())) : safe;
    if (next <= granted) {
      throw MiddlewareSettings.stuckAt(granted);
    }
    federation.advance(service, next);
  }
}
