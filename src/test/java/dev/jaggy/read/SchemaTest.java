package dev.jaggy.read;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.testing.Scenes;
import dev.jaggy.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    json = new ObjectMapper().readTree(SceneSchema.json());
    schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(json);
  }

  @ParameterizedTest
  @EnumSource(names = {"LAYER", "CANVAS", "AXES", "FIGURE", "SHAPE", "SEGMENT", "ENDS", "POINT"})
  void anEditorCanDescribeEveryKey(Section section) {
    JsonNode properties = json.at("/definitions/" + Words.spelling(section) + "/properties");
    assertThat(Key.in(section))
        .isNotEmpty()
        .allSatisfy(
            key ->
                assertThat(properties.path(key.toString()).path("description").asText())
                    .endsWith("."));
  }

  @Test
  void itHasTheBritishSpellingsThatTheReaderTakes() {
    for (Section section : List.of(Section.SHAPE, Section.SEGMENT)) {
      JsonNode properties = json.at("/definitions/" + Words.spelling(section) + "/properties");
      for (String british : List.of("colour", "colour-by")) {
        Key key = requireNonNull(Key.named(british, section));
        assertThat(properties.get(british)).isNotNull().isEqualTo(properties.get(key.toString()));
      }
    }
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
        "{\"canvas\": {\"axes\": true}}",
        "{\"canvas\": {\"window\": \"fit\", \"axes\": {\"z\": 1}}}",
        "{\"canvas\": {\"window\": null, \"margin\": 3}}",
        "{\"shapes\": [{\"circle\": [1, 2], \"radius\": null}]}",
        "{\"shapes\": [{\"circle\": [1, 2]}]}",
        "{\"canvas\": {\"window\": [0, 0, 1, 1]}}"
      })
  void itRefusesWhatTheReaderRefuses(String scene) {
    assertThat(schema.validate(scene, InputFormat.JSON)).isNotEmpty();
    assertThat(Scenes.error(scene)).contains(": error: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{shapes: [{text: a, at: [5, 15], anchor: centre}, {text: a, at: [5, 15], align: centre}]}",
        "{canvas: {axes: false}, lines: [[0, 0, 1, 1], null], shapes: [null], layers: [null]}",
        "{canvas: {window: fit, min: null, axes: {x: 2019, y: null}}, lines: [[0, 0, 1, 1]]}",
        "{canvas: null, shapes: [{dot: [1, 1], fill: null, cap: round}], repeat: {count: 2, about:"
            + " null}}"
      })
  void itTakesWhatTheReaderTakes(String scene) throws IOException {
    assertBothTake(scene);
  }

  @Test
  void anyKeyOfTheSceneOrItsCanvasMayBeEmpty() throws IOException {
    for (Key key : Key.in(Section.CANVAS)) {
      assertBothTake("{lines: [[0, 0, 1, 1]], canvas: {" + key + ": }}");
    }
    for (Key key : Key.in(Section.SCENE)) {
      assertBothTake(
          "{"
              + key
              + ": , "
              + (key == Key.LINES ? "shapes: {dot: [1, 1]}}" : "lines: [[0, 0, 1, 1]]}"));
    }
  }

  private static void assertBothTake(String scene) throws IOException {
    Scenes.read(scene);
    Object loaded = new org.yaml.snakeyaml.Yaml().load(scene);
    assertThat(schema.validate(new ObjectMapper().writeValueAsString(loaded), InputFormat.JSON))
        .as(scene)
        .isEmpty();
  }
}
