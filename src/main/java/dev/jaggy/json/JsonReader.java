package dev.jaggy.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;

/** Streams the tokens of one or more JSON texts. */
public final class JsonReader {
  private static final String CUT_SHORT =
      "the file is cut short: a bracket or a quote is never closed";

  private final JsonParser parser;
  private final int maxNesting;

  /** What was read. */
  public enum Token {
    OBJECT,
    ARRAY,
    /** The end of an object or of an array. */
    CLOSE,
    NAME,
    NUMBER,
    NULL,
    /** A string or a truth value. */
    OTHER,
    END;

    public boolean opens() {
      return this == OBJECT || this == ARRAY;
    }

    /** How much deeper the nesting is after it: 1, 0 or -1. */
    public int depthChange() {
      if (this == CLOSE) {
        return -1;
      }
      return opens() ? 1 : 0;
    }
  }

  /** Text that is not JSON. The message gives the cause alone. */
  public static final class SyntaxException extends IOException {
    private static final long serialVersionUID = 1;

    public final int line;
    public final int column;

    /** Whether all is well but that the text stops too soon. */
    public final boolean isCutShort;

    private SyntaxException(String message, JsonLocation place) {
      super(message);
      isCutShort = message.equals(CUT_SHORT);
      line = Math.max(1, place.getLineNr());
      column = Math.max(1, place.getColumnNr());
    }
  }

  public JsonReader(Reader text, int maxNesting) throws IOException {
    this.maxNesting = maxNesting;
    parser =
        JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // Python writes NaN for a missing property.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(maxNesting).build())
            .build()
            .createParser(text);
  }

  public Token next() throws IOException {
    try {
      JsonToken token = parser.nextToken();
      return token == null
          ? Token.END
          : switch (token) {
            case START_OBJECT -> Token.OBJECT;
            case START_ARRAY -> Token.ARRAY;
            case END_OBJECT, END_ARRAY -> Token.CLOSE;
            case FIELD_NAME -> Token.NAME;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Token.NUMBER;
            case VALUE_NULL -> Token.NULL;
            default -> Token.OTHER;
          };
    } catch (JsonProcessingException e) {
      throw explained(e);
    }
  }

  /** Passes the next value, however deep. */
  public void skipValue() throws IOException {
    int depth = 0;
    do {
      depth += next().depthChange();
    } while (depth > 0);
  }

  /** The token as it is written, less any quotes. */
  public String text() throws IOException {
    try {
      return requireNonNullElse(parser.getText(), "");
    } catch (JsonProcessingException e) {
      throw explained(e);
    }
  }

  public double number() throws IOException {
    return parser.getDoubleValue();
  }

  public int line() {
    return Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  public int column() {
    return Math.max(1, parser.currentTokenLocation().getColumnNr());
  }

  private SyntaxException explained(JsonProcessingException failure) {
    String said = String.valueOf(failure.getOriginalMessage());
    String cause;
    if (failure instanceof JsonEOFException || said.startsWith("Unexpected end-of-input")) {
      cause = CUT_SHORT;
    } else if (failure instanceof StreamConstraintsException && said.contains("nesting")) {
      cause = "arrays and objects nest past the limit of " + maxNesting + " levels here";
    } else {
      // The rest of Jackson's message speaks of its own settings.
      cause =
          "not valid JSON: "
              + said.replaceFirst(
                  "(?s)( \\(for |: enable |: maybe a |, from `| \\(start marker).*", "");
    }
    return new SyntaxException(
        cause, requireNonNullElse(failure.getLocation(), parser.currentLocation()));
  }
}
