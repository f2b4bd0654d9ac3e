package tactus.librti.link;

import tactus.core.wire.Callback;

/** A callback that has been read from the link, and the number that its response must quote. */
public record Arrival(int sequenceNumber, Callback callback) {}
