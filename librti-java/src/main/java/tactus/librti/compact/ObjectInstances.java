package tactus.librti.compact;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Keeps the object instances that a federate knows, by name and by handle. */
final class ObjectInstances {
  private record Instance(
      String name, ObjectInstanceHandle handle, ObjectClassHandle objectClass) {}

  private final RTIambassador rti;
  private final FederateAmbassador federate;
  private final Inbox inbox;
  private final Names<ObjectClassHandle> classes;
  private final Map<ObjectClassHandle, Names<AttributeHandle>> attributes = new HashMap<>();
  private final Map<String, Instance> byName = new HashMap<>();
  private final Map<ObjectInstanceHandle, Instance> byHandle = new HashMap<>();
  private final Set<String> pendingReservations = new HashSet<>();

  ObjectInstances(RTIambassador rti, FederateAmbassador federate, Inbox inbox) {
    this.rti = rti;
    this.federate = federate;
    this.inbox = inbox;
    classes = new Names<>(rti::getObjectClassHandle, rti::getObjectClassName);
  }

  void publish(String objectClass, String[] names) throws RTIexception {
    ObjectClassHandle handle = classes.handle(objectClass);
    rti.publishObjectClassAttributes(handle, attributeSet(handle, names));
  }

  void subscribe(String objectClass, String[] names) throws RTIexception {
    ObjectClassHandle handle = classes.adopt(objectClass);
    rti.subscribeObjectClassAttributes(handle, attributeSet(handle, names));
  }

  String register(String objectClass) throws RTIexception {
    ObjectClassHandle classHandle = classes.handle(objectClass);
    ObjectInstanceHandle handle = rti.registerObjectInstance(classHandle);
    String name = rti.getObjectInstanceName(handle);
    remember(new Instance(name, handle, classHandle));
    return name;
  }

  void register(String objectClass, String name) throws RTIexception, InterruptedException {
    ObjectClassHandle classHandle = classes.handle(objectClass);
    rti.reserveObjectInstanceName(name);
    pendingReservations.add(name);
    inbox.await(() -> !pendingReservations.contains(name));
    // A refusal is not the last word: this federate may hold the name from an earlier instance.
    try {
      remember(new Instance(name, rti.registerObjectInstance(classHandle, name), classHandle));
    } catch (ObjectInstanceNameNotReserved e) {
      throw new ObjectInstanceNameInUse(
          "Another federate holds the object name \"" + name + "\"", e);
    } catch (FederateNotExecutionMember e) {
      throw inbox.explain(e);
    }
  }

  void update(String object, Map<String, byte[]> values, @Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    Instance instance = known(object);
    AttributeHandleValueMap map =
        attributesOf(instance.objectClass)
            .byHandle(values, rti.getAttributeHandleValueMapFactory().create(values.size()));
    if (time == null) {
      rti.updateAttributeValues(instance.handle, map, RTIAmbassador.NO_TAG);
    } else {
      rti.updateAttributeValues(instance.handle, map, RTIAmbassador.NO_TAG, time);
    }
  }

  void delete(String object, @Nullable LogicalTime<?, ?> time) throws RTIexception {
    Instance instance = known(object);
    if (time == null) {
      rti.deleteObjectInstance(instance.handle, RTIAmbassador.NO_TAG);
    } else {
      rti.deleteObjectInstance(instance.handle, RTIAmbassador.NO_TAG, time);
    }
    forget(instance);
  }

  void changeOrder(String object, OrderType order, String[] names) throws RTIexception {
    Instance instance = known(object);
    rti.changeAttributeOrderType(instance.handle, attributeSet(instance.objectClass, names), order);
  }

  void requestInstanceUpdate(String object, String[] names) throws RTIexception {
    Instance instance = known(object);
    rti.requestAttributeValueUpdate(
        instance.handle, attributeSet(instance.objectClass, names), RTIAmbassador.NO_TAG);
  }

  void requestClassUpdate(String objectClass, String[] names) throws RTIexception {
    ObjectClassHandle handle = classes.handle(objectClass);
    rti.requestAttributeValueUpdate(handle, attributeSet(handle, names), RTIAmbassador.NO_TAG);
  }

  void onReservationAnswered(String name) {
    pendingReservations.remove(name);
  }

  void onDiscover(ObjectInstanceHandle handle, ObjectClassHandle objectClass, String name)
      throws Exception {
    remember(new Instance(name, handle, objectClass));
    federate.discoverObjectInstance(name, classes.name(objectClass));
  }

  // The next three may have been on their way when this federate deleted the instance.

  void onReflect(ObjectInstanceHandle handle, Map<AttributeHandle, byte[]> values, double time)
      throws Exception {
    Instance instance = byHandle.get(handle);
    if (instance != null) {
      federate.reflectAttributeValues(
          instance.name, attributesOf(instance.objectClass).byName(values), time);
    }
  }

  void onRemove(ObjectInstanceHandle handle, double time) throws Exception {
    Instance instance = byHandle.get(handle);
    if (instance != null) {
      forget(instance);
      federate.removeObjectInstance(instance.name, time);
    }
  }

  void onProvide(ObjectInstanceHandle handle, List<AttributeHandle> wanted) throws Exception {
    Instance instance = byHandle.get(handle);
    if (instance != null) {
      Set<String> names = new TreeSet<>();
      for (AttributeHandle attribute : wanted) {
        names.add(attributesOf(instance.objectClass).name(attribute));
      }
      federate.provideAttributeValueUpdate(instance.name, names);
    }
  }

  private void remember(Instance instance) {
    byName.put(instance.name, instance);
    byHandle.put(instance.handle, instance);
  }

  private void forget(Instance instance) {
    // A timestamped removal can come after the discovery of a new instance of the same name.
    byName.remove(instance.name, instance);
    byHandle.remove(instance.handle);
  }

  private Instance known(String object) throws ObjectInstanceNotKnown {
    Instance instance = byName.get(object);
    if (instance == null) {
      throw new ObjectInstanceNotKnown("This federate knows no object named \"" + object + "\"");
    }
    return instance;
  }

  private AttributeHandleSet attributeSet(ObjectClassHandle objectClass, String[] names)
      throws RTIexception {
    if (names.length == 0) {
      // The standard would accept the empty set, and do nothing.
      throw new AttributeNotDefined("Name at least one attribute of " + classes.name(objectClass));
    }
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      set.add(attributesOf(objectClass).handle(name));
    }
    return set;
  }

  private Names<AttributeHandle> attributesOf(ObjectClassHandle objectClass) {
    return attributes.computeIfAbsent(
        objectClass,
        c ->
            new Names<>(
                name -> rti.getAttributeHandle(c, name),
                handle -> rti.getAttributeName(c, handle)));
  }
}
