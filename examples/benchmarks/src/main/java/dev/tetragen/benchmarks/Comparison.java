package dev.tetragen.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Contenders that are measured together, and give one or more lines of the table. */
interface Comparison {
  /** Returns the name that selects it on the command line. */
  String name();

  /** Measures, with an empty folder of its own. Throws if the contenders disagree. */
  List<Figure> measure(Path scratch) throws Exception;
}
