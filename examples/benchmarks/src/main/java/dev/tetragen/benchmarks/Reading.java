package dev.tetragen.benchmarks;

import dev.tetragen.benchmarks.codec.Workload;
import dev.tetragen.runtime.Bits;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code read} against {@code tshark -V} on one capture, and from a pipe at two sizes. */
final class Reading implements Comparison {
  private static final int FEW = 100_000;
  private static final int MANY = 10 * FEW;
  private static final int BLOCK_OCTETS = 34;
  private static final int LONGEST_PDU = 200;
  private static final int PACKET = 20 + 8 + 16 + BLOCK_OCTETS;

  /** The peak differs by about so much between two runs of one command. */
  private static final double SAME_MEMORY = 1.2;

  @Override
  public String name() {
    return "read";
  }

  @Override
  public List<Figure> measure(Path scratch) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    Command.run(Command.tetragen("read", capture(1, scratch)), output); // Builds it.
    Command.Cost many = read(capture(MANY, scratch), MANY, output);
    Path capture = capture(FEW, scratch);
    Command.Cost few = read(capture, FEW, output);
    Command.Cost tshark =
        Command.run(new ProcessBuilder("tshark", "-n", "-V", "-r", capture.toString()), output);
    requireLines(output, "    MAC-RESOURCE", FEW);
    return List.of(
        few.time(tshark, "`tetragen read`, 100,000 packets", "`tshark -V`", 0.33),
        many.memory(few, "`tetragen read`, a million packets", "100,000 packets", SAME_MEMORY));
  }

  private static Command.Cost read(Path capture, int packets, Path output)
      throws IOException, InterruptedException {
    // The shell becomes the command, so that the memory is the command's own.
    String piped = "exec ./tetragen read - < <(cat \"$0\")";
    Command.Cost cost =
        Command.run(new ProcessBuilder("bash", "-c", piped, capture.toString()), output);
    requireLines(output, "#", packets);
    return cost;
  }

  private static void requireLines(Path output, String start, int wanted) throws IOException {
    try (Stream<String> lines = Files.lines(output, StandardCharsets.ISO_8859_1)) {
      long found = lines.filter(line -> line.startsWith(start)).count();
      if (found != wanted) {
        throw new IllegalStateException(found + " lines start with '" + start + "', not " + wanted);
      }
    }
  }

  /** One PDU in each full slot, since tshark reads no second one and joins no fragments. */
  private static Path capture(int packets, Path scratch) throws IOException {
    List<String> pdus =
        Workload.STREAM.pdus().stream()
            .map(pdu -> pdu.encode().toString())
            .filter(bits -> bits.length() <= LONGEST_PDU)
            .toList();
    Path file = scratch.resolve("capture.pcap");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(
          ByteBuffer.allocate(24)
              .putInt(0xA1B2C3D4)
              .putInt(0x00020004)
              .putLong(0)
              .putInt(0xFFFF)
              .putInt(101)
              .array());
      for (int index = 0; index < packets; index++) {
        ByteBuffer packet = ByteBuffer.allocate(16 + PACKET);
        packet.putInt(index / 18).putInt(index % 18 * 55_555).putInt(PACKET).putInt(PACKET);
        packet
            .putInt(0x45000000 | PACKET)
            .putInt(0)
            .putInt(0x40110000)
            .putInt(0x7F000001)
            .putInt(0x7F000001);
        packet.putInt(40000 << 16 | 4729).putInt((PACKET - 20) << 16);
        packet.putInt(0x02040500).putInt(0).putInt(index).putInt(5 << 24);
        out.write(packet.put(block(1000 + index % 5000, pdus.get(index % pdus.size()))).array());
      }
    }
    return file;
  }

  /** A MAC-RESOURCE with a BL-UDATA, and then the null PDU. */
  private static byte[] block(int ssi, String pdu) {
    String rest = "001" + binary(24, ssi) + "000" + "0010" + "010" + pdu + "1";
    int octets = (13 + rest.length() + 7) / 8;
    String resource = "0010000" + binary(6, octets) + rest;
    String all = resource + "0".repeat(8 * octets - resource.length()) + "0000000000010000";
    return Arrays.copyOf(
        Bits.parse(all + (all.length() < 268 ? "1" : "")).toByteArray(), BLOCK_OCTETS);
  }

  private static String binary(int width, int value) {
    return Integer.toBinaryString(1 << width | value).substring(1);
  }
}
