package dev.tetragen.conformance.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.model.FindingId;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import dev.tetragen.internal.language.simulate.Hooks;
import dev.tetragen.internal.language.source.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The system of a seed, with its reference search.
 *
 * @param aim the one that it meets: that of its seed if it can, or else the rarest
 * @param system as the product reads it
 * @param expected what follows each {@code expect} in its text
 */
record RandomCase(
    long seed, Aim aim, SystemDef system, ReferenceSearch reference, Set<String> expected) {
  private static final int FEWEST_STATES = 4;
  private static final int MOST_STATES = 120;
  private static final int MOST_SEEDS = 10_000;
  private static final int MOST_DRAWS = 1_000;

  private static final StructDef ANSWER =
      (StructDef)
          Specs.of("spec types\n" + RandomProtocol.TYPES, RandomProtocol.OTHER_SPEC)
              .type("types.Answer")
              .orElseThrow();

  static RandomCase of(long seed) {
    if (Aim.of(seed) == Aim.WHOLE_LANGUAGE) {
      SystemDef system = Specs.of(RandomSystem.text(seed)).systems().get(0);
      return new RandomCase(
          seed,
          Aim.WHOLE_LANGUAGE,
          system,
          ReferenceSearch.of(system, Hooks.EVERY_ANSWER, Integer.MAX_VALUE).orElseThrow(),
          Set.of());
    }
    // The first numbers from neighbouring seeds are alike.
    Random random = new Random(new Random(seed).nextLong());
    return Stream.generate(() -> attempt(seed, random))
        .limit(MOST_DRAWS)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no system for seed " + seed));
  }

  /** Returns the first case from a seed on that has an aim, among the seeds that draw for it. */
  static RandomCase meeting(Aim aim, long firstSeed) {
    return LongStream.range(firstSeed, firstSeed + MOST_SEEDS)
        .filter(seed -> Aim.of(seed) == aim)
        .mapToObj(RandomCase::of)
        .filter(drawn -> drawn.aim == aim)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no system meets the aim " + aim));
  }

  Judgement judgement() {
    return new Judgement(reference, expected);
  }

  String text() {
    return system.position().file().text();
  }

  private static Optional<RandomCase> attempt(long seed, Random random) {
    Aim wanted = Aim.of(seed);
    RandomProtocol protocol =
        RandomProtocol.draw(("protocol.seed" + seed).replace('-', '_'), random, wanted.features);
    Optional<ReferenceSearch> found =
        compile(protocol, List.copyOf(protocol.claims().values()))
            .flatMap(system -> search(protocol, system))
            .filter(search -> search.states().size() >= FEWEST_STATES);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    ReferenceSearch search = found.get();
    Stream<Aim> others = Aim.OF_LINKS.contains(wanted) ? Stream.empty() : Stream.of(Aim.values());
    for (Aim aim : Stream.concat(Stream.of(wanted), others).distinct().toList()) {
      Optional<SystemDef.Claim> claim =
          search.system().claims(FindingId.Kind.PROGRESS).stream()
              .filter(each -> aim.isMetBy(search, each))
              .findFirst();
      if (claim.isPresent() && aim.isMetBy(search, protocol.choices())) {
        return Optional.of(finish(seed, aim, random, protocol, search, claim.get()));
      }
    }
    return Optional.empty();
  }

  /** Each {@code progress} claim costs a run of TLC, so few are kept. */
  private static RandomCase finish(
      long seed,
      Aim aim,
      Random random,
      RandomProtocol protocol,
      ReferenceSearch search,
      SystemDef.Claim aimedAt) {
    List<String> claims =
        search.system().claims().stream()
            .filter(
                claim ->
                    claim.id().kind() != FindingId.Kind.PROGRESS
                        || claim.equals(aimedAt)
                        || random.nextInt(40) == 0)
            .map(claim -> claim.id().name())
            .toList();
    List<String> expected = expectations(aim, random, search, claims);
    List<String> lines =
        Stream.concat(
                claims.stream().map(protocol.claims()::get),
                expected.stream().map(finding -> "expect " + finding))
            .toList();
    SystemDef system = compile(protocol, lines).orElseThrow();
    return new RandomCase(
        seed, aim, system, search(protocol, system).orElseThrow(), new TreeSet<>(expected));
  }

  /** Mostly the findings; at times one too few, or one too many. */
  private static List<String> expectations(
      Aim aim, Random random, ReferenceSearch search, List<String> claims) {
    List<String> violations = claims.stream().map(name -> "violation " + name).toList();
    List<String> expected = new ArrayList<>(search.findings().keySet());
    expected.removeIf(name -> name.startsWith("violation ") && !violations.contains(name));
    Collections.shuffle(expected, random);
    int slip = aim == Aim.UNFAIR_LOOP || aim == Aim.UNDECIDED ? 0 : random.nextInt(6);
    if (aim == Aim.NAMESAKES) {
      expected.remove(Aim.namesakesIn(search).get(0));
    } else if (slip == 1 && !expected.isEmpty()) {
      expected.remove(0);
    } else if (slip == 2) {
      List<String> absent = new ArrayList<>(violations);
      absent.addAll(List.of("unexpected elsewhere.Data at a.Busy", "unexpected Retry at a.Done"));
      absent.removeAll(expected);
      Collections.shuffle(absent, random);
      absent.stream().limit(1).forEach(expected::add);
    }
    return expected;
  }

  /** Returns nothing for a line of the environment that must be refused, and is. */
  private static Optional<SystemDef> compile(RandomProtocol protocol, List<String> lastLines) {
    String text = protocol.text(lastLines);
    Compilation compiled = RandomProtocol.compile(text);
    List<String> errors =
        compiled.diagnostics().stream()
            .filter(each -> each.code().isError())
            .map(Diagnostic::render)
            .toList();
    if (protocol.choices().losesAValue(ANSWER)) {
      assertThat(errors).as("%s", text).isNotEmpty().allMatch(error -> error.contains("Answer("));
    } else {
      assertThat(errors).as("%s", text).isEmpty();
    }
    return compiled.model().map(Model::systems).map(systems -> systems.get(0));
  }

  private static Optional<ReferenceSearch> search(RandomProtocol protocol, SystemDef system) {
    WrittenChoices choices = protocol.choices();
    return ReferenceSearch.of(
        ReferenceSearch.with(
            system, system.instances(), system.channels(), choices.offersOf(system)),
        choices.hooks(),
        MOST_STATES);
  }
}
