package dev.jaggy.files;

import dev.jaggy.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns the paths that a user gives into a sorted list of scene files. */
public final class SceneFiles {
  public static final Path STANDARD_INPUT = Path.of("-");
  public static final Set<String> EXTENSIONS = Set.of("yaml", "yml");

  private SceneFiles() {}

  /** Every scene under the paths, each once. Finding none is an error. */
  public static List<FileTree.Entry> find(List<Path> paths) throws IOException {
    List<FileTree.Entry> found = paths.size() == 1 ? under(paths.get(0)) : merged(paths);
    if (found.isEmpty()) {
      throw new IOException(
          "no scenes (.yaml or .yml) found in "
              + paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    return found;
  }

  private static List<FileTree.Entry> merged(List<Path> paths) throws IOException {
    Map<String, FileTree.Entry> found = new TreeMap<>();
    for (Path path : paths) {
      for (FileTree.Entry scene : under(path)) {
        found.putIfAbsent(scene.name() + "\0" + scene.file().toAbsolutePath().normalize(), scene);
      }
    }
    return List.copyOf(found.values());
  }

  private static List<FileTree.Entry> under(Path path) throws IOException {
    if (path.equals(STANDARD_INPUT)) {
      return List.of(new FileTree.Entry(path, "stdin"));
    }
    if (Files.isDirectory(path)) {
      return FileTree.find(path, EXTENSIONS);
    }
    return List.of(new FileTree.Entry(path, String.valueOf(path.getFileName())));
  }

  /** Refuses two scenes whose images would have the same name. */
  public static void requireDistinctStems(List<FileTree.Entry> scenes) {
    Map<String, Path> owners = new HashMap<>();
    for (FileTree.Entry scene : scenes) {
      Path other = owners.put(scene.stem(), scene.file());
      if (other != null) {
        throw new Refusal(
            "%s and %s would both write the image '%s'; rename one of them"
                .formatted(other, scene.file(), scene.stem()));
      }
    }
  }
}
