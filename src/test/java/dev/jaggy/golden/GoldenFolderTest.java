package dev.jaggy.golden;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.output.Workers;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import dev.jaggy.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Which golden a scene gets, and which are pruned, in a project on a disk in memory. */
class GoldenFolderTest {
  private static final String COMPOSED = "caf\u00e9";
  private static final String DECOMPOSED = "cafe\u0301";
  private Path project = Jimfs.newFileSystem(Configuration.unix()).getPath("/work");
  private int length;

  @Test
  void aSceneInAFolderUsesItsOwnPath() throws IOException {
    scenes("a", "week2/a");
    assertThat(update("scenes/a.yaml")).containsExactly("written a.png");
    assertThat(update("scenes/week2/a.yaml")).containsExactly("written week2/a.png");
    assertThat(check("scenes")).containsExactly("same a.png", "same week2/a.png");
    copy("a.png", "old.png");
    copy("a.png", "week2/old.png");
    assertThat(update("scenes/week2")).containsExactly("same week2/a.png", "pruned week2/old.png");
  }

  @Test
  void goldensAtTheTopStillServeAFolderWhoseScenesAloneClaimThem() throws IOException {
    scenes("ui/b");
    update("scenes");
    Files.move(project.resolve("golden-images/ui/b.png"), project.resolve("golden-images/b.png"));
    assertThat(check("scenes/ui")).containsExactly("same b.png");
    scenes("ui/b");
    assertThat(update("scenes/ui")).containsExactly("written b.png");
    scenes("api/b");
    assertThat(check("scenes/ui")).containsExactly("same b.png");
    assertThat(update("scenes/api")).containsExactly("written api/b.png");
    scenes("b");
    assertThat(check("scenes/ui")).containsExactly("missing ui/b.png");
  }

  @Test
  void aSceneFromElsewhereCannotTakeOrPruneAProjectsGolden() throws IOException {
    scenes("a", "b", "../drafts/a");
    update("scenes");
    assertThat(update("drafts")).containsExactly("error a.png");
    assertThat(check("scenes")).containsExactly("same a.png", "same b.png");
  }

  @Test
  void aRenameInCaseAloneLosesNoGolden() throws IOException {
    project =
        Jimfs.newFileSystem(
                Configuration.unix().toBuilder()
                    .setNameCanonicalNormalization(PathNormalization.CASE_FOLD_ASCII)
                    .build())
            .getPath("/work");
    scenes("Star");
    update("scenes");
    Files.delete(project.resolve("scenes/Star.yaml"));
    scenes("star");
    assertThat(update("scenes")).containsExactly("written star.png");
    assertThat(check("scenes")).containsExactly("same star.png");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theTargetOfALinkedGoldenIsNotPruned() throws IOException {
    scenes("a");
    update("scenes");
    Path shared =
        Files.move(
            project.resolve("golden-images/a.png"), project.resolve("golden-images/shared.png"));
    Files.createSymbolicLink(project.resolve("golden-images/a.png"), shared);
    assertThat(update("scenes")).containsExactly("same a.png");
  }

  @Test
  void namesPairUpInEitherNormalForm() throws IOException {
    scenes(COMPOSED);
    update("scenes");
    Path other = Files.createDirectory(project.resolve("other"));
    Files.move(
        project.resolve("golden-images/" + COMPOSED + ".png"), other.resolve(COMPOSED + ".png"));
    copy("../other/" + COMPOSED + ".png", DECOMPOSED + ".png");
    assertThat(update("scenes")).containsExactly("same " + DECOMPOSED + ".png");
    assertThat(ImagePair.inFolders(project.resolve("golden-images"), other))
        .singleElement()
        .hasNoNullFieldsOrProperties();
    scenes(DECOMPOSED);
    update("scenes");
    assertThat(check("scenes"))
        .containsExactly("same " + DECOMPOSED + ".png", "same " + COMPOSED + ".png");
  }

  /** Writes scenes that each draw something new. */
  private void scenes(String... stems) throws IOException {
    for (String stem : stems) {
      SafeFile.write(
          project.resolve("scenes/" + stem + ".yaml").normalize(),
          "lines: [[0, 0, 9, " + ++length + "]]");
    }
  }

  private void copy(String golden, String name) throws IOException {
    Files.copy(
        project.resolve("golden-images/" + golden), project.resolve("golden-images/" + name));
  }

  private List<String> check(String path) throws IOException {
    return run(project.resolve(path), Mode.CHECK);
  }

  private List<String> update(String path) throws IOException {
    return run(project.resolve(path), Mode.UPDATE_AND_PRUNE);
  }

  private List<String> run(Path path, Mode mode) throws IOException {
    List<FileTree.Entry> scenes = SceneFiles.find(List.of(path));
    GoldenCheck check =
        new GoldenCheck(
            project.resolve("golden-images"),
            GoldenOwners.of(project, path, scenes, null),
            new GoldenCheck.Settings(mode, Set.of(), false, true),
            new ImageMatcher(Tolerance.EXACT, FailureImages.NONE));
    List<Result> results = new ArrayList<>();
    for (FileTree.Entry scene : scenes) {
      results.addAll(
          check.check(
              scene,
              file ->
                  new SceneWriter(
                      Scenes.read(Files.readString(file)), Workers.ALL_CORES, warning -> {})));
    }
    if (Files.isDirectory(path)) {
      results.addAll(check.orphans(results));
    }
    return results.stream()
        .map(
            result ->
                (result.action() == Result.Action.NONE ? result.status() : result.action())
                    + " "
                    + result.name())
        .toList();
  }
}
