package dev.tetragen.internal.generator.docs;

import static java.util.Objects.requireNonNull;

import dev.tetragen.internal.language.Compilation;
import dev.tetragen.internal.language.SpecCompiler;
import dev.tetragen.internal.language.source.SourceFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A generated reference. Its pages are also XML, so a test reads them with XPath. */
record Pages(Map<String, String> files) {

  static Pages of(String... texts) {
    return of(Stream.of(texts).map(text -> new SourceFile("case.tspec", text)).toList(), List.of());
  }

  static Pages of(List<SourceFile> named, List<SourceFile> library) {
    Compilation compilation = SpecCompiler.compile(named, library);
    return new Pages(
        DocsBackend.generate(
            compilation.model().orElseThrow(() -> new AssertionError(compilation.diagnostics()))));
  }

  List<String> texts(String file, String path) {
    return select(file, path).map(Node::getTextContent).toList();
  }

  /** Returns the text of each node's children, with bars between them. */
  List<String> rows(String file, String path) {
    return select(file, path)
        .map(
            row ->
                String.join(" | ", all(row.getChildNodes()).map(Node::getTextContent).toList())
                    .strip())
        .toList();
  }

  private Stream<Node> select(String file, String path) {
    try {
      InputSource text = new InputSource(new StringReader(requireNonNull(files.get(file), file)));
      Node page = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text);
      return all(
          (NodeList)
              XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET));
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | XPathExpressionException failure) {
      throw new AssertionError(file, failure);
    }
  }

  private static Stream<Node> all(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item);
  }
}
