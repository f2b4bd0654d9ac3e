package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RegionHandleSet;
import tactus.core.wire.Handles;
import tactus.librti.value.FederateId;
import tactus.librti.value.RegionIds;

/** What accompanies a reflection, an interaction or a removal. */
record SupplementalInfo(int producer)
    implements FederateAmbassador.SupplementalReflectInfo,
        FederateAmbassador.SupplementalReceiveInfo,
        FederateAmbassador.SupplementalRemoveInfo {

  @Override
  public boolean hasProducingFederate() {
    return producer != Handles.INVALID;
  }

  @Override
  public FederateHandle getProducingFederate() {
    return new FederateId(producer);
  }

  @Override
  public boolean hasSentRegions() {
    return false;
  }

  @Override
  public RegionHandleSet getSentRegions() {
    return new RegionIds();
  }
}
