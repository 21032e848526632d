package dev.tetragen.conformance.unforeseen;

import dev.tetragen.internal.generator.java.JavaBackend;
import dev.tetragen.internal.generator.tla.TlaModel;
import dev.tetragen.internal.language.model.Model;
import dev.tetragen.internal.language.parse.Lexemes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names that some target has a use for. Our own are read from generated code, so a back end that
 * gains a name is tested with it.
 */
final class NamePool {
  private static final Pattern WORD = Pattern.compile("(?<![\\w$])_*[A-Za-z]\\w*");
  private static final Pattern NO_CODE =
      Pattern.compile("(?s)/\\*\\*.*?\\*/|(?://|\\\\\\*)[^\n]*|\"[^\"\n]*\"");

  /** In some places of the template these keep their usual meaning. */
  private static final Pattern BUILT_IN =
      Pattern.compile("bits|bool|u\\d+|any|none|true|false|not|else");

  private static final String FOREIGN =
      """
      abstract assert break byte catch char continue do double finally float goto instanceof
      interface native short strictfp synchronized throws transient try volatile yield exports module
      clone equals finalize getClass hashCode notify notifyAll wait name ordinal values valueOf
      getDeclaringClass describeConstable length Enum EnumDesc Record Class System Math Process Thread
      Error Exception Number Boolean Character Void Deprecated Iterable Pending Observer
      javax jdk sun com org netscape
      ASSUME CHOOSE LAMBDA LOCAL NEW STATE STRING SUBSET UNION VIEW INIT NEXT ALIAS WF_ SF_x WF
      Nat Int Seq Any Print Assert Permutations TLCGet Bags Reals Toolbox MC
      elseif end nil repeat until local _G _ENV
      Con con aux NUL prn COM1 lpt9 index names errata _x _X __x x_ class_ Class_ java_ I i
      """;

  private NamePool() {}

  static List<String> all() {
    Model plain = Template.model(Template.copy(0, Template.Role::plain, ""));
    Set<String> names = new TreeSet<>(Lexemes.KEYWORDS);
    Stream.of(
            JavaBackend.generate(plain).values(),
            new TlaModel(plain.systems().get(0)).files().values(),
            TlaModel.reduced(plain.systems().get(0)).files().values(),
            List.of(FOREIGN))
        .flatMap(texts -> texts.stream())
        .flatMap(text -> WORD.matcher(NO_CODE.matcher(text).replaceAll(" ")).results())
        .map(MatchResult::group)
        .filter(word -> !word.matches("(?i).*my.*|copy0") && !BUILT_IN.matcher(word).matches())
        .forEach(names::add);
    return List.copyOf(names);
  }
}
