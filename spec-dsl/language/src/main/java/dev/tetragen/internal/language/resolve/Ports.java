package dev.tetragen.internal.language.resolve;

import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.syntax.MemberNode;
import dev.tetragen.internal.language.syntax.Name;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Resolves ports, and merges those that layers of a process declare under one name. */
record Ports(FileScope file) {
  ProcessDef.PortDef resolve(MemberNode.PortNode port) {
    List<List<StructDef>> messages =
        Abandoned.all(
            List.of(port.inputs(), port.outputs(), port.optionalOutputs()), this::messages);
    OptionalInt peers =
        port.peers().stream()
            .mapToInt(
                count -> Constants.integer(file, count, 1, Limits.ITEMS, "the number of peers"))
            .findFirst();
    return new ProcessDef.PortDef(
        port.name().text(),
        port.notes(),
        port.name().position(),
        peers,
        messages.get(0),
        union(messages.get(1), messages.get(2)),
        messages.get(2).stream().filter(each -> !messages.get(1).contains(each)).toList());
  }

  private List<StructDef> messages(List<Name> names) {
    UniqueNames listed = file.uniqueNames();
    names.forEach(name -> listed.add("'" + name + "' is already listed", name.position()));
    return file.leniency().all(names, file::messages).stream()
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  ProcessDef.PortDef merge(ProcessDef.PortDef inherited, ProcessDef.PortDef added) {
    if (!inherited.peers().equals(added.peers())) {
      String peers = inherited.peers().isPresent() ? "[" + inherited.peers().getAsInt() + "]" : "";
      throw file.error(
          Code.PORT,
          added.position(),
          "this must be `port "
              + inherited.name()
              + peers
              + "`, as at "
              + inherited.position().brief());
    }
    return new ProcessDef.PortDef(
        inherited.name(),
        inherited.notes().plus(added.notes()),
        inherited.position(),
        inherited.peers(),
        union(inherited.inputs(), added.inputs()),
        union(inherited.outputs(), added.outputs()),
        union(inherited.optionalOutputs(), added.optionalOutputs()).stream()
            .filter(each -> !demands(inherited, each) && !demands(added, each))
            .toList());
  }

  private static boolean demands(ProcessDef.PortDef port, StructDef message) {
    return port.outputs().contains(message) && !port.optionalOutputs().contains(message);
  }

  private static List<StructDef> union(List<StructDef> first, List<StructDef> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
