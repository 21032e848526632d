package dev.tetragen.internal.capture.listing;

import dev.tetragen.internal.capture.air.Layer3;
import dev.tetragen.internal.language.source.Spelling;
import dev.tetragen.internal.log.Listing;
import dev.tetragen.log.LogWriter;
import dev.tetragen.log.LoggedPdu.Direction;
import dev.tetragen.log.LoggedPdu.Protocol;
import dev.tetragen.log.RecordedPdu;
import dev.tetragen.runtime.Encodable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Filters PDUs, and prints them as text, as a log or as a chart. */
public final class Printer implements Listing {
  private final Choice choice;
  private final Format format;
  private final Writer out;
  private final Set<String> kinds = new HashSet<>();
  private final CallFilter calls;
  private final LogWriter log;
  private final CallChart chart = new CallChart();
  private final StringBuilder text = new StringBuilder();
  private long found;
  private long shown;
  private long malformed;

  public Printer(Choice choice, Format format, Writer out) throws BadChoice {
    this.choice = choice;
    this.format = format;
    this.out = out;
    this.calls = new CallFilter(choice.calls());
    this.log = new LogWriter(out);
    for (String kind : choice.kinds()) {
      kinds.add(kindNamed(kind));
    }
  }

  private static String kindNamed(String given) throws BadChoice {
    List<String> known = new ArrayList<>(List.of(DecodedPdu.MALFORMED));
    Arrays.stream(Protocol.values()).forEach(protocol -> known.add(protocol.name()));
    for (Class<?> family : Layer3.families()) {
      Arrays.stream(family.getPermittedSubclasses()).forEach(pdu -> known.add(pdu.getSimpleName()));
    }
    String plain = given.replaceAll("[-_/ ]", "");
    return known.stream()
        .filter(plain::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadChoice(
                    "--kind: no PDU is named '" + given + "'" + Spelling.suggest(plain, known)));
  }

  @Override
  public void add(RecordedPdu pdu) throws IOException, BadChoice {
    found++;
    if (!choice.addresses().isEmpty() && !choice.addresses().contains(pdu.pdu().ssi())) {
      return;
    }
    DecodedPdu decoded = DecodedPdu.of(pdu);
    for (DecodedPdu each : choice.calls().isEmpty() ? List.of(decoded) : calls.admit(decoded)) {
      if (kinds.isEmpty()
          || kinds.contains(each.kind())
          || kinds.contains(each.pdu().protocol().name())) {
        show(each);
      }
    }
  }

  private void show(DecodedPdu pdu) throws IOException, BadChoice {
    shown++;
    malformed += pdu.value() == null ? 1 : 0;
    switch (format) {
      case JSON -> log.write(pdu.recorded().toLine());
      case TEXT -> out.write(describe(pdu));
      case CHART -> {
        if (!chart.add(pdu)) {
          throw new BadChoice(
              "a chart holds "
                  + CallChart.MOST_PARTIES
                  + " addresses and "
                  + CallChart.MOST_PDUS
                  + " PDUs; choose fewer with --call or --ssi");
        }
      }
    }
  }

  private String describe(DecodedPdu pdu) {
    text.setLength(0);
    text.append('#').append(pdu.recorded().place()).append("  ").append(pdu.when());
    text.append(pdu.pdu().direction() == Direction.UP ? "  from " : "  to ")
        .append(pdu.party())
        .append("  ");
    Encodable value = pdu.value();
    if (value == null) {
      text.append("malformed ")
          .append(pdu.pdu().protocol())
          .append(" PDU ")
          .append(pdu.pdu().bits())
          .append(": ")
          .append(pdu.fault());
    } else {
      FieldText.expand(value, 0, text);
    }
    return text.append(System.lineSeparator()).toString();
  }

  @Override
  public String finish() throws IOException {
    for (String line : chart.lines()) {
      out.write(line + System.lineSeparator());
    }
    return (shown == found ? "" : shown + " of ")
        + found
        + (found == 1 ? " PDU" : " PDUs")
        + (malformed == 0 ? "" : ", " + malformed + " malformed");
  }
}
