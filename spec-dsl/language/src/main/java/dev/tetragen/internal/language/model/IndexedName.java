package dev.tetragen.internal.language.model;

/** The name of one of an array of timers, instances or claims, such as {@code Poll[2]}. */
public final class IndexedName {
  private IndexedName() {}

  public static String of(String array, int index) {
    return array + "[" + index + "]";
  }

  /** Returns the name of the array, or the name itself if it has no index. */
  public static String arrayOf(String name) {
    return name.contains("[") ? name.substring(0, name.indexOf('[')) : name;
  }

  /** Returns the index, which is 0 for a name that has none. */
  public static int indexIn(String name) {
    return name.endsWith("]")
        ? Integer.parseInt(name.substring(name.lastIndexOf('[') + 1, name.length() - 1))
        : 0;
  }

  /** Returns it with only letters, digits and {@code _}, for a back end to build a name from. */
  public static String asWord(String name) {
    return name.replace("]", "").replaceAll("\\W", "_");
  }
}
