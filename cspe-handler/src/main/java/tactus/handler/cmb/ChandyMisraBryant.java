package tactus.handler.cmb;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tactus.emulator.control.MessageText;
import tactus.emulator.transfer.Times;
import tactus.emulator.transfer.Transfer;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.emulator.Emulator;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.Middleware;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.handler.middleware.TerminationDetector;
import tactus.handler.middleware.TerminationDetector.Report;

/**
 * The Chandy-Misra-Bryant algorithm. Each cycle runs the emulator to the least clock of the
 * incoming links, then promises that time plus the lookahead on each outgoing link.
 *
 * <p>A cycle takes in all that has arrived, and costs one round trip to the emulator and one write
 * for each link.
 */
public final class ChandyMisraBryant implements Middleware {
  private static final String REPORT = "report";
  private static final String OVER = "over";

  private final MiddlewareSettings settings;
  private final FederateDefinition self;
  private final TerminationDetector termination;
  private final Mesh mesh;
  private final IncomingLinks incoming = new IncomingLinks();
  private final Map<String, OutgoingLink> outgoing = new HashMap<>();
  private final Set<String> done = new HashSet<>();
  private long bytes;

  public ChandyMisraBryant(MiddlewareSettings settings) {
    this.settings = settings;
    this.self = settings.federate();
    this.termination = new TerminationDetector(self.name(), self.federates());
    this.mesh = new Mesh(settings, new Messages());
    self.sendsTo().forEach(name -> outgoing.put(name, new OutgoingLink(line -> send(name, line))));
  }

  @Override
  public void join() throws IOException {
    mesh.connect();
  }

  @Override
  public void run(Emulator emulator) throws IOException {
    double clock = 0;
    promise(emulator.start(), clock);
    while (!termination.isOver()) {
      double safe = incoming.safeTime();
      if (safe > clock) {
        clock = safe;
        List<Transfer> arrivals = incoming.takeSafeArrivals();
        arrivals.forEach(arrival -> termination.onReceived(arrival.entity().sender()));
        promise(emulator.advance(arrivals, clock), clock);
      }
      if (emulator.isIdle()) {
        termination.onIdle().ifPresent(report -> tellAll(REPORT + " " + report.format()));
      }
      mesh.flush();
      if (!termination.isOver() && incoming.safeTime() == clock) {
        mesh.await();
      }
    }
    emulator.finish();
  }

  private void promise(List<Transfer> output, double clock) throws IOException {
    for (Transfer transfer : output) {
      self.requireDestinations(transfer.entity());
      for (String destination : transfer.entity().destinations()) {
        requireNonNull(outgoing.get(destination)).add(transfer);
        termination.onSent(destination);
      }
    }
    double bound = clock + settings.lookahead();
    if (bound == clock && clock != Times.NEVER) {
      throw MiddlewareSettings.stuckAt(clock);
    }
    outgoing.values().forEach(link -> link.promise(bound));
  }

  private void tellAll(String line) {
    self.others().forEach(other -> send(other, line));
  }

  private void send(String federate, String line) {
    // Names are escaped, so a character is a byte.
    bytes += line.length() + 1;
    mesh.send(federate, line);
  }

  @Override
  public Counts counts() {
    return new Counts(
        0, outgoing.values().stream().mapToLong(OutgoingLink::nullMessages).sum(), bytes);
  }

  /**
   * Waits until every handler knows that the run is over. One that did not would take the closed
   * connection for a failure.
   */
  @Override
  public void leave() throws IOException {
    tellAll(OVER);
    mesh.flush();
    while (done.size() < self.others().size()) {
      mesh.await();
    }
    mesh.close();
  }

  @Override
  public void close() {
    mesh.close();
  }

  private final class Messages implements Mesh.Listener {
    @Override
    public void onLinked(FederateDefinition other) {
      if (other.sendsTo().contains(self.name())) {
        incoming.open(other.name());
      }
    }

    @Override
    public void onLine(String sender, String line) throws ProtocolException {
      String[] words = line.split(" ", 3);
      if (words[0].equals(OutgoingLink.NULL) && words.length == 2) {
        incoming.onTimestamp(sender, Times.parseOrNever(words[1]));
      } else if (words[0].equals(OutgoingLink.ENTITY) && words.length == 3) {
        incoming.onEntity(
            sender, new Transfer(Times.parse(words[1]), MessageText.parseEntity(words[2])));
      } else if (words[0].equals(REPORT) && words.length == 3) {
        termination.onReport(sender, Report.parse(words[1] + " " + words[2]));
      } else if (line.equals(OVER)) {
        done.add(sender);
      } else {
        throw new ProtocolException("there is no such message");
      }
    }

    @Override
    public void onClosed(String federate) throws IOException {
      if (!termination.isOver()) {
        throw new IOException("federate " + federate + " left before the run was over");
      }
      done.add(federate);
    }
  }
}
