package dev.jaggy.golden.report;

import dev.jaggy.golden.diff.Difference;
import dev.jaggy.shape.Box;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Results as JSON. Every result has every field. */
public final class JsonReport {
  private JsonReport() {}

  public static String of(List<Result> results) {
    return "{\n  \"passed\": "
        + results.stream().noneMatch(Result::isFailure)
        + ",\n  \"results\": ["
        + results.stream().map(result -> "\n    " + object(result)).collect(Collectors.joining(","))
        + "\n  ]\n}\n";
  }

  private static String object(Result result) {
    Difference difference = result.difference();
    return "{\"name\": "
        + string(result.name())
        + ", \"status\": \""
        + result.status()
        + "\", \"action\": \""
        + result.action()
        + "\", \"message\": "
        + string(result.message())
        + ", \"difference\": "
        + (difference == null ? "null" : object(difference))
        + ", \"sources\": "
        + result.sources().stream().map(JsonReport::string).toList()
        + "}";
  }

  private static String object(Difference difference) {
    Box box = difference.box();
    return "{\"expected_size\": "
        + List.of(difference.expected().width(), difference.expected().height())
        + ", \"actual_size\": "
        + List.of(difference.actual().width(), difference.actual().height())
        + ", \"pixels\": "
        + difference.count()
        + ", \"box\": "
        + (box.isEmpty() ? "null" : List.of(box.minX(), box.minY(), box.maxX(), box.maxY()))
        + ", \"max_channel_difference\": "
        + difference.largest()
        + ", \"full_scale\": "
        + difference.fullScale()
        + "}";
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
