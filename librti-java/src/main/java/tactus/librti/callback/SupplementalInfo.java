package tactus.librti.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import tactus.core.fedpro.ConveyedRegionSet;
import tactus.core.wire.Handles;
import tactus.librti.value.ConveyedRegionId;
import tactus.librti.value.FederateId;
import tactus.librti.value.RegionIds;

/** What accompanies a reflection, an interaction or a removal. */
record SupplementalInfo(int producer, @Nullable ConveyedRegionSet regions)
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
    return regions != null;
  }

  @Override
  public RegionHandleSet getSentRegions() {
    RegionHandleSet set = new RegionIds();
    if (regions != null) {
      regions.getConveyedRegionsList().forEach(region -> set.add(ConveyedRegionId.of(region)));
    }
    return set;
  }
}
