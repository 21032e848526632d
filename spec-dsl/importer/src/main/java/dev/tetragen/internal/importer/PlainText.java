package dev.tetragen.internal.importer;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes what converters and word processors add to a text. */
public final class PlainText {
  private static final Pattern SUBSCRIPT =
      Pattern.compile("(?i) ?(?:<sub> ?(\\d+) ?</sub>|\\$?_\\{(\\d+)}\\$?|(?<=\\d)~(\\d+)~)");
  private static final Pattern STRUCK =
      Pattern.compile("(?i)~~[^~]+~~|<(del|s|strike)>[^<]*</\\1>");
  private static final Pattern BREAK = Pattern.compile("(?i)</?(br|p|li|ul) ?/?>|&nbsp;");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)</?(b|i|u|ins|em|strong|su[bp]|span)( [^<>]{0,200})?>|\\*\\*|`"
              + "|[\\u00AD\\u200B-\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*|__?)([^*_ ][^*_]*)\\1");
  private static final Pattern ESCAPED = Pattern.compile("\\\\([-_*|\\[\\]().#+<>])");
  private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern QUOTE = Pattern.compile("[\\u201C-\\u201F\\u00AB\\u00BB]|&quot;");
  private static final Pattern APOSTROPHE = Pattern.compile("[\\u2018\\u2019]");
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");

  // Text recognition takes some Latin letters for the Cyrillic or Greek ones that look the same.
  private static final String LOOK_ALIKES = "АВСЕНКМОРТХаеорсухΜΟΤ";
  private static final String LATIN = "ABCEHKMOPTXaeopcyxMOT";

  private PlainText() {}

  /** Returns one trimmed line, with plain quotes, dashes and spaces, and subscripts as such. */
  public static String of(String raw) {
    String text = STRUCK.matcher(Normalizer.normalize(raw, Normalizer.Form.NFC)).replaceAll("");
    text =
        SUBSCRIPT.matcher(text).replaceAll(found -> subscript(found.group().replaceAll("\\D", "")));
    text = MARKUP.matcher(BREAK.matcher(text).replaceAll(" ")).replaceAll("");
    text = ESCAPED.matcher(text).replaceAll("$1");
    text = APOSTROPHE.matcher(QUOTE.matcher(text).replaceAll("\"")).replaceAll("'");
    text = SPACE.matcher(DASH.matcher(text).replaceAll("-")).replaceAll(" ").strip();
    text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    text = text.replace("\uFB00", "ff").replace("\uFB01", "fi").replace("\uFB02", "fl");
    Matcher emphasis = EMPHASIS.matcher(text);
    return latin(emphasis.matches() ? emphasis.group(2) : text);
  }

  /** Lowers the digits of a text. */
  public static String subscript(String text) {
    StringBuilder lowered = new StringBuilder();
    text.chars().forEach(c -> lowered.append((char) (c >= '0' && c <= '9' ? c - '0' + '₀' : c)));
    return lowered.toString();
  }

  private static String latin(String text) {
    StringBuilder folded = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      int alike = LOOK_ALIKES.indexOf(letter);
      if (alike < 0 && Character.UnicodeScript.of(letter) == Character.UnicodeScript.CYRILLIC) {
        return text;
      }
      folded.append(alike < 0 ? letter : LATIN.charAt(alike));
    }
    return folded.toString();
  }
}
