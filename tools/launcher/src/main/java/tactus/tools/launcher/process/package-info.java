/**
 * Worker processes: starting them on this machine, the lines that they exchange with their
 * coordinator, and noticing when one fails. Internal: not part of the released API.
 */
package tactus.tools.launcher.process;
