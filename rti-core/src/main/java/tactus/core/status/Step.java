package tactus.core.status;

import tactus.core.federation.Federate;

/**
 * One link in a chain of waits.
 *
 * @param clause names the one who waits and then the holder, so that more can be said of that one
 * @param isOfTime whether it is the holder's bound that is waited for
 */
record Step(Federate holder, String clause, boolean isOfTime) {}
