package tactus.tools.predictor.federation;

/**
 * A message on a {@link Channel}.
 *
 * @param cost its receiver's processor time for it, in milliseconds
 * @param onRead runs when the receiver has spent that time
 */
record Transmission(double bytes, double cost, Runnable onRead) {}
