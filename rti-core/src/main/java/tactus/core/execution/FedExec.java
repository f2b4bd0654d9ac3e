package tactus.core.execution;

import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tactus.core.boundary.Input;
import tactus.core.boundary.Output;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.FederationContext;
import tactus.core.federation.FederationSetup;
import tactus.core.federation.Recipient;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.FederationExecutionMemberInformationSet;
import tactus.core.fedpro.MulticastReport;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.saved.SavedFederation;
import tactus.core.status.Contents;
import tactus.core.status.FederationStatus;
import tactus.core.trace.HandleNames;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.Reply;

/**
 * The services of one federation execution: calls go in, and replies and callbacks come out. An
 * {@code ExecutiveCore} turns its inputs into calls of these methods.
 *
 * <p>It knows no socket, file, thread or clock, and one thread at a time may use it. A call that is
 * refused throws {@code ServiceException} and changes nothing.
 */
public final class FedExec {
  private final FederationContext context;
  private ServiceGroups groups;
  private volatile FederationExecutionMemberInformationSet members =
      FederationExecutionMemberInformationSet.getDefaultInstance();

  public FedExec(FederationSetup setup) {
    context = new FederationContext(setup);
    groups = newGroups(setup.fdd());
  }

  public FederationSetup setup() {
    return context.setup();
  }

  public String name() {
    return setup().name();
  }

  public TimeKind timeKind() {
    return setup().timeKind();
  }

  /** Sets the wall time of the calls that follow. */
  public void advanceClockTo(long nanos) {
    context.advanceClockTo(nanos);
  }

  /** Returns the lines for the log and the file work that it has made, for its caller to take. */
  public Queue<Output> outputs() {
    return context.outputs();
  }

  /** Returns whether file work is under way whose outcome the federates may be told of. */
  public boolean awaitsFiles() {
    return context.files().awaitsOutcome();
  }

  public void onFileOutcome(Input.FileOutcome outcome) {
    context.files().onOutcome(outcome);
    groups.onFileOutcome(outcome);
  }

  /** Returns who is joined. Unlike the rest, any thread may ask. */
  public FederationExecutionMemberInformationSet members() {
    return members;
  }

  /**
   * Joins a federate.
   *
   * @param federateName empty to have one made up
   */
  public Federate join(
      String federateName, String type, List<ModuleSource> modules, Recipient recipient) {
    return groups.join(federateName, type, modules, recipient);
  }

  public void resign(Federate federate, ResignAction action) {
    groups.resign(federate, action);
  }

  /** Resigns a federate that can no longer do so itself, by its automatic resign directive. */
  public void lose(Federate federate, String fault) {
    groups.lose(federate, fault);
  }

  /** Serves any call of a joined federate but resigning and the {@link FastCall}s. */
  public Reply call(Federate federate, CallRequest call) {
    return groups.call(federate, call);
  }

  /**
   * Serves a send or a time advance.
   *
   * @param checked null unless librti has checked the call, and so wants no reply
   */
  public Reply call(Federate federate, FastCall call, @Nullable Checked checked) {
    return groups.call(federate, call, checked);
  }

  /** Takes what a federate has heard and counted of multicast. */
  public void onReport(Federate federate, MulticastReport report) {
    groups.onReport(federate, report);
  }

  /** Does what waits for the wall clock. To be called a few times a second. */
  public void tick() {
    groups.tick();
  }

  /** Returns its federates' times, queues and rates, and why each wait lasts. */
  public FederationStatus status() {
    return groups.status();
  }

  /** Returns a view that is good until the next call. */
  public Contents contents() {
    return new Contents(groups.federation());
  }

  /** Returns the names of its handles, which are good until the next call. */
  public HandleNames names() {
    return new HandleNames(groups.federation());
  }

  private ServiceGroups newGroups(Fdd fdd) {
    return new ServiceGroups(new Federation(context, fdd), this::build, this::publishMembers);
  }

  private Runnable build(SavedFederation saved, Fdd fdd, IntFunction<Recipient> recipients) {
    ServiceGroups restored = newGroups(fdd);
    restored.restore(saved, recipients);
    return () -> {
      groups = restored;
      publishMembers();
      context.note("'" + name() + "' is restored from '" + saved.getLabel() + "'");
      restored.resume();
    };
  }

  private void publishMembers() {
    var set = FederationExecutionMemberInformationSet.newBuilder();
    for (Federate federate : groups.federation().federates()) {
      set.addFederationExecutionMemberInformationBuilder()
          .setFederateName(federate.name())
          .setFederateType(federate.type());
    }
    members = set.build();
  }
}
