package dev.tetragen.models;

import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Notes;
import dev.tetragen.internal.language.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists every erratum and provisional choice of a spec, as Markdown. */
final class Remarks {
  private final List<String> rows = new ArrayList<>();

  private Remarks() {}

  static List<String> of(Spec spec) {
    Remarks remarks = new Remarks();
    remarks.add("the whole spec", spec.notes());
    spec.types().forEach(type -> remarks.type(type.name().simple(), type));
    spec.formulas().forEach(formula -> remarks.add(code(formula.name().simple()), formula.notes()));
    remarks.behaviour(spec);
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

  /** What a process inherits is listed once, under the declaration that has its text. */
  private void behaviour(Spec spec) {
    Comparator<Part> inTextOrder =
        Comparator.<Part, String>comparing(part -> part.position.file().fileName())
            .thenComparing(part -> part.position.line());
    List<Part> declarations =
        Stream.concat(
                spec.processes().stream()
                    .map(each -> new Part(each.name().simple(), each.position(), each.notes())),
                spec.abstractions().stream()
                    .map(each -> new Part(each.name().simple(), each.position(), each.notes())))
            .sorted(inTextOrder)
            .toList();
    declarations.forEach(declaration -> add(code(declaration.name), declaration.notes));
    for (Part part : Library.services().flatMap(Remarks::partsOf).sorted(inTextOrder).toList()) {
      declarations.stream()
          .filter(
              each ->
                  each.position.file().equals(part.position.file())
                      && each.position.line() <= part.position.line())
          .reduce((earlier, later) -> later)
          .ifPresent(owner -> add(code(owner.name) + ", " + code(part.name), part.notes));
    }
  }

  private record Part(String name, Position position, Notes notes) {}

  private static Stream<Part> partsOf(ProcessDef process) {
    return Stream.of(
            process.timers().stream()
                .map(each -> new Part("timer " + each.name(), each.position(), each.notes())),
            process.procedures().stream()
                .map(each -> new Part("procedure " + each.name(), each.position(), each.notes())),
            process.states().stream()
                .map(each -> new Part("state " + each.name(), each.position(), each.notes())),
            process.rules().stream()
                .map(each -> new Part(each.head(), each.position(), each.notes())))
        .flatMap(parts -> parts);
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
