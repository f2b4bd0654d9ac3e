/** What the tests of several modules share. Internal: not part of the released API. */
package tactus.tools.testing;
