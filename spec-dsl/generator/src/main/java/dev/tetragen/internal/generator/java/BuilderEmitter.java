package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.generator.layout.Lowering;
import dev.tetragen.internal.generator.layout.Segment;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.ImpliedLength;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Emits the builder of a record that is too wide, or too optional, to construct by position. */
final class BuilderEmitter {
  private static final int WIDE = 4;

  private final SpecContext context;
  private final StructDef struct;
  private final ClassName record;
  private final ClassName builder;
  private final List<ImpliedLength> implied;
  private final Set<Field> omittable = new HashSet<>();

  BuilderEmitter(SpecContext context, StructDef struct) {
    this.context = context;
    this.struct = struct;
    this.implied = ImpliedLength.in(struct);
    this.record = context.names().className(struct);
    // The builder would hide a field's type of the same name, in the record's header too.
    NameScope nested = context.names().nestedScope(context.spec().name(), record);
    struct.fields().stream()
        .flatMap(field -> field.type().declaredTypes())
        .map(type -> context.names().className(type).simpleName())
        .filter(name -> name.startsWith("Builder"))
        .distinct()
        .forEach(nested::take);
    this.builder = record.nestedClass(nested.take("Builder"));
    struct.fields().stream()
        .filter(field -> field.type() instanceof Type.Maybe || field.hasDefault())
        .forEach(omittable::add);
    Lowering.of(struct).reads().stream()
        .filter(Segment.Read::isListed)
        .forEach(read -> omittable.add(read.field()));
  }

  void addIfWide(TypeSpec.Builder owner) {
    if (struct.fields().size() < WIDE && omittable.isEmpty() && implied.isEmpty()) {
      return;
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(builder)
            .addJavadoc(
                "Collects fields by name. Until one is set it has its default, or is absent if it"
                    + " is optional.\n")
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    MethodSpec.Builder toBuilder =
        MethodSpec.methodBuilder("toBuilder")
            .addJavadoc("Returns a builder that starts from this value.\n")
            .addModifiers(PUBLIC)
            .returns(builder)
            .addStatement("$1T builder = new $1T()", builder);
    MethodBody build = new MethodBody(context, struct);
    List<Java> arguments = new ArrayList<>();
    for (Field field : struct.fields()) {
      String name = context.names().field(struct, field.name());
      Java given = addField(type, field, name);
      Optional<ImpliedLength> length =
          implied.stream().filter(each -> each.field().equals(field)).findFirst();
      arguments.add(length.map(each -> workOut(each, build)).orElse(given));
      if (length.isEmpty()) {
        toBuilder.addStatement("builder.$1N = this.$1N", name);
      }
    }
    if (struct.keepsUnknown()) {
      String name = RecordEmitter.UNKNOWN_ELEMENTS;
      type.addField(
          FieldSpec.builder(RecordEmitter.UNKNOWN_LIST, name, PRIVATE)
              .initializer("$T.of()", List.class)
              .build());
      type.addMethod(setter(name, RecordEmitter.UNKNOWN_LIST, Java.name(name)));
      arguments.add(Java.name(name));
      toBuilder.addStatement("builder.$1N = this.$1N", name);
    }
    type.addMethod(
        MethodSpec.methodBuilder("build")
            .addJavadoc(
                "Returns the value; a missing or invalid field is an {@code"
                    + " IllegalArgumentException}.\n")
            .addModifiers(PUBLIC)
            .returns(record)
            .addCode(build.out.build())
            .addStatement("return $L", Java.create(record, arguments).code())
            .build());
    owner
        .addMethod(
            MethodSpec.methodBuilder("builder")
                .addJavadoc("Returns an empty builder.\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(builder)
                .addStatement("return new $T()", builder)
                .build())
        .addMethod(toBuilder.addStatement("return builder").build())
        .addType(type.build());
  }

  /** Returns a length that was set, or else the one that its content has. */
  private Java workOut(ImpliedLength length, MethodBody build) {
    Java measured = build.field(length.measured());
    Java content =
        Java.atom("$T.given($L, $S)", RuntimeTypes.CHECKS, measured.code(), measured.code());
    Java bits = LengthEmitter.of(build, Lowering.of(length.content()), content);
    if (length.offset() != 0) {
      bits =
          bits.infix(length.offset() < 0 ? "+" : "-", Java.atom("$L", Math.abs(length.offset())));
    }
    if (length.factor() != 1) {
      bits = bits.infix("/", Repr.INT.literal(BigInteger.valueOf(length.factor())));
    }
    Java set = build.field(length.field());
    return set.infix("!=", Java.atom("null")).choose(set, bits);
  }

  /** Returns the argument that the field gives to the constructor. */
  private Java addField(TypeSpec.Builder type, Field field, String name) {
    JavaTypes types = context.types();
    Java value = Java.name(name);
    type.addMethod(setter(name, types.of(field.type()), value));
    if (!omittable.contains(field)) {
      type.addField(types.boxed(field.type()), name, PRIVATE);
      return Java.atom("$T.given($N, $S)", RuntimeTypes.CHECKS, name, name);
    }
    type.addField(
        FieldSpec.builder(types.of(field.type()), name, PRIVATE)
            .initializer(
                (field.hasDefault()
                        ? ShorterConstructors.defaultOf(context, field)
                        : types.nothing(field.type()))
                    .code())
            .build());
    if (field.type() instanceof Type.Maybe maybe) {
      type.addMethod(setter(name, types.of(maybe.content()), types.some(maybe, value)));
    }
    return value;
  }

  private MethodSpec setter(String name, TypeName parameter, Java stored) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PUBLIC)
        .returns(builder)
        .addParameter(parameter, name)
        .addStatement("this.$N = $L", name, stored.code())
        .addStatement("return this")
        .build();
  }
}
