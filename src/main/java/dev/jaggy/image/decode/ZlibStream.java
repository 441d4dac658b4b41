package dev.jaggy.image.decode;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a zlib stream (RFC 1950 and 1951) piece by piece.
 *
 * <p>Drawings and screenshots are mostly long repeats, which zlib copies a byte at a time, and this
 * copies by words. It refuses whatever zlib refuses, and leaves it to zlib to tell the user why.
 */
final class ZlibStream {
  private static final int HISTORY = 1 << 15;
  private static final int PIECE = 3 * HISTORY;
  private static final int SUMMED_AT_ONCE = 1 << 12;
  private static final int LONGEST_MATCH = 258;
  private static final int END_OF_BLOCK = 256;
  private static final int LAST_LENGTH_SYMBOL = 285;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** The stream, then padding, so that eight bytes can be read from anywhere in it. */
  private final byte[] input;

  private final long inputBits;
  private long position;

  /** The output that a match may refer to. Bytes from {@code taken} to {@code end} are unread. */
  private final byte[] window = new byte[HISTORY + PIECE + LONGEST_MATCH + Bytes.SLACK];

  private int taken;
  private int end;
  private final Adler32 checksum = new Adler32();

  /** The current block: its codes, or else how many stored bytes it has left. */
  private @Nullable Codes codes;

  private int storedBytes;
  private boolean inLastBlock;

  private record Codes(HuffmanTable literals, HuffmanTable distances) {}

  ZlibStream(List<ByteBuffer> parts) throws DataFormatException {
    int length = 0;
    for (ByteBuffer part : parts) {
      length += part.capacity();
    }
    input = new byte[length + Long.BYTES];
    ByteBuffer joined = ByteBuffer.wrap(input);
    for (ByteBuffer part : parts) {
      joined.put(part.duplicate());
    }
    inputBits = (long) Byte.SIZE * length;
    int method = take(8);
    int flags = take(8);
    boolean isDeflate = (method & 0x8f) == 8;
    boolean needsDictionary = (flags & 0x20) != 0;
    require(isDeflate && !needsDictionary && (method << 8 | flags) % 31 == 0);
  }

  /** Fills a range of an array with the next bytes. */
  void read(byte[] into, int from, int to) throws DataFormatException {
    for (int at = from, count; at < to; at += count) {
      require(hasMore());
      count = Math.min(to - at, end - taken);
      System.arraycopy(window, taken, into, at, count);
      taken += count;
    }
  }

  /** Requires that all has been read, that the checksum is right, and that nothing follows it. */
  void finish() throws DataFormatException {
    require(!hasMore());
    skipToByte();
    require(position + Integer.SIZE == inputBits);
    require(Integer.reverseBytes((int) peek(position)) == (int) checksum.getValue());
  }

  private boolean hasMore() throws DataFormatException {
    if (taken == end) {
      inflatePiece();
    }
    return taken < end;
  }

  private void inflatePiece() throws DataFormatException {
    if (end > HISTORY) {
      System.arraycopy(window, end - HISTORY, window, 0, HISTORY);
      taken = HISTORY;
      end = HISTORY;
    }
    while (end < HISTORY + PIECE) {
      if (codes != null) {
        decode(codes.literals, codes.distances);
      } else if (storedBytes > 0) {
        copyStored();
      } else if (inLastBlock) {
        break;
      } else {
        startBlock();
      }
    }
    // In small parts, since the JVM only gives a call its vector instructions once it is frequent.
    for (int at = taken; at < end; at += SUMMED_AT_ONCE) {
      checksum.update(window, at, Math.min(SUMMED_AT_ONCE, end - at));
    }
  }

  private void startBlock() throws DataFormatException {
    inLastBlock = take(1) == 1;
    switch (take(2)) {
      case 0 -> {
        skipToByte();
        storedBytes = take(16);
        require((storedBytes ^ take(16)) == 0xffff);
        require(position + (long) Byte.SIZE * storedBytes <= inputBits);
      }
      case 1 -> codes = fixedCodes();
      case 2 -> codes = readCodes();
      default -> throw new DataFormatException("there is no such kind of block");
    }
  }

  private void copyStored() {
    int count = Math.min(storedBytes, HISTORY + PIECE - end);
    System.arraycopy(input, (int) (position / Byte.SIZE), window, end, count);
    position += (long) Byte.SIZE * count;
    storedBytes -= count;
    end += count;
  }

