package dev.jaggy.image.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;

/**
 * Reads two PNGs in step, and keeps no rows until their rows or their data differ. After that, a
 * row that is the same in both is made and held once.
 */
final class PngPair {
  /** More bytes than two encoders would share by chance: they hold the first block's codes. */
  private static final int ALIKE_START = 256;

  private final PngChunks firstFile;
  private final PngChunks secondFile;
  private final PngRows first;
  private final PngRows second;

  private PngPair(PngChunks firstFile, PngChunks secondFile)
      throws IOException, DataFormatException {
    this.firstFile = firstFile;
    this.secondFile = secondFile;
    first = new PngRows(firstFile);
    second = new PngRows(secondFile);
  }

  /** What came of reading two files in step. */
  sealed interface Outcome {}

  /** Both are sound, and they have the same pixels. */
  record Same() implements Outcome {}

  /** Both are sound, and these are their pixels. */
  record Different(Samples first, Samples second) implements Outcome {}

  /** Each file has to be read alone, which also tells what is wrong with it, if anything is. */
  record Undecided() implements Outcome {}

  static Outcome read(byte[] first, byte[] second) {
    if (!PngDecoder.isOne(first) || !PngDecoder.isOne(second)) {
      return new Undecided();
    }
    try {
      PngChunks a = new PngChunks(first);
      PngChunks b = new PngChunks(second);
      boolean suits =
          a.width == b.width && a.height == b.height && PngRows.suits(a) && PngRows.suits(b);
      if (!suits) {
        return new Undecided();
      }
      return Arrays.equals(first, second) ? checkAlone(a) : new PngPair(a, b).compare();
    } catch (IOException | DataFormatException toldWhenReadAlone) {
      return new Undecided();
    }
  }

  /** Equal files are the same image only if they are sound, and reading one tells that of both. */
  private static Same checkAlone(PngChunks file) throws IOException, DataFormatException {
    PngRows rows = new PngRows(file);
    for (int y = 0; y < file.height; y++) {
      rows.advance();
      rows.requireIndexesInPalette();
    }
    rows.finish();
    return new Same();
  }

  /**
   * Whether the compressed data starts alike and then differs. One encoder then wrote both files,
   * so their pixels all but surely differ too.
   */
  private boolean dataDiverges() {
    List<ByteBuffer> a = firstFile.all("IDAT");
    List<ByteBuffer> b = secondFile.all("IDAT");
    int alike = a.get(0).mismatch(b.get(0));
    return (alike < 0 ? a.get(0).capacity() : alike) >= ALIKE_START && !a.equals(b);
  }

  private Outcome compare() throws IOException, DataFormatException {
    // Read alone, an indexed image takes a quarter of the memory.
    boolean keepable = !first.isIndexed() && !second.isIndexed();
    if (keepable && dataDiverges()) {
      advance();
      return keepAll(0);
    }
    for (int y = 0; y < firstFile.height; y++) {
      advance();
      if (!first.hasSamePixelsAs(second)) {
        return keepable ? keepAll(y) : new Undecided();
      }
    }
    first.finish();
    second.finish();
    return new Same();
  }

  /** Goes on from the current row. Those above it are equal, and are read again from one file. */
  private Outcome keepAll(int current) throws IOException, DataFormatException {
    int[][] firstRows = new int[firstFile.height][];
    PngRows again = new PngRows(firstFile);
    for (int y = 0; y < current; y++) {
      again.advance();
      firstRows[y] = again.keptRow();
    }
    int[][] secondRows = firstRows.clone();
    for (int y = current; y < firstRows.length; y++) {
      if (y > current) {
        advance();
      }
      firstRows[y] = first.keptRow();
      secondRows[y] = first.hasSamePixelsAs(second) ? firstRows[y] : second.keptRow();
    }
    first.finish();
    second.finish();
    if (Arrays.equals(firstRows, secondRows)) {
      return new Same();
    }
    return new Different(
        PngDecoder.samples(first.pixelsOf(firstRows), firstFile),
        PngDecoder.samples(second.pixelsOf(secondRows), secondFile));
  }

  private void advance() throws DataFormatException {
    first.advance();
    second.advanceBeside(first);
  }
}
