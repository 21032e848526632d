package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.syntax.DeclarationNode;
import dev.tetragen.internal.language.syntax.MemberNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A process as it is written, with those that it extends. */
final class Lineage {
  private final FileScope file;
  private final DeclarationNode.ProcessNode node;
  private final List<Lineage> specialFirst = new ArrayList<>(List.of(this));
  private final Set<Lineage> basicFirst = new LinkedHashSet<>();

  private Lineage(FileScope file, DeclarationNode.ProcessNode node, List<Lineage> parents) {
    this.file = file;
    this.node = node;
    for (Lineage parent : parents) {
      specialFirst.removeAll(parent.specialFirst);
      specialFirst.addAll(parent.specialFirst);
      basicFirst.addAll(parent.basicFirst);
    }
    basicFirst.add(this);
  }

  static Lineage of(FileScope file, DeclarationNode.ProcessNode node) {
    UniqueNames listed = file.uniqueNames();
    return new Lineage(
        file,
        node,
        file.leniency()
            .all(
                node.parents(),
                name -> {
                  listed.require("'" + name + "' is already listed", name.position());
                  Lineage parent = file.process(name).lineage();
                  if (parent.node.isMonitor() != node.isMonitor()) {
                    throw file.error(
                        Code.WRONG_KIND,
                        name.position(),
                        "a process and a monitor cannot extend each other");
                  }
                  if (parent.node.isBlock() && !node.isBlock()) {
                    throw file.error(
                        Code.WRONG_KIND,
                        name.position(),
                        "'" + name + "' is a block, which only a block can extend");
                  }
                  return parent;
                }));
  }

  FileScope file() {
    return file;
  }

  DeclarationNode.ProcessNode node() {
    return node;
  }

  <T extends MemberNode> List<T> members(Class<T> kind) {
    return node.members().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * Returns the order of priority: itself, its parents as written, a shared ancestor after them.
   */
  List<Lineage> specialFirst() {
    return List.copyOf(specialFirst);
  }

  /** Returns the order of declaration: each process after its parents, and those as written. */
  List<Lineage> basicFirst() {
    return List.copyOf(basicFirst);
  }

  List<QualifiedName> ancestors() {
    return specialFirst.stream().skip(1).map(each -> each.file.qualify(each.node.name())).toList();
  }

  boolean includes(Lineage other) {
    return basicFirst.contains(other);
  }
}
