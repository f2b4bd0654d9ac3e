package tactus.core.status;

import tactus.core.federation.Federate;

/**
 * One link in a chain of waits.
 *
 * @param clause names the federate that waits, and ends with the holder, so that the next clause
 *     can go on about that one
 * @param isOfTime whether it is the holder's bound that is waited for
 */
record Step(Federate holder, String clause, boolean isOfTime) {}
