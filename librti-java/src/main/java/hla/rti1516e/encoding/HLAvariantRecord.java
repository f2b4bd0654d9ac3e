package hla.rti1516e.encoding;

import org.jspecify.annotations.Nullable;

/** A discriminant, then the one alternative that it selects, if any. */
public interface HLAvariantRecord<T extends DataElement> extends DataElement {
  T getDiscriminant();

  /** Returns the alternative that is selected, or null if the discriminant has none. */
  @Nullable DataElement getValue();

  void setDiscriminant(T discriminant);

  /** Adds the alternative that a discriminant selects. */
  void setVariant(T discriminant, DataElement dataElement);
}
