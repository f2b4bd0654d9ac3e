package tactus.handler.hla;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.List;
import java.util.Optional;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Entity;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.middleware.TerminationDetector;
import tactus.handler.middleware.TerminationDetector.Report;

/**
 * One handler's part in a run: its granted time, the entities that come and go, and the reports
 * that end the run. It never waits and makes no call to an RTI, so it serves a real federation and
 * a simulated one alike.
 */
public final class EntityExchange {
  /** Takes the handler's messages to the RTI. */
  public interface Sender {
    /** Sends an entity to each destination, in timestamp order. */
    void sendEntity(List<String> destinations, String entity, double timestamp) throws RTIexception;

    /** Sends a report to all other handlers, in receive order. */
    void sendReport(String report) throws RTIexception;
  }

  private final FederateDefinition self;
  private final Sender sender;
  private final TerminationDetector termination;
  private final Arrivals arrivals = new Arrivals();
  private double time;
  private boolean advancing;
  private boolean idle;

  public EntityExchange(FederateDefinition self, Sender sender) {
    this.self = self;
    this.sender = sender;
    termination = new TerminationDetector(self.name(), self.federates());
  }

  /** The handler has asked for a time advance. */
  public void onAdvanceRequested() {
    advancing = true;
  }

  /** Whether the handler is to go on waiting for callbacks. The end of the run ends the wait. */
  public boolean isAwaitingGrant() {
    return advancing && !isOver();
  }

  public void onGrant(double granted) {
    time = granted;
    advancing = false;
  }

  /** Takes what another handler gave to {@link Sender#sendEntity}. */
  public void onEntity(String text, double timestamp) throws ProtocolException {
    Entity entity = MessageText.parseEntity(text);
    if (!self.receivesFrom().contains(entity.sender())) {
      throw new ProtocolException(entity.sender() + " is not under 'receives-from'");
    }
    if (!advancing || !(timestamp > time)) {
      throw new ProtocolException(entity.name() + " did not come in timestamp order");
    }
    arrivals.add(new Transfer(timestamp, entity));
  }

  /** Takes what another handler gave to {@link Sender#sendReport}. */
  public void onReport(String federate, String report) {
    termination.onReport(federate, Report.parse(report));
  }

  /**
   * Call after each callback of a wait. An idle federate may get no further grant, so it has to
   * send its report for each new round while it waits.
   */
  public void reportIfStillIdle() throws RTIexception {
    if (idle && arrivals.size() == 0) {
      reportIdle();
    }
  }

  /** The time last granted. */
  double time() {
    return time;
  }

  /** Whether all emulators are idle, and no entity is on its way. */
  boolean isOver() {
    return termination.isOver();
  }

  void send(List<Transfer> transfers) throws IOException, RTIexception {
    for (Transfer transfer : transfers) {
      Entity entity = transfer.entity();
      self.requireDestinations(entity);
      // Only with no lookahead can it be the granted time, which the grant has closed.
      double timestamp = transfer.time() == time ? Math.nextUp(time) : transfer.time();
      sender.sendEntity(entity.destinations(), MessageText.format(entity), timestamp);
      entity.destinations().forEach(termination::onSent);
    }
  }

  /** Call while the emulator is idle, has had all that was taken, and all it sent is sent on. */
  void reportIdle() throws RTIexception {
    idle = true;
    Optional<Report> report = termination.onIdle();
    if (report.isPresent()) {
      sender.sendReport(report.get().format());
    }
  }

  Arrivals arrivals() {
    return arrivals;
  }

  /** The entities received since the last call, in the order in which the emulator gets them. */
  List<Transfer> takeArrivals() {
    return takeArrivalsBefore(Times.NEVER);
  }

  List<Transfer> takeArrivalsBefore(double limit) {
    List<Transfer> taken = arrivals.takeBefore(limit);
    idle = false;
    taken.forEach(arrival -> termination.onReceived(arrival.entity().sender()));
    return taken;
  }
}
