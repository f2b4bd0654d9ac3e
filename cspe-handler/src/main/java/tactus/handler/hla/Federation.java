package tactus.handler.hla;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import tactus.emulator.transfer.Times;
import tactus.handler.definition.FederateDefinition;
import tactus.handler.middleware.Counts;
import tactus.handler.middleware.MiddlewareSettings;
import tactus.handler.middleware.RollCall;
import tactus.librti.compact.FederateAmbassador;
import tactus.librti.compact.RTIAmbassador;

/**
 * A handler's membership of its HLA federation: all that does not depend on how it advances time.
 *
 * <p>Each handler owns one object. Its discovery says that the handler is ready, its attributes
 * carry the reports that end the run, and its removal before then says that the handler is lost.
 */
final class Federation implements AutoCloseable {
  /** A service that asks for a time advance. */
  interface AdvanceService {
    void request(RTIAmbassador rti, double time) throws RTIexception;
  }

  private final MiddlewareSettings settings;
  private final FederateDefinition self;
  private final RollCall rollCall;
  private final EntityExchange exchange;
  private final Map<String, String> classesByDestination = new HashMap<>();
  private final Map<String, String> federatesByObject = new HashMap<>();
  private final Queue<Double> returnedEvents = new ArrayDeque<>();
  private final RTIAmbassador rti;
  private String object = "";
  private long grants;
  private long bytes;
  private @Nullable IOException failure;

  /** Connects to the RTI, and throws {@link ConnectException} if it is not there. */
  Federation(MiddlewareSettings settings, TimeMethod method) throws IOException, RTIexception {
    this.settings = settings;
    this.self = settings.federate();
    this.rollCall = new RollCall(self, settings.lookahead(), method.seals());
    if (method.mixesLookaheads()) {
      rollCall.allowMixedLookaheads();
    }
    this.exchange = new EntityExchange(self, new Sends());

    try {
      this.rti = RTIAmbassador.connect(settings.rti(), new Callbacks());
    } catch (ConnectionFailed e) {
      IOException absent = new ConnectException(e.getMessage());
      absent.initCause(e);
      throw absent;
    }
  }

  /** Returns when all federates are regulating and constrained at time 0, and have subscribed. */
  void join() throws IOException, RTIexception, InterruptedException {
    createOrJoin();
    declare();
    rti.enableAsynchronousDelivery();
    if (rti.enableTimeRegulation(settings.lookahead()) != 0 || rti.enableTimeConstrained() != 0) {
      throw new IOException("the federation " + self.federation() + " is already running");
    }
    rti.subscribeObjectClass(ObjectModel.HANDLER, ObjectModel.DEFINITION, ObjectModel.REPORT);
    object = rti.registerObjectInstance(ObjectModel.HANDLER);
    while (rollCall.isWaiting(settings.progress())) {
      tick();
    }
  }

  /** From now on an RTI that knows this point bounds each federate only by its senders. */
  void seal() throws IOException, RTIexception, InterruptedException {
    // A deletion with a time would be a way from each handler to every other.
    rti.changeAttributeOrderType(object, OrderType.RECEIVE, "HLAprivilegeToDeleteObject");
    rti.synchronize("Tactus.SealTopology");
    if (failure != null) {
      throw failure;
    }
  }

  private void createOrJoin() throws IOException, RTIexception {
    Path fom = Files.createTempFile("cspe-", ".xml");
    try {
      Files.writeString(fom, ObjectModel.document(self.federates()));
      rti.createOrJoin(self.federation(), self.name(), fom);
    } catch (FederateNameAlreadyInUse e) {
      throw new IOException(
          "the federation " + self.federation() + " already has a federate " + self.name(), e);
    } finally {
      Files.delete(fom);
    }
  }

  private void declare() throws IOException, RTIexception {
    try {
      rti.publishObjectClass(ObjectModel.HANDLER, ObjectModel.DEFINITION, ObjectModel.REPORT);
      rti.subscribeInteractionClass(ObjectModel.transferTo(self.name()));
      rti.subscribeInteractionClass(ObjectModel.eventAt(self.name()));
      for (String destination : self.sendsTo()) {
        classesByDestination.put(destination, publishWayTo(destination));
      }
    } catch (NameNotFound e) {
      throw new IOException(
          ("the federation %s was created for other federates than %s; list them all under"
                  + " 'federates' in every definition file, or choose another 'federation'")
              .formatted(self.federation(), self.federates()),
          e);
    }
  }

  private String publishWayTo(String destination) throws RTIexception {
    try {
      rti.publishInteractionClass(ObjectModel.transferBetween(self.name(), destination));
      return ObjectModel.transferBetween(self.name(), destination);
    } catch (NameNotFound e) {
      // An older handler has created the federation, with no class for each source.
      rti.publishInteractionClass(ObjectModel.transferTo(destination));
      return ObjectModel.transferTo(destination);
    }
  }

  EntityExchange exchange() {
    return exchange;
  }

  Counts counts() {
    return new Counts(grants, 0, bytes);
  }

