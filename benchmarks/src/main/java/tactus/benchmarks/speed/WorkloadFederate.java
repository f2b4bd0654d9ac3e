package tactus.benchmarks.speed;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** One federate of a workload. It uses only the standard API, so any RTI can be measured. */
@SuppressWarnings("rawtypes") // The API declares its times without type arguments.
final class WorkloadFederate extends NullFederateAmbassador {
  static final byte[] NO_TAG = {};

  /** An idle federate waits this long at a time. A callback ends the wait. */
  private static final double EVOKE_SECONDS = 1;

  final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  final Load load;
  final int index;
  final Histogram latencies = new Histogram(2);
  final List<ObjectInstanceHandle> updatesRequested = new ArrayList<>();
  long received;
  long discovered;
  double time;

  private final String federation;
  private final URL model;
  private Consumer<byte[]> reader = value -> {};
  private @Nullable HLAfloat64TimeFactory times;
  private boolean waiting;
  private double lastTimestamp;
  private @Nullable String fault;

  WorkloadFederate(Load load, int index, String federation, URL model) throws RTIexception {
    this.load = load;
    this.index = index;
    this.federation = federation;
    this.model = model;
  }

  void join() throws RTIexception {
    try {
      rti.createFederationExecution(federation, new URL[] {model}, "HLAfloat64Time");
    } catch (FederationExecutionAlreadyExists byAnother) {
      // Every federate tries to create the federation, so they may start in any order.
    }
    rejoin();
  }

  void rejoin() throws RTIexception {
    rti.joinFederationExecution("member" + index, "speed", federation);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
  }

  /** Resigns, and removes the federation if it was the last. */
  void leave() throws RTIexception {
    try {
      rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    } catch (FederateNotExecutionMember asALateJoiner) {
      // The late joiner has resigned already, at the end of its round.
    }
    try {
      rti.destroyFederationExecution(federation);
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist forAnother) {
      // Every federate tries to destroy the federation, and the last to resign succeeds.
    }
    rti.disconnect();
  }

  /** Has {@code reader} look at the value of each message, as any real federate would. */
  void readWith(Consumer<byte[]> reader) {
    this.reader = reader;
  }

  void enableTimeManagement() throws RTIexception {
    waiting = true;
    rti.enableTimeConstrained();
    await(() -> !waiting);
    waiting = true;
    rti.enableTimeRegulation(requireNonNull(times).makeInterval(1));
    await(() -> !waiting);
  }

  LogicalTime at(double value) {
    return requireNonNull(times).makeTime(value);
  }

  void advanceTo(double target) throws RTIexception {
    waiting = true;
    rti.timeAdvanceRequest(at(target));
    await(() -> !waiting);
  }

  void advanceToNextMessage(double limit) throws RTIexception {
    waiting = true;
    rti.nextMessageRequest(at(limit));
    await(() -> !waiting);
  }

  /**
   * Waits until {@code count} messages have been received, and takes them off {@link #received}.
   */
  void take(long count) throws RTIexception {
    await(() -> received >= count);
    received -= count;
  }

  void await(BooleanSupplier done) throws RTIexception {
    while (fault == null && !done.getAsBoolean()) {
      rti.evokeCallback(EVOKE_SECONDS);
    }
    if (fault != null) {
      throw new RTIinternalError(fault);
    }
  }

  private void onMessage(Map<?, byte[]> values) {
    received++;
    for (byte[] value : values.values()) {
      reader.accept(value);
    }
  }

  private void onTime(LogicalTime given) {
    time = ((HLAfloat64Time) given).getValue();
    waiting = false;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle kind,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReceiveInfo info) {
    onMessage(values);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle kind,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType order,
      SupplementalReceiveInfo info) {
    double timestamp = ((HLAfloat64Time) stamp).getValue();
    if (order != OrderType.TIMESTAMP || timestamp <= time || timestamp < lastTimestamp) {
      fault = "the message for time " + timestamp + " came out of order, at time " + time;
    }
    lastTimestamp = timestamp;
    received++;
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle kind,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      LogicalTime stamp,
      OrderType order,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    receiveInteraction(kind, values, tag, sent, transportation, stamp, order, info);
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReflectInfo info) {
    onMessage(values);
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle kind, String name) {
    discovered++;
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle kind, String name, FederateHandle producer) {
    discovered++;
  }

  @Override
  public void provideAttributeValueUpdate(
      ObjectInstanceHandle object, AttributeHandleSet attributes, byte[] tag) {
    updatesRequested.add(object);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime granted) {
    onTime(granted);
  }

  @Override
  public void timeRegulationEnabled(LogicalTime now) {
    onTime(now);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime now) {
    onTime(now);
  }

  @Override
  public void connectionLost(String reason) {
    fault = "the connection is lost: " + reason;
  }
}
