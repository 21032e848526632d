package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.language.parse.ParsedFile;
import dev.tetragen.internal.language.source.Position;
import dev.tetragen.internal.language.source.RawText;
import dev.tetragen.internal.language.source.SourceFile;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** One state of a spec, from an editor's buffer or from the disk. An edit makes a new one. */
final class SpecDocument {
  final String uri;
  final RawText raw;
  final SourceFile source;

  /** Its real path, unless it is a buffer with no file. */
  final Optional<Path> path;

  /** The editor's number for this state, if the editor has it open. */
  final @Nullable Integer version;

  private @Nullable ParsedFile parsed;

  SpecDocument(String uri, String text, @Nullable Integer version) {
    this.uri = uri;
    this.raw = new RawText(text);
    this.path = Uris.path(uri).map(Uris::real);
    this.source = new SourceFile(path.map(Path::toString).orElse(uri), text);
    this.version = version;
  }

  ParsedFile parsed() {
    if (parsed == null) {
      parsed = new ParsedFile(source);
    }
    return parsed;
  }

  /** Returns the namespace. A file with no header has one of its own, which nothing can import. */
  String namespace() {
    return parsed().namespace().orElse(uri);
  }

  Optional<Path> folder() {
    return path.map(Path::getParent);
  }

  Range range(Position position) {
    return range(position.line(), raw.start(position), position.line(), raw.end(position));
  }

  Range wholeRange() {
    return range(1, 0, raw.lineCount(), raw.line(raw.lineCount()).length());
  }

  private static Range range(int firstLine, int start, int lastLine, int end) {
    return new Range(
        new org.eclipse.lsp4j.Position(firstLine - 1, start),
        new org.eclipse.lsp4j.Position(lastLine - 1, end));
  }

  /** Returns the text with a range replaced. */
  String edited(Range range, String replacement) {
    int start = offset(range.getStart());
    int end = Math.max(start, offset(range.getEnd()));
    return raw.text().substring(0, start) + replacement + raw.text().substring(end);
  }

  private int offset(org.eclipse.lsp4j.Position position) {
    if (position.getLine() >= raw.lineCount()) {
      return raw.text().length();
    }
    int offset = 0;
    for (int line = 1; line <= position.getLine(); line++) {
      offset += raw.line(line).length() + raw.lineEnd(line).length();
    }
    int length = raw.line(position.getLine() + 1).length();
    return offset + Math.max(0, Math.min(position.getCharacter(), length));
  }
}
