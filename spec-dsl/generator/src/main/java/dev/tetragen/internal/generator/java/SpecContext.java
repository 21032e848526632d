package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The spec that is being generated, and the services that every emitter needs. */
final class SpecContext {
  private final Spec spec;
  private final JavaNames names;
  private final JavaTypes types;
  private final Set<String> hidingNames;
  private final List<String> hidingJavaLang;
  private final Map<NamedType, List<FamilyDef>> families = new HashMap<>();

  SpecContext(Spec spec, JavaNames names) {
    this.spec = spec;
    this.names = names;
    this.types = new JavaTypes(names);
    this.hidingNames = names.hidingNames(spec);
    this.hidingJavaLang = hidingNames.stream().filter(Packages::isInJavaLang).toList();
    for (NamedType type : spec.types()) {
      if (type instanceof FamilyDef family) {
        for (UnionDef.Variant member : family.variants()) {
          if (!JavaNames.isWrapped(family, member)) {
            families.computeIfAbsent(member.type(), key -> new ArrayList<>()).add(family);
          }
        }
      }
    }
  }

  Spec spec() {
    return spec;
  }

  JavaNames names() {
    return names;
  }

  JavaTypes types() {
    return types;
  }

  /** Returns the simple names that no import may take. */
  Set<String> hidingNames() {
    return hidingNames;
  }

  /** Returns those of them that hide a class which needs no import. */
  String[] hidingJavaLang() {
    return hidingJavaLang.toArray(String[]::new);
  }

  /** Returns the sealed interfaces that {@code member} implements. */
  List<ClassName> familiesOf(NamedType member) {
    return families.getOrDefault(member, List.of()).stream().map(names::className).toList();
  }

  /** Returns a scope for variables and methods. */
  NameScope memberScope() {
    return names.memberScope(spec.name());
  }

  /** A type is as provisional as its spec. */
  Javadoc typeJavadoc(Notes notes) {
    List<Notes.Annotation> inherited =
        spec.notes().annotations().stream()
            .filter(note -> note.kind() == Notes.Kind.PROVISIONAL)
            .toList();
    return new Javadoc(notes.plus(new Notes(List.of(), inherited)));
  }
}
