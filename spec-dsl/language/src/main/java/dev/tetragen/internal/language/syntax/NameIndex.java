package dev.tetragen.internal.language.syntax;

import dev.tetragen.internal.language.source.Named;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.SourceFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the resolver found out about names: where each is declared, and which would fit in place of
 * {@link Name#CURSOR}. The first answer stands, since an inherited member is resolved where it is
 * written, and then again in each process that extends it.
 */
public final class NameIndex {
  /** For a compilation, which asks no such questions. */
  public static final NameIndex UNUSED = new NameIndex(false);

  /** A declaration that fits at the cursor, if it is of one of these kinds. */
  public record Candidate(Position declaration, Set<SymbolKind> kinds) {}

  private record Key(SourceFile file, int line, int column, String text) {
    Key(Name name) {
      this(name.position().file(), name.position().line(), name.position().column(), name.text());
    }
  }

  private final boolean records;
  private final Map<Key, Position> declarations = new HashMap<>();
  private final Map<Position, Position> preferred = new HashMap<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<String> builtIn = new ArrayList<>();
  private boolean settled;

  public NameIndex() {
    this(true);
  }

  private NameIndex(boolean records) {
    this.records = records;
  }

  public boolean records() {
    return records;
  }

  /** Notes where a name is declared. One of no length is not in the text. */
  public void link(Name use, Position declaration) {
    if (records && use.position().length() > 0) {
      declarations.putIfAbsent(new Key(use), declaration);
    }
  }

  /** Of something that is declared in several places, notes the one to show. */
  public void prefer(Position first, Position better) {
    if (records) {
      preferred.putIfAbsent(first, better);
    }
  }

  /** Notes that a name is looked up among these: it means the first of its name, and any fits. */
  public void lookUp(Name use, Collection<? extends Named> among) {
    if (records) {
      among.stream()
          .filter(each -> each.name().equals(use.text()))
          .findFirst()
          .ifPresent(found -> link(use, found.position()));
      offer(use, among);
    }
  }

  /**
   * If {@code use} starts at the cursor, notes that those of these kinds fit; no kind means any.
   */
  public void offer(Name use, Collection<? extends Named> fitting, SymbolKind... kinds) {
    if (isAsked(use)) {
      Set<SymbolKind> allowed = Set.of(kinds.length == 0 ? SymbolKind.values() : kinds);
      fitting.forEach(each -> candidates.add(new Candidate(each.position(), allowed)));
    }
  }

  /** As {@link #offer}, for words that nothing declares. */
  public void offerBuiltIn(Name use, Collection<String> words) {
    if (isAsked(use)) {
      builtIn.addAll(words);
    }
  }

  public boolean isAsked(Name use) {
    return records && !settled && use.text().startsWith(Name.CURSOR);
  }

  public boolean hasOffers() {
    return !candidates.isEmpty() || !builtIn.isEmpty();
  }

  /** Ends a declaration: if the cursor was in it, its offers are the only ones. */
  public void endDeclaration() {
    if (hasOffers()) {
      settled = true;
    }
  }

  public Optional<Position> declarationOf(NameUse use) {
    return Stream.of(use.word(), use.path())
        .flatMap(name -> Stream.ofNullable(declarations.get(new Key(name))))
        .findFirst()
        .map(found -> preferred.getOrDefault(found, found));
  }

  /** Returns them best first. */
  public List<Candidate> candidates() {
    return List.copyOf(candidates);
  }

  public List<String> builtIn() {
    return List.copyOf(builtIn);
  }
}
