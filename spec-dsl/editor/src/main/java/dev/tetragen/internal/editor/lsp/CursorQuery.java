package dev.tetragen.internal.editor.lsp;

import dev.tetragen.internal.editor.assist.Assistant;
import dev.tetragen.internal.editor.assist.Proposal;
import dev.tetragen.internal.language.syntax.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.*;

/** A place in a document, and the answers about it in the protocol's terms. */
final class CursorQuery {
  private final Projects projects;
  private final SpecDocument document;
  private final List<SpecDocument> unit;
  private final Assistant assistant;
  private final int line;
  private final int column;

  private CursorQuery(Projects projects, SpecDocument document, Position position) {
    this.projects = projects;
    this.document = document;
    this.unit = projects.unit(document).values().stream().flatMap(Set::stream).toList();
    this.assistant =
        new Assistant(document.parsed(), unit.stream().map(SpecDocument::parsed).toList());
    this.line = position.getLine() + 1;
    this.column = document.raw.column(line, position.getCharacter());
  }

  static Optional<CursorQuery> of(Workspace workspace, TextDocumentPositionParams params) {
    Projects projects = workspace.projects();
    return projects
        .document(params.getTextDocument().getUri())
        .map(document -> new CursorQuery(projects, document, params.getPosition()));
  }

  List<Location> definitions() {
    return assistant.definitions(line, column).stream()
        .flatMap(
            position ->
                unit.stream()
                    .filter(file -> file.source.equals(position.file()))
                    .map(file -> new Location(file.uri, file.range(position))))
        .toList();
  }

  Optional<Hover> hover(boolean markdown) {
    return assistant
        .describe(line, column)
        .map(about -> new Hover(content(about, markdown), document.range(about.name())));
  }

  private static MarkupContent content(Assistant.Description about, boolean markdown) {
    List<String> parts = new ArrayList<>();
    parts.add(markdown ? "```tspec\n" + about.heading() + "\n```" : about.heading());
    about.paragraphs().forEach(text -> parts.add(markdown ? escaped(text) : text));
    return new MarkupContent(
        markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", parts));
  }

  /** Documentation is plain text. Only what could be read as markup is escaped. */
  private static String escaped(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>&~|$]|^[#+=-]", "\\\\$0")
        .replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  List<CompletionItem> completions() {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : assistant.proposals(line, column, projects.importable(document))) {
      CompletionItem item = new CompletionItem(proposal.word());
      item.setKind(icon(proposal.kind()));
      item.setDetail(proposal.heading().isEmpty() ? null : proposal.heading());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      items.add(item);
    }
    return items;
  }

  private static CompletionItemKind icon(SymbolKind kind) {
    return switch (kind) {
      case NAMESPACE, SYSTEM -> CompletionItemKind.Module;
      case ALIAS, ELEMENT, MESSAGE -> CompletionItemKind.Struct;
      case CONSTANT -> CompletionItemKind.Constant;
      case ENUM, CHOICE, FAMILY -> CompletionItemKind.Enum;
      case PROCESS -> CompletionItemKind.Class;
      case VALUE, ALTERNATIVE, STATE -> CompletionItemKind.EnumMember;
      case FIELD -> CompletionItemKind.Field;
      case PARAMETER, VARIABLE, LOCAL, INSTANCE -> CompletionItemKind.Variable;
      case PORT -> CompletionItemKind.Interface;
      case TIMER, TRIGGER -> CompletionItemKind.Event;
      case FUNCTION, PROCEDURE -> CompletionItemKind.Function;
      case CLAIM -> CompletionItemKind.Property;
      case KEYWORD -> CompletionItemKind.Keyword;
    };
  }
}
