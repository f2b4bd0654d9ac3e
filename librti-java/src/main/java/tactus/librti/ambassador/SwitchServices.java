package tactus.librti.ambassador;

import static tactus.librti.value.ToWire.number;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.InteractionRelevanceAdvisorySwitchIsOn;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOff;
import hla.rti1516e.exceptions.ObjectClassRelevanceAdvisorySwitchIsOn;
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

/** The advisory switches and the automatic resign directive (clause 10). */
abstract class SwitchServices extends ObjectServices {
  @Override
  public final void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff {
    if (!call(request()
            .setGetAttributeRelevanceAdvisorySwitchRequest(
                GetAttributeRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new AttributeRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    call(
        request()
            .setSetAttributeRelevanceAdvisorySwitchRequest(
                SetAttributeRelevanceAdvisorySwitchRequest.newBuilder().setValue(false)));
  }

  @Override
  public final void disableAttributeScopeAdvisorySwitch() throws AttributeScopeAdvisorySwitchIsOff {
    if (!call(request()
            .setGetAttributeScopeAdvisorySwitchRequest(
                GetAttributeScopeAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new AttributeScopeAdvisorySwitchIsOff("the switch is already off");
    }
    call(
        request()
            .setSetAttributeScopeAdvisorySwitchRequest(
                SetAttributeScopeAdvisorySwitchRequest.newBuilder().setValue(false)));
  }

  @Override
  public final void disableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOff {
    if (!call(request()
            .setGetInteractionRelevanceAdvisorySwitchRequest(
                GetInteractionRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new InteractionRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    call(
        request()
            .setSetInteractionRelevanceAdvisorySwitchRequest(
                SetInteractionRelevanceAdvisorySwitchRequest.newBuilder().setValue(false)));
  }

  @Override
  public final void disableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOff {
    if (!call(request()
            .setGetObjectClassRelevanceAdvisorySwitchRequest(
                GetObjectClassRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new ObjectClassRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    call(
        request()
            .setSetObjectClassRelevanceAdvisorySwitchRequest(
                SetObjectClassRelevanceAdvisorySwitchRequest.newBuilder().setValue(false)));
  }

  @Override
  public final void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn {
    if (call(request()
            .setGetAttributeRelevanceAdvisorySwitchRequest(
                GetAttributeRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new AttributeRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    call(
        request()
            .setSetAttributeRelevanceAdvisorySwitchRequest(
                SetAttributeRelevanceAdvisorySwitchRequest.newBuilder().setValue(true)));
  }

  @Override
  public final void enableAttributeScopeAdvisorySwitch() throws AttributeScopeAdvisorySwitchIsOn {
    if (call(request()
            .setGetAttributeScopeAdvisorySwitchRequest(
                GetAttributeScopeAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new AttributeScopeAdvisorySwitchIsOn("the switch is already on");
    }
    call(
        request()
            .setSetAttributeScopeAdvisorySwitchRequest(
                SetAttributeScopeAdvisorySwitchRequest.newBuilder().setValue(true)));
  }

  @Override
  public final void enableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOn {
    if (call(request()
            .setGetInteractionRelevanceAdvisorySwitchRequest(
                GetInteractionRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new InteractionRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    call(
        request()
            .setSetInteractionRelevanceAdvisorySwitchRequest(
                SetInteractionRelevanceAdvisorySwitchRequest.newBuilder().setValue(true)));
  }

  @Override
  public final void enableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOn {
    if (call(request()
            .setGetObjectClassRelevanceAdvisorySwitchRequest(
                GetObjectClassRelevanceAdvisorySwitchRequest.newBuilder()))
        .asFlag()) {
      throw new ObjectClassRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    call(
        request()
            .setSetObjectClassRelevanceAdvisorySwitchRequest(
                SetObjectClassRelevanceAdvisorySwitchRequest.newBuilder().setValue(true)));
  }

  @Override
  public final ResignAction getAutomaticResignDirective() {
    long action =
        call(request()
                .setGetAutomaticResignDirectiveRequest(
                    GetAutomaticResignDirectiveRequest.newBuilder()))
            .asNumber();
    return ResignAction.valueOf(tactus.core.fedpro.ResignAction.forNumber((int) action).name());
  }

  @Override
  public final void setAutomaticResignDirective(ResignAction action) {
    call(
        request()
            .setSetAutomaticResignDirectiveRequest(
                SetAutomaticResignDirectiveRequest.newBuilder().setValueValue(number(action))));
  }
}
