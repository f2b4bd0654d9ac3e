package tactus.librti.value;

import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.TransportationTypeHandleFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import tactus.core.model.Transportation;

/** librti's {@link TransportationTypeHandleFactory}. */
public final class TransportationTypes implements TransportationTypeHandleFactory {
  @Override
  public TransportationTypeHandle decode(byte[] buffer, int offset) throws CouldNotDecode {
    return new TransportationTypeId(Id.decode(buffer, offset));
  }

  @Override
  public TransportationTypeHandle getHLAdefaultReliable() {
    return new TransportationTypeId(Transportation.RELIABLE.handle());
  }

  @Override
  public TransportationTypeHandle getHLAdefaultBestEffort() {
    return new TransportationTypeId(Transportation.BEST_EFFORT.handle());
  }
}
