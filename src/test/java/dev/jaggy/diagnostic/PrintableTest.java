package dev.jaggy.diagnostic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.data.common.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PrintableTest {
  private static final String FACE = Character.toString(0x1f600);

  @Test
  void aLongTextIsNotCutWithinACharacter() {
    assertThat(Printable.quoted("a".repeat(39) + FACE + FACE))
        .isEqualTo("'" + "a".repeat(39) + "...'");
    assertThat(Printable.quoted("a".repeat(38) + FACE + FACE))
        .isEqualTo("'" + "a".repeat(38) + FACE + "...'");
  }

  @Test
  void theQuotedLineOfAStreamedFileIsNotCutWithinACharacter() throws IOException {
    String line = FACE.repeat(50) + " ! " + FACE.repeat(50);
    Input input = Input.of("a.wkt", new ByteArrayInputStream(line.getBytes(UTF_8)));
    for (int column = 101; column <= 103; column++) {
      assertThat(input.problem(1, column, "wrong").describe())
          .contains("..." + FACE, FACE + "...")
          .doesNotContain("\\x");
    }
  }
}
