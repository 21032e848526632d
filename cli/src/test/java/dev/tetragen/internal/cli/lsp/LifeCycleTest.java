package dev.tetragen.internal.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LifeCycleTest {
  private static final String HOVER =
      "'method':'textDocument/hover','params':{'textDocument':{'uri':'file:///none.tspec'},"
          + "'position':{'line':9,'character':9}}";

  @TempDir Path scratch;

  @Test
  void exitWithoutShutdownIsAFailure() throws Exception {
    try (Editor editor = new Editor(scratch)) {
      editor.initialize();
      editor.server.exit();
      assertThat(editor.exitCode()).isEqualTo(1);
    }
  }

  @Test
  void aCarelessClientGetsOnlyProtocolAndEveryAnswer() throws Exception {
    Path log = scratch.resolve("log");
    Process process = Editor.startServer(log);
    try {
      try (OutputStream in = process.getOutputStream()) {
        for (String body :
            List.of(
                "'id':1," + HOVER,
                "'id':20,'method':'unknown'",
                "'id':21,'method':'initialize'",
                "'id':2,'method':'initialize','params':{'capabilities':{}}",
                "no JSON",
                "'id':0.5,'method':'shutdown'",
                "'id':10,'method':'$/foo','params':{}",
                "'id':11,'method':'textDocument/hover'",
                "'id':12," + HOVER.replace("'line':9", "'line':'nine'"),
                "'id':13," + HOVER.replace("'line':9", "'line':-1"),
                "'id':14," + HOVER.replace("'uri'", "'url'"),
                "'id':15,'method':'textDocument/formatting','params':7",
                "'id':16,'method':'textDocument/didSave','params':{}",
                "'id':'17','method':7",
                "'id':18",
                "'id':19,'method':'textDocument/completion','params':{'context':7,'textDocument':{'uri':'a'},"
                    + "'position':{'line':0,'character':0}}",
                "'method':'textDocument/didOpen'",
                "'method':'textDocument/didChange','params':{'textDocument':{}}",
                "'method':'$/foo'",
                "'id':3,'method':'textDocument/rename','params':{}",
                "'id':4," + HOVER,
                "'id':5,'method':'shutdown'",
                "'id':6," + HOVER)) {
          String json = "{'jsonrpc':'2.0'," + body + "}";
          String message = "Content-Length: " + json.length() + "\r\n\r\n" + json;
          in.write(message.replace('\'', '"').getBytes(UTF_8));
        }
      }
      List<String> answers = messages(new String(process.getInputStream().readAllBytes(), UTF_8));

      assertThat(process.waitFor()).isZero();
      for (String start :
          List.of(
              "1,'error':{'code':-32002",
              "2,'result':{'capabilities'",
              "3,'error':{'code':-32601",
              "null,'error':{'code':-32700",
              "null,'error':{'code':-32600",
              "10,'error':{'code':-32601",
              "11,'error':{'code':-32602",
              "12,'error':{'code':-32602",
              "13,'error':{'code':-32602",
              "14,'error':{'code':-32602",
              "15,'error':{'code':-32602",
              "16,'error':{'code':-32601",
              "'17','error':{'code':-32600",
              "18,'error':{'code':-32600",
              "19,'error':{'code':-32602",
              "20,'error':{'code':-32002",
              "21,'error':{'code':-32602",
              "4,'result':null",
              "5,'result':null",
              "6,'error':{'code':-32600")) {
        assertThat(answers).anyMatch(answer -> answer.contains("'id':" + start), start);
      }
      assertThat(Files.readString(log) + answers)
          .doesNotContain("\tat ", "\\tat ", "internal error");
      assertThat(answers).filteredOn(answer -> answer.contains("'id':")).hasSize(20);
    } finally {
      process.destroy();
    }
  }

  private static List<String> messages(String output) {
    List<String> messages = new ArrayList<>();
    Matcher header = Pattern.compile("Content-Length: (\\d+)\r\n\r\n").matcher(output);
    for (int start = 0; start < output.length(); ) {
      assertThat(header.region(start, output.length()).lookingAt()).as(output).isTrue();
      start = header.end() + Integer.parseInt(header.group(1));
      messages.add(output.substring(header.end(), start).replace('"', '\''));
    }
    return messages;
  }
}
