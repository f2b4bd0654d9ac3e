package tactus.handler.hla;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/**
 * Event List Externalisation. Every event that the emulator schedules goes through the RTI, and is
 * offered to the emulator singly once its time is granted.
 *
 * <p>HLA delivers nothing to its own sender, so a second federate does the sending. It sends in
 * receive order, and the handler sorts what comes back: an event may be due sooner than the
 * lookahead would let a timestamped message be.
 */
final class EventListExternalisation implements TimeMethod {
  private final MiddlewareSettings settings;
  private final String eventClass;
  private final List<Double> scheduled = new ArrayList<>();
  private final Queue<Double> eventList = new PriorityQueue<>();
  private @Nullable RTIAmbassador sender;
  private long bytes;

  EventListExternalisation(MiddlewareSettings settings) {
    this.settings = settings;
    this.eventClass = ObjectModel.eventAt(settings.federate().name());
  }

  @Override
  public void prepare() throws RTIexception {
    FederateDefinition self = settings.federate();
    sender = RTIAmbassador.connect(settings.rti(), new FederateAmbassador() {});
    sender.joinFederationExecution(self.federation(), self.name() + " (events)");
    sender.publishInteractionClass(eventClass);
  }

  @Override
  public void drive(Federation federation, Emulator emulator)
      throws IOException, RTIexception, InterruptedException {
    EntityExchange exchange = federation.exchange();
    exchange.send(emulator.startExternalised(scheduled::add));
    externalise(federation);
    while (federation.advanceToNextEvent(nextEventTime())) {
      double now = exchange.time();
      List<Transfer> arrivals = exchange.takeArrivals();
      while (nextEventTime() == now) {
        exchange.send(emulator.execute(eventList.remove()));
        // Events for this same time come before the arrivals; later ones can travel together.
        if (nextEventTime() != now && scheduled.contains(now)) {
          externalise(federation);
        }
      }
      if (!arrivals.isEmpty()) {
        exchange.send(emulator.advance(arrivals, now));
      }
      externalise(federation);
    }
  }

  private double nextEventTime() {
    return eventList.isEmpty() ? Times.NEVER : eventList.element();
  }

  /** Sends the newly scheduled events, and waits until all are back and on the list. */
  private void externalise(Federation federation)
      throws IOException, RTIexception, InterruptedException {
    if (scheduled.isEmpty()) {
      return;
    }
    RTIAmbassador rti = requireNonNull(sender);
    for (double due : scheduled) {
      byte[] value = ObjectModel.encode(Times.format(due));
      rti.sendInteraction(eventClass, Map.of(ObjectModel.DUE, value));
      bytes += value.length;
    }
    // An RTI that batches its writes takes this as the end of the batch.
    rti.tick(Duration.ZERO);
    for (int i = 0; i < scheduled.size(); i++) {
      eventList.add(federation.awaitReturnedEvent());
    }
    scheduled.clear();
  }

  @Override
  public Counts counts() {
    return new Counts(0, 0, bytes);
  }

  @Override
  public void close() throws RTIexception {
    if (sender != null) {
      sender.close();
    }
  }
}
