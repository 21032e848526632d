package dev.tetragen.conformance.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.diff.DiffReport;
import dev.tetragen.internal.analysis.diff.Grade;
import dev.tetragen.internal.analysis.diff.SpecDiff;
import dev.tetragen.internal.analysis.diff.layout.TypeParts;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.json.Json;
import dev.tetragen.internal.language.json.ValueWriter;
import dev.tetragen.internal.language.model.EnumDef;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.Type;
import dev.tetragen.internal.language.model.UnionDef;
import dev.tetragen.internal.language.model.Value;
import dev.tetragen.internal.language.source.SourceFile;
import dev.tetragen.internal.language.source.SpecFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds {@code diff} against the interpreter, on random edits of random specs. */
@Tag("slow")
class DiffIsSoundTest {
  private static final long SEED = Long.getLong("tetragen.seed", 1);
  private static final int SPECS = Integer.getInteger("tetragen.specs", 5);
  private static final int MUTATIONS = 25;

  @Test
  void noEditIsHarmlessIfAVectorReadsDifferently() {
    Map<Grade, Integer> grades = new TreeMap<>();
    int unwitnessed = judgeEdits(true, SPECS, grades);
    // A diff that called everything breaking would be sound too.
    assertThat(grades).containsKeys(Grade.NONE, Grade.COMPATIBLE, Grade.BREAKING);
    assertThat(unwitnessed)
        .as("breaking with no witness, of %s", grades)
        .isLessThanOrEqualTo(SPECS * MUTATIONS / 100);
  }

  /** Here a harmless edit may be called breaking, as the manual says. */
  @Test
  void norIsOneWhereOnlyTheRowsAreCompared() {
    Map<Grade, Integer> grades = new TreeMap<>();
    judgeEdits(false, 1, grades);
    assertThat(grades.keySet()).anyMatch(grade -> grade != Grade.BREAKING);
  }

  /** Counts the grades, and returns how many edits were breaking with no witness. */
  private static int judgeEdits(boolean plain, int specs, Map<Grade, Integer> grades) {
    int unwitnessed = 0;
    for (long seed = SEED; seed < SEED + specs; seed++) {
      List<String> files = RandomSpec.files(seed, plain);
      Model before = compile(files).orElseThrow();
      Map<NamedType, List<Vector.Valid>> vectors = new LinkedHashMap<>();
      Agreement.typesOf(before).forEach(type -> vectors.put(type, vectorsOf(type)));
      Random random = new Random(seed);
      for (int made = 0; made < (plain ? MUTATIONS : SPECS); ) {
        List<String> edited = new ArrayList<>(files);
        int file = random.nextInt(files.size());
        edited.set(file, SpecMutations.of(files.get(file), random));
        Optional<Model> after = edited.equals(files) ? Optional.empty() : compile(edited);
        if (after.isPresent()) {
          made++;
          SpecDiff diff = SpecDiff.of(before, after.get());
          grades.merge(diff.grade(), 1, Integer::sum);
          if (diff.grade() == Grade.BREAKING
              && diff.changes().stream().allMatch(change -> change.witness().isEmpty())) {
            unwitnessed++;
          }
          String story = "seed " + seed + ": " + DiffReport.text(diff) + "\n" + edited;
          vectors.forEach((type, valid) -> check(type, valid, after.get(), diff, story));
        }
      }
    }
    return unwitnessed;
  }

  /** Each type is judged alone, so that one broken type does not excuse the others. */
  private static void check(
      NamedType type, List<Vector.Valid> vectors, Model after, SpecDiff diff, String story) {
    String name = type.name().toString();
    Optional<NamedType> now = after.type(name);
    if (now.isEmpty()
        || diff.changes().stream()
            .anyMatch(
                change -> change.subject().equals(name) && change.grade() == Grade.BREAKING)) {
      return;
    }
    for (Vector.Valid vector : vectors) {
      Object old = ValueWriter.toJson(type, vector.value());
      Object read =
          Vector.of(now.get(), "", vector.bits()) instanceof Vector.Valid valid
              ? ValueWriter.toJson(now.get(), valid.value())
              : "refused";
      assertThat(keeps(old, read))
          .as("%s %s was %s and is %s; %s", name, vector.bits(), old, read, story)
          .isTrue();
    }
  }

