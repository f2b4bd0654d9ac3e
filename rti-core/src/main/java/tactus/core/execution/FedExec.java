package tactus.core.execution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.declaration.DeclarationManagement;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.Recipient;
import tactus.core.federation.ResignDirective;
import tactus.core.federation.Services;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ResignAction;
import tactus.core.fom.Fdd;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.TimeKind;
import tactus.core.object.Discovery;
import tactus.core.object.ObjectInstances;
import tactus.core.object.ObjectManagement;
import tactus.core.object.Router;
import tactus.core.support.SupportServices;
import tactus.core.synchronization.SynchronizationPoints;
import tactus.core.time.TimeManagement;
import tactus.core.wire.Advance;
import tactus.core.wire.Checked;
import tactus.core.wire.FastCall;
import tactus.core.wire.Reply;
import tactus.core.wire.Retraction;
import tactus.core.wire.Send;

/**
 * One federation execution, as a state machine: calls go in, and replies and callbacks come out.
 *
 * <p>It knows no socket, thread or clock, and one thread at a time may use it. A call that is
 * refused throws {@link ServiceException} and changes nothing.
 */
public final class FedExec {
  private final Federation federation;
  private final Services services = new Services();
  private final Router router;
  private final ObjectManagement objects;
  private final SynchronizationPoints synchronizationPoints;
  private final TimeManagement time;

  public FedExec(String name, TimeKind timeKind, Fdd fdd) {
    federation = new Federation(name, timeKind, fdd);
    ObjectInstances instances = new ObjectInstances();
    Discovery discovery = new Discovery(federation, instances);
    router = new Router(federation);
    objects = new ObjectManagement(federation, instances, discovery, router, services);
    synchronizationPoints = new SynchronizationPoints(federation, services);
    time = new TimeManagement(federation, services);
    new DeclarationManagement(discovery, services);
    new SupportServices(federation, services);
  }

  public String name() {
    return federation.name();
  }

  public TimeKind timeKind() {
    return federation.timeKind();
  }

  /**
   * Joins a federate.
   *
   * @param name empty to have one made up
   */
  public Federate join(String name, String type, List<ModuleSource> modules, Recipient recipient) {
    Federate federate = federation.add(name, type, modules, recipient);
    synchronizationPoints.joined(federate);
    return federate;
  }

  public void resign(Federate federate, ResignAction action) {
    ResignDirective directive = new ResignDirective(action);
    objects.checkResign(federate, directive);
    remove(federate, directive);
  }

  /** Resigns a federate that can no longer do so itself. */
  public void lose(Federate federate) {
    remove(federate, new ResignDirective(federation.model().automaticResignAction()));
  }

  /** Serves any call of a joined federate but resigning and the {@link FastCall}s. */
  public Reply call(Federate federate, CallRequest call) {
    Reply reply = services.call(federate, call);
    time.grantWhoeverIsReady();
    return reply;
  }

  /**
   * Serves a send or a time advance.
   *
   * @param checked null unless librti has checked the call, and so wants no reply
   */
  public Reply call(Federate federate, FastCall call, @Nullable Checked checked) {
    if (call instanceof Advance advance) {
      time.requestAdvance(federate, advance);
      time.grantWhoeverIsReady();
      return Reply.NONE;
    }
    Send send = (Send) call;
    Retraction retraction = router.send(federate, send, checked);
    if (retraction != null) {
      // With zero lookahead, a message at exactly GALT completes a Next Message Request Available.
      time.grantWhoeverIsReady();
    }
    return send.timed() && checked == null ? Retraction.reply(retraction) : Reply.NONE;
  }

  private void remove(Federate federate, ResignDirective directive) {
    federation.remove(federate);
    objects.resigned(federate, directive);
    synchronizationPoints.resigned(federate);
    time.grantWhoeverIsReady();
  }
}
