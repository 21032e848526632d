package dev.tetragen.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tetragen.log.LogWriter;
import dev.tetragen.reference.Listening;
import dev.tetragen.reference.NetworkObserver;
import dev.tetragen.reference.Right;
import dev.tetragen.reference.Transition;
import dev.tetragen.runtime.Bits;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import tetra.call.HangUpRequest;
import tetra.ss.Mni;

class LogObserverTest {
  private final StringWriter text = new StringWriter();

  private static void tellEverything(NetworkObserver observer) {
    observer.uplink(7, Bits.parse("01"));
    observer.transition(new Transition("Calls", 1, "ACTIVE", new HangUpRequest(), "IDLE"));
    observer.betweenSwmis(new Mni(901, 1), new Mni(901, 2), Bits.parse("11"));
    observer.dropped("why");
    observer.listeningBegan(new Listening(1, 2, Right.LISTEN, 3));
    observer.listeningEnded(new Listening(1, 2, Right.LISTEN, 3));
    observer.downlink(8, Bits.parse("10"));
  }

  @Test
  void writesThePdusAlone() {
    tellEverything(LogObserver.ofPdus(new LogWriter(text), () -> Duration.ofMillis(1500)));

    assertThat(text)
        .hasToString(
            """
            {"t":1.5,"dir":"up","ssi":7,"bits":"01","version":1}
            {"t":1.5,"dir":"down","ssi":8,"bits":"10"}
            """);
  }

  @Test
  void writesEverything() {
    tellEverything(LogObserver.ofEverything(new LogWriter(text), () -> Duration.ZERO));

    assertThat(text)
        .hasToString(
            """
            {"t":0,"dir":"up","ssi":7,"bits":"01","version":1}
            {"t":0,"transition":{"process":"Calls","instance":1,"from":"ACTIVE","input":"HangUpRequest","to":"IDLE"}}
            {"t":0,"isi":{"from":"901-1","to":"901-2","bits":"11"}}
            {"t":0,"dropped":"why"}
            {"t":0,"listeningBegan":{"listener":1,"subject":2,"right":"LISTEN","call":3}}
            {"t":0,"listeningEnded":{"listener":1,"subject":2,"right":"LISTEN","call":3}}
            {"t":0,"dir":"down","ssi":8,"bits":"10"}
            """);
  }
}
