package dev.tetragen.conformance.fuzz;

import java.io.IOException;
import java.util.List;

/** Something to fuzz. */
interface Target {
  /** Returns the classes whose branches guide the search, as Jazzer's patterns. */
  List<String> guides();

  /** Returns the inputs to start from. */
  List<byte[]> seeds() throws IOException;

  /** Returns words that a mutation may put in. */
  List<String> words();

  /** Throws if the product mishandles {@code input}. To refuse it is no fault. */
  void run(byte[] input) throws IOException;
}
