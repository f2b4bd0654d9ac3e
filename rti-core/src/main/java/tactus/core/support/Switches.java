package tactus.core.support;

import static tactus.core.exception.ExceptionName.REPORT_SERVICE_INVOCATIONS_ARE_SUBSCRIBED;

import tactus.core.declaration.ClassRelevance;
import tactus.core.declaration.InteractionSubscribing;
import tactus.core.federation.Federate;
import tactus.core.federation.Federation;
import tactus.core.federation.MisroutedCallException;
import tactus.core.federation.ResignDirective;
import tactus.core.fedpro.CallRequest;
import tactus.core.model.Switch;
import tactus.core.object.Relevance;
import tactus.core.wire.Reply;

/** Getting and setting switches, and the automatic resign directive (clause 10). */
public final class Switches {
  private final Federation federation;
  private final ClassRelevance relevance;

  public Switches(Federation federation, ClassRelevance relevance) {
    this.federation = federation;
    this.relevance = relevance;
  }

  /** Serves a call that gets a switch. */
  public Reply get(Federate federate, CallRequest call) {
    return switch (call.getCallRequestCase()) {
      case GETOBJECTCLASSRELEVANCEADVISORYSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.OBJECT_CLASS_RELEVANCE_ADVISORY));
      case GETATTRIBUTERELEVANCEADVISORYSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY));
      case GETATTRIBUTESCOPEADVISORYSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.ATTRIBUTE_SCOPE_ADVISORY));
      case GETINTERACTIONRELEVANCEADVISORYSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.INTERACTION_RELEVANCE_ADVISORY));
      case GETCONVEYREGIONDESIGNATORSETSSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS));
      case GETSERVICEREPORTINGSWITCHREQUEST -> Reply.flag(federate.isOn(Switch.SERVICE_REPORTING));
      case GETEXCEPTIONREPORTINGSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.EXCEPTION_REPORTING));
      case GETSENDSERVICEREPORTSTOFILESWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.SEND_SERVICE_REPORTS_TO_FILE));
      case GETDELAYSUBSCRIPTIONEVALUATIONSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION));
      case GETADVISORIESUSEKNOWNCLASSSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.ADVISORIES_USE_KNOWN_CLASS));
      case GETALLOWRELAXEDDDMSWITCHREQUEST -> Reply.flag(federate.isOn(Switch.ALLOW_RELAXED_DDM));
      case GETNONREGULATEDGRANTSWITCHREQUEST ->
          Reply.flag(federate.isOn(Switch.NON_REGULATED_GRANT));
      case GETAUTOPROVIDESWITCHREQUEST -> Reply.flag(federation.autoProvides());
      case GETAUTOMATICRESIGNDIRECTIVEREQUEST ->
          Reply.number(federate.automaticResign().action().getNumber());
      default -> throw new MisroutedCallException(call);
    };
  }

  /** Serves a call that sets a switch. */
  public void set(Federate federate, CallRequest call) {
    switch (call.getCallRequestCase()) {
      case SETOBJECTCLASSRELEVANCEADVISORYSWITCHREQUEST ->
          set(
              federate,
              Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
              call.getSetObjectClassRelevanceAdvisorySwitchRequest().getValue());
      case SETATTRIBUTERELEVANCEADVISORYSWITCHREQUEST ->
          set(
              federate,
              Switch.ATTRIBUTE_RELEVANCE_ADVISORY,
              call.getSetAttributeRelevanceAdvisorySwitchRequest().getValue());
      case SETATTRIBUTESCOPEADVISORYSWITCHREQUEST ->
          set(
              federate,
              Switch.ATTRIBUTE_SCOPE_ADVISORY,
              call.getSetAttributeScopeAdvisorySwitchRequest().getValue());
      case SETINTERACTIONRELEVANCEADVISORYSWITCHREQUEST ->
          set(
              federate,
              Switch.INTERACTION_RELEVANCE_ADVISORY,
              call.getSetInteractionRelevanceAdvisorySwitchRequest().getValue());
      case SETCONVEYREGIONDESIGNATORSETSSWITCHREQUEST ->
          set(
              federate,
              Switch.CONVEY_REGION_DESIGNATOR_SETS,
              call.getSetConveyRegionDesignatorSetsSwitchRequest().getValue());
      case SETSERVICEREPORTINGSWITCHREQUEST ->
          set(
              federate,
              Switch.SERVICE_REPORTING,
              call.getSetServiceReportingSwitchRequest().getValue());
      case SETEXCEPTIONREPORTINGSWITCHREQUEST ->
          set(
              federate,
              Switch.EXCEPTION_REPORTING,
              call.getSetExceptionReportingSwitchRequest().getValue());
      case SETSENDSERVICEREPORTSTOFILESWITCHREQUEST ->
          set(
              federate,
              Switch.SEND_SERVICE_REPORTS_TO_FILE,
              call.getSetSendServiceReportsToFileSwitchRequest().getValue());
      case SETAUTOMATICRESIGNDIRECTIVEREQUEST ->
          federate.setAutomaticResign(
              new ResignDirective(call.getSetAutomaticResignDirectiveRequest().getValue()));
      default -> throw new MisroutedCallException(call);
    }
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
}
