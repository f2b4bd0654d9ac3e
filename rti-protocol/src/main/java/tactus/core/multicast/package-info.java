/**
 * Best-effort messages straight between federates: the executive's plans, and the datagrams that
 * federates exchange by them.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.core.multicast;
