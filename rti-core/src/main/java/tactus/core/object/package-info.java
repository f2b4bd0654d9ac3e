/**
 * Object management (clause 6): instances and their names, and taking each update and interaction
 * to the federates that want it.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.object;
