package dev.jaggy.read.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.common.View;
import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.Bounds;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scene that is built for a data file is the one that is printed for it. */
class DataSceneTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0,8,3\n2,9,4,1",
        "3,3,3,3",
        "0,0,5000,20",
        "-4 1\n2 30\n5 -2",
        "x,y\n0.5,7\n0.5,9",
        "x0,y0,x1,y1,color\n0,0,8,3,red\n0,3,8,0,#00f8",
        "part_id,x,y\na,0,0\na,9,4\nb,2,8\nb,7,7",
        "it's,x,y\n1,0,0\n1,9,4\n2,2,8\n2,7,7",
        "lat,lon\n59,0.5\n61,3.5",
        "lat,lon\n59,1\n61,4",
        "lon,lat\n0.5,100\n2.5,101",
        "{\"type\":\"Polygon\",\"coordinates\":[[[0,59],[4,59],[4,61]],[[2,59.5],[3,59.5],[3,60]]]}",
        "series,x,y\na,0,0\na,1,0\na,2,0\nb,0,9\nb,1,9\nb,2,9",
        "id,x,y\na,0,0\nb,0,9\nb,4,9\na,5,0\nb,8,8\na,9,1\nb,9,9\na,9,3",
        "0.5 0 1\n4 2 0\n1 3 3",
        "a,0,0,4,4\nb,1,5,7,2",
        "t [s],it's,\"a, b\"\n0,1,5\n1,3,4\n2,2,7",
        "sym,day,p\na,2020-01-01,1\na,2020-01-02,3\nb,2020-01-01,2\nb,2020-01-02,1",
        "lon,lat\n178.5,-17\n-179,-16\n-178,-18",
        "MULTIPOINT (0 0, 2 1)\nLINESTRING (0 1, 1e-3 7)",
        "v 0 0 0\nv 4 0 1\nv 4 3 2\nf 1 2 3"
      })
  void theBuiltSceneEqualsThePrintedOne(String text) throws IOException {
    Input input = Input.of(Files.writeString(folder.resolve("my data"), text));
    for (DataOptions options : Trials.sample(optionsFor(text), text)) {
      DataScene data = DataGuesser.read(input, options, warning -> {});
      Scene built = data.build(new Lettering(), warning -> {});
      for (String yaml : printed(data)) {
        Scene printed = Scenes.read(yaml, folder);
        assertThat(printed.canvas()).as(yaml).isEqualTo(built.canvas());
        assertThat(
                Arrays.equals(
                    Scenes.pixels(Scenes.image(printed)), Scenes.pixels(Scenes.image(built))))
            .as(yaml)
            .isTrue();
      }
    }
  }

  private static List<DataOptions> optionsFor(String text) {
    List<DataOptions> all = new ArrayList<>();
    for (List<Integer> size : List.of(List.<Integer>of(), List.of(61), List.of(40, 90))) {
      all.add(new DataOptions(Reading.USUAL, frame(size, null), null, null, false));
      all.add(
          new DataOptions(Reading.USUAL, frame(size, Canvas.Origin.TOP_LEFT), null, null, true));
      all.add(
          new DataOptions(
              Reading.USUAL, frame(size, Canvas.Origin.BOTTOM_LEFT), null, null, false));
      if (text.contains(",x,y")) {
        Reading swapped = Reading.USUAL.withColumns(List.of("y", "x")).withGroup("none");
        Reading numbered =
            Reading.USUAL
                .withColumns(List.of("3", "2"))
                .withGroup(text.substring(0, text.indexOf(',')));
        all.add(new DataOptions(swapped, frame(size, null), null, null, false));
        all.add(new DataOptions(numbered, frame(size, null), null, null, true));
      }
    }
    Reading dots = new Reading(List.of(), null, true, null, null);
    Bounds window =
        text.contains("2020") ? new Bounds(1.5778e9, 0, 1.578e9, 4) : new Bounds(-2, -1.5, 9, 70);
    all.add(new DataOptions(dots, DataOptions.Frame.NONE, 0x80ff0000, null, false));
    all.add(
        new DataOptions(
            dots,
            new DataOptions.Frame(List.of(300, 250), null, null, null, true, Argb.BLACK),
            null,
            null,
            false));
    all.add(
        new DataOptions(
            Reading.USUAL,
            new DataOptions.Frame(List.of(90), null, window, 0.5, false, Argb.NONE),
            null,
            2.5,
            true));
    all.add(
        new DataOptions(
            Reading.USUAL,
            new DataOptions.Frame(
                List.of(300), Canvas.Origin.TOP_LEFT, window, null, true, Argb.WHITE),
            null,
            null,
            false));
    all.add(
        new DataOptions(
            Reading.USUAL,
            new DataOptions.Frame(List.of(150), null, null, DataOptions.STRETCH, false, Argb.WHITE),
            null,
            21.0,
            false));
    if (text.startsWith("v ") || text.startsWith("0.5 0 1")) {
      all.add(
          new DataOptions(
              new Reading(List.of(), null, false, null, View.from(-30, 20.5)),
              frame(List.of(99), null),
              null,
              null,
              false));
    }
    return all;
  }

  private static DataOptions.Frame frame(List<Integer> size, Canvas.@Nullable Origin origin) {
    return new DataOptions.Frame(size, origin, null, null, false, Argb.WHITE);
  }

  /** The scene that names the file, and the one that lists it unless it has dates or a legend. */
  private static List<String> printed(DataScene data) {
    String named = DataYaml.of(data, "my data");
    if (data.styles().size() > 1
        || (data.canvas().axes() != null
            && (data.plot().file().data().hasDates()
                || named.contains("color-by")
                || data.meridian() != null))) {
      assertThatThrownBy(() -> DataYaml.of(data, null))
          .hasMessageContaining("save the data as a file");
      return List.of(named);
    }
    return List.of(named, DataYaml.of(data, null));
  }

  @Test
  void aCanvasThatCannotBeIsBlamedOnTheFileItself() throws IOException {
    Input input = Input.of(Files.writeString(folder.resolve("a.csv"), "0,0,8,3"));
    DataOptions tooLarge =
        new DataOptions(
            Reading.USUAL, frame(List.of(Canvas.MAX_SIDE + 1), null), null, null, false);
    DataScene data = DataGuesser.read(input, tooLarge, warning -> {});
    assertThatThrownBy(() -> data.build(new Lettering(), warning -> {}))
        .isInstanceOf(BadSceneException.class)
        .hasMessageContainingAll("a.csv:1:1: error: the image would be", "\n  0,0,8,3\n")
        .hasMessageNotContaining("window: fit");
  }
}
