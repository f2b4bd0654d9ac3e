package tactus.core.management;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import tactus.core.federate.TimeState;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ObjectInstance;
import tactus.core.federation.Statistics;
import tactus.core.federation.Statistics.Event;
import tactus.core.federation.View;
import tactus.core.fom.ModuleSource;
import tactus.core.logicaltime.Bound;
import tactus.core.model.ObjectModel;
import tactus.core.model.Switch;
import tactus.core.ordered.Ordered;
import tactus.core.saved.SavedFederateObject;
import tactus.core.saved.SavedModule;
import tactus.core.time.TimeManagement;

/** One federate's instance of {@code HLAmanager.HLAfederate}, and what the MOM keeps about it. */
final class FederateObject {
  /** A federate's switches, by their names as attributes and as parameters. */
  static final Map<String, Switch> SWITCHES =
      Ordered.mapOf(
          Map.entry("HLAobjectClassRelevanceAdvisory", Switch.OBJECT_CLASS_RELEVANCE_ADVISORY),
          Map.entry("HLAattributeRelevanceAdvisory", Switch.ATTRIBUTE_RELEVANCE_ADVISORY),
          Map.entry("HLAattributeScopeAdvisory", Switch.ATTRIBUTE_SCOPE_ADVISORY),
          Map.entry("HLAinteractionRelevanceAdvisory", Switch.INTERACTION_RELEVANCE_ADVISORY),
          Map.entry("HLAconveyRegionDesignatorSets", Switch.CONVEY_REGION_DESIGNATOR_SETS),
          Map.entry("HLAconveyProducingFederate", Switch.CONVEY_PRODUCING_FEDERATE),
          Map.entry("HLAserviceReporting", Switch.SERVICE_REPORTING),
          Map.entry("HLAexceptionReporting", Switch.EXCEPTION_REPORTING),
          Map.entry("HLAsendServiceReportsToFile", Switch.SEND_SERVICE_REPORTS_TO_FILE));

  private static final Map<String, Event> COUNTS =
      Ordered.mapOf(
          Map.entry("HLAreflectionsReceived", Event.REFLECTION_RECEIVED),
          Map.entry("HLAupdatesSent", Event.UPDATE_CALL),
          Map.entry("HLAinteractionsReceived", Event.INTERACTION_RECEIVED),
          Map.entry("HLAinteractionsSent", Event.INTERACTION_SENT),
          Map.entry("HLAdirectedInteractionsReceived", Event.DIRECTED_RECEIVED),
          Map.entry("HLAdirectedInteractionsSent", Event.DIRECTED_SENT),
          Map.entry("HLAobjectInstancesUpdated", Event.INSTANCE_UPDATED),
          Map.entry("HLAobjectInstancesReflected", Event.INSTANCE_REFLECTED),
          Map.entry("HLAobjectInstancesDeleted", Event.DELETED),
          Map.entry("HLAobjectInstancesRemoved", Event.REMOVED),
          Map.entry("HLAobjectInstancesRegistered", Event.REGISTERED),
          Map.entry("HLAobjectInstancesDiscovered", Event.DISCOVERED));

  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final Federation federation;
  private final Federate federate;
  private final ManagedObject object;
  private final List<SavedModule> modules;
  private int periodSeconds;
  private long dueNanos;
  private int nextSerialNumber;
  private boolean hasReportFile;

  /** Registers the instance, for a federate that has just joined or one that is restored. */
  FederateObject(Parts parts, Federate federate, SavedFederateObject state) {
    federation = parts.federation();
    this.federate = federate;
    modules = state.getModulesList();
    periodSeconds = state.getReportPeriodSeconds();
    nextSerialNumber = state.getNextSerialNumber();
    object = new ManagedObject(federation, federate);
    if (state.getHasReportFile()) {
      nameReportFile();
    }
    addStatic();
    addConditional();
    addPeriodic(parts.time());
  }

  /** Returns the state of a federate that joined with these modules. */
  static SavedFederateObject joinedWith(List<ModuleSource> modules) {
    SavedFederateObject.Builder state = SavedFederateObject.newBuilder();
    Set<Long> seen = new LinkedHashSet<>();
    for (ModuleSource module : modules) {
      long fingerprint = fingerprint(module);
      if (seen.add(fingerprint)) {
        state.addModulesBuilder().setDesignator(module.designator()).setFingerprint(fingerprint);
      }
    }
    return state.build();
  }

  /** Returns the instances whose privilege to delete a federate holds. */
  static Stream<ObjectInstance> deletableBy(Federate federate) {
    return federate.views().stream()
        .filter(view -> view.known().owns(ObjectModel.PRIVILEGE_TO_DELETE))
        .map(View::instance)
        .filter(instance -> !instance.isDeleted());
  }

  ManagedObject object() {
    return object;
  }

  int moduleCount() {
    return modules.size();
  }

