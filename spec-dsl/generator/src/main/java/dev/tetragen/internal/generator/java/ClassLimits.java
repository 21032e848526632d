package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Position;
import javax.lang.model.element.Modifier;

/**
 * Refuses a class that might not fit a class file (JVMS 4.11). It looks at the finished code, so it
 * holds however a spec combines what the limits of the language allow.
 */
record ClassLimits(String declaration, Position position) {
  private static final int MOST = 0xFFFF;

  /** No shorter source can pass a limit. */
  private static final int SMALL_SOURCE = 20_000;

  /** To make a constant of an enum, store it, and put it in the array of values. */
  private static final int ENUM_CONSTANT = 28;

  private static final int STORE = 4;

  void check(TypeSpec type, String source) {
    if (source.length() > SMALL_SOURCE) {
      check(type);
    }
  }

  private void check(TypeSpec type) {
    Bytecode code = new Bytecode();
    int ofClass = ENUM_CONSTANT * type.enumConstants().size();
    int ofInstance = 0;
    int signature = 0;
    for (FieldSpec field : type.fieldSpecs()) {
      code.declare(field.name());
      int bytes = code.bytesOf(field.initializer().toString());
      if (field.modifiers().contains(Modifier.STATIC)) {
        ofClass += bytes + STORE;
      } else if (bytes > 0) {
        ofInstance += bytes + STORE;
      }
    }
    require(ofClass, "its constants could pass Java's limit of 64 KB for a method");
    for (MethodSpec method : type.methodSpecs()) {
      code.declare(method.name());
      int bytes = code.bytesOf(method.code().toString());
      require(
          method.isConstructor() ? bytes + ofInstance : bytes,
          (method.isConstructor() ? "its constructor" : "its method " + method.name())
              + " could pass Java's limit of 64 KB for a method");
      signature = Math.max(signature, method.parameters().toString().length());
    }
    require(signature, "the names of its fields could pass Java's limit of 64 KB for a string");
    require(code.longestText(), "a value could pass Java's limit of 64 KB for a string");
    require(
        code.constantPoolEntries(), "it could pass Java's limit of 65,535 constants in a class");
    type.typeSpecs().forEach(this::check);
  }

  private void require(int size, String complaint) {
    if (size > MOST) {
      throw new TooLargeForJava(
          new Diagnostic(
              Code.LIMIT,
              position,
              "'" + declaration + "' is too large: " + complaint + "; split it"));
    }
  }
}
