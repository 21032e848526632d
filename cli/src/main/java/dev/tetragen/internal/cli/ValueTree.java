package dev.tetragen.internal.cli;

import dev.tetragen.internal.language.interpret.ValueText;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import java.util.ArrayList;
import java.util.List;

/** A value for people: a field a line, and what is too long for its line indented below it. */
final class ValueTree {
  private static final int LINE = 72;

  private final List<String> lines = new ArrayList<>();

  private ValueTree() {}

  static String of(Type type, Value value) {
    ValueTree tree = new ValueTree();
    tree.add("", "", type, value, true);
    return String.join(System.lineSeparator(), tree.lines);
  }

  private void add(String indent, String label, Type type, Value value, boolean expand) {
    if (value instanceof Value.Variant variant && !variant.name().equals(Value.UNKNOWN)) {
      add(
          indent,
          label,
          ((UnionDef) type).variant(variant.name()).orElseThrow().type(),
          variant.content(),
          expand);
      return;
    }
    String inline = ValueText.of(type, value);
    boolean fits = !expand && inline.length() <= LINE;
    if (!fits && value instanceof Value.Struct fields) {
      lines.add(indent + label + type);
      for (Field field : ValueText.shownFields((StructDef) type, fields)) {
        add(
            indent + "  ",
            field.name() + ": ",
            field.type().present(),
            fields.get(field.name()),
            false);
      }
      for (Value.Unknown element : fields.unknown()) {
        lines.add(
            indent + "  " + Value.UNKNOWN + " " + element.id() + ": \"" + element.bits() + '"');
      }
    } else if (!fits && value instanceof Value.Sequence list) {
      lines.add(indent + label.stripTrailing());
      list.items()
          .forEach(item -> add(indent + "  ", "- ", ((Type.Container) type).item(), item, false));
    } else {
      lines.add(indent + label + inline);
    }
  }
}
