package dev.tetragen.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.generator.OutputFolder;
import dev.tetragen.language.model.ChoiceDef;
import dev.tetragen.language.model.EnumDef;
import dev.tetragen.language.model.FamilyDef;
import dev.tetragen.language.model.Model;
import dev.tetragen.language.model.NamedType;
import dev.tetragen.language.model.ProcessDef;
import dev.tetragen.language.model.Spec;
import dev.tetragen.language.model.StructDef;
import dev.tetragen.language.source.Position;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Generates the Java of the named specs. The same specs give the same bytes on every machine. */
public final class JavaBackend {
  private JavaBackend() {}

  /**
   * Returns the source files by relative path.
   *
   * @throws TooLargeForJava if javac could refuse one of them for its size
   */
  public static SortedMap<String, String> generate(Model model) {
    JavaNames names = new JavaNames(model);
    SortedMap<String, String> files = new TreeMap<>();
    for (Spec spec : model.named()) {
      Context context = new Context(spec, names);
      for (NamedType type : spec.types()) {
        add(files, context, names.className(type), emit(type, context), type.position());
      }
      for (ProcessDef process : spec.processes()) {
        add(
            files,
            context,
            names.className(process),
            new MachineEmitter(context, process).emit(),
            process.position());
      }
    }
    return files;
  }

  private static TypeSpec.Builder emit(NamedType type, Context context) {
    if (type instanceof EnumDef enumeration) {
      return new EnumEmitter(context, enumeration).emit();
    }
    if (type instanceof ChoiceDef choice) {
      return new ChoiceEmitter(context, choice).emit();
    }
    return type instanceof FamilyDef family
        ? new FamilyEmitter(context, family).emit()
        : new RecordEmitter(context, (StructDef) type).topLevel();
  }

  private static void add(
      Map<String, String> files,
      Context context,
      ClassName name,
      TypeSpec.Builder type,
      Position position) {
    // A spec's own String or List would hide the usual one.
    type.alwaysQualify(context.names().hidingNames(context.spec()).toArray(String[]::new));
    JavaFile file =
        JavaFile.builder(name.packageName(), type.build())
            .addFileComment(
                "$L from spec $L. Do not edit.", OutputFolder.MARK, context.spec().name())
            .skipJavaLangImports(true)
            .build();
    String source = file.toString();
    new ClassLimits(name.simpleName(), position).check(file.typeSpec(), source);
    files.put(name.canonicalName().replace('.', '/') + ".java", source);
  }
}
