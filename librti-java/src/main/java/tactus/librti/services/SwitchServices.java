package tactus.librti.services;

import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.GetAttributeRelevanceAdvisorySwitchRequest;
import tactus.core.fedpro.GetAttributeScopeAdvisorySwitchRequest;
import tactus.core.fedpro.GetAutomaticResignDirectiveRequest;
import tactus.core.fedpro.GetInteractionRelevanceAdvisorySwitchRequest;
import tactus.core.fedpro.GetObjectClassRelevanceAdvisorySwitchRequest;
import tactus.core.fedpro.SetAttributeRelevanceAdvisorySwitchRequest;
import tactus.core.fedpro.SetAttributeScopeAdvisorySwitchRequest;
import tactus.core.fedpro.SetAutomaticResignDirectiveRequest;
import tactus.core.fedpro.SetInteractionRelevanceAdvisorySwitchRequest;
import tactus.core.fedpro.SetObjectClassRelevanceAdvisorySwitchRequest;
import tactus.librti.client.RtiClient;

/** The advisory switches and the automatic resign directive (clause 10). */
public final class SwitchServices {
  private final RtiClient client;

  SwitchServices(RtiClient client) {
    this.client = client;
  }

  public boolean getAttributeRelevanceAdvisorySwitch() {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAttributeRelevanceAdvisorySwitchRequest(
                    GetAttributeRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag();
  }

  public void setAttributeRelevanceAdvisorySwitch(boolean on) {
    client.call(
        CallRequest.newBuilder()
            .setSetAttributeRelevanceAdvisorySwitchRequest(
                SetAttributeRelevanceAdvisorySwitchRequest.newBuilder().setValue(on)));
  }

  public boolean getAttributeScopeAdvisorySwitch() {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAttributeScopeAdvisorySwitchRequest(
                    GetAttributeScopeAdvisorySwitchRequest.newBuilder()))
        .asFlag();
  }

  public void setAttributeScopeAdvisorySwitch(boolean on) {
    client.call(
        CallRequest.newBuilder()
            .setSetAttributeScopeAdvisorySwitchRequest(
                SetAttributeScopeAdvisorySwitchRequest.newBuilder().setValue(on)));
  }

  public boolean getInteractionRelevanceAdvisorySwitch() {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetInteractionRelevanceAdvisorySwitchRequest(
                    GetInteractionRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag();
  }

  public void setInteractionRelevanceAdvisorySwitch(boolean on) {
    client.call(
        CallRequest.newBuilder()
            .setSetInteractionRelevanceAdvisorySwitchRequest(
                SetInteractionRelevanceAdvisorySwitchRequest.newBuilder().setValue(on)));
  }

  public boolean getObjectClassRelevanceAdvisorySwitch() {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetObjectClassRelevanceAdvisorySwitchRequest(
                    GetObjectClassRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag();
  }

  public void setObjectClassRelevanceAdvisorySwitch(boolean on) {
    client.call(
        CallRequest.newBuilder()
            .setSetObjectClassRelevanceAdvisorySwitchRequest(
                SetObjectClassRelevanceAdvisorySwitchRequest.newBuilder().setValue(on)));
  }

  public long getAutomaticResignDirective() {
    return client
        .call(
            CallRequest.newBuilder()
                .setGetAutomaticResignDirectiveRequest(
                    GetAutomaticResignDirectiveRequest.newBuilder()))
        .asNumber();
  }

  public void setAutomaticResignDirective(int action) {
    client.call(
        CallRequest.newBuilder()
            .setSetAutomaticResignDirectiveRequest(
                SetAutomaticResignDirectiveRequest.newBuilder().setValueValue(action)));
  }
}