  /** Returns a module that it joined with. The federation keeps one copy of each. */
  ModuleSource module(int index) {
    SavedModule wanted = modules.get(index);
    return federation.fdd().modules().stream()
        .filter(each -> fingerprint(each) == wanted.getFingerprint())
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.because(
                    "the federation was restored without the module " + wanted.getDesignator()));
  }

  /** Sets the time between periodic updates; 0 stops them. */
  void setPeriod(int seconds) {
    periodSeconds = seconds;
    dueNanos = federation.nowNanos() + seconds * NANOS_PER_SECOND;
  }

  void resume() {
    setPeriod(periodSeconds);
    federate.statistics().restartClock();
  }

  /**
   * Asks for the periodic update if it is due. The schedule does not drift, and missed periods are
   * skipped.
   */
  void tick(long nowNanos) {
    if (periodSeconds > 0 && nowNanos - dueNanos >= 0) {
      long period = periodSeconds * NANOS_PER_SECOND;
      dueNanos += ((nowNanos - dueNanos) / period + 1) * period;
      object.requestPeriodic();
    }
  }

  int takeSerialNumber() {
    int serialNumber = nextSerialNumber;
    nextSerialNumber = (serialNumber + 1) & Integer.MAX_VALUE;
    return serialNumber;
  }

  SavedFederateObject save() {
    return SavedFederateObject.newBuilder()
        .setFederate(federate.handle())
        .addAllModules(modules)
        .setReportPeriodSeconds(periodSeconds)
        .setNextSerialNumber(nextSerialNumber)
        .setHasReportFile(hasReportFile)
        .build();
  }

  void nameReportFile() {
    hasReportFile = true;
    federation.context().files().nameReportFile(federate.name());
  }

  private String reportFile() {
    return hasReportFile ? federation.context().files().reportFile(federate.name()) : "";
  }

  private void addStatic() {
    object.addStatic("HLAfederateHandle", () -> Datum.handle(federate.handle()));
    object.addStatic("HLAfederateName", () -> Datum.text(federate.name()));
    object.addStatic("HLAfederateType", () -> Datum.text(federate.type()));
    object.addStatic("HLAfederateHost", () -> Datum.text(federate.recipient().host()));
    object.addStatic(
        "HLAFOMmoduleDesignatorList",
        () -> Datum.array(modules.stream().map(each -> Datum.text(each.getDesignator()))));
  }

  private void addConditional() {
    TimeState time = federate.time();
    object.addConditional("HLAtimeConstrained", () -> Datum.flag(time.isConstrained()));
    object.addConditional("HLAtimeRegulating", () -> Datum.flag(time.isRegulating()));
    object.addConditional(
        "HLAasynchronousDelivery", () -> Datum.flag(time.hasAsynchronousDelivery()));
    object.addConditional("HLAtimeManagerState", () -> Datum.flag(time.advance() != null));
    object.addConditional(
        "HLAfederateState",
        () ->
            Datum.number(
                switch (federate.state().activity()) {
                  case ACTIVE -> 1;
                  case SAVING -> 3;
                  case RESTORING -> 5;
                }));
    SWITCHES.forEach(
        (name, which) -> object.addConditional(name, () -> Datum.flag(federate.isOn(which))));
    object.addConditional(
        "HLAautomaticResignAction", () -> Datum.resignAction(federate.automaticResign().action()));
    object.addConditional("HLAreportServiceFile", () -> Datum.text(reportFile()));
  }

  private void addPeriodic(TimeManagement management) {
    TimeState time = federate.time();
    Statistics statistics = federate.statistics();
    object.addPeriodic("HLAlogicalTime", () -> Datum.time(time.time()));
    object.addPeriodic(
        "HLAlookahead", () -> Datum.time(time.isRegulating() ? time.actualLookahead() : null));
    object.addPeriodic("HLAGALT", () -> timeOf(management.galt(federate)));
    object.addPeriodic("HLALITS", () -> timeOf(management.lits(federate)));
    object.addPeriodic(
        "HLAROlength", () -> Datum.number(federate.inbox().inReceiveOrder().count()));
    object.addPeriodic("HLATSOlength", () -> Datum.number(federate.inbox().timestamped().count()));
    object.addPeriodic(
        "HLAobjectInstancesThatCanBeDeleted", () -> Datum.number(deletableBy(federate).count()));
    object.addPeriodic("HLAtimeGrantedTime", () -> Datum.number(statistics.takeGrantedMillis()));
    object.addPeriodic(
        "HLAtimeAdvancingTime", () -> Datum.number(statistics.takeAdvancingMillis()));
    COUNTS.forEach(
        (name, event) -> object.addPeriodic(name, () -> Datum.number(statistics.total(event))));
  }

  private static Datum timeOf(@Nullable Bound bound) {
    return Datum.time(bound == null ? null : bound.time());
  }

  private static long fingerprint(ModuleSource module) {
    byte[] content = module.content();
    CRC32C crc = new CRC32C();
    crc.update(content);
    return ((long) content.length << 32) | crc.getValue();
  }
}
