package tactus.core.management;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tactus.core.exception.ServiceException;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.model.InteractionClass;
import tactus.core.wire.Send;

/** The table of which code acts on which MOM interaction. */
final class Commands {
  private final Federation federation;
  private final int manager;
  private final Map<Integer, Consumer<Command>> actions = new LinkedHashMap<>();

  Commands(Federation federation) {
    this.federation = federation;
    this.manager = requireNonNull(federation.model().interactionClass("HLAmanager")).handle();
  }

  /** Adds an interaction, named from below {@code HLAmanager}. */
  void add(String name, Consumer<Command> action) {
    actions.put(
        requireNonNull(federation.model().interactionClass("HLAmanager." + name), name).handle(),
        action);
  }

  /** Returns the class at which the RTI receives an interaction, or null if it does not. */
  @Nullable InteractionClass receivedAs(int sentClass) {
    InteractionClass each = federation.model().interactionClass(sentClass);
    if (each == null || !each.isOrExtends(manager)) {
      return null;
    }
    while (each != null && !actions.containsKey(each.handle())) {
      each = each.parent();
    }
    return each;
  }

  /**
   * Acts on an interaction that the RTI receives. The sender learns of a failure only by report.
   */
  void act(Federate sender, Send send) {
    InteractionClass type = requireNonNull(receivedAs(send.target()));
    Command command = new Command(federation, sender, type, send.values());
    try {
      requireNonNull(actions.get(type.handle())).accept(command);
    } catch (Refusal refusal) {
      report(
          command,
          type,
          Datum.text(String.valueOf(refusal.getMessage())),
          refusal.isParameterError());
    } catch (ServiceException exception) {
      report(command, type, ServiceReporting.describe(exception), false);
    }
  }

  private void report(
      Command command, InteractionClass type, Datum problem, boolean parameterError) {
    Federate about;
    try {
      about = command.subject();
    } catch (Refusal noSubject) {
      about = command.sender();
    }
    Report.about(federation, about, "HLAreportMOMexception")
        .with("HLAservice", Datum.text(type.name()))
        .with("HLAexception", problem)
        .with("HLAparameterError", Datum.flag(parameterError))
        .send();
  }
}