  /** New fields may appear, and a type 3 element that now repeats is a list of one. */
  private static boolean keeps(Object old, Object now) {
    if (old instanceof Map<?, ?> fields && now instanceof Map<?, ?> others) {
      return fields.entrySet().stream()
          .allMatch(
              field -> {
                Object other = others.get(field.getKey());
                return other != null
                    && (keeps(field.getValue(), other) || keeps(List.of(field.getValue()), other));
              });
    }
    if (old instanceof List<?> items && now instanceof List<?> others) {
      return items.size() == others.size()
          && IntStream.range(0, items.size()).allMatch(at -> keeps(items.get(at), others.get(at)));
    }
    return old.equals(now);
  }

  private static List<Vector.Valid> vectorsOf(NamedType type) {
    List<Vector.Valid> vectors = new ArrayList<>();
    new VectorSearch(
            type,
            SEED,
            vector -> {
              if (vector instanceof Vector.Valid valid
                  && valid.bits().length() < 5000
                  && valid.bits().equals(valid.canonical())
                  && !usesReserved(type, valid)) {
                vectors.add(valid);
              }
            })
        .run(20);
    return vectors;
  }

  private static boolean usesReserved(NamedType type, Vector.Valid vector) {
    return Json.line(ValueWriter.toJson(type, vector.value())).contains(Value.UNKNOWN)
        || hasUnnamedValue(type, vector.value());
  }

  private static boolean hasUnnamedValue(Type type, Value value) {
    if (value instanceof Value.Struct fields) {
      return ((StructDef) type)
          .fields().stream()
              .anyMatch(each -> hasUnnamedValue(each.type().present(), fields.get(each.name())));
    }
    if (value instanceof Value.Variant chosen) {
      return hasUnnamedValue(
          ((UnionDef) type).variant(chosen.name()).orElseThrow().type(), chosen.content());
    }
    if (value instanceof Value.Sequence list) {
      return list.items().stream()
          .anyMatch(item -> hasUnnamedValue(((Type.ListOf) type).item(), item));
    }
    return value.isPresent()
        && type instanceof EnumDef named
        && named.coded(value.number()).isEmpty();
  }

  /** A change in every type leaves the comparison no short cut. */
  @Test
  void theLibraryWithEveryFieldRenamedIsOtherJava() throws IOException {
    List<String> files =
        SpecFiles.read(List.of(Specs.ROOT.resolve("models/src/main/tspec"))).stream()
            .map(SourceFile::text)
            .filter(text -> !text.contains("spec tetra.checks"))
            .toList();
    Model before = compile(files).orElseThrow();
    Set<String> fields = new TreeSet<>();
    for (NamedType type : TypeParts.within(before.types())) {
      if (type instanceof StructDef struct) {
        // A name with a capital in it is no keyword, unit or part of a namespace.
        struct.fields().stream()
            .map(Field::name)
            .filter(name -> name.matches("[a-z]+[A-Z]\\w*"))
            .forEach(fields::add);
      }
    }
    List<String> renamed =
        files.stream()
            .map(
                text ->
                    Pattern.compile("\\w+")
                        .matcher(text)
                        .replaceAll(word -> fields.contains(word.group()) ? "$0_" : "$0"))
            .toList();

    SpecDiff diff = SpecDiff.of(before, compile(renamed).orElseThrow());

    assertThat(diff.grade()).as("%s", DiffReport.text(diff)).isEqualTo(Grade.API);
    assertThat(diff.changes()).hasSizeGreaterThan(100);
    assertThat(
            SpecDiff.of(
                    before, compile(files.stream().map(text -> "\n" + text).toList()).orElseThrow())
                .changes())
        .isEmpty();
  }

  private static Optional<Model> compile(List<String> files) {
    return SpecCompiler.compile(
            IntStream.range(0, files.size())
                .mapToObj(index -> new SourceFile(index + ".tspec", files.get(index)))
                .toList(),
            List.of())
        .model();
  }
}
