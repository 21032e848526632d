package dev.tetragen.runtime;

import dev.tetragen.runtime.internal.Internal;
import dev.tetragen.runtime.internal.TextCoding;
import dev.tetragen.runtime.internal.Words;
import java.lang.ref.WeakReference;

/**
 * A position in a string of bits. Pass one to a generated {@code read} method to take one PDU from
 * a longer buffer; {@link #position()} then tells where the next one starts. After a {@link
 * DecodeException} the position is undefined until {@link #reset}.
 *
 * <p>Positions count from the first bit given, not from the start of the array.
 */
public final class BitReader {
  /** Weak, so that a thread keeps neither a buffer nor this class's loader alive. */
  private static final ThreadLocal<WeakReference<BitReader>> SPARE = new ThreadLocal<>();

  private byte[] buffer;

  // These three count from the start of the array.
  private int origin;
  private int cursor;
  private int limit;

  private boolean allowsBrokenRules;

  /** Reads {@code bitLength} bits of {@code buffer}, from any bit offset. Nothing is copied. */
  public BitReader(byte[] buffer, int bitOffset, int bitLength) {
    Words.checkRange(buffer, bitOffset, bitLength);
    this.buffer = buffer;
    this.origin = bitOffset;
    this.cursor = bitOffset;
    this.limit = bitOffset + bitLength;
  }

  /**
   * Returns this thread's spare reader, set to these bits, so that a decode allocates only its
   * result. It is the caller's until the next call.
   */
  @Internal
  public static BitReader borrow(byte[] buffer, int bitOffset, int bitLength) {
    WeakReference<BitReader> kept = SPARE.get();
    BitReader spare = kept == null ? null : kept.get();
    if (spare == null) {
      spare = new BitReader(buffer, bitOffset, bitLength);
      SPARE.set(new WeakReference<>(spare));
    } else {
      spare.reset(buffer, bitOffset, bitLength);
    }
    return spare;
  }

  /** As {@link #borrow(byte[], int, int)}. */
  @Internal
  public static BitReader borrow(Bits bits) {
    return borrow(bits.octets(), 0, bits.length());
  }

  /** Starts again on other bits, so that one reader can serve a whole stream. */
  public void reset(byte[] buffer, int bitOffset, int bitLength) {
    Words.checkRange(buffer, bitOffset, bitLength);
    this.buffer = buffer;
    this.origin = bitOffset;
    this.cursor = bitOffset;
    this.limit = bitOffset + bitLength;
  }

  /**
   * Makes this reader go on past a value that breaks a rule across its fields, also after {@link
   * #reset}. {@link Encodable#checkRules} then tells which.
   *
   * @return this reader
   */
  public BitReader allowBrokenRules() {
    allowsBrokenRules = true;
    return this;
  }

  /** Refuses the value from {@code start} on for a broken rule, unless those are allowed. */
  @Internal
  public void brokenRule(String message, int start) {
    if (!allowsBrokenRules) {
      throw new DecodeException(message, "", start);
    }
  }

  /** Returns the number of bits read so far. */
  public int position() {
    return cursor - origin;
  }

  /** Returns the number of bits left. */
  public int remaining() {
    return limit - cursor;
  }

  /** Reads one row of 1 to 64 bits. */
  @Internal
  public long read(int width, String path) {
    int start = cursor;
    if (width > limit - start) {
      throw DecodeException.cutShort(path, start - origin, width, limit - start);
    }
    cursor = start + width;
    return Words.get(buffer, start, width);
  }

  /** Reads one row of 2 to 64 bits in two's complement. */
  @Internal
  public long readSigned(int width, String path) {
    return read(width, path) << -width >> -width;
  }

  /** Refuses the signed row that was just read. */
  @Internal
  public DecodeException notAllowed(String path, int width, long value, String allowed) {
    return new DecodeException(
        "is " + value + ", but must be " + allowed, path, position() - width);
  }

  /** Goes back before a tag that was just read, and returns this reader. */
  @Internal
  public BitReader unread(int width) {
    cursor -= width;
    return this;
  }

  /** Reads all the bits that are left as text. */
  @Internal
  public String readText(TextCoding coding, String path) {
    String text = coding.read(buffer, cursor, remaining());
    if (text == null) {
      throw new DecodeException(
          "is no " + coding + " text: a character is not whole", path, position());
    }
    cursor = limit;
    return text;
  }

  /** Passes the spare bits up to a multiple of {@code unit} from {@code start}. */
  @Internal
  public void align(int start, int unit) {
    int width = Math.floorMod(start - position(), unit);
    if (width > 0) {
      read(width, "$spare");
    }
  }

  /** Reads fill bits: a 1, and 0s up to the end. */
  @Internal
  public void readFill() {
    if (lastOne() != cursor) {
      throw new DecodeException("must be a 1, and then only 0s", "$fill", position());
    }
    cursor = limit;
  }

  /** Returns a place before the cursor if no 1 is left. */
  private int lastOne() {
    int place = limit - 1;
    while (place >= cursor && (buffer[place >>> 3] << (place & 7) & 0x80) == 0) {
      place--;
    }
    return place;
  }

  /** Reads a row of one bit. */
  @Internal
  public boolean readFlag(String path) {
    int start = cursor;
    if (start >= limit) {
      throw DecodeException.cutShort(path, start - origin, 1, 0);
    }
    cursor = start + 1;
    return (buffer[start >>> 3] << (start & 7) & 0x80) != 0;
  }

