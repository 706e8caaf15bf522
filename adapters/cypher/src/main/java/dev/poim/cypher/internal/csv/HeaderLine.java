package dev.poim.cypher.internal.csv;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;

/** Tells the first line of a table from the titles above it and the rows below. */
final class HeaderLine {
  private static final int MOST_TITLE_LINES = 20;

  private HeaderLine() {}

  /**
   * The first line of the table. Only what cannot start one is skipped: a later row is data,
   * whatever it holds.
   */
  static int find(List<String> lines) {
    List<Integer> filled = new ArrayList<>();
    int comment = -1;
    for (int i = 0; i < lines.size() && filled.size() < MOST_TITLE_LINES; i++) {
      String line = lines.get(i);
      if (filled.isEmpty() && CsvLayout.isComment(line)) {
        comment = i;
      } else if (!CsvLayout.isEmpty(line) && !line.startsWith("sep=")) {
        filled.add(i);
      }
    }
    if (filled.isEmpty()) {
      return Math.max(0, comment);
    }
    int top = filled.get(0);
    List<String> first = LineFields.split(lines.get(top));
    if (isKnown(first)) {
      return top;
    }
    for (int i = 1; i < filled.size(); i++) {
      String line = lines.get(filled.get(i));
      if (isKnown(LineFields.split(line))
          && !CsvLayout.isComment(line)
          && !line.matches("(?s).*:\\s++(id|label)\\b.*")) {
        return startsTable(lines, filled, i) ? top : filled.get(i);
      }
    }
    if (comment >= 0
        && first.size() > 1
        && LineFields.split(lines.get(comment), LineFields.separatorOf(lines.get(top))).size()
            == first.size()) {
      return comment;
    }
    boolean isTitle =
        filled.size() > 1
            && filledCells(first) == 1
            && !first.get(0).isBlank()
            && filledCells(LineFields.split(lines.get(filled.get(1)))) > 1
            && (filled.get(1) > top + 1 || first.size() > 1);
    return isTitle ? filled.get(1) : top;
  }

  /** Is the first filled line a header, of which a later line that looks like one is a row? */
  private static boolean startsTable(List<String> lines, List<Integer> filled, int rival) {
    String top = lines.get(filled.get(0));
    String later = lines.get(filled.get(rival));
    if (CharMatcher.is('"')
                .countIn(String.join("", lines.subList(filled.get(0), filled.get(rival))))
            % 2
        == 1) {
      return true;
    }
    char separator = LineFields.separatorOf(top);
    List<String> first = LineFields.split(top, separator);
    if (first.size() == 1) {
      // One column, where a row may hold what would separate others; or a list with spaces.
      return LineFields.split(later).size() == 1
          || (rival > 1
              && rival + 1 < filled.size()
              && LineFields.split(lines.get(filled.get(rival + 1))).size() == 1);
    }
    boolean isPadded =
        first.stream().skip(1).anyMatch(String::isBlank)
            && filledCells(first) < filledCells(LineFields.split(later));
    boolean isProse =
        rival == 1
            && CsvHeader.isMark(LineFields.split(later).get(0))
            && (filled.get(1) > filled.get(0) + 1 || (top.contains(", ") && !later.contains(", ")));
    return !isPadded
        && !isProse
        && filled.stream()
            .skip(rival)
            .limit(2)
            .anyMatch(row -> LineFields.split(lines.get(row), separator).size() == first.size());
  }

  static boolean isKnown(List<String> titles) {
    return titles.stream().anyMatch(CsvHeader::isMark)
        || ColumnNames.ends(titles, false).isDefined()
        || (titles.size() > 1 && ColumnNames.id(titles).isDefined());
  }

  private static long filledCells(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }
}
