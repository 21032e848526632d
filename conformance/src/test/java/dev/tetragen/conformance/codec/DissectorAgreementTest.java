package dev.tetragen.conformance.codec;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.conformance.Specs;
import dev.tetragen.internal.analysis.vectors.Vector;
import dev.tetragen.internal.analysis.vectors.VectorSearch;
import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.interpret.WireRow;
import dev.tetragen.internal.language.model.*;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Wireshark dissector in tshark, against the interpreter: the same rows, or the same refusal.
 * {@code -Dtetragen.seed=N -Dtetragen.specs=N} tries other random specs, and more.
 */
@Tag("slow")
class DissectorAgreementTest {
  private static final long SEED = Long.getLong("tetragen.seed", 1);
  private static final int SPECS = Integer.getInteger("tetragen.specs", 8);
  private static final int VALUES = 4;
  private static final int FIRST_PORT = 20_000;
  private static final int LONGEST = 4_000;

  /** Wireshark cuts the text of an item. */
  private static final int MESSAGE_START = 200;

  private record Case(NamedType type, String bits) {}

  @TempDir private Path folder;
  private final Random random = new Random(SEED);
  private final Set<CodecFault.Kind> refusals = EnumSet.noneOf(CodecFault.Kind.class);

  @BeforeAll
  static void needsTshark() throws InterruptedException {
    Tshark.assumeInstalled(DissectorAgreementTest.class);
  }

  @Test
  void theLibrary() throws Exception {
    agree(Specs.library(), this::sampled);
  }

  @Test
  void theSamples() throws Exception {
    agree(Specs.samples(), DissectorAgreementTest::covering);
    assertThat(refusals).containsExactlyInAnyOrder(CodecFault.Kind.values());
  }

  @Test
  void randomSpecs() throws Exception {
    agree(
        Specs.of(
            LongStream.range(SEED, SEED + SPECS)
                .mapToObj(RandomSpec::files)
                .flatMap(List::stream)
                .toArray(String[]::new)),
        this::sampled);
  }

  @Test
  void lengthsTextAndRules() throws Exception {
    agree(
        Specs.of(LayoutsTest.manualExample(), LayoutsTest.MORE), DissectorAgreementTest::covering);
  }

  @Test
  void whatLuaFindsHard() throws Exception {
    agree(Specs.of(LuaCorners.specs()), this::sampled);
  }

  /** Each condition of this spec must come out both ways. */
  @Test
  void everyKindOfExpression() throws Exception {
    Model model = Specs.of(LuaCorners.EXPRESSIONS);
    NamedType tests = model.type("lua.expressions.Tests").orElseThrow();
    List<String> inputs = LuaCorners.inputs(tests);
    agree(model, type -> type.equals(tests) ? inputs : List.of());

    List<Value.Struct> values = new ArrayList<>();
    for (String bits : inputs) {
      if (Vector.of(tests, "", bits) instanceof Vector.Valid valid) {
        values.add((Value.Struct) valid.value());
      }
    }
    for (Field field : ((StructDef) tests).fields()) {
      if (field.type() instanceof Type.Maybe) {
        assertThat(values)
            .as(field.name())
            .map(value -> value.get(field.name()).isPresent())
            .contains(true, false);
      }
    }
  }

  private static List<String> covering(NamedType type) {
    return VectorSet.of(type, SEED, VALUES).vectors().stream().map(Vector::bits).toList();
  }

  /** Returns random values, each also cut short, drawn out, and with a bit flipped. */
  private List<String> sampled(NamedType type) {
    List<String> valid = new ArrayList<>();
    new VectorSearch(type, SEED, vector -> valid.add(vector.bits())).addRandom(VALUES);
    List<String> all = new ArrayList<>(valid);
    for (String bits : valid) {
      all.add(bits + "1");
      if (!bits.isEmpty()) {
        int at = random.nextInt(bits.length());
        all.add(bits.substring(0, random.nextInt(bits.length())));
        all.add(
            bits.substring(0, at) + (bits.charAt(at) == '0' ? '1' : '0') + bits.substring(at + 1));
      }
    }
    return all;
  }

