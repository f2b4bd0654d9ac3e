package tactus.core.fom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tactus.core.fom.Origin.Place;

/**
 * A node of a module as it was read. Every format is read into the shape of the 2010 XML, where
 * properties are child elements, so that all that follows is written once.
 */
record Element(String tag, String text, Place place, List<Element> children) {

  static final int MAX_COUNT = 500_000;

  static Element branch(String tag, Place place) {
    return new Element(tag, "", place, new ArrayList<>());
  }

  /** Refuses a module once it nests too deeply or holds too much. */
  static void checkLimits(int depth, int count, Place place) {
    if (depth > place.origin().maxDepth) {
      throw place.error(
          "the module nests deeper than the limit of " + place.origin().maxDepth + " levels");
    }
    if (count > MAX_COUNT) {
      throw place.error("the module has more than the limit of " + MAX_COUNT + " elements");
    }
  }

  Element addBranch(String childTag, Place childPlace) {
    Element child = branch(childTag, childPlace);
    children.add(child);
    return child;
  }

  void addProperty(String property, String value) {
    children.add(new Element(property, value, place, List.of()));
  }

  boolean is(String otherTag) {
    return tag.equalsIgnoreCase(otherTag);
  }

  List<Element> all(String childTag) {
    List<Element> found = new ArrayList<>();
    for (Element child : children) {
      if (child.is(childTag)) {
        found.add(child);
      }
    }
    return found;
  }

  @Nullable Element first(String childTag) {
    for (Element child : children) {
      if (child.is(childTag)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the text of the first such child, or an empty string. */
  String textOf(String childTag) {
    Element child = first(childTag);
    return child == null ? "" : child.text;
  }
}
