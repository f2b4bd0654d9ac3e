/**
 * The {@code tactus} command: the options and output of the subcommands that need several modules,
 * and the main class of the workers that they start. Internal: not part of the released API.
 */
package tactus.tools.cli;