  /** The codes of RFC 1951, section 3.2.6. */
  private static Codes fixedCodes() throws DataFormatException {
    byte[] literals = new byte[288];
    Arrays.fill(literals, (byte) 8);
    Arrays.fill(literals, 144, 256, (byte) 9);
    Arrays.fill(literals, 256, 280, (byte) 7);
    byte[] distances = new byte[32];
    Arrays.fill(distances, (byte) 5);
    return new Codes(new HuffmanTable(literals), new HuffmanTable(distances));
  }

  /** A block's own codes, as in section 3.2.7. */
  private Codes readCodes() throws DataFormatException {
    int literals = 257 + take(5);
    int distances = 1 + take(5);
    require(literals <= LAST_LENGTH_SYMBOL + 1 && distances <= DISTANCE_SYMBOLS);
    byte[] headerLengths = new byte[HEADER_ORDER.length];
    for (int i = 0, count = 4 + take(4); i < count; i++) {
      headerLengths[HEADER_ORDER[i]] = (byte) take(3);
    }
    byte[] lengths = readLengths(new HuffmanTable(headerLengths), literals + distances);
    return new Codes(
        new HuffmanTable(Arrays.copyOf(lengths, literals)),
        new HuffmanTable(Arrays.copyOfRange(lengths, literals, lengths.length)));
  }

  /** Symbol 16 repeats the last length, and 17 and 18 are runs of zeros. */
  private byte[] readLengths(HuffmanTable code, int count) throws DataFormatException {
    byte[] lengths = new byte[count];
    for (int at = 0, run; at < count; at += run) {
      int entry = code.entry(peek(position));
      position += HuffmanTable.length(entry);
      int symbol = HuffmanTable.symbol(entry);
      run =
          switch (symbol) {
            case 16 -> 3 + take(2);
            case 17 -> 3 + take(3);
            case 18 -> 11 + take(7);
            default -> 1;
          };
      require(position <= inputBits && at + run <= count && (symbol != 16 || at > 0));
      if (symbol <= 16) {
        Arrays.fill(lengths, at, at + run, symbol == 16 ? lengths[at - 1] : (byte) symbol);
      }
    }
    return lengths;
  }

  /**
   * Decodes until the block ends or the window is full. The formulas are section 3.2.5's tables.
   */
  private void decode(HuffmanTable literals, HuffmanTable distances) throws DataFormatException {
    long at = position;
    int to = end;
    while (to < HISTORY + PIECE && at <= inputBits) {
      // A whole match takes at most 48 bits, so one look is enough.
      long bits = peek(at);
      int entry = literals.entry(bits);
      int symbol = HuffmanTable.symbol(entry);
      int used = HuffmanTable.length(entry);
      if (symbol < END_OF_BLOCK) {
        window[to++] = (byte) symbol;
        // Literals come in crowds, and the same look has the bits of the next.
        entry = literals.entry(bits >>> used);
        if (HuffmanTable.symbol(entry) < END_OF_BLOCK) {
          window[to++] = (byte) HuffmanTable.symbol(entry);
          used += HuffmanTable.length(entry);
        }
      } else if (symbol == END_OF_BLOCK) {
        codes = null;
        at += used;
        break;
      } else {
        int length = LONGEST_MATCH;
        if (symbol != LAST_LENGTH_SYMBOL) {
          int rank = symbol - END_OF_BLOCK - 1;
          int extra = Math.max(0, (rank >> 2) - 1);
          length = 3 + ((rank - 4 * extra) << extra) + lowest(extra, bits >>> used);
          used += extra;
        }
        entry = distances.entry(bits >>> used);
        used += HuffmanTable.length(entry);
        int rank = HuffmanTable.symbol(entry);
        int extra = Math.max(0, (rank >> 1) - 1);
        int distance = 1 + ((rank - 2 * extra) << extra) + lowest(extra, bits >>> used);
        used += extra;
        require(symbol <= LAST_LENGTH_SYMBOL && rank < DISTANCE_SYMBOLS && distance <= to);
        Bytes.repeat(window, to, distance, length);
        to += length;
      }
      at += used;
    }
    require(at <= inputBits);
    position = at;
    end = to;
  }

  /** At least 57 bits from a position, with the first as the lowest. */
  private long peek(long at) {
    return (long) Bytes.LONG.get(input, (int) (at >> 3)) >>> (at & 7);
  }

  private int take(int count) throws DataFormatException {
    require(position + count <= inputBits);
    int value = lowest(count, peek(position));
    position += count;
    return value;
  }

  private void skipToByte() {
    position += -position & 7;
  }

  private static int lowest(int count, long bits) {
    return (int) bits & ((1 << count) - 1);
  }

  private static void require(boolean sound) throws DataFormatException {
    if (!sound) {
      throw new DataFormatException("the stream is damaged");
    }
  }
}
