package dev.tetragen.internal.language.model;

import java.util.List;

/** A decision tree that finds the member of a family. */
public sealed interface Dispatch {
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
