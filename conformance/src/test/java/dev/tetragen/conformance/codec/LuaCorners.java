package dev.tetragen.conformance.codec;

import static java.util.stream.Collectors.joining;

import dev.tetragen.internal.language.interpret.CodecFault;
import dev.tetragen.internal.language.interpret.Decoder;
import dev.tetragen.internal.language.model.NamedType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Specs that press on the limits of Lua and of Wireshark. */
final class LuaCorners {

  static final String EXPRESSIONS =
      """
      spec lua.expressions
      element Pair { x : u1, y : u1 when x == 1 }
      choice Pick : 1 { 0 Left, 1 Right { z : u1 } }
      element Spot { at : u1 }
      const Odd : set(2) of u2 = {1, 3}
      element Tests {
        a : u64, b : u64, pair : Pair, pick : Pick, spot : Spot, list : counted(1) u1
        t1 : u1 when a == b
        t2 : u1 when a < b
        t3 : u1 when a + 1 == b
        t4 : u1 when a + b > 18446744073709551615
        t5 : u1 when a - b <= 0 - 281474976710657
        t6 : u1 when a + b + a - b - b >= 0x1FFFFFFFFFFFFFFFC
        t7 : u1 when a in {0, 9007199254740993..18446744073709551614}
        t8 : u1 when pair.y != 1
        t9 : u1 when pair.y == none implies pick is Right
        t10 : u1 when pick.Right.z == 1 or list[0] == 1
        t11 : u1 when pick == Right(z: 1)
        t12 : u1 when spot == Spot(at: pair.x)
        t13 : u1 when size(list + list) == 2 and spot.at in list
        t14 : u1 when list == [spot.at]
        t15 : u1 when (if pair.x == 1 then pick is Left else spot.at == 0)
        t16 : u1 when size(Odd + {spot.at}) == 2
        t17 : u1 when Odd - {spot.at} == Odd
        t18 : u1[a - b] at most 2 when a >= b and a - b < 4
      }
      """;

  private static final List<String> EDGES =
      List.of(
          "0",
          "1",
          "FFFFFFFFFFFF",
          "1000000000001",
          "20000000000000",
          "20000000000001",
          "FFFFFFFFFFFFFFFC",
          "FFFFFFFFFFFFFFFF");

  private static final String WORDS =
      "and break do elseif end for function goto local nil repeat return then until while "
          + "self _G _ENV __index f types parts none name content field wire rows length _o _p _tag _spare";

  private LuaCorners() {}

  /**
   * Returns each pair of edges for {@code a} and {@code b}, with as many zeros as the tests take.
   */
  static List<String> inputs(NamedType tests) {
    List<String> inputs = new ArrayList<>();
    for (String a : EDGES) {
      for (String b : EDGES) {
        String small =
            binary(BigInteger.valueOf(inputs.size() * 2L + inputs.size() % 3), 8).substring(1);
        String bits = binary(new BigInteger(a, 16), 64) + binary(new BigInteger(b, 16), 64) + small;
        inputs.add(fitted(tests, bits + "0".repeat(24)));
      }
    }
    return inputs;
  }

  private static String fitted(NamedType type, String bits) {
    try {
      Decoder.decode(type, bits);
      return bits;
    } catch (CodecFault fault) {
      return fault.kind() == CodecFault.Kind.LEFT_OVER ? bits.substring(0, fault.offset()) : bits;
    }
  }

  private static String binary(BigInteger value, int width) {
    return value.setBit(width).toString(2).substring(1);
  }

  static String[] specs() {
    List<String> words = List.of(WORDS.split(" "));
    return new String[] {
      """
      spec end.nil
      /// ]] ]=] --[[ "quoted" 'single' \\ \\n %s %n Grüße € \0 \u2028
      pdu function {
        /// ]]--"
      """
          + lines(words.size(), index -> words.get(index) + " : bool when true")
          + "spare 3, spare 130\noptional { type2 last : u1, more : u1 when last == 1 and end }\n}\n"
          + "enum while : 6 {\n"
          + lines(words.size(), index -> index + " " + words.get(index))
          + "}\nchoice local : 1 { 0 _tag { end : while }, 1 end }\nelement Empty {}\nopen enum Unnamed : 3 {}\n",
      // A type of this spec has the filter name of a field of the one above.
      "spec end.nil.function\nelement end { until : u3 }",
      "spec lua.widths\n"
          + lines(
              64,
              index ->
                  "element Of# { lead : u3, plain : u#, list : counted(2) u# }"
                      .replace("#", "" + (index + 1)))
          + "enum Huge : 64 { 0 Low, 0x20000000000001 Odd, 0xFFFFFFFFFFFFFFFF High }\n"
          + "choice Wide : 64 { 1 One, 0xFFFFFFFFFFFFFFFE Top { huge : Huge } }\n"
          + "pdu Even { kind : u64 = 0xFFFFFFFFFFFFFFFE }\npdu Last { kind : u64 = 0xFFFFFFFFFFFFFFFF }\n"
          + "family Close { Even, Last }\n",
      "spec lua.limits\nelement Many {\n"
          + lines(
              250,
              index ->
                  "f" + index + " : u1" + (index == 0 ? "" : " when f" + (index - 1) + " >= 0"))
          + "}\nenum Cases : 11 {\n"
          + lines(2000, index -> index + " V" + index)
          + "}\nelement Deep {\na : u2\nb : u1 when a"
          + " + a".repeat(190)
          + " > 200\nc : "
          + "sized(12) ".repeat(16)
          + "u1\nd : u1 when a in {"
          + "1, ".repeat(400)
          + "2}\n}\nelement Level0 { bit : u1 }\n"
          + lines(45, index -> "element Level" + (index + 1) + " { in : Level" + index + " }")
    };
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
