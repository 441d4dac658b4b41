package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.axes.Legend;
import dev.jaggy.axes.Quantity;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A data file with the style that it is drawn in, which is all that axes need to know of it. */
record FileUse(FileContent file, Style style) {
  /** A thinner line is too faint for its colour to be told from another's. */
  private static final double THINNEST_SWATCH = 2;

  /** What the x of some files is. */
  static Quantity quantity(List<FileUse> uses) {
    if (uses.stream().anyMatch(use -> use.file.data().hasDates())) {
      return Quantity.DATE;
    }
    return uses.stream().anyMatch(use -> use.file.meridian() != null)
        ? Quantity.LONGITUDE
        : Quantity.NUMBER;
  }

  /**
   * The labels, and then the colours. What is drawn twice, as a line and as dots, is named once.
   */
  static Legend legend(List<FileUse> uses) {
    Map<String, Set<Legend.Sample>> labelled = new LinkedHashMap<>();
    Map<ColorKey, Set<Legend.Sample>> keyed = new LinkedHashMap<>();
    for (FileUse use : uses) {
      ColorKey key = use.colorKey();
      String label = use.file.label();
      if (key != null) {
        keyed.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(use.sample());
      } else if (label != null && !label.isBlank()) {
        labelled.computeIfAbsent(label, absent -> new LinkedHashSet<>()).add(use.sample());
      }
    }
    List<Legend.Group> groups = new ArrayList<>();
    List<ColorKey.Ramp> ramps = new ArrayList<>();
    if (!labelled.isEmpty()) {
      groups.add(
          new Legend.Group(
              "",
              labelled.entrySet().stream()
                  .map(named -> new Legend.Entry(named.getKey(), List.copyOf(named.getValue())))
                  .toList()));
    }
    keyed.forEach(
        (key, samples) -> {
          if (key instanceof ColorKey.Ramp ramp) {
            ramps.add(ramp);
          } else if (key instanceof ColorKey.Named named && !named.entries().isEmpty()) {
            groups.add(
                new Legend.Group(
                    named.title(),
                    named.entries().stream().map(entry -> entry(entry, samples)).toList()));
          }
        });
    return new Legend(groups, ramps);
  }

  private static Legend.Entry entry(ColorKey.Entry named, Set<Legend.Sample> samples) {
    return new Legend.Entry(
        named.name(),
        samples.stream()
            .map(
                sample ->
                    new Legend.Sample(sample.form(), sample.pen(), named.color(), sample.fill()))
            .toList());
  }

  /** A file in many colours has no one sample to label, so its label is their title. */
  private @Nullable ColorKey colorKey() {
    ColorKey key = file.data().colorKey();
    if (key instanceof ColorKey.Ramp ramp) {
      String title = requireNonNullElse(file.label(), ramp.title());
      return ramp.min() < ramp.max()
          ? new ColorKey.Ramp(title, ramp.min(), ramp.max())
          : new ColorKey.Named(
              title,
              List.of(new ColorKey.Entry(Numbers.brief(ramp.min()), ramp.colorOf(ramp.min()))));
    }
    return key instanceof ColorKey.Named named
        ? new ColorKey.Named(requireNonNullElse(file.label(), named.title()), named.entries())
        : null;
  }

  private Legend.Sample sample() {
    Dataset data = file.data();
    double thickness =
        Math.max(style.thickness().real()[0], data.colorKey() == null ? 0 : THINNEST_SWATCH);
    IdealPen pen =
        new IdealPen(thickness, style.dash().real(), Pen.Arrow.NONE).withCap(style.cap());
    Legend.Form form = form();
    return new Legend.Sample(
        form,
        pen,
        data.size() == 0 ? style.color() : data.color(0, style.color()),
        form == Legend.Form.PATCH ? style.fill() : Argb.NONE);
  }

  private Legend.Form form() {
    Legend.Form form = Legend.Form.DOT;
    for (int part = 0; part < file.data().size(); part++) {
      Dataset.Kind kind = file.data().kind(part);
      if (kind.isOuterRing() && file.fillable() && style.fill() != Argb.NONE) {
        return Legend.Form.PATCH;
      }
      form = kind == Dataset.Kind.DOTS ? form : Legend.Form.LINE;
    }
    return form;
  }
}
