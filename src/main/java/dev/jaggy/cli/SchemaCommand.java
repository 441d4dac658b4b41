package dev.jaggy.cli;

import dev.jaggy.read.SceneSchema;
import java.io.IOException;
import java.util.List;

/** {@code jaggy schema}: prints the JSON Schema of a scene file. */
final class SchemaCommand implements Command {
  @Override
  public String help() {
    return """
    [options]

    Prints the JSON Schema of the scene format, so that an editor can complete and
    check scenes.

    Examples:
      jaggy schema > scene.schema.json
    """;
  }

  @Override
  public List<Flag> flags() {
    return List.of();
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.requireNoOperands(CommandName.SCHEMA);
    console.print(SceneSchema.json());
    return OK;
  }
}
