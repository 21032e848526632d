package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.layout.Coding;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.generator.layout.StructLayout;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.FieldRule;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.Row;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Emits the record of a PDU, an element, an alternative or a signal. */
record RecordEmitter(SpecContext context, StructDef struct) {
  static final String UNKNOWN_ELEMENTS = "unknownElements";
  static final TypeName UNKNOWN_LIST =
      ParameterizedTypeName.get(ClassName.get(List.class), RuntimeTypes.UNKNOWN_ELEMENT);

  /** Returns a scope for the locals of a method in which the fields are visible. */
  static NameScope scopeBesideFields(SpecContext context, StructDef struct) {
    NameScope scope = context.memberScope();
    struct.fields().forEach(field -> scope.take(context.names().field(struct, field.name())));
    return scope;
  }

  TypeSpec.Builder topLevel() {
    TypeSpec.Builder record =
        record(context.typeJavadoc(struct.notes())).addSuperinterfaces(context.familiesOf(struct));
    if (struct.kind() != StructDef.Kind.SIGNAL) {
      record
          .addSuperinterface(RuntimeTypes.ENCODABLE)
          .addMethods(EntryPoints.decoders(className(), struct));
      addCodec(record, Lowering.of(struct), PUBLIC);
    }
    if (struct.kind() == StructDef.Kind.PDU && !Holdings.hasRequirements(struct)) {
      record.addMethod(EntryPoints.encode());
    }
    return struct.isMessage() ? record.addSuperinterface(RuntimeTypes.MESSAGE) : record;
  }

  /** The choice reads the tag, and the alternative writes it. */
  TypeSpec alternative(ChoiceDef choice, ChoiceDef.Alternative alternative) {
    TypeSpec.Builder record =
        record(new Javadoc(struct.notes()).add("Tag " + alternative.tags() + "."))
            .addModifiers(STATIC)
            .addSuperinterface(context.names().className(choice));
    addCodec(record, Lowering.of(choice, alternative), PRIVATE);
    return record.build();
  }

  private ClassName className() {
    return context.names().className(struct);
  }

  private void addCodec(TypeSpec.Builder record, StructLayout written, Modifier readers) {
    new ReadEmitter(context, struct).addTo(record, readers);
    if (!ReadEmitter.namesItself(struct)) {
      record.addMethod(
          EntryPoints.readAsField(className(), EntryPoints.parameters(context, struct), readers));
    }
    record
        .addMethod(LengthEmitter.emit(context, struct, written))
        .addMethod(WriteEmitter.emit(context, struct, written))
        .addMethods(RuleCheckEmitter.of(context, struct));
  }

  private TypeSpec.Builder record(Javadoc javadoc) {
    List<ParameterSpec> fields =
        struct.fields().stream()
            .map(
                field ->
                    ParameterSpec.builder(context.types().of(field.type()), name(field)).build())
            .toList();
    MethodSpec.Builder header = MethodSpec.constructorBuilder().addParameters(fields);
    if (struct.keepsUnknown()) {
      header.addParameter(UNKNOWN_LIST, UNKNOWN_ELEMENTS);
    }
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(className())
            .addModifiers(PUBLIC)
            .addJavadoc(describe(javadoc))
            .recordConstructor(header.build());
    CodeBlock checks = ConstructorEmitter.checks(context, struct);
    if (!checks.isEmpty()) {
      record.addMethod(
          MethodSpec.compactConstructorBuilder()
              .addJavadoc("Refuses an invalid value with an {@code IllegalArgumentException}.\n")
              .addModifiers(PUBLIC)
              .addCode(checks)
              .build());
    }
    if (struct.keepsUnknown()) {
      record.addMethod(withoutUnknownElements(fields));
    }
    record.addMethods(ShorterConstructors.of(context, fields, struct.fields(), PUBLIC));
    new BuilderEmitter(context, struct).addIfWide(record);
    return record;
  }

  private String name(Field field) {
    return context.names().field(struct, field.name());
  }

  private MethodSpec withoutUnknownElements(List<ParameterSpec> fields) {
    List<Java> arguments =
        new ArrayList<>(fields.stream().map(field -> Java.name(field.name())).toList());
    arguments.add(Java.atom("$T.of()", List.class));
    return MethodSpec.constructorBuilder()
        .addJavadoc("Makes a value with no unknown elements.\n")
        .addModifiers(PUBLIC)
        .addParameters(fields)
        .addStatement("this($Z$L)", Java.list(arguments))
        .build();
  }

  private CodeBlock describe(Javadoc javadoc) {
    Map<Field, String> facts = new HashMap<>();
    StructLayout layout = Lowering.of(struct);
    for (Segment.Constant constant : layout.all(Segment.Constant.class)) {
      String named = "The constant " + constant.field().name() + " = " + constant.value();
      javadoc.about(constant.checked() ? named : "The spare bits", constant.field().notes());
    }
    for (FieldRule rule : struct.rules()) {
      javadoc.rule(rule);
    }
    struct
        .parameters()
        .forEach(each -> facts.put(each, each.type() + ", a parameter that takes no bits"));
    for (Segment.Read read : layout.reads()) {
      String when =
          read.condition()
              .map(
                  holds ->
                      (read.isOptional() ? ", may be present when " : ", present when ")
                          + Javadoc.code(holds))
              .orElse(
                  !read.isOptional()
                      ? ""
                      : struct.trailer().stream()
                              .flatMap(part -> part.rows().stream())
                              .flatMap(Row::data)
                              .anyMatch(row -> row.field().equals(read.field()))
                          ? ", type 2"
                          : ", optional");
      facts.put(read.field(), read.coding().size() + limits(read.coding()) + when);
    }
    for (Segment.Tagged tagged : layout.all(Segment.Tagged.class)) {
      tagged
          .byId()
          .forEach(
              (id, read) ->
                  facts.put(
                      read.field(), "type " + Segment.Tagged.typeOf(read) + ", identifier " + id));
    }
    for (Field field : struct.fields()) {
      javadoc.parameter(
          name(field),
          field.notes(),
          "(" + facts.getOrDefault(field, field.type().toString()) + ")");
    }
    if (struct.keepsUnknown()) {
      javadoc.parameter(
          UNKNOWN_ELEMENTS, Notes.NONE, "type 3/4 elements that the spec does not define");
    }
    return javadoc.build();
  }

  private static String limits(Coding coding) {
    if (!(coding instanceof Coding.Numeral number && number.type() instanceof Type.Int)) {
      return "";
    }
    String range = number.isLimited() || number.isSigned() ? ", " + number.allowed() : "";
    return range + (Repr.of(number.allowed()) == Repr.UNSIGNED ? ", unsigned" : "");
  }
}
