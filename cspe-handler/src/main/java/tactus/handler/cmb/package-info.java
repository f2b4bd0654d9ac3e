/**
 * The Chandy-Misra-Bryant middleware, in which handlers exchange entities and null messages with no
 * RTI.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.cmb;
