package dev.tetragen.models;

import dev.tetragen.language.model.ChoiceDef;
import dev.tetragen.language.model.EnumDef;
import dev.tetragen.language.model.NamedType;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Row;
import dev.tetragen.language.model.Spec;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.source.Notes;
import java.util.ArrayList;
import java.util.List;

/** Lists every erratum and provisional choice of a spec, as Markdown. */
final class Remarks {
  private final List<String> rows = new ArrayList<>();

  private Remarks() {}

  static List<String> of(Spec spec) {
    Remarks remarks = new Remarks();
    remarks.add("the whole spec", spec.notes());
    spec.types().forEach(type -> remarks.type(type.name().simple(), type));
    spec.processes().forEach(remarks::process);
    spec.systems().forEach(system -> remarks.add(code(system.name().simple()), system.notes()));
    return remarks.rows.stream().distinct().toList();
  }

  private static String code(String name) {
    return "`" + name + "`";
  }

  private void type(String name, NamedType type) {
    add(code(name), type.notes());
    if (type instanceof EnumDef enumeration) {
      enumeration.values().forEach(value -> add(code(name + "." + value.name()), value.notes()));
    } else if (type instanceof ChoiceDef choice) {
      choice.alternatives().forEach(each -> type(name + "." + each.name(), each.struct()));
    } else if (type instanceof StructDef struct) {
      struct.fields().forEach(field -> add(code(name + "." + field.name()), field.notes()));
      for (Row row : struct.allRows()) {
        if (row instanceof Row.Constant constant) {
          add(code(name + "." + constant.field().name()), constant.field().notes());
        } else if (row instanceof Row.Spare spare) {
          add(code(name) + ", spare bits", spare.notes());
        }
      }
    }
  }

  private void process(ProcessDef process) {
    String name = process.name().simple();
    add(code(name), process.notes());
    process.timers().forEach(timer -> add(code(name + "." + timer.name()), timer.notes()));
    process.states().forEach(state -> add(code(name + "." + state.name()), state.notes()));
    process.rules().forEach(rule -> add(code(name) + ", " + code(rule.head()), rule.notes()));
  }

  private void add(String where, Notes notes) {
    for (Notes.Annotation note : notes.annotations()) {
      if (note.kind() != Notes.Kind.REF) {
        rows.add(
            "| "
                + where
                + " | "
                + note.kind().keyword()
                + " | "
                + note.text().replace("|", "\\|").replace("<", "&lt;")
                + " |");
      }
    }
  }
}
