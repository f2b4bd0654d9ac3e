package tactus.core.management;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.model.Switch;
import tactus.core.ordered.Ordered;
import tactus.core.save.Saving;

/** The attributes of the one instance of {@code HLAmanager.HLAfederation}. */
final class FederationObject {
  private FederationObject() {}

  static ManagedObject register(Federation federation, Saving saving) {
    ManagedObject object = new ManagedObject(federation, null);
    object.addStatic("HLAfederationName", () -> Datum.text(federation.name()));
    object.addStatic("HLAMIMdesignator", () -> Datum.text(federation.fdd().mim().designator()));
    object.addStatic(
        "HLAtimeImplementationName", () -> Datum.text(federation.timeKind().standardName()));
    Ordered.mapOf(
            Map.entry("HLAadvisoriesUseKnownClass", Switch.ADVISORIES_USE_KNOWN_CLASS),
            Map.entry("HLAdelaySubscriptionEvaluation", Switch.DELAY_SUBSCRIPTION_EVALUATION),
            Map.entry("HLAnonRegulatedGrant", Switch.NON_REGULATED_GRANT),
            Map.entry("HLAallowRelaxedDDM", Switch.ALLOW_RELAXED_DDM))
        .forEach(
            (name, which) ->
                object.addStatic(name, () -> Datum.flag(federation.model().isEnabled(which))));
    object.addConditional(
        "HLAfederatesInFederation",
        () -> Datum.handles(federation.federates().stream().mapToInt(Federate::handle)));
    object.addConditional(
        "HLAFOMmoduleDesignatorList",
        () ->
            Datum.array(
                federation.fdd().modules().stream().map(each -> Datum.text(each.designator()))));
    object.addConditional("HLAcurrentFDD", () -> new Datum.Document(federation.fdd()));
    object.addConditional("HLAautoProvide", () -> Datum.flag(federation.autoProvides()));
    object.addConditional("HLAlastSaveName", () -> nameOf(saving.last()));
    object.addConditional("HLAlastSaveTime", () -> timeOf(saving.last()));
    object.addConditional("HLAnextSaveName", () -> nameOf(saving.next()));
    object.addConditional("HLAnextSaveTime", () -> timeOf(saving.next()));
    return object;
  }

  private static Datum nameOf(Saving.@Nullable Request save) {
    return Datum.text(save == null ? "" : save.label());
  }

  private static Datum timeOf(Saving.@Nullable Request save) {
    return Datum.time(save == null ? null : save.time());
  }
}
