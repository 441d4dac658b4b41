package dev.jaggy.image.decode;

import java.io.IOException;
import java.util.zip.DataFormatException;

/**
 * Reads two PNGs in step, and keeps no rows until they differ. After that, a row that is the same
 * in both is made and held once.
 */
final class PngPair {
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
      return suits ? new PngPair(a, b).compare() : new Undecided();
    } catch (IOException | DataFormatException toldWhenReadAlone) {
      return new Undecided();
    }
  }

  private Outcome compare() throws IOException, DataFormatException {
    for (int y = 0; y < firstFile.height; y++) {
      advance();
      if (!first.hasSamePixelsAs(second)) {
        // Read alone, an indexed image takes a quarter of the memory.
        return first.isIndexed() || second.isIndexed() ? new Undecided() : keepAll(y);
      }
    }
    first.finish();
    second.finish();
    return new Same();
  }

  /** Goes on from the first row that differs. Those above it are read again, from one file. */
  private Different keepAll(int differing) throws IOException, DataFormatException {
    int[][] firstRows = new int[firstFile.height][];
    PngRows again = new PngRows(firstFile);
    for (int y = 0; y < differing; y++) {
      again.advance();
      firstRows[y] = again.keptRow();
    }
    int[][] secondRows = firstRows.clone();
    for (int y = differing; y < firstRows.length; y++) {
      if (y > differing) {
        advance();
      }
      firstRows[y] = first.keptRow();
      secondRows[y] = first.hasSamePixelsAs(second) ? firstRows[y] : second.keptRow();
    }
    first.finish();
    second.finish();
    return new Different(
        PngDecoder.samples(first.pixelsOf(firstRows), firstFile),
        PngDecoder.samples(second.pixelsOf(secondRows), secondFile));
  }

  private void advance() throws DataFormatException {
    first.advance();
    second.advanceBeside(first);
  }
}
