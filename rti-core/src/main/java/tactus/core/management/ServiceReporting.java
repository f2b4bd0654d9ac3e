package tactus.core.management;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import tactus.core.boundary.Input;
import tactus.core.exception.ServiceException;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.ServiceGroup;
import tactus.core.model.Switch;
import tactus.core.wire.Callback;
import tactus.core.wire.Edition;
import tactus.core.wire.Reply;

/**
 * Reports the services and exceptions of the federates whose switches ask for that.
 *
 * <p>Reports wait until the call in hand is done, so that a call comes before the callbacks that it
 * caused, and so that nothing is posted to an inbox that is delivering.
 */
final class ServiceReporting {
  private static final int LAST_GROUP = ServiceGroup.SUPPORT_SERVICES_VALUE;

  private final Federation federation;

  /** The federates whose service reports go to a subscriber or a file. */
  private final Map<Federate, FederateObject> reported = new LinkedHashMap<>();

  private final List<Runnable> pending = new ArrayList<>();
  private int depth;
  private boolean fileFailed;

  ServiceReporting(Federation federation) {
    this.federation = federation;
  }

  static Datum describe(ServiceException exception) {
    Function<Edition, Datum> text =
        edition -> Datum.text(edition.nameOf(exception.name()) + ": " + exception.details());
    return new Datum.ByEdition(text.apply(Edition.EVOLVED), text.apply(Edition.HLA4));
  }

  /** To be called when a federate's switches, or anyone's interest in its reports, have changed. */
  void review(Federate federate, FederateObject object) {
    boolean toFile = federate.isOn(Switch.SEND_SERVICE_REPORTS_TO_FILE);
    boolean services =
        federate.isOn(Switch.SERVICE_REPORTING)
            && (toFile || serviceReport(federate).inGroups(0, LAST_GROUP).isHeard());
    boolean exceptions =
        federate.isOn(Switch.EXCEPTION_REPORTING) && exceptionReport(federate).isHeard();
    if (services && toFile) {
      object.nameReportFile();
    }
    reported.compute(federate, (unused, old) -> services ? object : null);
    federate.observe(
        services || exceptions, services ? callback -> calledBack(federate, callback) : null);
  }

  /** Stops reporting on a federate, once its resignation has been reported. */
  void resigned(Federate federate) {
    pending.add(() -> reported.remove(federate));
  }

  /** Serves a call, and reports it if the federate is observed once it has been served. */
  Reply serve(Federate federate, Supplier<CallRequest> call, Supplier<Reply> service) {
    int place = pending.size();
    depth++;
    try {
      Reply reply = service.get();
      if (federate.isObserved() && reported.containsKey(federate)) {
        called(place, federate, Invocation.ofCall(call.get(), reply, null, federation.timeKind()));
      }
      return reply;
    } catch (ServiceException exception) {
      if (federate.isObserved()) {
        called(
            place,
            federate,
            Invocation.ofCall(call.get(), Reply.NONE, exception, federation.timeKind()));
      }
      throw exception;
    } finally {
      depth--;
      flush();
    }
  }

  void flush() {
    if (depth == 0 && !pending.isEmpty()) {
      // A report that is delivered may itself be a callback to report, which lengthens the list.
      try {
        for (int i = 0; i < pending.size(); i++) {
          pending.get(i).run();
        }
      } finally {
        pending.clear();
      }
    }
  }

  private void called(int place, Federate federate, Invocation invocation) {
    FederateObject object = reported.get(federate);
    pending.add(
        place,
        () -> {
          if (object != null) {
            report(federate, invocation, object.takeSerialNumber());
          }
          ServiceException exception = invocation.exception();
          if (exception != null && federate.isOn(Switch.EXCEPTION_REPORTING)) {
            exceptionReport(federate)
                .with("HLAservice", invocation.serviceName())
                .with("HLAexception", describe(exception))
                .send();
          }
        });
  }

  private void calledBack(Federate federate, Callback callback) {
    Invocation invocation = Invocation.ofCallback(callback, federation.timeKind());
    if (invocation != null) {
      called(pending.size(), federate, invocation);
    }
  }

  private void report(Federate federate, Invocation invocation, int serialNumber) {
    if (federate.isOn(Switch.SEND_SERVICE_REPORTS_TO_FILE)) {
      federation.context().files().writeReport(federate.name(), invocation.toJson(serialNumber));
      return;
    }
    int group = invocation.group().getNumber();
    ServiceException exception = invocation.exception();
    serviceReport(federate)
        .inGroups(group, group)
        .with("HLAservice", invocation.serviceName())
        .with(Edition.HLA4, "HLAserviceType", new Datum.Int16(group))
        .with("HLAsuccessIndicator", Datum.flag(exception == null))
        .with(
            "HLAsuppliedArguments",
            Datum.array(invocation.supplied().stream().map(Argument::toDatum)))
        .with(Edition.HLA4, "HLAreturnedArgument", invocation.result().toDatum())
        .with(
            Edition.EVOLVED,
            "HLAreturnedArguments",
            Datum.array(invocation.returned().stream().map(Argument::toDatum)))
        .with("HLAexception", exception == null ? Datum.text("") : describe(exception))
        .with("HLAserialNumber", Datum.number(serialNumber))
        .send();
  }

  /** A file that cannot be written is logged once, until it can be again. */
  void onWritten(Input.ReportWritten outcome) {
    String failure = outcome.failure();
    if (failure != null && !fileFailed) {
      federation
          .context()
          .warn(
              "the service reports of '" + outcome.federate() + "' cannot be written: " + failure);
    }
    fileFailed = failure != null;
  }

  /**
   * A federate that is reported on gets no service reports, even through a superclass, since each
   * would cause another.
   */
  private Report serviceReport(Federate subject) {
    return Report.about(federation, subject, "HLAreportServiceInvocation")
        .onlyTo(each -> !each.isOn(Switch.SERVICE_REPORTING));
  }

  private Report exceptionReport(Federate subject) {
    return Report.about(federation, subject, "HLAreportException");
  }
}
