package dev.tetragen.internal.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.generator.FileNames;
import dev.tetragen.internal.generator.NameScope;
import dev.tetragen.internal.language.model.Field;
import dev.tetragen.internal.language.model.IndexedName;
import dev.tetragen.internal.language.model.ProcessDef;
import dev.tetragen.internal.language.model.QualifiedName;
import dev.tetragen.internal.language.model.StructDef;
import dev.tetragen.internal.language.model.SystemDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The TLA+ name of everything in a system. */
final class TlaNames {
  static final String STATE = "state";

  /** Those of the language, and those of a configuration file. */
  private static final Set<String> KEYWORDS =
      words(
          """
          ACTION ASSUME ASSUMPTION AXIOM BOOLEAN BY CASE CHOOSE CONSTANT CONSTANTS COROLLARY DEF DEFINE DEFS
          DOMAIN ELSE ENABLED EXCEPT EXTENDS FALSE HAVE HIDE IF IN INSTANCE LAMBDA LEMMA LET LOCAL MODULE NEW
          OBVIOUS OMITTED ONLY OTHER PICK PROOF PROPOSITION PROVE QED RECURSIVE STATE STRING SUBSET SUFFICES
          TAKE TEMPORAL THEN THEOREM TRUE UNCHANGED UNION USE VARIABLE VARIABLES WITH WITNESS
          INIT NEXT VIEW SYMMETRY SPECIFICATION INVARIANT INVARIANTS PROPERTY PROPERTIES CONSTRAINT CONSTRAINTS
          ACTION_CONSTRAINT ACTION_CONSTRAINTS TYPE TYPE_CONSTRAINT ALIAS POSTCONDITION CHECK_DEADLOCK
          """);

  private static final Set<String> STANDARD_OPERATORS =
      words(
          """
          Nat Int Seq Len Append Head Tail SubSeq SelectSeq IsFiniteSet Cardinality Print PrintT Assert JavaTime
          TLCGet TLCSet Permutations SortSeq RandomElement Any ToString TLCEval
          """);

  /** What the module and its harness always define, and the parameters of those definitions. */
  private static final Set<String> OWN =
      words(
          """
          vars fault Init Next Spec Fairness FairSpec Settled OutOfRange Full Fired RemoveAt ItemsOf Ascending
          Without Total Wanted Known Note Remark NoteFull NoteFired NoteReached NothingNew NoteFindings Survey Trace
          Busy Run Joined CutOff NeverKnown SayAlways SayFired SayFull arg key idx each acc how
          """);

  /** TLC would take its own module, or a Java class of that name, for ours. */
  private static final Set<String> MODULES =
      words(
          "naturals integers reals sequences finitesets bags tlc tlcext realtime randomization"
              + " strings toolbox json transitiveclosure anyset");

  private final NameScope module =
      NameScope.avoiding(
          name ->
              KEYWORDS.contains(name) || STANDARD_OPERATORS.contains(name) || OWN.contains(name));
  private final SystemDef system;
  private final Map<Object, String> names = new HashMap<>();
  private final Map<QualifiedName, Map<String, String>> fields = new HashMap<>();
  private final Map<StructDef, String> tags = new HashMap<>();

