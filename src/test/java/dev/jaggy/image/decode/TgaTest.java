package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TgaTest {
  private static final int EXTENSION_BYTES = 495;

  @ParameterizedTest
  @CsvSource({
    "0, 8, ff400000",
    "1, 8, ff400000",
    "2, 8, ff400000",
    "3, 8, 80400000",
    "3, 0, 80400000",
    "4, 8, 80800000",
    "200, 8, 80400000",
    "200, 0, ff400000"
  })
  void theAttributesTypeSaysWhatTheFourthByteIs(int type, int attributeBits, String argb)
      throws IOException {
    byte[] image = hex("000002 0000000000 00000000 01000100 20 2" + attributeBits + " 00004080");
    ByteBuffer file =
        ByteBuffer.allocate(image.length + EXTENSION_BYTES + 26).order(ByteOrder.LITTLE_ENDIAN);
    file.put(image)
        .putShort((short) EXTENSION_BYTES)
        .put(new byte[EXTENSION_BYTES - 3])
        .put((byte) type);
    file.putInt(image.length).putInt(0).put("TRUEVISION-XFILE.".getBytes(US_ASCII));
    Samples samples = ImageDecoder.decode(file.array());
    assertThat(samples.rows().row(0)).containsExactly(Integer.parseUnsignedInt(argb, 16));
    assertThat(samples.isPremultiplied()).isEqualTo(type == 4);
  }

  @ParameterizedTest
  @CsvSource({
    "000102 0000020018 00000000 01000100 1820 aaaaaabbbbbb 030201, ff010203",
    "01010a 0500010010 00000000 01000100 2028 41 aaaa 80 03020180, 80010203",
    "000103 0000020018 00000000 01000100 0820 aaaaaabbbbbb 01, ff010101",
    "000002 0000020018 00000000 01000100 1820 030201, ff010203"
  })
  void aColourMapThatThePixelsDoNotUseIsPassedOver(String file, String argb) throws IOException {
    assertThat(ImageDecoder.decode(hex(file)).rows().row(0))
        .containsExactly(Integer.parseUnsignedInt(argb, 16));
  }

  @Test
  void aFileThatEndsInItsColourMapIsCutShort() {
    assertThatThrownBy(
            () -> ImageDecoder.decode(hex("000102 0000020018 00000000 01000100 1820 aaaaaa")))
        .hasMessageContaining("cut short");
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
