/**
 * The binding of {@code hla.rti1516e}: it converts that edition's types and exceptions, and leaves
 * the rest to {@link tactus.librti.services}. Internal: not part of the released API.
 */
package tactus.librti.ambassador;
