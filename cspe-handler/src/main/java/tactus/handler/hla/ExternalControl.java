package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import tactus.handler.emulator.Emulator;
import tactus.handler.hla.ExternalControlCycle.Step;

/** Runs an {@link ExternalControlCycle}, which explains the method, against a real RTI. */
record ExternalControl(Federation.AdvanceService service, boolean zeroLookahead, double longestStep)
    implements TimeMethod {

  @Override
  public void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    var cycle =
        new ExternalControlCycle(federation.exchange(), emulator, zeroLookahead, longestStep);
    Step step = cycle.start();
    while (step != Step.END) {
      if (step == Step.QUERY) {
        step = cycle.onMinNextEventTime(federation.minNextEventTime());
      } else {
        federation.advance(service, cycle.requestedTime());
        step = cycle.next();
      }
    }
  }
}
