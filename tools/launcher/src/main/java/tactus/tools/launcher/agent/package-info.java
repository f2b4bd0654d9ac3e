/**
 * The agent, which starts workers on its host for a coordinator that knows its token. Internal: not
 * part of the released API.
 */
package tactus.tools.launcher.agent;
