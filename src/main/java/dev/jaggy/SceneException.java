package dev.jaggy;

/** A scene with mistakes. The message gives the file, line, column and cause of each. */
public final class SceneException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  SceneException(String message, Throwable cause) {
    super(message, cause);
  }
}
