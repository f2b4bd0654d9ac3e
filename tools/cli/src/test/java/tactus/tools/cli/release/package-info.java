/**
 * Holds today's build to what the release offered, and to the files that it wrote. See {@code
 * docs/compatibility.md}.
 */
package tactus.tools.cli.release;
