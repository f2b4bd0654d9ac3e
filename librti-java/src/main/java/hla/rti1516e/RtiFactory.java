package hla.rti1516e;

import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;

/** The entry point of one RTI, found through {@link RtiFactoryFactory}. */
public interface RtiFactory {
  EncoderFactory getEncoderFactory() throws RTIinternalError;

  /** Returns a new ambassador that is not yet connected. */
  RTIambassador getRtiAmbassador() throws RTIinternalError;

  String rtiName();

  String rtiVersion();
}
