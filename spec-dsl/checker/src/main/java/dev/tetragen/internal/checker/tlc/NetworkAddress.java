package dev.tetragen.internal.checker.tlc;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the server of a distributed check listens. */
public record NetworkAddress(String host, int port) {
  public static final String LOOPBACK = "127.0.0.1";

  private static final Pattern FORM = Pattern.compile("(?:([\\w.-]+):)?(\\d{1,5})");

  /** Reads {@code host:port}, or a port alone on the loopback address. */
  public static NetworkAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadSetting("'" + text + "' is no address: write PORT or HOST:PORT");
    }
    int port = Integer.parseInt(parts.group(2));
    BadSetting.requireInRange(port, 1, 65535, "the port");
    return new NetworkAddress(Objects.requireNonNullElse(parts.group(1), LOOPBACK), port);
  }

  /** Returns the options of a JVM that takes part, and listens on {@code ownHost} alone. */
  List<String> jvmOptions(String ownHost) {
    return List.of(
        "-Dtlc2.tool.distributed.TLCServer.port=" + port,
        "-Djava.rmi.server.hostname=" + ownHost,
        // TLC looks into RMI for the port of a worker.
        "--add-exports=java.rmi/sun.rmi.server=ALL-UNNAMED",
        "--add-exports=java.rmi/sun.rmi.transport=ALL-UNNAMED");
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
