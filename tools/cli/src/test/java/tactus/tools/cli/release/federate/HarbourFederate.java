package tactus.tools.cli.release.federate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;

/**
 * A federate of the fixture {@code harbour.xml}, which takes names and doubles for handles and
 * times.
 */
public final class HarbourFederate {
  public final RTIambassador rti;
  public final Callbacks callbacks;
  public final ObjectClassHandle vessel;
  public final InteractionClassHandle signal;
  private final HLAfloat64TimeFactory times;

  /** Connects, creates the federation if it is missing, and joins it. */
  public HarbourFederate(String settings, Path fom, String federation, String name)
      throws RTIexception, MalformedURLException {
    rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    callbacks = new Callbacks(rti);
    rti.connect(callbacks.ambassador(), CallbackModel.HLA_EVOKED, settings);
    try {
      rti.createFederationExecution(federation, new URL[] {fom.toUri().toURL()}, "HLAfloat64Time");
    } catch (FederationExecutionAlreadyExists expected) {
      // Another federate came first.
    }
    rti.joinFederationExecution(name, "boat", federation);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    vessel = rti.getObjectClassHandle("Vessel");
    signal = rti.getInteractionClassHandle("Signal");
  }

  public HLAfloat64Time time(double value) {
    return times.makeTime(value);
  }

  /** Becomes regulating and constrained. */
  public void manageTime(double lookahead) throws RTIexception {
    rti.enableTimeRegulation(times.makeInterval(lookahead));
    callbacks.await("timeRegulationEnabled 0.0");
    rti.enableTimeConstrained();
    callbacks.await("timeConstrainedEnabled 0.0");
  }

  public AttributeHandleSet attributes(String... names) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      set.add(rti.getAttributeHandle(vessel, name));
    }
    return set;
  }

  public ObjectInstanceHandle register(String name) throws RTIexception {
    rti.reserveObjectInstanceName(name);
    callbacks.await("objectInstanceNameReservationSucceeded " + name);
    return rti.registerObjectInstance(vessel, name);
  }

  public void update(String instance, String attribute, String value, double time)
      throws RTIexception {
    var values = rti.getAttributeHandleValueMapFactory().create(1);
    values.put(rti.getAttributeHandle(vessel, attribute), value.getBytes(UTF_8));
    rti.updateAttributeValues(rti.getObjectInstanceHandle(instance), values, null, time(time));
  }

  /** Returns the parameters of a {@link #signal}. */
  public ParameterHandleValueMap text(String text) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(signal, "Text"), text.getBytes(UTF_8));
    return values;
  }

  public RegionHandleSet berths(long lower, long upper) throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    dimensions.add(rti.getDimensionHandle("Berth"));
    RegionHandle region = rti.createRegion(dimensions);
    rti.setRangeBounds(region, rti.getDimensionHandle("Berth"), new RangeBounds(lower, upper));
    RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
    regions.add(region);
    rti.commitRegionModifications(regions);
    return regions;
  }

  /** Waits to be told to save, and reports that it has. */
  public void save(String label) throws RTIexception {
    callbacks.await("initiateFederateSave " + label);
    rti.federateSaveBegun();
    rti.federateSaveComplete();
  }

  /** Waits to be told to restore as the saved federate {@code name}, and reports that it has. */
  public void restore(String label, String name) throws RTIexception {
    callbacks.await("initiateFederateRestore " + label + " " + name);
    rti.federateRestoreComplete();
  }
}
