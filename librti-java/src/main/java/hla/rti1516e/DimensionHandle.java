package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies a dimension of the object model. */
public interface DimensionHandle extends Serializable {
  /** Writes {@link #encodedLength()} bytes, which any federate of the federation can decode. */
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(@Nullable Object otherDimensionHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
