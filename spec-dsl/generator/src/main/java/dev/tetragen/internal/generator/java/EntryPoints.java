package dev.tetragen.internal.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Holdings;
import dev.tetragen.internal.language.model.NamedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The methods that every type with a layout has. */
final class EntryPoints {
  private EntryPoints() {}

  static MethodSpec.Builder read(ClassName type, String in, Modifier visibility) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("read")
            .addModifiers(visibility, STATIC)
            .returns(type)
            .addParameter(RuntimeTypes.BIT_READER, in);
    return visibility == PUBLIC
        ? method.addJavadoc(
            "Reads one value, and leaves the reader after it. The bits may go on.\n")
        : method;
  }

  static MethodSpec readAsField(
      ClassName type, List<ParameterSpec> parameters, Modifier visibility) {
    List<Java> arguments =
        Stream.concat(Stream.of("in"), parameters.stream().map(ParameterSpec::name))
            .map(Java::name)
            .toList();
    return MethodSpec.methodBuilder("read")
        .addJavadoc("Reads one value as part of another, which calls it {@code field}.\n")
        .addModifiers(visibility, STATIC)
        .returns(type)
        .addParameter(RuntimeTypes.BIT_READER, "in")
        .addParameter(String.class, "field")
        .addParameters(parameters)
        .beginControlFlow("try")
        .addStatement("return read($L)", Java.list(arguments))
        .nextControlFlow("catch ($T refused)", RuntimeTypes.DECODE_EXCEPTION)
        .addStatement("throw refused.within(field)")
        .endControlFlow()
        .build();
  }

  /** Returns the parameters of a type, under names that no local of these methods has. */
  static List<ParameterSpec> parameters(SpecContext context, NamedType type) {
    NameScope names = context.memberScope();
    Stream.of("in", "field", "refused", "tag").forEach(names::take);
    return type.parameters().stream()
        .map(
            each ->
                ParameterSpec.builder(
                        context.types().of(each.type()),
                        names.take(NameScope.uncapitalized(each.name())))
                    .build())
        .toList();
  }

  /** Returns the public ways in, all of which call {@code read}. */
  static List<MethodSpec> decoders(ClassName type, NamedType declared) {
    if (!declared.standsAlone()) {
      return List.of();
    }
    List<MethodSpec> decoders = new ArrayList<>(strictDecoders(type));
    if (Holdings.hasRequirements(declared)) {
      decoders.add(
          decoder(
                  type,
                  "Decodes exactly these bits, but tells {@code listener} of a broken rule and goes on.")
              .addParameter(RuntimeTypes.BITS, "bits")
              .addParameter(RuleCheckEmitter.LISTENER, "listener")
              .addStatement("$T in = bits.reader().allowBrokenRules()", RuntimeTypes.BIT_READER)
              .addStatement("$T value = read(in)", type)
              .addStatement("in.expectEnd($S)", "")
              .addStatement("value.checkRules(listener)")
              .addStatement("return value")
              .build());
    }
    return decoders;
  }

  static List<MethodSpec> strictDecoders(ClassName type) {
    MethodSpec.Builder fromBits =
        decoder(type, "Decodes exactly these bits.").addParameter(RuntimeTypes.BITS, "bits");
    fromBits.addStatement("$1T in = $1T.borrow(bits)", RuntimeTypes.BIT_READER);
    MethodSpec.Builder fromArray =
        decoder(
                type,
                "Decodes exactly {@code bitLength} bits, from any bit offset. The array is not copied.")
            .addParameter(byte[].class, "buffer")
            .addParameter(int.class, "bitOffset")
            .addParameter(int.class, "bitLength");
    fromArray.addStatement(
        "$1T in = $1T.borrow(buffer, bitOffset, bitLength)", RuntimeTypes.BIT_READER);
    return Stream.of(fromBits, fromArray)
        .map(
            method ->
                method
                    .addStatement("$T value = read(in)", type)
                    .addStatement("in.expectEnd($S)", "")
                    .addStatement("return value")
                    .build())
        .toList();
  }

  private static MethodSpec.Builder decoder(ClassName type, String summary) {
    return MethodSpec.methodBuilder("decode")
        .addJavadoc(
            "$L\n\n@throws $T if they are too few, too many or invalid\n",
            summary,
            RuntimeTypes.DECODE_EXCEPTION)
        .addModifiers(PUBLIC, STATIC)
        .returns(type);
  }

  /** The inherited method would look the class up twice more, when it is called on a family. */
  static MethodSpec encode() {
    return MethodSpec.methodBuilder("encode")
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(int.class)
        .addParameter(byte[].class, "buffer")
        .addParameter(int.class, "bitOffset")
        .addStatement(
            "long saved = $T.save(buffer, bitOffset, bitLength())", RuntimeTypes.BIT_WRITER)
        .addStatement(
            "return $T.restore(buffer, write(buffer, bitOffset), saved)", RuntimeTypes.BIT_WRITER)
        .build();
  }

  static MethodSpec.Builder bitLength() {
    return MethodSpec.methodBuilder("bitLength")
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(int.class);
  }

  static MethodSpec.Builder write(String buffer, String position) {
    return MethodSpec.methodBuilder("write")
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(int.class)
        .addParameter(byte[].class, buffer)
        .addParameter(int.class, position);
  }
}
