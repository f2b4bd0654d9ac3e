package tactus.librti.compact;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One federate's services, with plain names and doubles, over any IEEE 1516-2010 RTI.
 *
 * <p>Failures are the standard's exceptions. Infinity stands for the final time. A method that
 * declares {@link InterruptedException} waits, and delivers callbacks to the {@link
 * FederateAmbassador} meanwhile. An interrupt ends any wait; so does a lost connection, with {@link
 * NotConnected}.
 *
 * <p>Use an ambassador from one thread at a time. Only {@link #close} may be called from any.
 */
public final class RTIAmbassador implements AutoCloseable {
  static final byte[] NO_TAG = {};

  private final RTIambassador rti;
  private final Inbox inbox;
  private final Membership membership;
  private final Clock clock;
  private final Interactions interactions;
  private final ObjectInstances objects;
  private final SynchronizationPoints points;
  private boolean closed;

  private RTIAmbassador(RTIambassador rti, String settings, FederateAmbassador federate)
      throws RTIexception {
    this.rti = rti;
    inbox = new Inbox(rti);
    membership = new Membership(rti, inbox);
    clock = new Clock(rti, federate, inbox);
    interactions = new Interactions(rti, federate);
    objects = new ObjectInstances(rti, federate, inbox);
    points = new SynchronizationPoints(rti, federate, inbox);
    var callbacks = new StandardCallbacks(inbox, clock, interactions, objects, points);
    rti.connect(callbacks, CallbackModel.HLA_EVOKED, settings);
  }

  /**
   * Connects to the first RTI on the class path.
   *
   * @param settings where the RTI is, in its own syntax; for Tactus {@code host:port}, or empty
   */
  public static RTIAmbassador connect(String settings, FederateAmbassador federate)
      throws RTIexception {
    return connect(RtiFactoryFactory.getRtiFactory().getRtiAmbassador(), settings, federate);
  }

  /** Connects through a standard ambassador that is not yet connected, and takes it over. */
  public static RTIAmbassador connect(
      RTIambassador rti, String settings, FederateAmbassador federate) throws RTIexception {
    return new RTIAmbassador(rti, settings, federate);
  }

  // Federation management

  /** Joins a federation that exists. */
  public void joinFederationExecution(String federation, String federate) throws RTIexception {
    membership.join(federation, federate);
  }

  /** Joins a federation, first creating it from this FOM file, on float time, if it is missing. */
  public void createOrJoin(String federation, String federate, Path fom) throws RTIexception {
    try {
      createOrJoin(federation, federate, TimeType.FLOAT64, fom.toUri().toURL());
    } catch (MalformedURLException e) {
      throw new CouldNotOpenFDD("Cannot open " + fom + ": " + e.getMessage(), e);
    }
  }

  /**
   * Joins a federation, first creating it if it is missing. One that exists keeps its own modules
   * and time type. Any number of federates may do this, and close, at the same moment.
   */
  public void createOrJoin(String federation, String federate, TimeType timeType, URL... fomModules)
      throws RTIexception {
    membership.createOrJoin(federation, federate, timeType, fomModules);
  }

  /** Waits until each of these federates has been seen to have joined. */
  public void awaitFederates(Collection<String> federates)
      throws RTIexception, InterruptedException {
    membership.awaitFederates(federates, Inbox.FOREVER_NANOS);
  }

  /**
   * As {@link #awaitFederates(Collection)}, for a limited time.
   *
   * @throws TimeoutException naming the federates that are missing
   */
  public void awaitFederates(Collection<String> federates, Duration timeout)
      throws RTIexception, InterruptedException, TimeoutException {
    Set<String> missing = membership.awaitFederates(federates, nanos(timeout));
    if (!missing.isEmpty()) {
      throw new TimeoutException("These federates have not joined: " + String.join(", ", missing));
    }
  }

  /**
   * Waits until every joined federate has reached a synchronization point, which the first to
   * arrive registers. Call {@link #awaitFederates} first, or the point may pass before all have
   * joined.
   *
   * @return the federates that achieved the point without success
   */
  public Set<String> synchronize(String label) throws RTIexception, InterruptedException {
    return points.synchronize(label);
  }

  /** Registers a synchronization point for all federates, and does not wait. */
  public void registerFederationSynchronizationPoint(String label) throws RTIexception {
    points.register(label);
  }

  /** Says that this federate has reached an announced point, and does not wait. */
  public void synchronizationPointAchieved(String label) throws RTIexception {
    points.achieve(label);
  }

  /**
   * Resigns, deleting this federate's objects; destroys the federation if no federate is left; and
   * disconnects. It is safe to call again, and after the connection was lost.
   */
  @Override
  public synchronized void close() throws RTIexception {
    if (!closed) {
      closed = true;
      membership.leave();
    }
  }

  // Callbacks

  /** Waits for the next callback, and delivers it. */
  public void tick() throws RTIexception, InterruptedException {
    inbox.deliverOne(Inbox.FOREVER_NANOS);
  }

  /**
   * Delivers the next callback if it comes in time, and tells whether it did. Zero does not wait.
   */
  public boolean tick(Duration timeout) throws RTIexception, InterruptedException {
    return inbox.deliverOne(nanos(timeout));
  }

  // Interactions

  /** Lets this federate send interactions of a class. */
  public void publishInteractionClass(String interactionClass) throws RTIexception {
    interactions.publish(interactionClass);
  }

  /** Asks to receive interactions of a class and of its subclasses. */
  public void subscribeInteractionClass(String interactionClass) throws RTIexception {
    interactions.subscribe(interactionClass);
  }

  /** Sends an interaction in receive order. */
  public void sendInteraction(String interactionClass, Map<String, byte[]> parameters)
      throws RTIexception {
    interactions.send(interactionClass, parameters, null);
  }

  /** Sends an interaction with a timestamp, no earlier than logical time plus lookahead. */
  public void sendInteraction(String interactionClass, Map<String, byte[]> parameters, double time)
      throws RTIexception {
    interactions.send(interactionClass, parameters, clock.scale().time(time));
  }

  // Objects

  /** Lets this federate register instances of a class, and update these attributes of them. */
  public void publishObjectClass(String objectClass, String... attributes) throws RTIexception {
    objects.publish(objectClass, attributes);
  }

  /** Asks to discover instances of a class, and to reflect these attributes of them. */
  public void subscribeObjectClass(String objectClass, String... attributes) throws RTIexception {
    objects.subscribe(objectClass, attributes);
  }

  /** Creates an instance, and returns the name that the RTI gave it. */
  public String registerObjectInstance(String objectClass) throws RTIexception {
    return objects.register(objectClass);
  }

  /** Reserves a name, waits for the answer, and creates an instance under it. */
  public void registerObjectInstance(String objectClass, String object)
      throws RTIexception, InterruptedException {
    objects.register(objectClass, object);
  }

  /** Sends new attribute values in receive order. */
  public void updateAttributeValues(String object, Map<String, byte[]> attributes)
      throws RTIexception {
    objects.update(object, attributes, null);
  }

  /** Sends new attribute values with a timestamp. */
  public void updateAttributeValues(String object, Map<String, byte[]> attributes, double time)
      throws RTIexception {
    objects.update(object, attributes, clock.scale().time(time));
  }

  /** Deletes an instance, in receive order. */
  public void deleteObjectInstance(String object) throws RTIexception {
    objects.delete(object, null);
  }

  /** Deletes an instance, with a timestamp. */
  public void deleteObjectInstance(String object, double time) throws RTIexception {
    objects.delete(object, clock.scale().time(time));
  }

  /** Asks the owner of a discovered instance to update these attributes. */
  public void requestObjectAttributeValueUpdate(String object, String... attributes)
      throws RTIexception {
    objects.requestInstanceUpdate(object, attributes);
  }

  /** Asks the owners of all instances of a class to update these attributes. */
  public void requestClassAttributeValueUpdate(String objectClass, String... attributes)
      throws RTIexception {
    objects.requestClassUpdate(objectClass, attributes);
  }

  // Time

  /**
   * Becomes regulating, waits until that holds, and returns the logical time, which may have moved.
   */
  public double enableTimeRegulation(double lookahead) throws RTIexception, InterruptedException {
    return clock.enableRegulation(lookahead);
  }

  /** Stops holding back other federates. */
  public void disableTimeRegulation() throws RTIexception {
    rti.disableTimeRegulation();
  }

  /** Becomes constrained, waits until that holds, and returns the logical time. */
  public double enableTimeConstrained() throws RTIexception, InterruptedException {
    return clock.enableConstraint();
  }

  /** Goes back to receiving every message as it arrives. */
  public void disableTimeConstrained() throws RTIexception {
    rti.disableTimeConstrained();
  }

  /** Lets receive-order messages arrive while this constrained federate is not advancing. */
  public void enableAsynchronousDelivery() throws RTIexception {
    rti.enableAsynchronousDelivery();
  }

  /** Holds receive-order messages until this constrained federate is advancing. */
  public void disableAsynchronousDelivery() throws RTIexception {
    rti.disableAsynchronousDelivery();
  }

  /** Chooses the order in which this federate sends these attributes of an instance. */
  public void changeAttributeOrderType(String object, OrderType order, String... attributes)
      throws RTIexception {
    objects.changeOrder(object, order, attributes);
  }

  /** Changes the lookahead; a decrease takes effect only as time advances. */
  public void modifyLookahead(double lookahead) throws RTIexception {
    rti.modifyLookahead(clock.scale().lookahead(lookahead));
  }

  /** Asks to advance to a time, after every message up to and at that time. */
  public void timeAdvanceRequest(double time) throws RTIexception {
    clock.advance(rti::timeAdvanceRequest, time);
  }

  /** Asks to advance to a time at which more messages may still arrive. */
  public void timeAdvanceRequestAvailable(double time) throws RTIexception {
    clock.advance(rti::timeAdvanceRequestAvailable, time);
  }

  /** Asks to advance to the next timestamped message, or to the given time if that is earlier. */
  public void nextEventRequest(double time) throws RTIexception {
    clock.advance(rti::nextMessageRequest, time);
  }

  /** As {@link #nextEventRequest}, but more messages may still arrive at the granted time. */
  public void nextEventRequestAvailable(double time) throws RTIexception {
    clock.advance(rti::nextMessageRequestAvailable, time);
  }

  /** Asks for all queued messages at once, and to advance as far towards a time as is safe. */
  public void flushQueueRequest(double time) throws RTIexception {
    clock.advance(rti::flushQueueRequest, time);
  }

  /** Waits until the latest of those five requests is granted, and returns the logical time. */
  public double awaitTimeAdvanceGrant() throws RTIexception, InterruptedException {
    return clock.awaitGrant();
  }

  /** Returns this federate's logical time, as of the callbacks delivered so far. */
  public double queryFederateTime() throws RTIexception {
    return clock.now();
  }

  /** Returns the least timestamp that others may still send (GALT); infinity if none regulates. */
  public double queryLBTS() throws RTIexception {
    return Clock.bound(rti.queryGALT());
  }

  /** Returns the lesser of {@link #queryLBTS} and the earliest queued timestamp (LITS). */
  public double queryMinNextEventTime() throws RTIexception {
    return Clock.bound(rti.queryLITS());
  }

  private static long nanos(Duration timeout) {
    return Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
  }
}
