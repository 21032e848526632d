package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.StructDef;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Emits a machine's tests of whether an input is one of some messages, and their tables. */
final class MessageTests {
  private static final int MAX_IN_A_CHAIN = 3;

  private final Context context;
  private final MachineNames names;
  private final Map<List<ClassName>, FieldSpec> tables = new LinkedHashMap<>();

  MessageTests(Context context, MachineNames names) {
    this.context = context;
    this.names = names;
  }

  Collection<FieldSpec> tables() {
    return tables.values();
  }

  /** {@code purpose} names the table, if it takes a new one. */
  Java isOneOf(String input, List<StructDef> messages, String purpose) {
    List<ClassName> classes = messages.stream().map(context.names()::className).toList();
    if (classes.size() <= MAX_IN_A_CHAIN) {
      return Java.anyOf(classes.stream().map(Java.name(input)::instanceOf).toList())
          .orElse(Java.atom("false"));
    }
    return Java.atom(
        "$N.include($N)", tables.computeIfAbsent(classes, key -> table(key, purpose)), input);
  }

  private FieldSpec table(List<ClassName> classes, String purpose) {
    String name = names.freshConstant(NameScope.constant(purpose));
    List<Java> literals = classes.stream().map(each -> Java.atom("$T.class", each)).toList();
    return FieldSpec.builder(RuntimeTypes.MESSAGE_TYPES, name, PRIVATE, STATIC, FINAL)
        .initializer("$>$>$L$<$<", Java.create(RuntimeTypes.MESSAGE_TYPES, literals).code())
        .build();
  }
}
