package dev.tetragen.internal.language.model;

import java.util.List;

/** A decision tree that finds the member of a family. */
public sealed interface Dispatch {
  /** Returns whether some bits match no member from here on. */
  default boolean hasGap() {
    return this instanceof Test test
        && (!test.matched().equals(Ranges.ofWidth(test.width))
            || test.branches.stream().anyMatch(branch -> branch.next.hasGap()));
  }

  record Member(UnionDef.Variant variant) implements Dispatch {}

  /** Looks at one row. A value that no branch lists matches no member. */
  record Test(String path, int offset, int width, List<Branch> branches) implements Dispatch {
    public Ranges matched() {
      return new Ranges(
          branches.stream().flatMap(branch -> branch.values.parts().stream()).toList());
    }
  }

  record Branch(Ranges values, Dispatch next) {}
}
