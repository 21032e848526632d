package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Dispatch;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.UnionDef;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Emits a family: a sealed interface whose {@code read} follows the model's decision tree. */
final class FamilyEmitter {
  private final SpecContext context;
  private final JavaNames names;
  private final FamilyDef family;
  private final ClassName type;

  /** Not always {@code in}, which would obscure a member from a package such as {@code in.org}. */
  private final String in;

  FamilyEmitter(SpecContext context, FamilyDef family) {
    this.context = context;
    this.names = context.names();
    this.family = family;
    this.type = names.className(family);
    this.in = context.memberScope().take("in");
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder java =
        TypeSpec.interfaceBuilder(type)
            .addJavadoc(context.typeJavadoc(family.notes()).build())
            .addModifiers(PUBLIC, SEALED)
            .addSuperinterface(RuntimeTypes.ENCODABLE)
            .addSuperinterfaces(context.familiesOf(family))
            .addMethods(EntryPoints.decoders(type, family))
            .addMethod(
                EntryPoints.read(type, in, PUBLIC)
                    .addCode(tree(this::readMember, this::readNoMember))
                    .build())
            .addMethod(EntryPoints.readAsField(type, List.of(), PUBLIC));
    for (UnionDef.Variant member : family.variants()) {
      java.addPermittedSubclass(names.variantClass(family, member));
      if (JavaNames.isWrapped(family, member)) {
        java.addType(wrapper(member));
      }
    }
    if (family.open()) {
      java.addPermittedSubclass(names.unknownClass(family))
          .addType(unknown())
          .addMethod(matchesNoMember());
    }
    return java;
  }

  private CodeBlock readMember(UnionDef.Variant member) {
    Java value = Java.atom("$T.read($N, $S)", names.className(member.type()), in, member.name());
    return (JavaNames.isWrapped(family, member)
            ? Java.create(names.variantClass(family, member), List.of(value))
            : value)
        .code();
  }

  private CodeBlock readNoMember(Dispatch.Test test, String value) {
    return family.open()
        ? CodeBlock.of("return new $T($N.readRest())", names.unknownClass(family), in)
        : CodeBlock.of(
            "throw $T.notAllowed($S, $N.position()$L, $N,$W$S)",
            RuntimeTypes.DECODE_EXCEPTION,
            test.path(),
            in,
            test.offset() == 0 ? "" : " + " + test.offset(),
            value,
            test.matched());
  }

  private CodeBlock tree(
      Function<UnionDef.Variant, CodeBlock> found,
      BiFunction<Dispatch.Test, String, CodeBlock> notFound) {
    NameScope locals = context.memberScope();
    locals.take(in);
    return node(family.dispatch(), locals, found, notFound);
  }

  private CodeBlock node(
      Dispatch node,
      NameScope outer,
      Function<UnionDef.Variant, CodeBlock> found,
      BiFunction<Dispatch.Test, String, CodeBlock> notFound) {
    if (!(node instanceof Dispatch.Test test)) {
      return CodeBlock.builder()
          .addStatement("return $L", found.apply(((Dispatch.Member) node).variant()))
          .build();
    }
    NameScope locals = outer.inner();
    String value =
        locals.numbered(
            NameScope.uncapitalized(test.path().substring(test.path().lastIndexOf('.') + 1)));
    Java peek = Java.atom("$N.peek($L, $L, $S)", in, test.offset(), test.width(), test.path());
    List<Switch.Case> cases =
        test.branches().stream()
            .map(
                branch ->
                    new Switch.Case(
                        branch.values(),
                        node(branch.next(), locals, found, notFound),
                        branch.next() instanceof Dispatch.Test))
            .toList();
    CodeBlock.Builder out = CodeBlock.builder().add(Switch.declare(value, test.width(), peek));
    return cases.size() == 1 && test.matched().equals(Ranges.ofWidth(test.width()))
        ? out.add(cases.get(0).code()).build()
        : out.add(Switch.on(value, test.width(), cases))
            .addStatement(notFound.apply(test, value))
            .build();
  }

  private TypeSpec wrapper(UnionDef.Variant member) {
    MethodSpec.Builder checks =
        MethodSpec.compactConstructorBuilder()
            .addModifiers(PUBLIC)
            .addStatement("$T.requireNonNull(value, $S)", Objects.class, "value");
    if (member.type() instanceof FamilyDef inner && inner.open()) {
      checks.addStatement(
          "$T.require(!(value instanceof $T),$W$S)",
          RuntimeTypes.CHECKS,
          names.unknownClass(inner),
          "an unknown PDU belongs to the outermost family, " + family);
    }
    return holder(
            names.variantClass(family, member),
            names.className(member.type()),
            "value",
            "bitLength",
            "write")
        .addJavadoc(
            "Holds {@code $L} as a member of this family.\n\n@param value the member\n",
            member.type().name())
        .addMethod(checks.build())
        .addMethods(RuleCheckEmitter.ofHolder(member.type()))
        .build();
  }

  private TypeSpec unknown() {
    return holder(names.unknownClass(family), RuntimeTypes.BITS, "bits", "length", "copyTo")
        .addJavadoc(
            "A PDU that matches no member. It encodes again as it came.\n\n@param bits all of it\n")
        .addMethod(
            MethodSpec.compactConstructorBuilder()
                .addModifiers(PUBLIC)
                .beginControlFlow("try")
                .addStatement(
                    "$T.require(matchesNoMember(bits.reader()), $S)",
                    RuntimeTypes.CHECKS,
                    "the bits would decode as a member")
                .nextControlFlow("catch ($T cutShort)", RuntimeTypes.DECODE_EXCEPTION)
                .addStatement(
                    "throw new $T($S, cutShort)",
                    IllegalArgumentException.class,
                    "the bits are too short to tell from a member")
                .endControlFlow()
                .build())
        .build();
  }

  private MethodSpec matchesNoMember() {
    return MethodSpec.methodBuilder("matchesNoMember")
        .addModifiers(PRIVATE, STATIC)
        .returns(boolean.class)
        .addParameter(RuntimeTypes.BIT_READER, in)
        .addCode(
            tree(member -> CodeBlock.of("false"), (test, value) -> CodeBlock.of("return true")))
        .build();
  }

  private TypeSpec.Builder holder(
      ClassName name, TypeName content, String field, String length, String write) {
    return TypeSpec.recordBuilder(name)
        .addModifiers(PUBLIC, STATIC)
        .addSuperinterface(type)
        .recordConstructor(MethodSpec.constructorBuilder().addParameter(content, field).build())
        .addMethod(EntryPoints.bitLength().addStatement("return $N.$N()", field, length).build())
        .addMethod(
            EntryPoints.write("buffer", "position")
                .addStatement("return $N.$N(buffer, position)", field, write)
                .build());
  }
}
