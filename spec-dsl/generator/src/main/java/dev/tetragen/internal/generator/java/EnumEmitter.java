package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Expr;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.source.Notes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Emits a closed enum as a Java enum, and an open one as a record with constants. */
final class EnumEmitter {
  /** Up to so many values are found in a table, where a switch would often be mispredicted. */
  private static final BigInteger MAX_TABLE = BigInteger.valueOf(256);

  private final SpecContext context;
  private final EnumDef enumeration;
  private final ClassName type;
  private final Repr repr;
  private final String table;

  EnumEmitter(SpecContext context, EnumDef enumeration) {
    this.context = context;
    this.enumeration = enumeration;
    this.type = context.names().className(enumeration);
    this.repr = Repr.ofWidth(enumeration.width());
    NameScope constants = context.names().constantScope();
    enumeration.values().forEach(entry -> constants.take(constant(entry)));
    this.table = constants.take("BY_CODE");
  }

  private boolean hasTable() {
    return repr == Repr.INT && enumeration.codes().max().compareTo(MAX_TABLE) < 0;
  }

  private int tableSize() {
    return enumeration.codes().max().intValueExact() + 1;
  }

  private FieldSpec table(CodeBlock content) {
    return FieldSpec.builder(ArrayTypeName.of(type), table, PRIVATE, STATIC, FINAL)
        .initializer(content)
        .build();
  }

  private CodeBlock namedOrNull() {
    List<Java> slots = new ArrayList<>(Collections.nCopies(tableSize(), Java.atom("null")));
    for (EnumDef.Entry entry : enumeration.values()) {
      slots.set(entry.code().intValueExact(), Java.name(constant(entry)));
    }
    return CodeBlock.of("{$L}", Java.list(slots));
  }

  private MethodSpec everyValue() {
    return MethodSpec.methodBuilder("everyValue")
        .addModifiers(PRIVATE, STATIC)
        .returns(ArrayTypeName.of(type))
        .addStatement("$1T[] all = new $1T[$2L]", type, tableSize())
        .beginControlFlow("for (int code = 0; code < all.length; code++)")
        .addStatement("all[code] = new $T(code)", type)
        .endControlFlow()
        .addStatement("return all")
        .build();
  }

  TypeSpec.Builder emit() {
    return (enumeration.open() ? open() : closed())
        .addModifiers(PUBLIC)
        .addSuperinterface(RuntimeTypes.ENCODABLE)
        .addMethod(isDefined())
        .addMethods(EntryPoints.strictDecoders(type))
        .addMethod(read())
        .addMethod(EntryPoints.bitLength().addStatement("return $L", enumeration.width()).build())
        .addMethod(
            EntryPoints.write("buffer", "position")
                .addStatement(
                    "return $T.$N(buffer, position, code, $L)",
                    RuntimeTypes.BIT_WRITER,
                    RowPacker.putMethod(enumeration.width()),
                    enumeration.width())
                .build());
  }

  private String constant(EnumDef.Entry entry) {
    return context.names().constant(enumeration, entry);
  }

  private TypeSpec.Builder closed() {
    TypeSpec.Builder java =
        TypeSpec.enumBuilder(type).addJavadoc(context.typeJavadoc(enumeration.notes()).build());
    for (EnumDef.Entry entry : enumeration.values()) {
      java.addEnumConstant(
          constant(entry),
          TypeSpec.anonymousClassBuilder(repr.literal(entry.code()).code())
              .addJavadoc(new Javadoc(entry.notes()).build())
              .build());
    }
    if (hasTable()) {
      java.addField(table(namedOrNull()));
    }
    return java.addField(repr.typeName(), "code", PRIVATE, FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(repr.typeName(), "code")
                .addStatement("this.code = code")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("code")
                .addJavadoc("Returns the number on the wire.\n")
                .addModifiers(PUBLIC)
                .returns(repr.typeName())
                .addStatement("return code")
                .build())
        .addMethod(
            of(
                CodeBlock.of(
                    "throw $T.notAllowed($S, code, $S)",
                    RuntimeTypes.CHECKS,
                    enumeration,
                    enumeration.codes())));
  }

