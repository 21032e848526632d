package dev.tetragen.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tetragen.internal.log.LineProtocol;
import dev.tetragen.log.Peer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Talks to a peer as a script would. Here, ' stands for ". */
final class Lines {
  static final String SPEECH =
      "{'circuitModeType':'Speech','encrypted':false,'communicationType':'PointToPoint','speechService':'TetraCodec'}";
  static final String DIAL_2 =
      "'action':{'tetra.call.SetupRequest':{'calledParty':{'Local':{'ssi':2}},'callPriority':'Priority1','basicService':"
          + SPEECH
          + "}}";

  private Lines() {}

  static Path network(Path folder, String json) throws IOException {
    return Files.writeString(folder.resolve("network.json"), json.replace('\'', '"'));
  }

  static List<String> say(Peer peer, String... lines) throws IOException {
    StringWriter out = new StringWriter();
    byte[] in = String.join("\n", lines).replace('\'', '"').getBytes(UTF_8);
    LineProtocol.serve(peer, new ByteArrayInputStream(in), new PrintWriter(out));
    return out.toString().replace(",\"version\":1", "").replace('"', '\'').lines().toList();
  }

  /** Hands on the PDUs among some lines that have an address, and returns the answers. */
  static List<String> pass(List<String> lines, int ssi, Peer to) throws IOException {
    return say(
        to,
        lines.stream()
            .filter(line -> line.contains("'ssi':" + ssi + ",'bits'"))
            .toArray(String[]::new));
  }
}
