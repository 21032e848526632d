package dev.tetragen.conformance.codec;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.model.FamilyDef;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.NamedType;
import dev.tetragen.internal.language.model.Ranges;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.source.SourceFile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Grows two namespaces, one declaration at a time, keeping each that the compiler accepts. */
final class RandomSpec {
  private static final int DECLARATIONS = 7;

  private final Random random;
  private final boolean plain;
  private final List<String> files = new ArrayList<>();
  private List<NamedType> types = List.of();
  private String namespace = "";
  private int kinds;

  private RandomSpec(long seed, boolean plain) {
    this.plain = plain;
    // Random's first numbers are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns files whose namespaces no other seed uses. */
  static List<String> files(long seed) {
    return files(seed, false);
  }

  /** With {@code plain}, they have only what diff compares bit by bit. */
  static List<String> files(long seed, boolean plain) {
    RandomSpec spec = new RandomSpec(seed, plain);
    String first = spec.namespace(seed, "a");
    spec.grow(first, "");
    spec.grow(spec.namespace(seed, "b"), "import " + first + "\n");
    return List.copyOf(spec.files);
  }

  private String namespace(long seed, String part) {
    return pick(List.of("gen", "java", "dev", "value", "in", "class", "items", "buffer"))
        + ".s"
        + seed
        + part
        + pick(List.of("", ".int", ".lang"));
  }

  private void grow(String name, String imports) {
    namespace = name;
    files.add("spec " + name + "\n" + imports);
    Set<String> names = new HashSet<>();
    int goal = types.size() + DECLARATIONS;
    for (int tries = 0; types.size() < goal && tries < 10 * DECLARATIONS; tries++) {
      String before = files.get(files.size() - 1);
      files.set(files.size() - 1, before + declaration(name(names)) + "\n");
      List<SourceFile> sources =
          IntStream.range(0, files.size())
              .mapToObj(index -> new SourceFile(index + ".tspec", files.get(index)))
              .toList();
      Optional<Model> model;
      try {
        model = SpecCompiler.compile(sources, List.of()).model();
      } catch (RuntimeException crash) {
        throw new AssertionError(String.join("\n", files), crash);
      }
      model.ifPresentOrElse(
          accepted -> types = accepted.types(), () -> files.set(files.size() - 1, before));
    }
  }

  private String declaration(String name) {
    List<NamedType> members =
        new ArrayList<>(
            types.stream()
                .filter(
                    type ->
                        type instanceof FamilyDef
                            || (type instanceof StructDef struct && struct.isMessage()))
                .toList());
    int kind = among(members.size() < 2 ? 7 : 11, 2) - (plain ? 0 : 2);
    if (kind == -2) {
      RandomRows rows = new RandomRows(this, random);
      return "element "
          + name
          + rows.parameters()
          + " "
          + rows.write(List.of(), 1 + random.nextInt(3));
    }
    if (kind == -1) {
      return rangedChoice(name);
    }
    if (kind == 0) {
      return (random.nextBoolean() ? "open " : "") + "enum " + name + cases(6, () -> "");
    }
    if (kind == 1) {
      return "choice " + name + cases(3, () -> random.nextBoolean() ? "" : rows(List.of(), 2));
    }
    if (kind < 4) {
      return "element " + name + " " + rows(List.of(), 5);
    }
    if (kind < 7) {
      return "pdu " + name + " " + rows(discriminators(), 6);
    }
    Collections.shuffle(members, random);
    return (random.nextBoolean() ? "open " : "")
        + "family "
        + name
        + " { "
        + members.stream().limit(1 + random.nextInt(3)).map(this::reference).collect(joining(", "))
        + " }";
  }

  /** Its tag is on the wire, or is its first parameter. */
  private String rangedChoice(String name) {
    RandomRows shared = new RandomRows(this, random);
    boolean hasWidth = random.nextBoolean();
    String head =
        (hasWidth && random.nextBoolean() ? "" : shared.parameters())
            + (hasWidth ? " : " + pick(List.of(3, 3, 33, 64)) : "");
    Set<String> names = new HashSet<>();
    List<String> tags =
        pick(
            List.of(
                List.of("0", "1..3", "else"),
                List.of("in {1, 5..6}", "2"),
                List.of("0", "else"),
                List.of("else")));
    return tags.stream()
        .map(
            tag ->
                tag
                    + " "
                    + name(names)
                    + " "
                    + shared.forAlternative().write(List.of(), random.nextInt(3)))
        .collect(joining("\n", "choice " + name + head + " {\n", "\n}"));
  }

  /** Six leading bits that differ from those of the other PDUs, cut into rows in various ways. */
  private List<String> discriminators() {
    int code = 2 * kinds++ % 64;
    return switch (random.nextInt(5)) {
      case 0 -> List.of("k1 : u3 = " + (code >> 3), "k2 : u3 = " + (code & 7));
      case 1 -> List.of("k1 : u6 in " + code + ".." + (code + 1));
      case 2 -> List.of("k1 : u64 = " + BigInteger.valueOf(code).shiftLeft(58).add(number(58)));
      case 3 -> List.of("k0 : bool", "k1 : u5 = " + (code & 31));
      default -> List.of("k1 : u6 = " + code);
    };
  }

  private String rows(List<String> leading, int most) {
    return new RandomRows(this, random).write(leading, random.nextInt(most + 1));
  }

  private String cases(int most, Supplier<String> body) {
    int width = random.nextBoolean() ? 1 + random.nextInt(4) : width();
    Set<String> names = new HashSet<>();
    List<BigInteger> codes =
        Stream.generate(() -> number(width)).limit(1 + random.nextInt(most)).distinct().toList();
    return " : "
        + width
        + " {\n"
        + codes.stream()
            .map(code -> code + " " + name(names) + " " + body.get() + "\n")
            .collect(joining())
        + "}";
  }

  boolean isPlain() {
    return plain;
  }

  /**
   * Picks one of the first {@code always} numbers, or unless the spec is plain one of {@code more}.
   */
  int among(int always, int more) {
    return random.nextInt(plain ? always : always + more);
  }

  List<NamedType> types() {
    return types;
  }

  String reference(NamedType type) {
    return type.name().namespace().equals(namespace)
        ? type.name().simple()
        : type.name().toString();
  }

  /** Returns a name that is not {@code taken}; often one that differs from those only in case. */
  String name(Set<String> taken) {
    String name = pick(AwkwardNames.ALL);
    if (!taken.isEmpty() && random.nextInt(6) == 0) {
      String twin = pick(taken.stream().sorted().toList());
      name = random.nextBoolean() ? twin.toUpperCase(Locale.ROOT) : twin.toLowerCase(Locale.ROOT);
    }
    return taken.add(name) ? name : name(taken);
  }

  int width() {
    return random.nextBoolean() ? pick(List.of(31, 32, 33, 63, 64)) : 1 + random.nextInt(64);
  }

  BigInteger number(int width) {
    BigInteger top = BigInteger.ONE.shiftLeft(width - 1);
    return pick(
        List.of(
            BigInteger.ZERO,
            top,
            Ranges.ofWidth(width).max(),
            new BigInteger(width, random),
            new BigInteger(width, random).or(top)));
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
