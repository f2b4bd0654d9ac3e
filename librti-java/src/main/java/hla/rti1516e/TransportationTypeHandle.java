package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies a transportation type, such as {@code HLAreliable}. */
public interface TransportationTypeHandle extends Serializable {
  /** Writes {@link #encodedLength()} bytes, which any federate of the federation can decode. */
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(@Nullable Object otherTransportationTypeHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
