package tactus.librti.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A federate for tests: librti's real ambassador, short forms of the usual calls, and each callback
 * as one line of text with names in place of handles.
 */
public final class TestFederate implements AutoCloseable {
  public final RTIambassador rti;
  public FederateHandle handle;

  /** Runs inside each callback, with its line. */
  public volatile Hook hook = line -> {};

  /** The arguments of the latest call of each callback. */
  public final Map<String, List<Object>> arguments = new ConcurrentHashMap<>();

  private final List<String> lines = new ArrayList<>();
  private final CallbackText text;
  private int reports;

  public interface Hook {
    void run(String line) throws Exception;
  }

  private final Set<Method> exercised;

  public TestFederate(boolean extensions) throws RTIexception {
    exercised = Exercised.methods(extensions);
    rti = Exercised.watch(RtiFactoryFactory.getRtiFactory().getRtiAmbassador(), exercised);
    text = new CallbackText(rti);
  }

  public FederateAmbassador ambassador() {
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            (proxy, method, given) -> {
              List<Object> values = given == null ? List.of() : Arrays.asList(given);
              arguments.put(method.getName(), values);
              exercised.add(method);
              if (method.getName().equals("reportFederationExecutions")) {
                reports++;
              } else {
                String line = text.of(method.getName(), values);
                lines.add(line);
                hook.run(line);
              }
              return null;
            });
  }

  /** Returns once the executive has served every earlier call, without evoking. */
  public void sync() throws RTIexception {
    try {
      rti.destroyFederationExecution("no such federation");
    } catch (FederationExecutionDoesNotExist | NotConnected expected) {
      // The round trip was all that was wanted.
    }
  }

  /** Evokes all that the executive has sent so far, and returns the lines not yet taken. */
  public List<String> take() throws RTIexception {
    int awaited = reports + 1;
    rti.listFederationExecutions();
    while (reports < awaited) {
      rti.evokeCallback(10);
    }
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }

  /** Evokes until a line starts with {@code start}, and returns the lines up to and with that. */
  public List<String> await(String start) throws RTIexception {
    for (int next = 0; ; next++) {
      while (next == lines.size()) {
        if (Thread.interrupted()) {
          throw new AssertionError("gave up waiting for " + start + " after " + lines);
        }
        rti.evokeCallback(10);
      }
      if (lines.get(next).startsWith(start)) {
        List<String> head = lines.subList(0, next + 1);
        List<String> taken = List.copyOf(head);
        head.clear();
        return taken;
      }
    }
  }

  public HLAfloat64Time time(double value) throws RTIexception {
    return ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(value);
  }

  public HLAfloat64Interval interval(double value) throws RTIexception {
    return ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeInterval(value);
  }

  public TestFederate regulating(double lookahead) throws RTIexception {
    rti.enableTimeRegulation(interval(lookahead));
    await("timeRegulationEnabled");
    return this;
  }

  public TestFederate constrained() throws RTIexception {
    rti.enableTimeConstrained();
    await("timeConstrainedEnabled");
    return this;
  }

  public void advance(double time) throws RTIexception {
    rti.timeAdvanceRequest(time(time));
  }

  public ObjectClassHandle objectClass(String name) throws RTIexception {
    return rti.getObjectClassHandle(name);
  }

  public InteractionClassHandle interaction(String name) throws RTIexception {
    return rti.getInteractionClassHandle(name);
  }

  public AttributeHandle attribute(String className, String name) throws RTIexception {
    return rti.getAttributeHandle(objectClass(className), name);
  }

  public AttributeHandleSet attributes(String className, String... names) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      set.add(attribute(className, name));
    }
    return set;
  }

  /** With attribute names, an object class; with none, an interaction class. */
  public TestFederate publish(String className, String... attributes) throws RTIexception {
    if (attributes.length == 0) {
      rti.publishInteractionClass(interaction(className));
    } else {
      rti.publishObjectClassAttributes(objectClass(className), attributes(className, attributes));
    }
    return this;
  }

  public TestFederate subscribe(String className, String... attributes) throws RTIexception {
    if (attributes.length == 0) {
      rti.subscribeInteractionClass(interaction(className));
    } else {
      rti.subscribeObjectClassAttributes(objectClass(className), attributes(className, attributes));
    }
    return this;
  }

  public ObjectInstanceHandle register(String className, String name) throws RTIexception {
    rti.reserveObjectInstanceName(name);
    await("objectInstanceNameReservationSucceeded");
    return rti.registerObjectInstance(objectClass(className), name);
  }

  /** Takes entries such as {@code speed=5}. */
  public AttributeHandleValueMap values(String className, String... entries) throws RTIexception {
    AttributeHandleValueMap map = rti.getAttributeHandleValueMapFactory().create(1);
    for (String entry : entries) {
      String[] parts = entry.split("=", -1);
      map.put(attribute(className, parts[0]), bytes(parts[1]));
    }
    return map;
  }

  public ParameterHandleValueMap parameters(String className, String... entries)
      throws RTIexception {
    ParameterHandleValueMap map = rti.getParameterHandleValueMapFactory().create(1);
    for (String entry : entries) {
      String[] parts = entry.split("=", -1);
      map.put(rti.getParameterHandle(interaction(className), parts[0]), bytes(parts[1]));
    }
    return map;
  }

  public void send(String className, String... entries) throws RTIexception {
    rti.sendInteraction(interaction(className), parameters(className, entries), null);
  }

  public MessageRetractionReturn sendAt(double time, String className, String... entries)
      throws RTIexception {
    return rti.sendInteraction(
        interaction(className), parameters(className, entries), null, time(time));
  }

  public void update(ObjectInstanceHandle object, String... entries) throws RTIexception {
    rti.updateAttributeValues(object, values(classOf(object), entries), null);
  }

  public MessageRetractionReturn updateAt(
      double time, ObjectInstanceHandle object, String... entries) throws RTIexception {
    return rti.updateAttributeValues(object, values(classOf(object), entries), null, time(time));
  }

  /** Makes and commits a region from ranges such as {@code X 0 10}. */
  public RegionHandle region(String... ranges) throws RTIexception {
    DimensionHandleSet dimensions = rti.getDimensionHandleSetFactory().create();
    for (String range : ranges) {
      dimensions.add(rti.getDimensionHandle(range.split(" ", -1)[0]));
    }
    return move(rti.createRegion(dimensions), ranges);
  }

  public RegionHandle move(RegionHandle region, String... ranges) throws RTIexception {
    for (String range : ranges) {
      String[] words = range.split(" ", -1);
      rti.setRangeBounds(
          region,
          rti.getDimensionHandle(words[0]),
          new RangeBounds(Long.parseLong(words[1]), Long.parseLong(words[2])));
    }
    rti.commitRegionModifications(regions(region));
    return region;
  }

  public RegionHandleSet regions(RegionHandle... regions) throws RTIexception {
    RegionHandleSet set = rti.getRegionHandleSetFactory().create();
    set.addAll(List.of(regions));
    return set;
  }

  /** Pairs an attribute of Vehicle with regions. */
  public AttributeSetRegionSetPairList pairs(String attribute, RegionHandle... regions)
      throws RTIexception {
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(attributes("Vehicle", attribute), regions(regions)));
    return pairs;
  }

  public static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private String classOf(ObjectInstanceHandle object) throws RTIexception {
    return rti.getObjectClassName(rti.getKnownObjectClassHandle(object));
  }

  @Override
  public void close() throws RTIexception {
    try {
      rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    } catch (FederateNotExecutionMember | NotConnected expected) {
      // The test has already left.
    }
    rti.disconnect();
  }
}
