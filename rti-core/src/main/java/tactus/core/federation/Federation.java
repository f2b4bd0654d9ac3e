package tactus.core.federation;

import static tactus.core.exception.ExceptionName.FEDERATE_NAME_ALREADY_IN_USE;
import static tactus.core.exception.ExceptionName.INVALID_FEDERATE_HANDLE;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.FederateState;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.ObjectModelChanged;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.model.ObjectModel;

/** What the service groups of one federation execution share: its model and its federates. */
public final class Federation {
  private final String name;
  private final TimeKind timeKind;
  private final List<Federate> federates = new ArrayList<>();
  private final List<Federate> federatesView = Collections.unmodifiableList(federates);
  private Fdd fdd;
  private int lastHandle;

  public Federation(String name, TimeKind timeKind, Fdd fdd) {
    this.name = name;
    this.timeKind = timeKind;
    this.fdd = fdd;
  }

  public String name() {
    return name;
  }

  public TimeKind timeKind() {
    return timeKind;
  }

  public ObjectModel model() {
    return fdd.model();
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

  /** Checks that a handle was ever given to a federate, whether or not that is still joined. */
  public int checkHandle(int handle) {
    if (handle < 1 || handle > lastHandle) {
      throw INVALID_FEDERATE_HANDLE.because("no federate ever had the handle " + handle);
    }
    return handle;
  }

  /**
   * Adds a federate and its modules.
   *
   * @param requestedName empty to have a name made up
   */
  public Federate add(
      String requestedName, String type, List<ModuleSource> modules, Recipient recipient) {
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
        new Federate(federateName, type, new FederateState(handle, timeKind, model()), recipient);
    federates.add(federate);
    sendModel(federate);
    return federate;
  }

  public void remove(Federate federate) {
    federates.remove(federate);
  }

  private void extendModel(List<ModuleSource> modules) {
    Fdd extended = modules.isEmpty() ? fdd : fdd.with(modules);
    if (extended != fdd) {
      fdd = extended;
      for (Federate federate : federates) {
        federate.state().setModel(model());
        sendModel(federate);
      }
    }
  }

  private void sendModel(Federate federate) {
    if (federate.recipient().hasFastPath()) {
      federate.call(
          CallbackRequest.newBuilder()
              .setObjectModelChanged(
                  ObjectModelChanged.newBuilder()
                      .setObjectModel(ByteString.copyFrom(model().encode()))));
    }
  }
}
