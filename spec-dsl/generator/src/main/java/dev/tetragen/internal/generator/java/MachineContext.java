package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.FunctionCall;
import dev.tetragen.internal.language.model.StructDef;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What the emitters of one machine share, with the private members that are made on first use. */
final class MachineContext {
  private static final int MAX_IN_A_CHAIN = 3;

  final SpecContext context;
  final MachineNames names;
  final Map<Expr, FunctionCall> calls;
  final Map<Object, MethodSpec> methods = new LinkedHashMap<>();
  final Map<List<ClassName>, FieldSpec> tables = new LinkedHashMap<>();

  /** The locals that some lambda reads, by their names in the model. */
  final Set<String> captured = new HashSet<>();

  MachineContext(SpecContext context, MachineNames names, Map<Expr, FunctionCall> calls) {
    this.context = context;
    this.names = names;
    this.calls = calls;
  }

  /** Returns the name of the method for {@code key}. To make one may make others. */
  String method(Object key, Supplier<MethodSpec> maker) {
    if (!methods.containsKey(key)) {
      methods.put(key, maker.get());
    }
    return methods.get(key).name();
  }

  /** Tests the class of an input. {@code purpose} names the table, if that takes a new one. */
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
