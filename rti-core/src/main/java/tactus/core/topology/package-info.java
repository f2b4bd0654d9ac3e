/**
 * A sealed topology: who may send timestamp-order messages to whom, and the calls that the seal
 * refuses.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.topology;
