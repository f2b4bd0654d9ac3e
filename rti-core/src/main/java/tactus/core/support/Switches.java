package tactus.core.support;

import static tactus.core.exception.ExceptionName.REPORT_SERVICE_INVOCATIONS_ARE_SUBSCRIBED;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETADVISORIESUSEKNOWNCLASSSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETALLOWRELAXEDDDMSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETAUTOMATICRESIGNDIRECTIVEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETAUTOPROVIDESWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETDELAYSUBSCRIPTIONEVALUATIONSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.GETNONREGULATEDGRANTSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETATTRIBUTERELEVANCEADVISORYSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETATTRIBUTESCOPEADVISORYSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETAUTOMATICRESIGNDIRECTIVEREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETCONVEYREGIONDESIGNATORSETSSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETEXCEPTIONREPORTINGSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETINTERACTIONRELEVANCEADVISORYSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETOBJECTCLASSRELEVANCEADVISORYSWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETSENDSERVICEREPORTSTOFILESWITCHREQUEST;
import static tactus.core.fedpro.CallRequest.CallRequestCase.SETSERVICEREPORTINGSWITCHREQUEST;

import java.util.function.Predicate;
import tactus.core.declaration.ClassRelevance;
import tactus.core.declaration.InteractionSubscribing;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.ResignDirective;
import tactus.core.federation.Services;
import tactus.core.fedpro.CallRequest;
import tactus.core.model.Switch;
import tactus.core.object.Relevance;
import tactus.core.wire.Reply;

/** Getting and setting switches, and the automatic resign directive (clause 10). */
public final class Switches {
  private final Services services;
  private final ClassRelevance relevance;

  public Switches(Federation federation, ClassRelevance relevance, Services services) {
    this.services = services;
    this.relevance = relevance;
    add(
        Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
        SETOBJECTCLASSRELEVANCEADVISORYSWITCHREQUEST,
        call -> call.getSetObjectClassRelevanceAdvisorySwitchRequest().getValue());
    add(
        Switch.ATTRIBUTE_RELEVANCE_ADVISORY,
        SETATTRIBUTERELEVANCEADVISORYSWITCHREQUEST,
        call -> call.getSetAttributeRelevanceAdvisorySwitchRequest().getValue());
    add(
        Switch.ATTRIBUTE_SCOPE_ADVISORY,
        SETATTRIBUTESCOPEADVISORYSWITCHREQUEST,
        call -> call.getSetAttributeScopeAdvisorySwitchRequest().getValue());
    add(
        Switch.INTERACTION_RELEVANCE_ADVISORY,
        SETINTERACTIONRELEVANCEADVISORYSWITCHREQUEST,
        call -> call.getSetInteractionRelevanceAdvisorySwitchRequest().getValue());
    add(
        Switch.CONVEY_REGION_DESIGNATOR_SETS,
        SETCONVEYREGIONDESIGNATORSETSSWITCHREQUEST,
        call -> call.getSetConveyRegionDesignatorSetsSwitchRequest().getValue());
    add(
        Switch.SERVICE_REPORTING,
        SETSERVICEREPORTINGSWITCHREQUEST,
        call -> call.getSetServiceReportingSwitchRequest().getValue());
    add(
        Switch.EXCEPTION_REPORTING,
        SETEXCEPTIONREPORTINGSWITCHREQUEST,
        call -> call.getSetExceptionReportingSwitchRequest().getValue());
    add(
        Switch.SEND_SERVICE_REPORTS_TO_FILE,
        SETSENDSERVICEREPORTSTOFILESWITCHREQUEST,
        call -> call.getSetSendServiceReportsToFileSwitchRequest().getValue());
    addGetter(Switch.DELAY_SUBSCRIPTION_EVALUATION, GETDELAYSUBSCRIPTIONEVALUATIONSWITCHREQUEST);
    addGetter(Switch.ADVISORIES_USE_KNOWN_CLASS, GETADVISORIESUSEKNOWNCLASSSWITCHREQUEST);
    addGetter(Switch.ALLOW_RELAXED_DDM, GETALLOWRELAXEDDDMSWITCHREQUEST);
    addGetter(Switch.NON_REGULATED_GRANT, GETNONREGULATEDGRANTSWITCHREQUEST);
    services.query(
        GETAUTOPROVIDESWITCHREQUEST, (federate, call) -> Reply.flag(federation.autoProvides()));
    services.query(
        GETAUTOMATICRESIGNDIRECTIVEREQUEST,
        (federate, call) -> Reply.number(federate.automaticResign().action().getNumber()));
    services.command(
        SETAUTOMATICRESIGNDIRECTIVEREQUEST,
        (federate, call) ->
            federate.setAutomaticResign(
                new ResignDirective(call.getSetAutomaticResignDirectiveRequest().getValue())));
  }

  /** Sets one of a federate's switches. Relevance that already holds is advised at once. */
  public void set(Federate federate, Switch which, boolean on) {
    if (which == Switch.SERVICE_REPORTING
        && on
        && InteractionSubscribing.hearsServiceReports(federate)) {
      throw REPORT_SERVICE_INVOCATIONS_ARE_SUBSCRIBED.because(
          "a federate that subscribes to service reports cannot be reported on");
    }
    federate.setSwitch(which, on);
    relevance.advise();
    if (which == Switch.ATTRIBUTE_RELEVANCE_ADVISORY) {
      federate.views().forEach(view -> Relevance.advise(view.instance()));
    }
  }

  /** Adds the call that sets a switch, and the one numbered just before it, which gets it. */
  private void add(Switch which, CallRequest.CallRequestCase setter, Predicate<CallRequest> value) {
    services.command(setter, (federate, call) -> set(federate, which, value.test(call)));
    addGetter(which, CallRequest.CallRequestCase.forNumber(setter.getNumber() - 1));
  }

  private void addGetter(Switch which, CallRequest.CallRequestCase getter) {
    services.query(getter, (federate, call) -> Reply.flag(federate.isOn(which)));
  }
}
