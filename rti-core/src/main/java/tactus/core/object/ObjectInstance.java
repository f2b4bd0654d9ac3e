package tactus.core.object;

import java.util.BitSet;

/**
 * A registered object instance. Who knows it, and owns what of it, is in each federate's state.
 *
 * @param everOwned the attributes that have had an owner, one of which a subscriber needs to want
 *     before it discovers the instance
 */
public record ObjectInstance(
    int handle, String name, int registeredClass, int producer, BitSet everOwned) {}
