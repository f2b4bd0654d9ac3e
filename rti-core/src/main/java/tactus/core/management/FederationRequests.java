package tactus.core.management;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import tactus.core.federation.Federation;
import tactus.core.fom.ModuleSource;
import tactus.core.synchronization.SynchronizationPoints;

/** Answers the interactions under {@code HLAfederation.HLArequest}. */
final class FederationRequests {
  private static final String PREFIX = "HLAfederation.HLArequest.";
  private static final String POINT_NAME = "HLAsyncPointName";
  private static final int MOVING_TO_POINT = 2;
  private static final int WAITING_FOR_THE_REST = 3;

  private final Federation federation;
  private final SynchronizationPoints points;

  FederationRequests(Parts parts, Commands commands) {
    federation = parts.federation();
    points = parts.points();
    commands.add(
        PREFIX + "HLArequestSynchronizationPoints",
        command ->
            Report.ofFederation(federation, "HLAreportSynchronizationPoints")
                .with("HLAsyncPoints", Datum.array(points.labels().stream().map(Datum::text)))
                .send());
    commands.add(
        PREFIX + "HLArequestSynchronizationPointStatus",
        command -> {
          // The 2010 MIM gives this request no parameter with which to name a point.
          boolean all = command.isEvolved() && !command.has(POINT_NAME);
          (all ? points.labels() : List.of(command.text(POINT_NAME))).forEach(this::reportStatus);
        });
    commands.add(
        PREFIX + "HLArequestFOMmoduleData",
        command -> {
          List<ModuleSource> modules = federation.fdd().modules();
          reportModule(
              command,
              Report.ofFederation(federation, "HLAreportFOMmoduleData"),
              modules.size(),
              modules::get);
        });
    commands.add(
        PREFIX + "HLArequestMIMdata",
        command ->
            Report.ofFederation(federation, "HLAreportMIMdata")
                .with("HLAMIMdata", Datum.text(federation.fdd().mim().text()))
                .send());
  }

  static void reportModule(
      Command command, Report report, int count, IntFunction<ModuleSource> modules) {
    int index = command.number("HLAFOMmoduleIndicator", Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (index < 0 || index >= count) {
      throw Refusal.because(
          "there is no module " + index + " in a list of " + count + "; the first is 0");
    }
    report
        .with("HLAFOMmoduleIndicator", Datum.number(index))
        .with("HLAFOMmoduleData", Datum.text(modules.apply(index).text()))
        .send();
  }

  private void reportStatus(String label) {
    Stream<Datum> statuses =
        points.achievements(label).entrySet().stream()
            .map(
                each ->
                    Datum.fields(
                        Datum.handle(each.getKey().handle()),
                        Datum.number(each.getValue() ? WAITING_FOR_THE_REST : MOVING_TO_POINT)));
    Report.ofFederation(federation, "HLAreportSynchronizationPointStatus")
        .with(POINT_NAME, Datum.text(label))
        .with("HLAsyncPointFederates", Datum.array(statuses))
        .send();
  }
}
