/**
 * The support services (clause 10) that only the executive can answer, and the switches.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.support;
