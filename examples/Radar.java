import hla.rti1516e.*;
import hla.rti1516e.exceptions.*;
import hla.rti1516e.time.*;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** Watches the vessels in steps of 10, on the standard API alone, so it runs on any RTI. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public class Radar extends NullFederateAmbassador {
  private final RTIambassador rti;
  private AttributeHandle distance;
  private boolean constrained;
  private boolean regulating;
  private boolean announced;
  private boolean ready;
  private double now;

  Radar() throws RTIexception {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  }

  public static void main(String[] args) throws Exception {
    Path source = Path.of(System.getProperty("jdk.launcher.sourcefile", "examples/Radar.java"));
    Radar radar = new Radar();
    radar.join(source.resolveSibling("Harbour.xml"));
    radar.sweep();
    radar.leave();
  }

  private void join(Path fom) throws Exception {
    rti.connect(this, CallbackModel.HLA_EVOKED);
    try {
      rti.createFederationExecution("Harbour", fom.toUri().toURL());
    } catch (FederationExecutionAlreadyExists e) {
      // The ship came first.
    }
    rti.joinFederationExecution("Radar", "Sensor", "Harbour");

    ObjectClassHandle vessel = rti.getObjectClassHandle("Vessel");
    distance = rti.getAttributeHandle(vessel, "Distance");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(distance);
    rti.subscribeObjectClassAttributes(vessel, attributes);
  }

  private void sweep() throws RTIexception {
    HLAfloat64TimeFactory times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    rti.enableTimeConstrained();
    evokeUntil(() -> constrained);
    rti.enableTimeRegulation(times.makeInterval(10));
    evokeUntil(() -> regulating);

    // The ship registers this point, so neither starts before the other is set up.
    evokeUntil(() -> announced);
    rti.synchronizationPointAchieved("ready");
    evokeUntil(() -> ready);

    while (now < 20) {
      double next = now + 10;
      rti.timeAdvanceRequest(times.makeTime(next));
      evokeUntil(() -> now == next);
      System.out.println("granted " + now);
    }
  }

  private void leave() throws RTIexception {
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    try {
      rti.destroyFederationExecution("Harbour");
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // That falls to whoever leaves last.
    }
    rti.disconnect();
  }

  private void evokeUntil(BooleanSupplier done) throws RTIexception {
    while (!done.getAsBoolean()) {
      rti.evokeCallback(1.0);
    }
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    constrained = true;
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    regulating = true;
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    announced = true;
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    ready = true;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAfloat64Time) time).getValue();
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle vessel,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sentOrder,
      TransportationTypeHandle transportation,
      LogicalTime time,
      OrderType receivedOrder,
      MessageRetractionHandle retraction,
      SupplementalReflectInfo info) {
    double away = ByteBuffer.wrap(values.get(distance)).getDouble();
    System.out.println(
        "at " + ((HLAfloat64Time) time).getValue() + " a vessel is " + away + " away");
  }

  @Override
  public void connectionLost(String fault) {
    System.err.println("Radar: " + fault);
    System.exit(1);
  }
}
