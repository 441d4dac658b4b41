package dev.jaggy.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.jaggy.batch.FileTree;
import dev.jaggy.batch.SceneFiles;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.text.Colors;
import dev.jaggy.read.text.Words;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.teaching.Column;
import dev.jaggy.scene.teaching.FigureOptions;
import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.shape.Tie;
import dev.jaggy.shape.outline.Pen;
import dev.jaggy.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the JSON Schema in step with the reader. */
class SchemaTest {
  private static JsonNode json;
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    json = new ObjectMapper().readTree(SceneReader.schema());
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(json);
  }

  @ParameterizedTest
  @EnumSource
  void eachMapHasTheReadersKeysWithDescriptions(Section section) {
    JsonNode properties =
        json.at(
            switch (section) {
              case SCENE -> "/properties";
              case SEGMENT -> "/definitions/segmentMap/properties";
              case ENDS -> "/definitions/endsMap/properties";
              case POINT -> "/definitions/pointMap/properties";
              default -> "/definitions/" + Words.spelling(section) + "/properties";
            });
    Set<Key> keys = new HashSet<>();
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      JsonNode value = property.getValue();
      assertThat(
              value.has("description")
                  || json.at(value.get("$ref").asText().substring(1)).has("description"))
          .as(property.getKey())
          .isTrue();
      if (!Set.of("<<", "$schema").contains(property.getKey())) {
        keys.add(Key.named(property.getKey()));
      }
    }
    assertThat(keys).isEqualTo(section.keys());
  }

  @Test
  void keywordsAndLimitsAreTheReaders() {
    Map<String, Enum<?>[]> keywords =
        Map.of(
            "tie",
            Tie.values(),
            "arrow",
            Pen.Arrow.values(),
            "part",
            FigureOptions.Part.values(),
            "canvas/properties/origin",
            Canvas.Origin.values(),
            "figure/properties/theme",
            FigureOptions.Theme.values(),
            "figure/properties/pixels",
            FigureOptions.PixelStyle.values(),
            "figure/properties/algorithm",
            TraceOptions.Algorithm.values(),
            "figure/properties/notation",
            TraceOptions.Notation.values(),
            "figure/properties/form",
            TraceOptions.CircleForm.values(),
            "figure/properties/columns/items",
            Column.values());
    keywords.forEach(
        (path, constants) ->
            assertThat(words(path)).as(path).isEqualTo(Words.spellings(constants)));
    assertThat(words("shape/properties/align")).containsAll(Words.spellings(Label.Align.values()));
    assertThat(words("color/anyOf/0"))
        .containsAll(Colors.names())
        .allMatch(name -> Colors.parse(name) != null);
    Map.of(
            "thickness",
            Pen.MAX_THICKNESS,
            "canvas/properties/width",
            Canvas.MAX_SIDE,
            "shape/properties/size",
            Label.MAX_SIZE,
            "figure/properties/cell",
            FigureOptions.MAX_CELL)
        .forEach(
            (path, limit) ->
                assertThat(json.at("/definitions/" + path + "/maximum").asInt())
                    .as(path)
                    .isEqualTo(limit));
  }

  @Test
  void itAcceptsEveryScene() throws IOException {
    for (FileTree.Entry scene : SceneFiles.find(List.of(Path.of("scenes")))) {
      Object loaded = new org.yaml.snakeyaml.Yaml().load(Files.readString(scene.file()));
      assertThat(schema.validate(new ObjectMapper().writeValueAsString(loaded), InputFormat.JSON))
          .as(scene.name())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"colr\": \"red\"}",
        "{\"color\": \"rde\"}",
        "{\"lines\": [[1, 2, 3]]}",
        "{\"thickness\": 0}",
        "{\"shapes\": [{\"circle\": [1, 2]}]}",
        "{\"canvas\": {\"window\": [0, 0, 1, 1]}}"
      })
  void itRefusesWhatTheReaderRefuses(String scene) {
    assertThat(schema.validate(scene, InputFormat.JSON)).isNotEmpty();
    assertThat(Scenes.error(scene)).contains(": error: ");
  }

  private static List<String> words(String path) {
    List<String> words = new ArrayList<>();
    json.at("/definitions/" + path + "/enum").forEach(word -> words.add(word.asText()));
    return words;
  }
}
