/**
 * The management object model (clause 11): the objects and interactions through which a federate
 * watches and steers its federation.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.management;
