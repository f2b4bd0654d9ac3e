package tactus.core.federation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.Activity;
import tactus.core.federate.FederateState;
import tactus.core.federate.KnownObject;
import tactus.core.federate.TimeState;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.fedpro.MirrorRevoked;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ResignAction;
import tactus.core.model.Switch;
import tactus.core.saved.SavedAssociation;
import tactus.core.saved.SavedFederate;
import tactus.core.wire.Callback;
import tactus.core.wire.Handles;

/** A joined federate, as the executive sees it. */
public final class Federate {
  private final String name;
  private final String type;
  private final FederateState state;
  private final Recipient recipient;
  private final Subscriptions subscriptions;
  private final Inbox inbox;
  private final Pressure pressure;
  private final Statistics statistics;
  private final Map<Integer, View> views = new LinkedHashMap<>();
  private final Set<Switch> switches = EnumSet.noneOf(Switch.class);

  /**
   * The callbacks that are held back while it saves or restores. It has not seen them, so they go
   * into the executive's save.
   */
  private final List<Callback> held = new ArrayList<>();

  private ResignDirective automaticResign;
  private boolean mirrorRevoked;
  private @Nullable Consumer<Callback> callbackObserver;
  private boolean observed;

  /** Kept by {@link Federation}. */
  int position;

  /** Kept by {@link Changes}. */
  boolean touched;

  Federate(
      String name,
      String type,
      FederateState state,
      Recipient recipient,
      FederationContext context,
      Changes changes) {
    this.inbox = new Inbox(this, changes);
    this.pressure = new Pressure(this, context.setup().queueLimitBytes());
    this.name = name;
    this.type = type;
    this.state = state;
    this.recipient = recipient;
    this.statistics = new Statistics(context);
    this.subscriptions = new Subscriptions(state);
    this.automaticResign = new ResignDirective(state.model().automaticResignAction());
    Stream.of(Switch.values()).filter(state.model()::isEnabled).forEach(switches::add);
  }

  public int handle() {
    return state.handle();
  }

  /** Returns its place in {@link Federation#federates}, which shifts when another leaves. */
  public int position() {
    return position;
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  public FederateState state() {
    return state;
  }

  public TimeState time() {
    return state.time();
  }

  public Recipient recipient() {
    return recipient;
  }

  public Subscriptions subscriptions() {
    return subscriptions;
  }

  public Inbox inbox() {
    return inbox;
  }

  public Pressure pressure() {
    return pressure;
  }

  public Statistics statistics() {
    return statistics;
  }

  /** Returns whether its calls, or at least those that fail, are being reported. */
  public boolean isObserved() {
    return observed;
  }

  /** Sets what is reported of it. The executive can report only the calls that reach it. */
  public void observe(boolean calls, @Nullable Consumer<Callback> callbacks) {
    observed = calls;
    callbackObserver = callbacks;
    if (calls) {
      revokeMirror();
    }
  }

  public boolean isOn(Switch which) {
    return switches.contains(which);
  }

  public void setSwitch(Switch which, boolean on) {
    if (on) {
      switches.add(which);
    } else {
      switches.remove(which);
    }
  }

  public ResignDirective automaticResign() {
    return automaticResign;
  }

  public void setAutomaticResign(ResignDirective directive) {
    automaticResign = directive;
  }

  /** Returns a live view, in the order that they became known. */
  public Collection<View> views() {
    return Collections.unmodifiableCollection(views.values());
  }

  public @Nullable View findView(int object) {
    return views.get(object);
  }

  /** Returns its view of an instance, or throws {@code ObjectInstanceNotKnown}. */
  public View view(int object) {
    View view = views.get(object);
    return view != null ? view : requireNonNull(views.get(state.objects().get(object).handle()));
  }

  public View view(ObjectInstanceHandle object) {
    return view(Handles.of(object));
  }

  /** Makes an instance known to it. */
  public View know(ObjectInstance instance, KnownObject known) {
    View view = new View(this, instance, known);
    state.objects().add(known);
    views.put(instance.handle(), view);
    instance.add(view);
    return view;
  }

  public void forget(View view) {
    state.objects().forget(view.instance().handle());
    views.remove(view.instance().handle());
    view.end();
  }

  /** Returns whether it is saving or restoring, during which nothing else may reach it. */
  public boolean isFrozen() {
    return state.activity() != Activity.ACTIVE;
  }

  /** Sends a callback, or holds it until the federate has finished saving or restoring. */
  public void call(CallbackRequest.Builder callback) {
    if (isFrozen()) {
      held.add(new Callback.Other(callback.build()));
    } else {
      callNow(callback);
    }
  }

  /** Sends a callback even to a federate that is saving or restoring. */
  public void callNow(CallbackRequest.Builder callback) {
    send(new Callback.Other(callback.build()));
  }

  /** The one way by which a callback leaves for the federate. */
  public void send(Callback callback) {
    recipient.send(callback);
    if (callbackObserver != null) {
      callbackObserver.accept(callback);
    }
  }

  /** Ends a save or a restore, and sends what it held back. */
  public void thaw() {
    state.setActivity(Activity.ACTIVE);
    held.forEach(this::send);
    held.clear();
    inbox.releaseReceiveOrder();
  }

  /** Returns whether it is a librti that checks its own calls. */
  public boolean hasMirror() {
    return recipient.hasFastPath() && !mirrorRevoked;
  }

  /** Makes librti ask the executive from now on, for a change that its mirror cannot follow. */
  public void revokeMirror() {
    if (hasMirror()) {
      mirrorRevoked = true;
      callNow(CallbackRequest.newBuilder().setMirrorRevoked(MirrorRevoked.getDefaultInstance()));
    }
  }

  SavedFederate save() {
    SavedFederate.Builder saved =
        SavedFederate.newBuilder()
            .setName(name)
            .setType(type)
            .setState(state.save())
            .setStatistics(statistics.save(views.values()))
            .setAutomaticResignAction(automaticResign.action().getNumber());
    switches.forEach(each -> saved.addSwitches(each.name()));
    subscriptions.save(saved);
    views.values().forEach(view -> view.save(saved));
    inbox.save(saved);
    held.forEach(callback -> saved.addHeldCallbacks(callback.toBytes()));
    return saved.build();
  }

  /** Fills a federate whose state is restored already. Its inbox is left to the caller. */
  void restore(SavedFederate saved, Map<Integer, ObjectInstance> instances) {
    switches.clear();
    saved.getSwitchesList().forEach(each -> switches.add(Switch.valueOf(each)));
    automaticResign = new ResignDirective(ResignAction.forNumber(saved.getAutomaticResignAction()));
    subscriptions.restore(saved);
    statistics.restore(saved.getStatistics(), time().advance() != null);
    for (KnownObject known : List.copyOf(state.objects().all())) {
      know(requireNonNull(instances.get(known.handle())), known);
    }
    for (SavedAssociation association : saved.getAssociationsList()) {
      for (int region : association.getRegionsList()) {
        view(association.getInstance())
            .associate(association.getAttribute(), state.regions().get(region));
      }
    }
    saved.getHeldCallbacksList().forEach(bytes -> held.add(Callback.fromBytes(bytes)));
  }
}
