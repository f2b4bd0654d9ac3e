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

/** The advisory switches and the automatic resign directive (clause 10). */
interface SwitchBinding extends Binding {
  @Override
  default void disableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOff {
    if (!services().switches().getAttributeRelevanceAdvisorySwitch()) {
      throw new AttributeRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    services().switches().setAttributeRelevanceAdvisorySwitch(false);
  }

  @Override
  default void disableAttributeScopeAdvisorySwitch() throws AttributeScopeAdvisorySwitchIsOff {
    if (!services().switches().getAttributeScopeAdvisorySwitch()) {
      throw new AttributeScopeAdvisorySwitchIsOff("the switch is already off");
    }
    services().switches().setAttributeScopeAdvisorySwitch(false);
  }

  @Override
  default void disableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOff {
    if (!services().switches().getInteractionRelevanceAdvisorySwitch()) {
      throw new InteractionRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    services().switches().setInteractionRelevanceAdvisorySwitch(false);
  }

  @Override
  default void disableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOff {
    if (!services().switches().getObjectClassRelevanceAdvisorySwitch()) {
      throw new ObjectClassRelevanceAdvisorySwitchIsOff("the switch is already off");
    }
    services().switches().setObjectClassRelevanceAdvisorySwitch(false);
  }

  @Override
  default void enableAttributeRelevanceAdvisorySwitch()
      throws AttributeRelevanceAdvisorySwitchIsOn {
    if (services().switches().getAttributeRelevanceAdvisorySwitch()) {
      throw new AttributeRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    services().switches().setAttributeRelevanceAdvisorySwitch(true);
  }

  @Override
  default void enableAttributeScopeAdvisorySwitch() throws AttributeScopeAdvisorySwitchIsOn {
    if (services().switches().getAttributeScopeAdvisorySwitch()) {
      throw new AttributeScopeAdvisorySwitchIsOn("the switch is already on");
    }
    services().switches().setAttributeScopeAdvisorySwitch(true);
  }

  @Override
  default void enableInteractionRelevanceAdvisorySwitch()
      throws InteractionRelevanceAdvisorySwitchIsOn {
    if (services().switches().getInteractionRelevanceAdvisorySwitch()) {
      throw new InteractionRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    services().switches().setInteractionRelevanceAdvisorySwitch(true);
  }

  @Override
  default void enableObjectClassRelevanceAdvisorySwitch()
      throws ObjectClassRelevanceAdvisorySwitchIsOn {
    if (services().switches().getObjectClassRelevanceAdvisorySwitch()) {
      throw new ObjectClassRelevanceAdvisorySwitchIsOn("the switch is already on");
    }
    services().switches().setObjectClassRelevanceAdvisorySwitch(true);
  }

  @Override
  default ResignAction getAutomaticResignDirective() {
    long action = services().switches().getAutomaticResignDirective();
    return ResignAction.valueOf(tactus.core.fedpro.ResignAction.forNumber((int) action).name());
  }

  @Override
  default void setAutomaticResignDirective(ResignAction action) {
    services().switches().setAutomaticResignDirective(number(action));
  }
}
