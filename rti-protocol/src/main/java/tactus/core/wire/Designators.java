package tactus.core.wire;

/** Rules for the names by which calls designate modules. */
public final class Designators {
  private Designators() {}

  /** Returns whether a name, path or URL ends in the name that is reserved for the standard MIM. */
  public static boolean isStandardMim(String designator) {
    return designator.matches("(.*[/:])?HLAstandardMIM");
  }
}
