package dev.jaggy.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class IsoStampTest {
  @Test
  void whatItReadsIsWhatThePatternsRead() {
    Random random = new Random(3);
    int read = 0;
    for (int i = 0; i < 5_000; i++) {
      StringBuilder stamp =
          new StringBuilder(
              "%04d-%02d-%02d%s%02d:%02d:%02d.%013d"
                  .formatted(
                      random.nextInt(3000),
                      random.nextInt(14),
                      random.nextInt(33),
                      random.nextBoolean() ? "T" : " ",
                      random.nextInt(26),
                      random.nextInt(62),
                      random.nextInt(62),
                      random.nextLong(10_000_000_000_000L)));
      stamp.setLength(random.nextInt(9, stamp.length() + 1));
      stamp.append(random.nextInt(4) == 0 ? "Z" : "");
      if (random.nextInt(4) == 0) {
        stamp.setCharAt(random.nextInt(stamp.length()), "-+.:, TZ7".charAt(random.nextInt(9)));
      }
      double quick = IsoStamp.parse(stamp.toString());
      if (!Double.isNaN(quick)) {
        assertThat(quick).as("%s", stamp).isEqualTo(new Dates("").parseByPattern(stamp.toString()));
        read++;
      }
    }
    assertThat(read).isGreaterThan(1_000);
  }
}
