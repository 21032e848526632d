package dev.tetragen.internal.maven;

import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.generator.OutputFolder.Derived;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps an execution's files in step, and deletes those that no execution looks after any more: of
 * one that was renamed, removed or run once from the command line, or whose folder has moved.
 */
final class Outputs {
  private final Executions executions;
  private final Map<Object, Object> ranInThisBuild;
  private final Ide ide;
  private final String owner;

  /** Maven keeps a plugin's context for one project and one build. */
  @SuppressWarnings("unchecked")
  Outputs(Executions executions, Map<?, ?> pluginContext, Ide ide) {
    this.executions = executions;
    this.ranInThisBuild = (Map<Object, Object>) pluginContext;
    this.ide = ide;
    this.owner = executions.owner();
    ranInThisBuild.put(owner, true);
  }

  /** Returns the number of files written or deleted. */
  int sync(Path root, Map<String, String> files, Derived derived) throws IOException {
    OutputFolder own = new OutputFolder(root, owner, derived);
    int changed = files.isEmpty() ? own.discard() : own.sync(files);
    // Afterwards, so that a file which this execution has taken over is not written anew.
    changed += discardFormerOwners(root, derived);
    if (changed > 0) {
      ide.refresh(root);
    }
    return changed;
  }

  /**
   * Clears the source roots that executions had before. Only those in the build directory: one
   * elsewhere may have been asked for as an export.
   */
  int leaveFormerRoots(Path root, boolean main, Derived derived) throws IOException {
    Path target = Path.of(executions.project().getBuild().getDirectory()).normalize();
    Path record = target.resolve("maven-status/tetragen/" + (main ? "roots" : "test-roots"));
    Path current = root.toAbsolutePath().normalize();
    Set<String> roots = new TreeSet<>();
    int deleted = 0;
    for (String name : Files.exists(record) ? Files.readAllLines(record) : List.<String>of()) {
      Path former = target.resolve(name).normalize();
      if (former.startsWith(target) && !former.equals(current)) {
        int gone = new OutputFolder(former, owner, derived).discard();
        gone += discardFormerOwners(former, derived);
        if (gone > 0) {
          ide.refresh(former);
        }
        deleted += gone;
        if (!OutputFolder.ownersOf(former).isEmpty()) {
          roots.add(name);
        }
      }
    }
    if (current.startsWith(target)) {
      roots.add(target.relativize(current).toString());
    }
    OutputFolder.write(record, String.join("\n", roots));
    return deleted;
  }

  private int discardFormerOwners(Path root, Derived derived) throws IOException {
    int deleted = 0;
    for (String other : OutputFolder.ownersOf(root)) {
      if (executions.isFormer(other) && !ranInThisBuild.containsKey(other)) {
        deleted += new OutputFolder(root, other, derived).discard();
      }
    }
    return deleted;
  }
}
