package dev.tetragen.models.vectors;

import static dev.tetragen.models.vectors.Piece.list;
import static dev.tetragen.models.vectors.Piece.raw;
import static dev.tetragen.models.vectors.Rows.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The optional elements of a PDU, as annex E.1.1 of TS 100 392-2 lays them out. */
record Trailer(List<Option> options) {
  /** An element as it is when present, with its P-bit or its M-bit, identifier and length. */
  record Option(String name, Piece piece, boolean hasPresenceBit) {}

  static Trailer trailer() {
    return new Trailer(List.of());
  }

  Trailer type2(String name, Piece piece) {
    return with(new Option(name, piece.after(1, 1), true));
  }

  Trailer type3(int identifier, String name, Piece piece) {
    return with(new Option(name, tagged(identifier, piece), false));
  }

  /** Adds one type 3 element for each item. */
  Trailer repeated(int identifier, String name, List<Piece> items) {
    Piece all = list(items.stream().map(item -> tagged(identifier, item)).toList());
    return with(new Option(name, all, false));
  }

  /** Adds a type 3 element that the PDU does not define. */
  Trailer unknown(int identifier, String bits) {
    Piece kept = rows().number("id", 4, identifier).row("bits", raw(bits).sized(11)).element();
    return with(new Option("$unknown", list(List.of(kept.after(1, 1))), false));
  }

  /** Ends a PDU with no optional element, with each one alone, and with all of them. */
  List<Piece> variants(Rows mandatory) {
    List<Piece> pdus = new ArrayList<>(List.of(mandatory.pdu()));
    for (int index = 0; index < options.size(); index++) {
      int only = index;
      pdus.add(end(mandatory, other -> other == only));
    }
    if (options.size() > 1) {
      pdus.add(complete(mandatory));
    }
    return List.copyOf(pdus);
  }

  /** Ends a PDU with all of the optional elements. */
  Piece complete(Rows mandatory) {
    return end(mandatory, index -> true);
  }

  private Piece end(Rows mandatory, IntPredicate present) {
    Rows rows = mandatory.fixed(1, 1);
    for (int index = 0; index < options.size(); index++) {
      Option option = options.get(index);
      if (present.test(index)) {
        rows = rows.row(option.name(), option.piece());
      } else if (option.hasPresenceBit()) {
        rows = rows.fixed(1, 0);
      }
    }
    return rows.fixed(1, 0).element();
  }

  private static Piece tagged(int identifier, Piece piece) {
    return piece.sized(11).after(4, identifier).after(1, 1);
  }

  private Trailer with(Option option) {
    return new Trailer(Stream.concat(options.stream(), Stream.of(option)).toList());
  }
}
