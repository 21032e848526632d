package dev.tetragen.internal.language.assist;

import dev.tetragen.internal.language.parse.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A declaration, a row, a rule or a statement: its heading, and the items of its block. */
final class Item {
  final Outline file;
  final Optional<Item> parent;
  final Place place;
  final List<Lexeme> heading = new ArrayList<>();
  final List<Item> children = new ArrayList<>();

  /** Its documentation line by line, and its annotations as they are written. */
  final List<String> documentation = new ArrayList<>();

  final List<String> annotations = new ArrayList<>();

  Item(Outline file, Optional<Item> parent) {
    this.file = file;
    this.parent = parent;
    this.place = parent.map(outer -> outer.place.inside(outer.keyword())).orElse(Place.FILE);
  }

  Spot at(int index) {
    return new Spot(this, index);
  }

  Spot last() {
    return at(heading.size() - 1);
  }

  Stream<Spot> spots() {
    return IntStream.range(0, heading.size()).mapToObj(this::at);
  }

  /** Returns the keyword that says what this is, or nothing if it starts with none. */
  String keyword() {
    Spot word = afterKeyword().previous();
    return word.isKeyword() ? word.text() : "";
  }

  Spot afterKeyword() {
    return at(at(0).is("open", "start", "abstract") ? 2 : 1);
  }

  Stream<Item> withDescendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Item::withDescendants));
  }

  /** Returns the top-level declaration that holds this. */
  Item top() {
    return parent.map(Item::top).orElse(this);
  }
}
