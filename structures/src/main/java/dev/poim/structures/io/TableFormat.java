package dev.poim.structures.io;

/** The formats that a table can be written in. */
public enum TableFormat {
  /** Ruled and aligned, for people. */
  TEXT,
  /** RFC 4180. A string that a spreadsheet would run as a formula gets a leading apostrophe. */
  CSV,
  /** RFC 4180, with every string as it is. */
  VERBATIM_CSV,
  /** Tab-separated. */
  TSV,
  /** JSON. */
  JSON,
  /** XML. */
  XML
}
