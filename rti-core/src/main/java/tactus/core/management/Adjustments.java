package tactus.core.management;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import tactus.core.federate.BitSets;
import tactus.core.federate.Definitions;
import tactus.core.federation.Federate;
import tactus.core.federation.ResignDirective;
import tactus.core.federation.View;
import tactus.core.fedpro.ObjectInstanceHandle;
import tactus.core.fedpro.ResignAction;
import tactus.core.model.Attribute;
import tactus.core.model.Switch;

/**
 * The interactions under {@code HLAadjust}. Each decodes all it needs before it changes anything.
 */
final class Adjustments {
  private static final String PREFIX = "HLAfederate.HLAadjust.";
  private static final String RESIGN_ACTION = "HLAautomaticResignAction";

  private final Parts parts;

  Adjustments(Parts parts, Function<Federate, FederateObject> objects, Commands commands) {
    this.parts = parts;
    commands.add(
        PREFIX + "HLAsetTiming",
        command ->
            objects
                .apply(command.subject())
                .setPeriod(command.number("HLAreportPeriod", 0, Integer.MAX_VALUE)));
    commands.add(PREFIX + "HLAmodifyAttributeState", this::modifyAttributeState);
    commands.add(PREFIX + "HLAsetSwitches", this::setSwitches);
    commands.add(
        PREFIX + "HLAsetServiceReporting",
        command -> setReporting(command, Switch.SERVICE_REPORTING));
    commands.add(
        PREFIX + "HLAsetExceptionReporting",
        command -> setReporting(command, Switch.EXCEPTION_REPORTING));
    commands.add(
        "HLAfederation.HLAadjust.HLAsetSwitches",
        command -> parts.federation().setAutoProvide(command.flag("HLAautoProvide")));
  }

  private void setReporting(Command command, Switch which) {
    parts.switches().set(command.subject(), which, command.flag("HLAreportingState"));
  }

  private void setSwitches(Command command) {
    Federate subject = command.subject();
    Map<Switch, Boolean> settings = new EnumMap<>(Switch.class);
    FederateObject.SWITCHES.forEach(
        (name, which) -> {
          if (command.has(name)) {
            settings.put(which, command.flag(name));
          }
        });
    ResignAction action = command.has(RESIGN_ACTION) ? command.resignAction(RESIGN_ACTION) : null;
    if (settings.isEmpty() && action == null) {
      throw Refusal.ofParameter("no switch is given");
    }
    // Only this one can be refused, so it goes first.
    Boolean serviceReporting = settings.remove(Switch.SERVICE_REPORTING);
    if (serviceReporting != null) {
      parts.switches().set(subject, Switch.SERVICE_REPORTING, serviceReporting);
    }
    settings.forEach((which, on) -> parts.switches().set(subject, which, on));
    if (action != null) {
      subject.setAutomaticResign(new ResignDirective(action));
    }
  }

  private void modifyAttributeState(Command command) {
    Federate subject = command.subject();
    ObjectInstanceHandle instance = command.instance();
    int handle = command.handle("HLAattribute");
    boolean owned = command.flag("HLAattributeState");
    parts.federation().checkActive();
    View view = subject.view(instance);
    Attribute attribute = Definitions.attribute(view.knownClass(), handle);
    if (view.instance().isOwnedByRti(handle)) {
      throw Refusal.because(
          attribute.name() + " of '" + view.known().name() + "' is owned by the RTI");
    }
    if (view.instance().isDeleted()) {
      throw Refusal.because("'" + view.known().name() + "' has been deleted");
    }
    if (owned) {
      subject.state().publications().checkPublished(view.knownClass(), BitSets.of(handle));
    }
    parts.transfers().impose(view, handle, owned);
  }
}
