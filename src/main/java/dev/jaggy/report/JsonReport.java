package dev.jaggy.report;

import dev.jaggy.compare.Cause;
import dev.jaggy.compare.Difference;
import dev.jaggy.json.Json;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.List;

/** Results as JSON. Every result has every field. */
public final class JsonReport {
  /** How every such report starts, and an audit's too. */
  static final String START = "{\n  \"passed\": ";

  private JsonReport() {}

  public static String of(List<Result> results) {
    Json.Streamed objects = item -> results.forEach(result -> item.accept(object(result)));
    return Json.text(
        Json.object("passed", results.stream().noneMatch(Result::isFailure), "results", objects),
        2);
  }

  private static Object object(Result result) {
    Difference difference = result.difference();
    Cause cause = result.cause();
    Point offset = cause == null ? null : cause.offset();
    return Json.object(
        "name",
        result.name(),
        "status",
        result.status(),
        "action",
        result.action(),
        "message",
        result.message(),
        "difference",
        difference == null ? null : object(difference),
        "sources",
        result.sources(),
        "cause",
        cause == null ? null : cause.kind(),
        "offset",
        offset == null ? null : List.of(offset.x(), offset.y()),
        "second_cause",
        cause == null ? null : cause.second());
  }

  private static Object object(Difference difference) {
    Box box = difference.box();
    return Json.object(
        "expected_size",
        List.of(difference.expected().width(), difference.expected().height()),
        "actual_size",
        List.of(difference.actual().width(), difference.actual().height()),
        "pixels",
        difference.count(),
        "box",
        box.isEmpty() ? null : List.of(box.minX(), box.minY(), box.maxX(), box.maxY()),
        "max_channel_difference",
        difference.largest(),
        "full_scale",
        difference.fullScale());
  }
}
