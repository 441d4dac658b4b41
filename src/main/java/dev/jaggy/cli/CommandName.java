package dev.jaggy.cli;

import java.util.Locale;

/** The commands, in the order of the help. Only the one that runs is loaded. */
enum CommandName {
  RENDER("draw scenes and data files as images"),
  CHECK("compare scenes with their golden images"),
  COMPARE("compare two images, two folders, or a scene and an image"),
  AUDIT("test a line or circle routine, and say what is wrong with it"),
  TRACE("print or mark the step table of a line, circle or ellipse"),
  FIGURE("draw a teaching figure of a line, circle or ellipse"),
  FILTER("print a Pandoc filter that puts figures and tables into notes"),
  VALIDATE("read scenes and data files, and report their mistakes"),
  SCHEMA("print the JSON Schema of the scene format");

  final String summary;

  CommandName(String summary) {
    this.summary = summary;
  }

  Command command() {
    return switch (this) {
      case RENDER -> new RenderCommand();
      case CHECK -> new CheckCommand();
      case COMPARE -> new CompareCommand();
      case AUDIT -> new AuditCommand();
      case TRACE -> new TraceCommand();
      case FIGURE -> new FigureCommand();
      case FILTER -> new FilterCommand();
      case VALIDATE -> new ValidateCommand();
      case SCHEMA -> new SchemaCommand();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
