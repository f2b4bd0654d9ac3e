/**
 * The coordinator's side of a run on several hosts: the hosts file, and reaching each host's agent
 * directly or over SSH. Internal: not part of the released API.
 */
package tactus.tools.launcher.hosts;
