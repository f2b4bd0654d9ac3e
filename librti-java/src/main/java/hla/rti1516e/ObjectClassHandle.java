package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies an object class. */
public interface ObjectClassHandle extends Serializable {
  /** Writes {@link #encodedLength()} bytes, which any federate of the federation can decode. */
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(@Nullable Object otherObjectClassHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