  TlaNames(SystemDef system) {
    this.system = system;
    system.instances().forEach(instance -> define(instance.name(), instance.name()));
    for (int index = 0; index < system.channels().size(); index++) {
      SystemDef.Channel channel = system.channels().get(index);
      define(
          List.of("queue", index),
          channel.role() == SystemDef.Channel.Role.CONNECTION
              ? channel.from().instance() + "_to_" + channel.to().instance()
              : channel.from().toString().replaceAll("[()]", ""));
      if (channel.duplicates() > 0) {
        define(List.of("copies", index), queue(index) + "_copies");
      }
    }
    for (int index = 0; index < system.offers().size(); index++) {
      define(List.of("offers", index), "offered" + system.offers().get(index).message());
    }
    for (SystemDef.Instance instance : system.instances()) {
      instance
          .process()
          .parameters()
          .forEach(
              each -> define(List.of(instance.name(), each.name()), instance + "_" + each.name()));
    }
    system.claims().forEach(claim -> define(claim.id(), claim.id().name()));
    // Two instances of one block may differ in their variables and timers.
    system.instances().stream()
        .map(SystemDef.Instance::process)
        .collect(Collectors.groupingBy(ProcessDef::name))
        .forEach((name, forms) -> fields.put(name, instanceFields(forms)));
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  /** {@code WF_} and {@code SF_} are tokens, whatever follows them. */
  private static String legal(String name) {
    String word = IndexedName.asWord(name);
    return word.matches("[WS]F(_.*)?") ? "x" + word : word;
  }

  private void define(Object key, String wanted) {
    names.put(key, fresh(wanted));
  }

  /** Returns the name of a new definition. */
  String fresh(String wanted) {
    return module.numbered(legal(wanted));
  }

  /**
   * Returns a scope for bound names. They start in lower case, and helpers defined later do not.
   */
  NameScope boundScope() {
    return module.inner();
  }

  String moduleName() {
    return NameScope.avoiding(
            name -> KEYWORDS.contains(name) || MODULES.contains(name.toLowerCase(Locale.ROOT)))
        .take(FileNames.portable(legal(system.name().simple())));
  }

  private Tla named(Object key) {
    return Tla.simple(requireNonNull(names.get(key)));
  }

  Tla instance(String name) {
    return named(name);
  }

  Tla queue(int channel) {
    return named(List.of("queue", channel));
  }

  Tla copyCount(int channel) {
    return named(List.of("copies", channel));
  }

  Tla offerCount(int offer) {
    return named(List.of("offers", offer));
  }

  Tla parameter(String instance, String name) {
    return named(List.of(instance, name));
  }

  Tla claim(SystemDef.Claim claim) {
    return named(claim.id());
  }

  /** Returns the variables of the module besides {@code fault}. */
  List<Tla> variables() {
    List<Tla> variables = new ArrayList<>();
    system.instances().forEach(instance -> variables.add(instance(instance.name())));
    IntStream.range(0, system.channels().size()).forEach(channel -> variables.add(queue(channel)));
    IntStream.range(0, system.channels().size())
        .filter(channel -> system.channels().get(channel).duplicates() > 0)
        .forEach(channel -> variables.add(copyCount(channel)));
    IntStream.range(0, system.offers().size())
        .filter(offer -> system.offers().get(offer).limit().isPresent())
        .forEach(offer -> variables.add(offerCount(offer)));
    return variables;
  }

  /** Returns the string by which a queue knows a message. */
  Tla tag(StructDef message) {
    String simple = message.name().simple();
    String tag = tags.get(message);
    if (tag == null) {
      tag = tags.containsValue(simple) ? message.name().toString() : simple;
      tags.put(message, tag);
    }
    return Tla.string(tag);
  }

  String field(StructDef struct, String name) {
    return field(
        struct.name(),
        name,
        () ->
            fieldScope()
                .takeAll(struct.fields().stream().map(Field::name).toList(), TlaNames::legal));
  }

  /** Returns the field of an instance's record that holds a variable. */
  String variable(ProcessDef process, String name) {
    return requireNonNull(requireNonNull(fields.get(process.name())).get(name));
  }

  String timer(ProcessDef process, String name) {
    return variable(process, "timer " + name);
  }

  private Map<String, String> instanceFields(List<ProcessDef> forms) {
    NameScope scope = fieldScope();
    scope.take(STATE);
    Map<String, String> all =
        scope.takeAll(
            forms.stream()
                .flatMap(each -> each.variables().stream())
                .map(ProcessDef.Variable::name)
                .distinct()
                .toList(),
            TlaNames::legal);
    forms.stream()
        .flatMap(each -> each.timers().stream())
        .forEach(
            timer ->
                all.computeIfAbsent(
                    "timer " + timer.name(), key -> scope.take(legal(timer.name()) + "Runs")));
    return all;
  }

  private static NameScope fieldScope() {
    return NameScope.avoiding(KEYWORDS::contains);
  }

  private String field(QualifiedName owner, String name, Supplier<Map<String, String>> all) {
    return requireNonNull(fields.computeIfAbsent(owner, key -> all.get()).get(name));
  }
}
