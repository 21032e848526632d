package dev.tetragen.conformance.codec;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.tetragen.internal.language.interpret.CodecFault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What tshark made of one packet, read from its PDML.
 *
 * @param faults the offset, the path and the message of a refusal, and any error of Lua's
 */
record Dissection(List<Row> rows, List<String> faults) {

  /**
   * A row of the tree. Its path comes from the subtrees around it.
   *
   * @param value what a filter compares
   * @param shown what a person reads
   */
  record Row(
      String filter,
      String path,
      int offset,
      String pictured,
      int octets,
      String value,
      String shown) {}

  private static final Pattern ROW =
      Pattern.compile("([01. ]+?)(?: and more)? = (\\S+): (.*)", Pattern.DOTALL);
  private static final List<String> FAULTS =
      List.of(
          "tetragen.fault_offset", "tetragen.fault_path", "_ws.expert.message", "_ws.lua.error");

  /** {@code start} is the octet of each packet at which the PDU starts. */
  static List<Dissection> read(Path pdml, int start) throws IOException, XMLStreamException {
    List<Dissection> packets = new ArrayList<>();
    Deque<String> paths = new ArrayDeque<>(List.of(""));
    try (InputStream in = Files.newInputStream(pdml)) {
      XMLStreamReader xml = XMLInputFactory.newFactory().createXMLStreamReader(in);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == END_ELEMENT) {
          paths.pop();
        } else if (event == START_ELEMENT) {
          if (xml.getLocalName().equals("packet")) {
            packets.add(new Dissection(new ArrayList<>(), new ArrayList<>()));
          }
          boolean field = xml.getLocalName().equals("field");
          paths.push(
              field ? packets.get(packets.size() - 1).add(xml, paths, start) : paths.element());
        }
      }
    }
    return packets;
  }

  /** Returns the path for the items within this one. */
  private String add(XMLStreamReader item, Deque<String> paths, int start) {
    String name = item.getAttributeValue(null, "name");
    String value = item.getAttributeValue(null, "show");
    String above = paths.element();
    if (FAULTS.contains(name)) {
      faults.add(value);
      return above;
    }
    if (!name.matches("tetragen\\.\\w+\\..*") || item.getAttributeValue(null, "hide") != null) {
      return above;
    }
    // The document, pdml, packet and proto are open: this is the top type, which has no path.
    boolean top = paths.size() == 4;
    String text = item.getAttributeValue(null, "showname");
    Matcher row = ROW.matcher(text);
    if (!row.matches()) {
      return top ? "" : CodecFault.child(above, text.split(":", 2)[0]);
    }
    String picture = row.group(1).replace(" ", "");
    int octet = Integer.parseInt(item.getAttributeValue(null, "pos")) - start;
    rows.add(
        new Row(
            name,
            top ? "" : CodecFault.child(above, row.group(2)),
            8 * octet + picture.replaceFirst("[01].*", "").length(),
            picture.replace(".", ""),
            Integer.parseInt(item.getAttributeValue(null, "size")),
            // Some versions of tshark print a flag as a word.
            value.replace("True", "1").replace("False", "0"),
            row.group(3)));
    return above;
  }
}
