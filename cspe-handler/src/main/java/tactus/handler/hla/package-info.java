/**
 * The middleware over HLA: the handler's part in its federation, and each method of keeping a
 * package's clock in step.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.hla;