  /** The earliest time at which an entity may yet arrive; infinite if none ever can. */
  double minNextEventTime() throws IOException, RTIexception, InterruptedException {
    double earliest = rti.queryMinNextEventTime();
    if (earliest == Times.NEVER && !self.others().isEmpty()) {
      // No other federate is regulating: they are lost, which a callback is about to say.
      awaitEnd();
    }
    return earliest;
  }

  /** Infinite if no one can send to it, which in a sealed topology is no sign of a loss. */
  double galt() throws RTIexception {
    return rti.queryLBTS();
  }

  double lits() throws RTIexception {
    return rti.queryMinNextEventTime();
  }

  /** Asks to advance, and waits until that is granted or the run is over. */
  void advance(AdvanceService service, double until)
      throws IOException, RTIexception, InterruptedException {
    service.request(rti, until);
    exchange.onAdvanceRequested();
    while (exchange.isAwaitingGrant()) {
      tickAndReport();
    }
    if (exchange.time() >= Double.MAX_VALUE) {
      // The final time: the others are all idle or lost, and callbacks are about to say which.
      awaitEnd();
    }
  }

  /**
   * Asks for the emulator's next event, or for the next arrival if that is earlier.
   *
   * @param next infinite if the emulator is idle
   * @return false if the run is over instead
   */
  boolean advanceToNextEvent(double next) throws IOException, RTIexception, InterruptedException {
    if (next == Times.NEVER) {
      exchange.reportIdle();
    }
    if (!exchange.isOver()) {
      advance(RTIAmbassador::nextEventRequest, next);
    }
    return !exchange.isOver();
  }

  private void awaitEnd() throws IOException, RTIexception, InterruptedException {
    while (!exchange.isOver()) {
      tickAndReport();
    }
  }

  private void tickAndReport() throws IOException, RTIexception, InterruptedException {
    tick();
    exchange.reportIfStillIdle();
  }

  /** Waits for the next event that the RTI brings back to this federate, and returns its time. */
  double awaitReturnedEvent() throws IOException, RTIexception, InterruptedException {
    while (returnedEvents.isEmpty()) {
      tick();
    }
    return returnedEvents.remove();
  }

  /** Waits for the next callback, and handles it. */
  private void tick() throws IOException, RTIexception, InterruptedException {
    rti.tick();
    if (failure != null) {
      throw failure;
    }
  }

  /** Waits until all know that the run is over, so that none takes a departure for a loss. */
  void awaitOthers() throws RTIexception, InterruptedException {
    rti.synchronize("CSPE.Over");
  }

  @Override
  public void close() throws RTIexception {
    rti.close();
  }

  /** Returns the size of the value sent. */
  private int update(String attribute, String text) throws RTIexception {
    byte[] value = ObjectModel.encode(text);
    rti.updateAttributeValues(object, Map.of(attribute, value));
    return value.length;
  }

  private final class Sends implements EntityExchange.Sender {
    @Override
    public void sendEntity(List<String> destinations, String entity, double timestamp)
        throws RTIexception {
      byte[] message = ObjectModel.encode(entity);
      for (String destination : destinations) {
        rti.sendInteraction(
            requireNonNull(classesByDestination.get(destination)),
            Map.of(ObjectModel.MESSAGE, message),
            timestamp);
        bytes += message.length;
      }
    }

    @Override
    public void sendReport(String report) throws RTIexception {
      bytes += update(ObjectModel.REPORT, report);
    }
  }

  private final class Callbacks implements FederateAmbassador {
    @Override
    public void timeAdvanceGrant(double granted) {
      exchange.onGrant(granted);
      grants++;
    }

    @Override
    public void receiveInteraction(String name, Map<String, byte[]> parameters, double timestamp) {
      try {
        if (parameters.containsKey(ObjectModel.DUE)) {
          returnedEvents.add(Times.parse(ObjectModel.decode(parameters.get(ObjectModel.DUE))));
        } else {
          exchange.onEntity(ObjectModel.decode(parameters.get(ObjectModel.MESSAGE)), timestamp);
        }
      } catch (ProtocolException e) {
        failure = new IOException("a federate sent a bad entity: " + e.getMessage(), e);
      }
    }

    @Override
    public void discoverObjectInstance(String other, String objectClass) throws RTIexception {
      // A handler subscribes before it registers its object, so the newcomer will get this.
      update(ObjectModel.DEFINITION, rollCall.introduction());
    }

    @Override
    public void reflectAttributeValues(String other, Map<String, byte[]> values, double unused) {
      try {
        if (values.containsKey(ObjectModel.DEFINITION)) {
          String introduction = ObjectModel.decode(values.get(ObjectModel.DEFINITION));
          federatesByObject.put(other, rollCall.onIntroduction(introduction).name());
        }
        String federate = federatesByObject.get(other);
        if (federate != null && values.containsKey(ObjectModel.REPORT)) {
          exchange.onReport(federate, ObjectModel.decode(values.get(ObjectModel.REPORT)));
        }
      } catch (IOException e) {
        failure = e;
      }
    }

    @Override
    public void removeObjectInstance(String other, double unused) {
      String federate = federatesByObject.get(other);
      if (federate != null && !exchange.isOver()) {
        failure = new IOException("federate " + federate + " left before the run was over");
      }
    }
  }
}
