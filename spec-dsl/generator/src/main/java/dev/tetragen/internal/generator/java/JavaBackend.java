package dev.tetragen.internal.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.tetragen.internal.generator.OutputFolder;
import dev.tetragen.internal.language.model.ChoiceDef;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.Spec;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.Position;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Generates the Java of the named specs. The same specs give the same bytes on every machine. */
public final class JavaBackend {
  private static final Pattern IMPORT = Pattern.compile("\\nimport [\\w.]+\\.(\\w+);");
  private static final Pattern WORD = Pattern.compile("\\w+");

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
      SpecContext context = new SpecContext(spec, names);
      for (NamedType type : spec.types()) {
        add(files, context, names.className(type), emit(type, context), type.position());
      }
      for (ProcessDef process : spec.processes()) {
        add(
            files,
            context,
            names.className(process),
            new MachineEmitter(context, process, model.calls()).emit(),
            process.position());
      }
      ConstantsEmitter.of(context)
          .ifPresent(
              constants ->
                  add(files, context, names.constantsOf(spec), constants, spec.position()));
    }
    return files;
  }

  private static TypeSpec.Builder emit(NamedType type, SpecContext context) {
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
      SpecContext context,
      ClassName name,
      TypeSpec.Builder type,
      Position position) {
    // A spec's own String or List would hide the usual one. JavaPoet copies the names that it must
    // qualify, and a spec may have thousands, so it gets only those that matter to this file.
    Set<String> hidden = context.hidingNames();
    JavaFile file = file(context, name, type.alwaysQualify(context.hidingJavaLang()));
    String source = file.toString();
    if (hiddenImports(source, hidden).findAny().isPresent()) {
      String[] used =
          WORD.matcher(source)
              .results()
              .map(MatchResult::group)
              .filter(hidden::contains)
              .toArray(String[]::new);
      source = file(context, name, type.alwaysQualify(used)).toString();
    }
    String[] nested = nestedInHiddenImports(source, hidden);
    if (nested.length > 0) {
      source = file(context, name, type.alwaysQualify(nested)).toString();
    }
    new ClassLimits(name.simpleName(), position).check(file.typeSpec(), source);
    files.put(name.canonicalName().replace('.', '/') + ".java", source);
  }

  private static JavaFile file(SpecContext context, ClassName name, TypeSpec.Builder type) {
    return JavaFile.builder(name.packageName(), type.build())
        .addFileComment("$L from spec $L. Do not edit.", OutputFolder.MARK, context.spec().name())
        .skipJavaLangImports(true)
        .build();
  }

  private static Stream<String> hiddenImports(String source, Set<String> hidden) {
    return IMPORT
        .matcher(source)
        .results()
        .map(imported -> imported.group(1))
        .filter(hidden::contains);
  }

  /**
   * JavaPoet imports {@code Items} for {@code Items.Builder}, unless told to qualify the latter.
   */
  private static String[] nestedInHiddenImports(String source, Set<String> hidden) {
    return hiddenImports(source, hidden)
        .flatMap(outer -> Pattern.compile("\\b" + outer + "\\.(\\w+)").matcher(source).results())
        .map(use -> use.group(1))
        .toArray(String[]::new);
  }
}
