package tactus.tools.predictor.federation;

/** A message on its way: its size, the receiver's processor time for it, and what it then does. */
record Parcel(double bytes, double cost, Runnable effect) {}
