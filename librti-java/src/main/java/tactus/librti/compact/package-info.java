/**
 * A small API for federates, with plain names and doubles in place of handles and time objects.
 * Start at {@link tactus.librti.compact.RTIAmbassador}.
 *
 * <p>It uses {@code hla.rti1516e} and nothing else of Tactus, so it runs on any maker's RTI.
 */
package tactus.librti.compact;
