package tactus.core.model;

/** Names that every object model has, and how earlier editions spell them. */
public final class StandardNames {
  public static final String OBJECT_ROOT = "HLAobjectRoot";
  public static final String INTERACTION_ROOT = "HLAinteractionRoot";
  public static final String PRIVILEGE_TO_DELETE = "HLAprivilegeToDeleteObject";

  /** Stands where a table has no entry. */
  public static final String NOT_APPLICABLE = "NA";

  private StandardNames() {}

  /** Tells whether {@code name} is {@code root}, in any letter case, with or without its "HLA". */
  public static boolean isRoot(String name, String root) {
    return name.equalsIgnoreCase(root) || name.equalsIgnoreCase(root.substring("HLA".length()));
  }

  public static boolean isPrivilegeToDelete(String name) {
    return name.equalsIgnoreCase(PRIVILEGE_TO_DELETE)
        || name.equalsIgnoreCase("privilegeToDelete")
        || name.equalsIgnoreCase("privilegeToDeleteObject")
        || name.equalsIgnoreCase("HLAprivilegeToDelete");
  }
}
