package dev.tetragen.conformance.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.tetragen.conformance.GeneratedJava;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class GuardCanFailTest {
  private static final String SOURCE =
      """
      package sample;
      public interface Api {
        record Pair(int left, int right) implements Shape {}
        record Dot() implements Shape {}
        record Ring() implements dev.tetragen.runtime.Message {}
        record Dial(int to, int from) implements dev.tetragen.runtime.Message {}
        sealed interface Shape {}
        enum Colour { RED, GREEN }
        abstract class Base { protected Base() {} /*base*/ }
        abstract class Machine extends Base {
          public static final int LIMIT = 3;
          protected Machine() {}
          protected abstract boolean hook();
          public void step() {}
          public java.util.List<String> names() { return null; }
        }
        final class Tool { public Tool() {} }
      }
      """;

  private static List<String> released;

  @TempDir Path scratch;

  @BeforeAll
  static void release(@TempDir Path folder) {
    released = api(SOURCE, folder).list();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int left, int right | int right, int left               | Pair lost: of(int left,int right)
          Dot() implements Shape | Dot()                          | Shape lost: permits Api$Dot
          RED, GREEN          | RED                               | Colour lost: GREEN
          /*base*/            | protected abstract void more();   | Machine demands: abstract protected void more()
          /*base*/            | abstract void hidden();           | Machine demands: abstract void hidden()
          public void step() {} | public abstract void step();    | Machine demands: abstract void step()
          public void step    | public final void step            | Machine lost: open void step()
          public void step    | protected void step               | Machine lost: open void step()
          void step()         | void step() throws Exception      | Machine lost: open void step()
          boolean hook()      | boolean hook(int user)            | Machine lost: abstract protected boolean hook()
          List<String>        | List<Integer>                     | Machine lost: open List<String> names()
          LIMIT = 3           | LIMIT = 4                         | Machine lost: static int LIMIT=3
          Machine extends Base | Machine                          | Machine lost: is Api$Base
          final class Tool    | abstract class Tool               | Tool lost: new()
          final class Tool { public Tool() {} } | ''              | Tool is gone
          """)
  void aBreakIsNamed(String from, String to, String expected) {
    assertThat(breaks(from, to)).contains("sample.Api$" + expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RED, GREEN               | RED, GREEN, BLUE
          /*base*/                 | protected void more() {}
          abstract boolean hook(); | boolean hook() { return true; }
          final class Tool         | record Line() implements Shape {} class Tool
          """)
  void anAdditionPasses(String from, String to) {
    assertThat(breaks(from, to)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ring() | Ring(int more)                   | public Ring() { this(1); }                        | ''
          Ring() | Ring(int more)                   | ''                                                | Ring lost: new()
          Dial(int to, int from) | Dial(int to, int from, int more) | public Dial(int to, int from) { this(to, from, 1); } | ''
          Dial(int to, int from) | Dial(int to, int more, int from) | public Dial(int to, int from) { this(to, 1, from); } | Dial lost: of(int to,int from)
          Dial(int to, int from) | Dial(int to, int fromHere)       | ''                                                   | Dial lost: of(int to,int from)
          """)
  void aSignalMayGainFieldsAtItsEndIfItKeepsItsConstructor(
      String before, String after, String body, String expected) {
    String supertype = " implements dev.tetragen.runtime.Message {";
    assertThat(breaks(before + supertype, after + supertype + body))
        .isEqualTo(expected.isEmpty() ? List.of() : List.of("sample.Api$" + expected));
  }

  @Test
  void noOtherRecordMayGainAField() {
    assertThat(
            breaks(
                "Dot() implements Shape {",
                "Dot(int size) implements Shape { public Dot() { this(1); }"))
        .containsExactly("sample.Api$Dot lost: of()");
  }

  @Test
  void jsonMayOnlyGainFields() {
    String before = "{'a':[{'b':1}],'text':{'c':'x'}}";

    assertThat(jsonBreaks(before, "{'a':[{'b':1,'new':2}],'text':{'c':'y'}}")).isEmpty();
    assertThat(jsonBreaks(before, "{'a':[{'b':2}],'text':{}}"))
        .containsExactly(".a[0].b was 1, and is 2", ".text.c is gone");
  }

  @Test
  void aReleaseIsFrozenOnlyOnce() throws IOException {
    Release first = Release.all().get(0);

    assertThatThrownBy(() -> first.freeze(scratch)).hasMessage("0.1.0 is frozen already");
  }

  private static List<String> jsonBreaks(String before, String now) {
    return KeptJson.breaks(
        "", JsonParser.parseString(before), JsonParser.parseString(now), Set.of("text"));
  }

  private List<String> breaks(String from, String to) {
    assertThat(SOURCE).contains(from);
    return api(SOURCE.replace(from, to), scratch).breaksOf(released);
  }

  private static JavaApi api(String source, Path folder) {
    return JavaApi.ofFolder(
        folder, GeneratedJava.compile(Map.of("sample/Api.java", source), folder));
  }
}
