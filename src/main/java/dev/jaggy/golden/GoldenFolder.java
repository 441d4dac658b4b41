package dev.jaggy.golden;

import static java.util.Objects.requireNonNull;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.Signature;
import dev.jaggy.output.Format;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The golden files under a folder, by the stem of the scene that each belongs to. */
final class GoldenFolder {
  private final Path folder;
  private final GoldenOwners owners;

  /** The goldens by stem, spelled as {@link FileTree#composed} gives it. */
  private final Map<String, List<FileTree.Entry>> byStem = new TreeMap<>();

  GoldenFolder(Path folder, GoldenOwners owners) throws IOException {
    this.folder = folder;
    this.owners = owners;
    if (Files.isRegularFile(folder)) {
      throw new IOException(
          folder + " is a file, and GOLDENS must be a folder; use 'jaggy compare' for two images");
    }
    if (Files.exists(folder)) {
      Set<String> extensions =
          GoldenFile.FORMATS.stream().map(Format::toString).collect(Collectors.toSet());
      for (FileTree.Entry entry : FileTree.find(folder, extensions)) {
        if (!FailureImages.isOne(entry.file())) {
          byStem
              .computeIfAbsent(FileTree.composed(entry.stem()), stem -> new ArrayList<>())
              .add(entry);
        }
      }
    }
  }

  /**
   * The goldens that a scene has, and those it should have: one of each wanted format, or a PNG.
   */
  List<GoldenFile> of(FileTree.Entry scene, SceneWriter writer, GoldenCheck.Settings settings)
      throws IOException {
    boolean isFigure = writer.scene().figure() != null;
    String stem =
        keepsGoldensAtTop(scene, settings.mode()) ? scene.stem() : owners.prefix() + scene.stem();
    List<GoldenFile> goldens = new ArrayList<>();
    for (FileTree.Entry entry : existing(stem)) {
      GoldenFile golden = golden(entry);
      // Beside a plain scene, a text file of the user's own is no golden.
      if ((isFigure || !golden.format().isText() || Signature.isOn(entry.file()))
          && (entry.stem().equals(stem) || owners.otherOwner(entry.stem(), scene.file()) == null)) {
        goldens.add(golden);
      }
    }
    for (Format format : settings.formats()) {
      if ((isFigure || !format.isText()) && lacks(goldens, format)) {
        goldens.add(named(stem, format));
      }
    }
    if (goldens.isEmpty()) {
      goldens.add(named(stem, Format.PNG));
    }
    // A plain scene passes a check without the text formats, but an update records them
    // where no file of the user's own is in the way.
    for (Format format : settings.formats()) {
      if (settings.mode() != Mode.CHECK
          && lacks(goldens, format)
          && (settings.force() || !Files.exists(named(stem, format).file()))) {
        goldens.add(named(stem, format));
      }
    }
    return goldens;
  }

  static boolean lacks(List<GoldenFile> goldens, Format format) {
    return goldens.stream().noneMatch(golden -> golden.format() == format);
  }

  /**
   * A project may keep scenes/ui/b.yaml with golden-images/b.png. If another scene could mean that
   * golden too, it is checked against but not written.
   */
  private boolean keepsGoldensAtTop(FileTree.Entry scene, Mode mode) {
    return !owners.prefix().isEmpty()
        && existing(owners.prefix() + scene.stem()).isEmpty()
        && !existing(scene.stem()).isEmpty()
        && owners.otherOwner(scene.stem(), scene.file()) == null
        && (mode == Mode.CHECK || possibleUsers(scene.stem()) == 1);
  }

  /**
   * How many scenes in deeper folders have no golden at their own path, and this stem at its end.
   */
  private long possibleUsers(String stem) {
    String end = "/" + FileTree.composed(stem);
    return owners.sceneByStem().keySet().stream()
        .filter(other -> FileTree.composed(other).endsWith(end) && existing(other).isEmpty())
        .count();
  }

  /** Refuses to write over the golden of another scene. */
  void requireOwner(GoldenFile golden, Path scene) throws IOException {
    Path owner = owners.otherOwner(new FileTree.Entry(golden.file(), golden.name()).stem(), scene);
    if (owner != null && Files.exists(golden.file())) {
      throw new IOException(
          "%s is the golden of %s, not of %s; give another folder as GOLDENS"
              .formatted(golden.file(), owner, scene));
    }
  }

  private List<FileTree.Entry> existing(String stem) {
    return byStem.getOrDefault(FileTree.composed(stem), List.of());
  }

  private static GoldenFile golden(FileTree.Entry entry) {
    return new GoldenFile(entry.name(), entry.file(), requireNonNull(Format.of(entry.file())));
  }

  private GoldenFile named(String stem, Format format) {
    return new GoldenFile(stem + "." + format, folder.resolve(stem + "." + format), format);
  }

  /**
   * The goldens in the run's part of the folder that no result names, by any name. A user's own
   * text files are not goldens, and neither is what lies behind a link to a folder, where pruning
   * would delete from somewhere else.
   */
  List<GoldenFile> orphans(List<Result> results) throws IOException {
    Set<String> names = results.stream().map(Result::name).collect(Collectors.toSet());
    Set<String> stems =
        names.stream()
            .map(name -> new FileTree.Entry(folder, name).stem())
            .collect(Collectors.toSet());
    List<GoldenFile> orphans = new ArrayList<>();
    for (List<FileTree.Entry> entries : byStem.values()) {
      for (FileTree.Entry entry : entries) {
        if (!names.contains(entry.name())
            && FileTree.composed(entry.name()).startsWith(FileTree.composed(owners.prefix()))
            && (stems.contains(entry.stem()) || !belongsToAnotherRun(entry.stem()))
            && Orphans.isDirectlyInside(folder, entry.file())
            && (!golden(entry).format().isText() || Signature.isOn(entry.file()))) {
          orphans.add(golden(entry));
        }
      }
    }
    if (!orphans.isEmpty()) {
      Set<Object> claimed =
          Stream.concat(names.stream().map(folder::resolve), ofOtherScenes(stems))
              .map(Orphans::identity)
              .collect(Collectors.toSet());
      orphans.removeIf(orphan -> claimed.contains(Orphans.identity(orphan.file())));
    }
    return orphans;
  }

  /** The goldens of the known scenes that were not checked. */
  private Stream<Path> ofOtherScenes(Set<String> checkedStems) {
    return owners.sceneByStem().keySet().stream()
        .filter(stem -> !checkedStems.contains(stem))
        .flatMap(stem -> existing(stem).stream())
        .map(FileTree.Entry::file);
  }

  private boolean belongsToAnotherRun(String stem) {
    return owners.otherOwner(stem, folder) != null
        || (!owners.prefix().isEmpty() && possibleUsers(stem) > 0);
  }
}
