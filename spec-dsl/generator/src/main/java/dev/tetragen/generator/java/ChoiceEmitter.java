package dev.tetragen.generator.java;

import static javax.lang.model.element.Modifier.*;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.language.model.ChoiceDef;
import dev.tetragen.language.model.Ranges;
import java.util.List;

/** Emits a choice: a sealed interface with a record for each alternative. */
record ChoiceEmitter(Context context, ChoiceDef choice) {
  TypeSpec.Builder emit() {
    ClassName type = context.names().className(choice);
    return TypeSpec.interfaceBuilder(type)
        .addJavadoc(context.typeJavadoc(choice.notes()).build())
        .addModifiers(PUBLIC, SEALED)
        .addSuperinterface(RuntimeTypes.ENCODABLE)
        .addMethods(EntryPoints.decoders(type))
        .addMethod(read(type))
        .addMethod(EntryPoints.readAsField(type, PUBLIC))
        .addTypes(
            choice.alternatives().stream()
                .map(
                    each ->
                        new RecordEmitter(context, each.struct()).alternative(choice, each.tag()))
                .toList());
  }

  private MethodSpec read(ClassName type) {
    int width = choice.tagWidth();
    List<Switch.Case> cases =
        choice.alternatives().stream()
            .map(
                each ->
                    Switch.Case.returning(
                        Ranges.only(each.tag()),
                        CodeBlock.of(
                            "$T.read(in, $S)",
                            context.names().className(each.struct()),
                            each.name())))
            .toList();
    return EntryPoints.read(type, "in", PUBLIC)
        .addCode(Switch.declare("tag", width, Java.atom("in.read($L, $S)", width, "$tag")))
        .addCode(Switch.on("tag", width, cases))
        .addStatement(
            "throw $T.notAllowed($S, in.position() - $L, tag, $S)",
            RuntimeTypes.DECODE_EXCEPTION,
            "$tag",
            width,
            choice.tags())
        .build();
  }
}
