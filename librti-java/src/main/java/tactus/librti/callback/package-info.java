/**
 * Turns the protocol's callbacks into calls of a {@link hla.rti1516e.FederateAmbassador}.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.librti.callback;
