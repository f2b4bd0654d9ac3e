/**
 * The handler's end of the control socket, through which it drives a simulation package.
 *
 * <p>Internal: not part of the released API.
 */
package tactus.handler.emulator;
