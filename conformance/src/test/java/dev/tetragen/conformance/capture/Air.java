package dev.tetragen.conformance.capture;

import java.math.BigInteger;

/** Downlink MAC blocks, laid out by hand from the tables. They share no code with the reader. */
final class Air {
  static final String NULL_PDU = "0000000" + "000010" + "000";

  private Air() {}

  static String bin(int width, long value) {
    String digits = Long.toBinaryString(value);
    return "0".repeat(width - digits.length()) + digits;
  }

  static String dRelease(int call) {
    return "00110" + bin(14, call) + "00001" + "0";
  }

  static String uTxCeased(int call) {
    return "01001" + bin(14, call) + "0";
  }

  /** A short data message from user 7, with so many octets after its protocol identifier. */
  static String dSdsData(int octets) {
    return "01111"
        + "01"
        + bin(24, 7)
        + "11"
        + bin(11, 8 + 8 * octets)
        + bin(8, 255)
        + "01100001".repeat(octets)
        + "0";
  }

  /** A CMCE PDU in BL-UDATA. */
  static String udata(String pdu) {
    return "0010" + "010" + pdu;
  }

  /** Adds the frame check sequence, by the long division of annex C. */
  static String checked(String tlSdu) {
    int length = tlSdu.length();
    int complemented = Math.min(32, length);
    BigInteger ones = BigInteger.ONE.shiftLeft(complemented).subtract(BigInteger.ONE);
    BigInteger rest =
        new BigInteger(tlSdu, 2).xor(ones.shiftLeft(length - complemented)).shiftLeft(32);
    while (rest.bitLength() > 32) {
      rest = rest.xor(BigInteger.valueOf(0x104C11DB7L).shiftLeft(rest.bitLength() - 33));
    }
    return tlSdu + bin(32, rest.longValue() ^ 0xFFFFFFFFL);
  }

  /** An SSI, and the three flags of a header that has nothing else. */
  static String to(int ssi) {
    return "001" + bin(24, ssi) + "000";
  }

  static String resource(String header, String tmSdu) {
    return resource(0, header, tmSdu);
  }

  /** A MAC-RESOURCE whose {@code header} starts at the address type. */
  static String resource(int encryption, String header, String tmSdu) {
    return sized("00", "0" + bin(2, encryption) + "0", 6, header + tmSdu);
  }

  /** A PDU of whole octets, with its fill bit indication and its length between these parts. */
  static String sized(String type, String middle, int lengthWidth, String rest) {
    int bits = type.length() + 1 + middle.length() + lengthWidth + rest.length();
    int octets = (bits + 7) / 8;
    return block(
        8 * octets, type + (bits % 8 == 0 ? 0 : 1) + middle + bin(lengthWidth, octets) + rest);
  }

  /** A PDU that fills its block. */
  static String filling(int size, String type, String rest) {
    return block(size, type + (type.length() + 1 + rest.length() == size ? 0 : 1) + rest);
  }

  static String first(int size, int encryption, int ssi, String fragment) {
    return filling(size, "00", "0" + bin(2, encryption) + "0" + "111111" + to(ssi) + fragment);
  }

  static String middle(int size, String fragment) {
    return filling(size, "010", fragment);
  }

  static String last(String fragment) {
    return sized("011", "0", 6, "00" + fragment);
  }

  /** Adds fill bits up to a size. */
  static String block(int size, String bits) {
    return bits.length() == size ? bits : bits + "1" + "0".repeat(size - bits.length() - 1);
  }
}