  /** Each type gets a UDP port, so that one run of tshark reads them all. */
  private void agree(Model model, Function<NamedType, List<String>> inputs) throws Exception {
    List<NamedType> types = Agreement.typesOf(model);
    Capture capture = new Capture(Capture.RAW_IP);
    List<Case> cases = new ArrayList<>();
    for (int index = 0; index < types.size(); index++) {
      for (String bits : inputs.apply(types.get(index)).stream().distinct().toList()) {
        if (bits.length() <= LONGEST) {
          cases.add(new Case(types.get(index), bits));
          capture.udp(FIRST_PORT + index, FIRST_PORT + index, Capture.framed(bits));
        }
      }
    }
    String ports =
        IntStream.range(0, types.size())
            .mapToObj(index -> (FIRST_PORT + index) + "=" + types.get(index).name())
            .collect(joining(","));
    Path pdml =
        new Tshark(folder, model, Optional.empty())
            .run(
                capture,
                List.of(
                    "-o", "tetragen.udp:" + ports, "-T", "pdml", "-J", "tetragen _ws.lua.error"));

    List<Dissection> packets = Dissection.read(pdml, Capture.UDP_OVERHEAD + 2);
    assertThat(packets).isNotEmpty().hasSameSizeAs(cases);
    for (int index = 0; index < cases.size(); index++) {
      compare(cases.get(index), packets.get(index));
    }
  }

  private void compare(Case sent, Dissection seen) {
    String what = sent.type().name() + " " + sent.bits();
    List<WireRow> rows;
    try {
      rows = Decoder.decode(sent.type(), sent.bits()).rows();
    } catch (CodecFault fault) {
      refusals.add(fault.kind());
      String message = (fault.path() + " at bit " + fault.offset() + ": " + fault.reason()).strip();
      assertThat(seen.faults()).as(what).hasSize(3).startsWith("" + fault.offset(), fault.path());
      assertThat(seen.faults().get(2))
          .as(what)
          .startsWith(message.substring(0, Math.min(message.length(), MESSAGE_START)));
      return;
    }
    assertThat(seen.faults()).as(what).isEmpty();
    assertThat(seen.rows().stream().map(Dissection.Row::path).toList())
        .as(what)
        .isEqualTo(rows.stream().map(WireRow::path).toList());
    for (int index = 0; index < rows.size(); index++) {
      compare(rows.get(index), seen.rows().get(index), what);
    }
  }

  private static void compare(WireRow row, Dissection.Row seen, String what) {
    boolean raw = row.meaning().equals("raw") && row.allowed().isEmpty();
    boolean text = row.meaning().startsWith("\"");
    String number =
        row.meaning().startsWith("-") ? row.meaning() : new BigInteger(row.bits(), 2).toString();
    boolean named = !raw && !row.meaning().equals(number);
    // Wireshark cuts a long text, and has escapes of its own for all but plain characters.
    boolean isPlain = row.meaning().matches("\"[ !#-\\[\\]-~¡-¬®-ÿΑ-Ω€]{0,40}\"");
    String textValue =
        isPlain ? row.meaning().substring(1, row.meaning().length() - 1) : seen.value();
    String ownName = row.path().replaceAll("\\[\\d+]|.*\\.", "").replace('$', '_');
    Dissection.Row expected =
        new Dissection.Row(
            seen.filter().matches(".*\\." + ownName + "\\d*_*") || ownName.isEmpty()
                ? seen.filter()
                : "*." + ownName,
            row.path(),
            row.offset(),
            row.bits().substring(0, Math.min(row.width(), 64)),
            (row.offset() % 8 + row.width() + 7) / 8,
            raw ? row.bits() : text ? textValue : number,
            text && isPlain
                ? row.meaning()
                : named && !text ? row.meaning() + " (" + number + ")" : seen.shown());
    assertThat(seen).as(what).isEqualTo(expected);
  }
}
