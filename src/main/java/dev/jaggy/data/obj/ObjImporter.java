package dev.jaggy.data.obj;

import dev.jaggy.data.common.Cursor;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Problems;
import java.io.IOException;
import java.util.regex.Pattern;

/** Wavefront OBJ: its vertices, points, lines and faces. */
public final class ObjImporter implements Importer {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(v[ntp]?|[flpogs]|mtllib|usemtl|maplib|usemap|lod|cstype|mg|bevel|[cd]_interp|(shadow|trace)_obj|[cs]tech)(\\s|$)");
  private static final Pattern VERTEX = Pattern.compile("(?m)^\\s{0,80}v[nt]?[ \t]+[-+.\\d]");

  @Override
  public boolean recognizes(Input input) throws IOException {
    String head = input.head();
    return STATEMENT.matcher(head).lookingAt()
        && (input.hasExtension("obj") || VERTEX.matcher(head).find());
  }

  @Override
  public Taken read(Input input, Request request, Dataset into, Problems problems)
      throws IOException {
    Mesh mesh = new Mesh(into, request.reading().view());
    into.noteDepth();
    try (Cursor text = input.open()) {
      new ObjReader(input, text, mesh, problems).readAll();
    }
    if (mesh.isPointCloud()) {
      problems.warn(
          input.problem(
              1, 1, "the model has no lines or faces, so its vertices are drawn as points"));
    }
    if (into.isComplete()) {
      mesh.draw(request.fillable(), (line, message) -> input.problem(line, 1, message));
    }
    return new Taken(request.reading().view() == null ? "OBJ, seen along z" : "OBJ", false, null);
  }
}
