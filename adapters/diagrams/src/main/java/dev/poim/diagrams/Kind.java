package dev.poim.diagrams;

/**
 * What an element or a fact is to the reader. Each has its own colours, and its own line or shape.
 */
enum Kind {
  CONSTANT("constant", "F1F3F5", "495057", Line.THIN, ""),
  VARIABLE("variable", "DCEBFF", "1459B8", Line.THIN, ""),
  BLANK("element of the data", "FFF1CC", "8A5A00", Line.THIN, ""),
  KEPT("matched and kept", "DCEBFF", "1459B8", Line.THICK, "= "),
  DELETED("deleted", "FFE3E0", "B42318", Line.DASHED, "- "),
  NEW("new", "DDF5E1", "1B7332", Line.THICKER, "+ "),
  FORBIDDEN("forbidden", "F3E8FF", "7029B8", Line.DOTTED, "! "),
  REQUIRED("required", "DDF7FA", "0B6B7D", Line.DASH_DOTTED, "? ");

  /** How a stroke is drawn. {@code dashes} are lengths, on and off in turn. */
  enum Line {
    THIN(1.1, ""),
    THICK(1.7, ""),
    THICKER(2.4, ""),
    DASHED(1.9, "7 4"),
    DOTTED(2.2, "2 3"),
    DASH_DOTTED(1.7, "9 3 2 3");

    final double thickness;
    final String dashes;

    Line(double thickness, String dashes) {
      this.thickness = thickness;
      this.dashes = dashes;
    }
  }

  static final String CONFLICT = "C81E1E";

  final String title;
  final String fill;
  final String stroke;
  final Line line;

  /** What stands for the line before a fact that is only text. */
  final String sign;

  Kind(String title, String fill, String stroke, Line line, String sign) {
    this.title = title;
    this.fill = fill;
    this.stroke = stroke;
    this.line = line;
    this.sign = sign;
  }
}
