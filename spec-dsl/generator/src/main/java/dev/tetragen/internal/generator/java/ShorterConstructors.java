package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.tetragen.internal.language.interpret.ExprText;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Emits the constructors that leave out parameters with a default. */
final class ShorterConstructors {
  private ShorterConstructors() {}

  /**
   * Returns one for each run of defaults at the end, and one without any. No two are equally long.
   *
   * @param full the constructor's parameters, the last of which stand for {@code fields}
   */
  static List<MethodSpec> of(
      SpecContext context, List<ParameterSpec> full, List<Field> fields, Modifier visibility) {
    Set<List<Field>> omissions = new LinkedHashSet<>();
    for (int first = fields.size() - 1; first >= 0 && fields.get(first).hasDefault(); first--) {
      omissions.add(fields.subList(first, fields.size()));
    }
    omissions.add(fields.stream().filter(Field::hasDefault).toList());
    return omissions.stream()
        .filter(omitted -> !omitted.isEmpty())
        .map(omitted -> without(omitted, context, full, fields).addModifiers(visibility).build())
        .toList();
  }

  private static MethodSpec.Builder without(
      List<Field> omitted, SpecContext context, List<ParameterSpec> full, List<Field> fields) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    List<Java> arguments = new ArrayList<>();
    StringJoiner defaults = new StringJoiner(", ", "Takes ", ".");
    for (int index = 0; index < full.size(); index++) {
      int place = index - full.size() + fields.size();
      if (place >= 0 && omitted.contains(fields.get(place))) {
        Field field = fields.get(place);
        arguments.add(defaultOf(context, field));
        defaults.add(
            "`"
                + full.get(index).name()
                + "` as `"
                + ExprText.of(field.defaultValue().orElseThrow())
                + "`");
      } else {
        constructor.addParameter(full.get(index));
        arguments.add(Java.name(full.get(index).name()));
      }
    }
    return constructor
        .addJavadoc(new Javadoc(new Notes(List.of(defaults.toString()), List.of())).build())
        .addStatement("this($Z$L)", Java.list(arguments));
  }

  static Java defaultOf(SpecContext context, Field field) {
    JavaExpressions.Symbols none =
        ref -> {
          throw new IllegalArgumentException("a default is a constant");
        };
    return new JavaExpressions(context, new KnownConditions(Map.of()), none)
        .into(field.defaultValue().orElseThrow(), field.type());
  }
}
