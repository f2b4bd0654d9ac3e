package tactus.core.object;

import static tactus.core.exception.ExceptionName.ILLEGAL_NAME;
import static tactus.core.exception.ExceptionName.NAME_SET_WAS_EMPTY;
import static tactus.core.exception.ExceptionName.OBJECT_INSTANCE_NAME_IN_USE;
import static tactus.core.exception.ExceptionName.OBJECT_INSTANCE_NAME_NOT_RESERVED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ObjectInstances;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.MultipleObjectInstanceNameReservationFailed;
import tactus.core.fedpro.MultipleObjectInstanceNameReservationSucceeded;
import tactus.core.fedpro.ObjectInstanceNameReservationFailed;
import tactus.core.fedpro.ObjectInstanceNameReservationSucceeded;
import tactus.core.saved.SavedFederation;
import tactus.core.saved.SavedName;

/** The object instance names that federates have reserved (6.2 to 6.7). */
public final class NameReservations {
  private final ObjectInstances instances;
  private final Map<String, Federate> holders = new LinkedHashMap<>();

  /**
   * Reserved names with which an instance has been registered. Once that instance is deleted, the
   * holder may reserve the name again.
   */
  private final Set<String> used = new LinkedHashSet<>();

  public NameReservations(ObjectInstances instances) {
    this.instances = instances;
  }

  public void serve(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case RESERVEOBJECTINSTANCENAMEREQUEST ->
          reserve(federate, call.getReserveObjectInstanceNameRequest().getObjectInstanceName());
      case RELEASEOBJECTINSTANCENAMEREQUEST ->
          release(
              federate,
              List.of(call.getReleaseObjectInstanceNameRequest().getObjectInstanceName()));
      case RESERVEMULTIPLEOBJECTINSTANCENAMESREQUEST ->
          reserveAll(
              federate,
              call.getReserveMultipleObjectInstanceNamesRequest().getObjectInstanceNamesList());
      case RELEASEMULTIPLEOBJECTINSTANCENAMESREQUEST ->
          release(
              federate,
              call.getReleaseMultipleObjectInstanceNamesRequest().getObjectInstanceNamesList());
      default -> throw new MisroutedCallException(call);
    }
  }

  public void resigned(Federate federate) {
    holders.values().removeIf(federate::equals);
    used.retainAll(holders.keySet());
  }

  public void save(SavedFederation.Builder saved) {
    holders.forEach(
        (name, holder) ->
            saved
                .addNamesBuilder()
                .setName(name)
                .setHolder(holder.handle())
                .setUsed(used.contains(name)));
  }

  public void restore(SavedFederation saved, Federation federation) {
    for (SavedName each : saved.getNamesList()) {
      holders.put(each.getName(), federation.get(each.getHolder()));
      if (each.getUsed()) {
        used.add(each.getName());
      }
    }
  }

  /** Uses a name for a new instance. */
  void claim(Federate federate, String name) {
    if (instances.isNameInUse(name)) {
      throw OBJECT_INSTANCE_NAME_IN_USE.because("an instance is already named '" + name + "'");
    }
    checkHeld(federate, name);
    used.add(name);
  }

  private void reserve(Federate federate, String name) {
    checkLegal(name);
    CallbackRequest.Builder callback = CallbackRequest.newBuilder();
    if (take(federate, name)) {
      callback.setObjectInstanceNameReservationSucceeded(
          ObjectInstanceNameReservationSucceeded.newBuilder().setObjectInstanceName(name));
    } else {
      callback.setObjectInstanceNameReservationFailed(
          ObjectInstanceNameReservationFailed.newBuilder().setObjectInstanceName(name));
    }
    federate.call(callback);
  }

  /** Each name succeeds or fails on its own, so both callbacks may follow. */
  private void reserveAll(Federate federate, List<String> names) {
    if (names.isEmpty()) {
      throw NAME_SET_WAS_EMPTY.because("no names were given");
    }
    names.forEach(NameReservations::checkLegal);
    List<String> taken = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      (take(federate, name) ? taken : refused).add(name);
    }
    if (!taken.isEmpty()) {
      federate.call(
          CallbackRequest.newBuilder()
              .setMultipleObjectInstanceNameReservationSucceeded(
                  MultipleObjectInstanceNameReservationSucceeded.newBuilder()
                      .addAllObjectInstanceNames(taken)));
    }
    if (!refused.isEmpty()) {
      federate.call(
          CallbackRequest.newBuilder()
              .setMultipleObjectInstanceNameReservationFailed(
                  MultipleObjectInstanceNameReservationFailed.newBuilder()
                      .addAllObjectInstanceNames(refused)));
    }
  }

  private boolean take(Federate federate, String name) {
    if (instances.isNameInUse(name)) {
      return false;
    }
    Federate holder = holders.putIfAbsent(name, federate);
    return holder == null || (holder == federate && used.remove(name));
  }

  private void release(Federate federate, List<String> names) {
    names.forEach(name -> checkHeld(federate, name));
    for (String name : names) {
      holders.remove(name);
      used.remove(name);
    }
  }

  private void checkHeld(Federate federate, String name) {
    if (holders.get(name) != federate) {
      throw OBJECT_INSTANCE_NAME_NOT_RESERVED.because(
          "the federate has not reserved the name '" + name + "'");
    }
  }

  private static void checkLegal(String name) {
    if (name.isEmpty() || name.startsWith("HLA")) {
      throw ILLEGAL_NAME.because("'" + name + "': a name may not be empty or begin with HLA");
    }
  }
}
