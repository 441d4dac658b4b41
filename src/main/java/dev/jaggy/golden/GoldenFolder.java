package dev.jaggy.golden;

import static java.util.Objects.requireNonNull;

import dev.jaggy.batch.FileTree;
import dev.jaggy.batch.Format;
import dev.jaggy.batch.Rendition;
import dev.jaggy.golden.report.Evidence;
import dev.jaggy.golden.report.Result;
import dev.jaggy.image.Marker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The golden files under a folder, by the stem of the scene that each belongs to. */
final class GoldenFolder {
  private final Path folder;
  private final Map<String, List<GoldenFile>> byStem = new TreeMap<>();

  GoldenFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.isRegularFile(folder)) {
      throw new IOException(
          folder + " is a file, and GOLDENS must be a folder; use 'jaggy compare' for two images");
    }
    if (Files.exists(folder)) {
      Set<String> extensions =
          GoldenFile.FORMATS.stream().map(Format::toString).collect(Collectors.toSet());
      for (FileTree.Entry entry : FileTree.find(folder, extensions)) {
        if (!Evidence.isEvidence(entry.file())) {
          GoldenFile golden =
              new GoldenFile(entry.name(), entry.file(), requireNonNull(Format.of(entry.file())));
          byStem.computeIfAbsent(entry.stem(), stem -> new ArrayList<>()).add(golden);
        }
      }
    }
  }

  /**
   * The goldens that a scene has, and those it should have: one of each wanted format, or a PNG.
   */
  List<GoldenFile> of(String stem, Rendition rendition, Set<Format> wanted) {
    List<GoldenFile> goldens = new ArrayList<>(byStem.getOrDefault(stem, List.of()));
    goldens.removeIf(golden -> !rendition.supports(golden.format()));
    for (Format format : wanted) {
      if (rendition.supports(format)
          && goldens.stream().noneMatch(golden -> golden.format() == format)) {
        goldens.add(named(stem, format));
      }
    }
    return goldens.isEmpty() ? List.of(named(stem, Format.PNG)) : goldens;
  }

  private GoldenFile named(String stem, Format format) {
    return new GoldenFile(stem + "." + format, folder.resolve(stem + "." + format), format);
  }

  /**
   * The goldens that no result names. A user's own text files are not goldens, and neither is what
   * lies behind a link to a folder, where pruning would delete from somewhere else.
   */
  List<GoldenFile> orphans(List<Result> results) throws IOException {
    Set<String> claimed = results.stream().map(Result::name).collect(Collectors.toSet());
    List<GoldenFile> orphans = new ArrayList<>();
    for (List<GoldenFile> goldens : byStem.values()) {
      for (GoldenFile golden : goldens) {
        if (!claimed.contains(golden.name())
            && isDirectlyInside(golden)
            && (!golden.format().isText() || Marker.isOn(golden.file()))) {
          orphans.add(golden);
        }
      }
    }
    return orphans;
  }

  private boolean isDirectlyInside(GoldenFile golden) {
    Path parent =
        requireNonNull(
            FileTree.canonical(folder).resolve(folder.relativize(golden.file())).getParent());
    return FileTree.canonical(parent).equals(parent);
  }
}
