package dev.jaggy.testing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** Builds one-strip TIFF files by hand, with none of jaggy's code. */
public final class TiffFile {
  private final Map<Integer, int[]> tags = new TreeMap<>();

  public TiffFile(int width, int height, int photometric, int... bits) {
    with(256, width).with(257, height).with(258, bits).with(259, 1).with(262, photometric);
    with(277, bits.length).with(278, height);
  }

  public TiffFile with(int tag, int... values) {
    tags.put(tag, values);
    return this;
  }

  public byte[] samples(String hex) {
    return pages(hex, 1);
  }

  public byte[] pages(String hex, int count) {
    byte[] strip = HexFormat.of().parseHex(hex);
    with(273, 8).with(279, strip.length);
    ByteBuffer file = ByteBuffer.allocate(2048).putInt(0x4d4d002a).putInt(512).put(strip);
    for (int page = 1; page <= count; page++) {
      ByteBuffer directory = file.duplicate().position(512 * page).putChar((char) tags.size());
      tags.forEach(
          (tag, values) -> {
            directory.putChar((char) (int) tag).putChar((char) 3).putInt(values.length);
            ByteBuffer place = values.length > 2 ? file : directory.duplicate();
            directory.putInt(values.length > 2 ? file.position() : 0);
            Arrays.stream(values).forEach(value -> place.putChar((char) value));
          });
      directory.putInt(page < count ? 512 * (page + 1) : 0);
    }
    return file.array();
  }
}
