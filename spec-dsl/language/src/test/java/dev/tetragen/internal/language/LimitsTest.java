package dev.tetragen.internal.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.tetragen.internal.language.source.Code;
import dev.tetragen.internal.language.source.Diagnostic;
import dev.tetragen.internal.language.source.Limits;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static List<Diagnostic> errors(String declarations) {
    return SpecCompiler.compile(
            List.of(new SourceFile("case.tspec", "spec big\n" + declarations)), List.of())
        .diagnostics()
        .stream()
        .filter(each -> each.code().isError())
        .toList();
  }

  /** In {@code line}, # counts from 0 and % from 1. */
  private static String lines(int times, String line) {
    return IntStream.range(0, times)
        .mapToObj(index -> line.replace("#", "" + index).replace("%", "" + (index + 1)))
        .collect(joining("\n", "\n", "\n"));
  }

  private static String process(String members, String handler) {
    return "process P {\nvar x : u16 = 0\n%s\nstart state S { spontaneous Go {\n%s\n} }\n}\n"
        .formatted(members, handler);
  }

  private static Arguments limit(String name, int limit, IntFunction<String> spec) {
    return argumentSet(name, limit, spec);
  }

  static Stream<Arguments> limits() {
    return Stream.of(
        limit("a name", Limits.WORD, n -> "type " + "A".repeat(n) + " = u1"),
        limit("a number", Limits.WORD, n -> "const A = " + "9".repeat(n)),
        limit("wrappers", Limits.TYPE_LAYERS, n -> "type T0 = u1" + lines(n, "type T% = T#[2]")),
        limit("rows", Limits.ROWS, n -> "pdu A {" + lines(n, "f# : u1 = 0") + "}"),
        limit("fields", Limits.FIELD_SLOTS, n -> "pdu A {" + lines(n, "f# : u1") + "}"),
        limit("values", Limits.CASES, n -> "enum E : 16 {" + lines(n, "# V#") + "}"),
        limit(
            "declarations",
            Limits.NESTING,
            n -> "element E0 { a : u1 }" + lines(n - 1, "element E% { a : E# }")),
        limit("a range", Limits.OPTIONS, n -> "type T = u16 in {0" + ", 1".repeat(n - 1) + "}"),
        limit("a test", Limits.OPTIONS, n -> "const A = 1 in {0" + ", 1".repeat(n - 1) + "}"),
        limit("a constant", Limits.EXPANSION, n -> "const A : u1[] = [" + "1,".repeat(n - 1) + "]"),
        limit(
            "bits",
            Limits.LEAST_BITS,
            n -> "pdu A { a : u10[999_999], spare " + (n - 9_999_990) + " }"),
        limit(
            "empty elements",
            Limits.EMPTY_ELEMENTS,
            n ->
                "element Z {}\nelement Ten {%s}\npdu A {%s%s}"
                    .formatted(
                        lines(9, "z# : Z"), lines(n / 10, "t# : Ten"), lines(n % 10, "z# : Z"))),
        limit(
            "keys",
            Limits.KEYS,
            n ->
                "pdu A {%1$sk : u1 = 0 }\npdu B {%1$sk : u1 = 1 }\nfamily F { A, B }"
                    .formatted(lines(n - 1, "f# : u1 = 0"))),
        limit("statements", Limits.STATEMENTS, n -> process("", lines(n, "x = 1"))),
        limit(
            "calls",
            Limits.NESTING,
            n ->
                process(
                    "procedure p0() {}" + lines(n - 1, "procedure p%() { p#() }"),
                    "p" + (n - 1) + "()")),
        limit(
            "arms",
            Limits.STATEMENT_DEPTH,
            n ->
                "enum E : 16 {%s}\n".formatted(lines(n, "# V#"))
                    + process("var e : E = V0", "match e {" + lines(n, "V# { x = 1 }") + "}")));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void aLimitCanBeReachedAndOneMoreGetsAnErrorThatNamesIt(int limit, IntFunction<String> spec) {
    assertThat(errors(spec.apply(limit))).isEmpty();
    assertThat(errors(spec.apply(limit + 1)))
        .singleElement()
        .matches(error -> error.code() == Code.LIMIT)
        .matches(error -> error.message().contains(String.valueOf(limit)));
  }

  static Stream<String> multiplying() {
    return Stream.of(
        "element E0 {}" + lines(45, "element E% { a : E#, b : E# }"),
        "element E0 { a : u1 = 1 }" + lines(45, "element E% { a : E#, b : E# }"),
        "signal E0 { a : u1 }" + lines(45, "signal E% { a : E#, b : E# }"),
        "const C0 : u1[] = [1]" + lines(45, "const C% : u1[] = C# + C#"),
        "function f0(a : u1) : bool = a == 0"
            + lines(45, "function f%(a : u1) : bool = f#(a) == f#(a)"),
        process("procedure p0() { x = 1 }" + lines(45, "procedure p%() { p#(), p#() }"), "p45()"),
        "const A = " + "(".repeat(5000) + "1" + ")".repeat(5000),
        "const A = 1" + " + 1".repeat(5000),
        "const A = " + "not ".repeat(5000) + "true",
        "(".repeat(Limits.TOKENS));
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("multiplying")
  void whatWouldTakeForEverIsRefused(String declarations) {
    assertThat(errors(declarations)).extracting(Diagnostic::code).containsOnly(Code.LIMIT);
  }

  @Test
  void loopsWithinLoopsAreTooLargeOnlyForTheChecker() {
    String process =
        process("var s : set(64) of u6", lines(6, "for i# in s {") + "x = 1" + "}".repeat(6));

    assertThat(errors(process)).isEmpty();
    assertThat(errors(process + "system Y { p : P }"))
        .extracting(Diagnostic::code)
        .containsExactly(Code.TOO_LARGE_TO_CHECK);
  }

  @Test
  void theDeepestExpressionsWithinTheDeepestDeclarationsFitTheStack() {
    String chain = lines(Limits.NESTING - 1, "const C# = " + "not ".repeat(190) + "C%");

    assertThat(errors(chain + "const C" + (Limits.NESTING - 1) + " = true")).isEmpty();
  }

  @Test
  void aRunEndsAfterSoManyErrors() {
    assertThat(errors(lines(5000, "pdu ?")))
        .hasSize(Limits.ERRORS + 1)
        .last()
        .matches(last -> last.code() == Code.LIMIT);
  }

  @Test
  void membersThatAgreeForMillionsOfBitsGetAShortWitness() {
    String rows = " { a : u8[1_000_000], k : u1 = 0 }\n";

    assertThat(errors("pdu A" + rows + "pdu B" + rows + "family F { A, B }"))
        .singleElement()
        .matches(error -> error.code() == Code.AMBIGUOUS_FAMILY && error.message().length() < 3000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type A = B\ntype B = A[2]",
        "element A { a : sized(8) A }",
        "pdu A { optional { type3(1) a : A } }",
        "choice A : 1 { 0 End, 1 More { rest : A } }",
        "pdu A { k : u1 = 0, inner : F }\nfamily F { A }",
        "family F { G }\nfamily G { F }",
        "signal A { next : A? }",
        "const A = B\nconst B = A + 1",
        "const W : T = 1\ntype T = u4 in 0..W",
        "enum E : W { 0 A }\nconst W = if E.A == E.A then 1 else 2",
        "function f(a : u1) : u1 = g(a)\nfunction g(a : u1) : u1 = f(a)",
        "process P extends Q {}\nprocess Q extends P {}",
        "process P { procedure a() { b() }, procedure b() { a() }, start state S {} }",
        "abstract system A extends B {}\nabstract system B extends A {}"
      })
  void whatIsDefinedByItselfGetsOneError(String declarations) {
    assertThat(errors(declarations)).extracting(Diagnostic::code).containsExactly(Code.CYCLE);
  }

  @Test
  void aCycleLongerThanTheLimitOfNestingGetsAnAnswer() {
    assertThat(errors(lines(300, "element E# { a : E% }") + "element E300 { a : E0 }"))
        .extracting(Diagnostic::code)
        .containsOnly(Code.LIMIT);
  }

  @Test
  void aLongRingOfImportsCompiles() {
    List<SourceFile> ring =
        IntStream.range(0, 2000)
            .mapToObj(n -> new SourceFile("s" + n, "spec s" + n + "\nimport s" + (n + 1) % 2000))
            .toList();

    assertThat(SpecCompiler.compile(ring.subList(0, 1), ring).model().orElseThrow().specs())
        .hasSize(2000);
  }
}