  /** Reads all the bits that are left. */
  @Internal
  public Bits readRest() {
    Bits rest = Bits.copyOf(buffer, cursor, remaining());
    cursor = limit;
    return rest;
  }

  /** Returns a row that starts {@code ahead} bits further on, without moving. */
  @Internal
  public long peek(int ahead, int width, String path) {
    if (ahead + width > remaining()) {
      int there = Math.min(ahead, remaining());
      throw DecodeException.cutShort(path, position() + there, width, remaining() - there);
    }
    return Words.get(buffer, cursor + ahead, width);
  }

  /**
   * Moves past a run of fixed rows with one bounds check.
   *
   * @return the place of the run, for {@link #wordAt}
   */
  @Internal
  public int claim(int width, Run run) {
    int start = cursor;
    if (width > limit - start) {
      throw run.refuse(this, start);
    }
    cursor = start + width;
    return start;
  }

  /** Returns 1 to 64 bits of a run that was claimed. */
  @Internal
  public long wordAt(int place, int width) {
    return Words.get(buffer, place, width);
  }

  /**
   * Reads a length in bits, and ends the input there until {@link #leave}.
   *
   * @return the outer end, for {@link #leave}
   */
  @Internal
  public int enter(int width, int minimum, String path) {
    int start = position();
    long length = read(width, path);
    if (length < minimum) {
      throw DecodeException.notAllowed(path, start, length, "at least " + minimum);
    }
    if (length > remaining()) {
      throw DecodeException.pastTheEnd(path, start, length, remaining());
    }
    int outer = limit;
    limit = cursor + (int) length;
    return outer;
  }

  /** As {@link #enter}, for a length that earlier fields gave. */
  @Internal
  public int enterGiven(long length, int maximum, String path) {
    if (length < 0 || length > maximum) {
      throw new DecodeException("the length must be 0.." + maximum, path, position());
    }
    int outer = limit;
    limit = cursor + checkRoom(length, 1, position(), path);
    return outer;
  }

  /** As {@link #enter}, for all that is left but {@code bits}, and any fill bits after those. */
  @Internal
  public int enterLeaving(int bits, boolean filled) {
    int outer = limit;
    limit = Math.max(cursor, (filled ? lastOne() : limit) - bits);
    return outer;
  }

  /** Refuses what was read from {@code start} on, unless it would encode in as many bits. */
  @Internal
  public void expectLength(int start, int bitLength, String path) {
    if (position() - start != bitLength) {
      throw new DecodeException("would encode with another length than its own", path, start);
    }
  }

  /** Checks that the length of {@link #enter} is used up, and restores the outer end. */
  @Internal
  public void leave(int outer, String path) {
    expectEnd(path);
    limit = outer;
  }

  /** Refuses bits that are left over. */
  @Internal
  public void expectEnd(String path) {
    if (cursor != limit) {
      throw DecodeException.leftOver(path, position(), remaining());
    }
  }

  /**
   * Reads a count of items, each of at least {@code itemBits}, and checks that they can be there.
   */
  @Internal
  public int readCount(int width, int minimum, int maximum, int itemBits, String path) {
    int start = position();
    long count = read(width, path);
    if (count < minimum || count > maximum) {
      throw DecodeException.notAllowed(path, start, count, minimum + ".." + maximum);
    }
    return checkRoom(count, itemBits, start, path);
  }

  /** Checks a count that earlier fields gave, before anything is allocated for it. */
  @Internal
  public int checkCount(long count, int maximum, int itemBits, String path) {
    if (count < 0 || count > maximum) {
      throw new DecodeException("the count must be 0.." + maximum, path, position());
    }
    return checkRoom(count, itemBits, position(), path);
  }

  /** Refuses one more of a repeated type 3 element, if its list is full. */
  @Internal
  public void checkRepeats(int count, int maximum) {
    if (count >= maximum) {
      throw new DecodeException("there may be at most " + maximum, "", position());
    }
  }

  private int checkRoom(long count, int itemBits, int start, String path) {
    if (count * itemBits > remaining()) {
      throw DecodeException.pastTheEnd(path, start, count * itemBits, remaining());
    }
    return (int) count;
  }

  /**
   * Reads the identifier of a type 3/4 element. They must ascend, and only a repeatable one may
   * come twice.
   *
   * @param previous the identifier before this one, or -1
   * @param single a bit set of the identifiers that may not repeat
   */
  @Internal
  public int readIdentifier(int previous, int single) {
    int start = position();
    int identifier = (int) read(4, "$id");
    if (identifier < previous) {
      throw new DecodeException(
          "identifier " + identifier + " comes after " + previous, "$id", start);
    }
    if (identifier == previous && (single >>> identifier & 1) == 1) {
      throw new DecodeException("identifier " + identifier + " comes twice", "$id", start);
    }
    return identifier;
  }

  /**
   * As {@link #readIdentifier}, where they may come in any order.
   *
   * @param spent a bit set of the identifiers that have come, and may not repeat
   */
  @Internal
  public int readAnyIdentifier(int spent) {
    int start = position();
    int identifier = (int) read(4, "$id");
    if ((spent >>> identifier & 1) == 1) {
      throw new DecodeException("identifier " + identifier + " comes twice", "$id", start);
    }
    return identifier;
  }

  int bitsFrom(int place) {
    return limit - place;
  }

  int positionOf(int place) {
    return place - origin;
  }
}
