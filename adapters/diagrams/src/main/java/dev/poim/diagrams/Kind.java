package dev.poim.diagrams;

/** What an element is to the reader. Each has its own shape and colours. */
enum Kind {
  CONSTANT("constant", "F1F3F5", "495057"),
  VARIABLE("variable", "DCEBFF", "1459B8"),
  BLANK("blank or node of the data", "FFF1CC", "8A5A00"),
  NEW("new", "DDF5E1", "1B7332");

  static final String CONFLICT = "C81E1E";

  final String title;
  final String fill;
  final String stroke;

  Kind(String title, String fill, String stroke) {
    this.title = title;
    this.fill = fill;
    this.stroke = stroke;
  }
}
