package hla.rti1516e;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Identifies an interaction class. */
public interface InteractionClassHandle extends Serializable {
  /** Writes {@link #encodedLength()} bytes, which any federate of the federation can decode. */
  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(@Nullable Object otherInteractionClassHandle);

  @Override
  int hashCode();

  @Override
  String toString();
}