  private TypeSpec.Builder open() {
    Javadoc javadoc =
        context
            .typeJavadoc(enumeration.notes())
            .add("Open: a number with no name is a value too. Compare with {@code equals}.")
            .parameter("code", Notes.NONE, "the number on the wire");
    CodeBlock.Builder checks = CodeBlock.builder();
    new TypeChecks(context.types(), checks, context.memberScope())
        .admit(new Type.Int(enumeration.codes()), "code");
    TypeSpec.Builder java =
        TypeSpec.recordBuilder(type)
            .addJavadoc(javadoc.build())
            .recordConstructor(
                MethodSpec.constructorBuilder().addParameter(repr.typeName(), "code").build())
            .addSuperinterface(ParameterizedTypeName.get(ClassName.get(Comparable.class), type))
            .addMethod(
                MethodSpec.compactConstructorBuilder()
                    .addModifiers(PUBLIC)
                    .addCode(checks.build())
                    .build());
    if (hasTable()) {
      java.addField(table(CodeBlock.of("everyValue()"))).addMethod(everyValue());
    }
    for (EnumDef.Entry entry : enumeration.values()) {
      CodeBlock code = repr.literal(entry.code()).code();
      java.addField(
          FieldSpec.builder(type, constant(entry), PUBLIC, STATIC, FINAL)
              .addJavadoc(new Javadoc(entry.notes()).build())
              .initializer(
                  hasTable()
                      ? CodeBlock.of("of($L)", code)
                      : CodeBlock.of("new $T($L)", type, code))
              .build());
    }
    return java.addMethod(of(CodeBlock.of("return new $T(code)", type)))
        .addMethod(
            MethodSpec.methodBuilder("compareTo")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(int.class)
                .addParameter(type, "other")
                .addStatement("return $T.compareUnsigned(code, other.code)", Long.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("toString")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(String.class)
                .addCode(byCode(entry -> CodeBlock.of("$S", constant(entry))))
                .addStatement("return $T.toUnsignedString(code)", Long.class)
                .build());
  }

  private CodeBlock byCode(Function<EnumDef.Entry, CodeBlock> result) {
    return Switch.on(
        "code",
        enumeration.width(),
        enumeration.values().stream()
            .map(entry -> Switch.Case.returning(Ranges.only(entry.code()), result.apply(entry)))
            .toList());
  }

  private MethodSpec of(CodeBlock otherwise) {
    MethodSpec.Builder of =
        byCodeMethod("of", type, "Returns the value with this number on the wire.");
    if (hasTable()) {
      String known = enumeration.open() ? "code >= 0 && code < " + tableSize() : "isDefined(code)";
      of.beginControlFlow("if ($L)", known).addStatement("return $N[code]", table).endControlFlow();
    } else {
      of.addCode(byCode(entry -> CodeBlock.of("$N", constant(entry))));
    }
    return of.addStatement(otherwise).build();
  }

  private MethodSpec isDefined() {
    Ranges named = enumeration.namedCodes();
    MethodSpec.Builder method =
        byCodeMethod(
            "isDefined", TypeName.BOOLEAN, "Returns whether the spec gives this number a name.");
    for (Ranges.Range range : named.parts()) {
      Java code = Java.name("code");
      Java test =
          range.low().equals(range.high())
              ? repr.compare(code, Expr.Relation.EQUAL, repr.literal(range.low()))
              : repr.compare(code, Expr.Relation.AT_LEAST, repr.literal(range.low()))
                  .infix(
                      "&&", repr.compare(code, Expr.Relation.AT_MOST, repr.literal(range.high())));
      if (named.parts().size() == 1) {
        return method.addStatement("return $L", test.code()).build();
      }
      method.beginControlFlow("if ($L)", test.code()).addStatement("return true").endControlFlow();
    }
    return method.addStatement("return false").build();
  }

  private MethodSpec.Builder byCodeMethod(String name, TypeName result, String summary) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", summary)
        .addModifiers(PUBLIC, STATIC)
        .returns(result)
        .addParameter(repr.typeName(), "code");
  }

  private MethodSpec read() {
    int width = enumeration.width();
    MethodSpec.Builder read =
        EntryPoints.read(type, "in", PUBLIC)
            .addCode(Switch.declare("code", width, Java.atom("in.read($L, $S)", width, "")));
    if (!enumeration.open()) {
      read.beginControlFlow("if (!isDefined(code))")
          .addStatement(
              "throw $T.notAllowed($S, in.position() - $L, code, $S)",
              RuntimeTypes.DECODE_EXCEPTION,
              "",
              width,
              enumeration.codes())
          .endControlFlow();
    }
    return read.addStatement("return of(code)").build();
  }
}
