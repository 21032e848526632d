package dev.tetragen.internal.play;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.checker.replay.JavaValues;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.json.ValueReader;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.reference.Terminal;
import dev.tetragen.runtime.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Any signal of the library as JSON, in the form that {@code decode} prints. It goes by the specs
 * in the library's own jar, which are those that its classes were made from.
 */
final class Signals {
  private Signals() {}

  /** Compiled at the first need. */
  private static final class Library {
    static final Model MODEL = compile();
    static final JavaValues JAVA = new JavaValues(MODEL, Terminal.class.getClassLoader());
    static final Map<String, StructDef> BY_NAME = new LinkedHashMap<>();
    static final Map<String, StructDef> BY_CLASS = new LinkedHashMap<>();

    static {
      for (NamedType type : MODEL.types()) {
        if (type instanceof StructDef signal && signal.kind() == StructDef.Kind.SIGNAL) {
          BY_NAME.put(signal.name().toString(), signal);
          BY_CLASS.put(JAVA.names().binaryName(signal), signal);
        }
      }
    }

    private static Model compile() {
      String jar = Terminal.class.getProtectionDomain().getCodeSource().getLocation().toString();
      try {
        List<SourceFile> specs = SpecFiles.packedIn(Path.of(URI.create(jar)));
        Compilation result = SpecCompiler.compile(specs, List.of());
        return result
            .model()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "the library's jar is damaged: " + result.diagnostics().get(0).render()));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  /** Does the slow part now, where time is real and a first answer must not wait for it. */
  static void load() {
    requireNonNull(Library.MODEL);
  }

  static Message read(String name, Node fields) {
    StructDef signal = Library.BY_NAME.get(name);
    if (signal == null) {
      throw fields.fault("there is no such signal" + suggestion(name));
    }
    try {
      Value value = ValueReader.fromJson(signal, fields.value());
      ValueCheck.require(signal, value, "");
      return (Message) Library.JAVA.toJava(signal, value);
    } catch (CodecFault fault) {
      throw (fault.path().isEmpty() ? fields : new Node(fields.path() + "." + fault.path(), fields))
          .fault(fault.reason());
    } catch (IllegalArgumentException refused) {
      throw fields.fault(String.valueOf(refused.getMessage()));
    }
  }

  private static String suggestion(String name) {
    String simple = name.substring(name.lastIndexOf('.') + 1);
    List<String> namesakes =
        Library.BY_NAME.keySet().stream().filter(full -> full.endsWith("." + simple)).toList();
    return namesakes.isEmpty()
        ? Spelling.suggest(name, Library.BY_NAME.keySet())
        : "; write " + String.join(" or ", namesakes);
  }

  /** Returns an object with one key, the signal's full name. */
  static Object write(Message signal) {
    return Map.of(typeOf(signal).name().toString(), fieldsOf(signal));
  }

  static Object fieldsOf(Message signal) {
    StructDef type = typeOf(signal);
    return ValueWriter.toJson(type, Library.JAVA.fromJava(type, signal));
  }

  private static StructDef typeOf(Message signal) {
    return requireNonNull(Library.BY_CLASS.get(signal.getClass().getName()));
  }
}
