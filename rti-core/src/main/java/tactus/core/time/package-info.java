/**
 * Time management (clause 8): each federate's bound, and when it gets its timestamp-order messages
 * and its grant.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.time;
