package tactus.core.federation;

import static java.util.Objects.requireNonNull;
import static tactus.core.exception.ExceptionName.FEDERATE_NAME_ALREADY_IN_USE;
import static tactus.core.exception.ExceptionName.INVALID_FEDERATE_HANDLE;
import static tactus.core.exception.ExceptionName.RTI_INTERNAL_ERROR;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Activity;
import tactus.core.federate.Definitions;
import tactus.core.federate.FederateState;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectModelChanged;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.ObjectClass;
import tactus.core.model.ObjectModel;
import tactus.core.model.Switch;
import tactus.core.saved.SavedFederate;
import tactus.core.saved.SavedFederation;

/** What the service groups of one federation execution share: its model, federates and objects. */
public final class Federation {
  private final String name;
  private final TimeKind timeKind;
  private final FederationContext context;
  private final List<Federate> federates = new ArrayList<>();
  private final List<Federate> federatesView = Collections.unmodifiableList(federates);
  private final ObjectInstances instances = new ObjectInstances();
  private final Changes changes = new Changes();
  private Fdd fdd;
  private boolean autoProvide;
  private int lastHandle;
  private int lastRegion;
  private long lastSerial;

  public Federation(FederationContext context, Fdd fdd) {
    this.name = context.setup().name();
    this.timeKind = context.setup().timeKind();
    this.fdd = fdd;
    this.context = context;
    this.autoProvide = fdd.model().isEnabled(Switch.AUTO_PROVIDE);
  }

  public String name() {
    return name;
  }

  public TimeKind timeKind() {
    return timeKind;
  }

  public FederationContext context() {
    return context;
  }

  /** Returns the wall time of the input that is being served. */
  public long nowNanos() {
    return context.nowNanos();
  }

  public Changes changes() {
    return changes;
  }

  public Fdd fdd() {
    return fdd;
  }

  public ObjectModel model() {
    return fdd.model();
  }

  public ObjectInstances instances() {
    return instances;
  }

  public ObjectClass classOf(ObjectInstance instance) {
    return Definitions.objectClass(model(), instance.registeredClass());
  }

  /** Returns the instances of a class and its subclasses, deleted ones that are still known too. */
  public Stream<ObjectInstance> instancesOf(ObjectClass objectClass) {
    return instances.all().stream()
        .filter(instance -> classOf(instance).isOrExtends(objectClass.handle()));
  }

  public boolean autoProvides() {
    return autoProvide;
  }

  public void setAutoProvide(boolean on) {
    autoProvide = on;
  }

  public long nextSerial() {
    return ++lastSerial;
  }

  public int nextRegionHandle() {
    if (lastRegion == Integer.MAX_VALUE) {
      throw RTI_INTERNAL_ERROR.because("the federation has used all its region handles");
    }
    return ++lastRegion;
  }

  /** Returns a live view, in the order that they joined. */
  public List<Federate> federates() {
    return federatesView;
  }

  public @Nullable Federate find(int handle) {
    return federates.stream().filter(each -> each.handle() == handle).findFirst().orElse(null);
  }

  public @Nullable Federate find(String federateName) {
    return federates.stream()
        .filter(each -> each.name().equals(federateName))
        .findFirst()
        .orElse(null);
  }

  /** Returns a federate that is known to be joined. */
  public Federate get(int handle) {
    return requireNonNull(find(handle));
  }

  /** Checks that a handle was ever given to a federate, whether or not that is still joined. */
  public int checkHandle(int handle) {
    if (handle < 1 || handle > lastHandle) {
      throw INVALID_FEDERATE_HANDLE.because("no federate ever had the handle " + handle);
    }
    return handle;
  }

  /** Throws if any federate is saving or restoring. */
  public void checkActive() {
    federates.forEach(federate -> federate.state().activity().checkActive());
  }

  /**
   * Adds a federate and its modules.
   *
   * @param requestedName empty to have a name made up
   */
  public Federate add(
      String requestedName, String type, List<ModuleSource> modules, Recipient recipient) {
    checkActive();
    if (find(requestedName) != null) {
      throw FEDERATE_NAME_ALREADY_IN_USE.because(
          "a federate named '" + requestedName + "' has already joined '" + name + "'");
    }
    extendModel(modules);
    int handle = ++lastHandle;
    String federateName = requestedName;
    for (int n = handle; federateName.isEmpty() || find(federateName) != null; n++) {
      federateName = "HLAfederate" + n;
    }
    Federate federate =
        new Federate(federateName, type, newState(handle), recipient, context, changes);
    enlist(federate);
    sendModel(federate);
    return federate;
  }

  public void remove(Federate federate) {
    federates.remove(federate);
    federate.pressure().onLeft();
    for (int i = 0; i < federates.size(); i++) {
      federates.get(i).position = i;
    }
    changes.noteEverything();
  }

  private void enlist(Federate federate) {
    federate.position = federates.size();
    federates.add(federate);
    changes.noteEverything();
  }

  /** Gives librti the object model to mirror. */
  public void sendModel(Federate federate) {
    if (federate.recipient().hasFastPath()) {
      federate.callNow(
          CallbackRequest.newBuilder()
              .setObjectModelChanged(
                  ObjectModelChanged.newBuilder()
                      .setObjectModel(ByteString.copyFrom(model().encode()))));
    }
  }

  public void save(SavedFederation.Builder saved) {
    saved
        .setName(name)
        .setTimeImplementation(timeKind.standardName())
        .setFdd(ByteString.copyFrom(fdd.encode()))
        .setAutoProvide(autoProvide)
        .setLastFederate(lastHandle)
        .setLastRegion(lastRegion)
        .setLastSerial(lastSerial);
    instances.save(saved);
    federates.forEach(federate -> saved.addFederates(federate.save()));
  }

  /** Fills an empty federation, but for the inboxes. Its federates are left frozen. */
  public void restore(SavedFederation saved, IntFunction<Recipient> recipients) {
    autoProvide = saved.getAutoProvide();
    lastHandle = saved.getLastFederate();
    lastRegion = saved.getLastRegion();
    lastSerial = saved.getLastSerial();
    Map<Integer, ObjectInstance> byHandle = instances.restore(saved);
    for (SavedFederate each : saved.getFederatesList()) {
      FederateState state = newState(each.getState().getHandle());
      state.restore(each.getState());
      state.setActivity(Activity.RESTORING);
      Federate federate =
          new Federate(
              each.getName(),
              each.getType(),
              state,
              recipients.apply(state.handle()),
              context,
              changes);
      federate.restore(each, byHandle);
      enlist(federate);
    }
  }

  private FederateState newState(int handle) {
    return new FederateState(
        handle,
        timeKind,
        model(),
        region -> federates.stream().anyMatch(each -> each.state().regions().contains(region)));
  }

  private void extendModel(List<ModuleSource> modules) {
    Fdd extended = fdd.with(modules);
    if (extended != fdd) {
      autoProvide |=
          extended.model().isEnabled(Switch.AUTO_PROVIDE)
              && !model().isEnabled(Switch.AUTO_PROVIDE);
      fdd = extended;
      for (Federate federate : federates) {
        federate.state().setModel(model());
        sendModel(federate);
      }
    }
  }
}
