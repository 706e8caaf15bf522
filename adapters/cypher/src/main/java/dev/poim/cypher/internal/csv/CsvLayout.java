package dev.poim.cypher.internal.csv;

import com.google.common.base.CharMatcher;
import dev.poim.cypher.internal.reading.UntypedColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param skipped the lines above its header, or above its data if it has none
 * @param separator a space stands for any run of blanks
 * @param trims whether spaces follow the separators
 * @param titles what the columns are called, if it has no header
 * @param isGuess whether its first line might yet be a header, or its ends other columns
 * @param hasTuples whether names hold the separator in brackets, with no quotes around them
 */
public record CsvLayout(
    int skipped,
    char separator,
    boolean trims,
    List<String> titles,
    boolean isGuess,
    boolean hasTuples) {
  CsvLayout(int skipped, char separator, boolean trims) {
    this(skipped, separator, trims, List.of(), false, false);
  }

  static final String ATTRIBUTES = "{}";

  private static final int MOST_SAMPLED = 1000;
  private static final Pattern NUMBERS =
      Pattern.compile("\\s*+([-+\\d.e]++\\s++)++[-+\\d.e]*+(#.*)?");

  /** Is there a header that tells nodes or edges? */
  public static boolean hasKnownHeader(String head) {
    return HeaderLine.isKnown(header(head));
  }

  static boolean isMarked(String head) {
    return header(head).stream().anyMatch(CsvHeader::isMark) || CsvHeader.isApoc(header(head));
  }

  static boolean namesEnds(String head) {
    return ColumnNames.ends(header(head), false).exists(ColumnNames.Ends::isCertain);
  }

  private static List<String> header(String head) {
    CsvLayout layout = of(head, Expected.ANYTHING);
    return layout.hasHeader()
        ? LineFields.split(
            linesOf(head).stream().skip(layout.skipped).findFirst().orElse(""), layout.separator)
        : List.of();
  }

  /** Are all the first lines two names with only numbers or attributes after them? */
  public static boolean isBareEdgeList(String head) {
    CsvLayout layout = of(head, Expected.EDGE_LIST);
    List<List<String>> rows = layout.rows(linesOf(head), layout.skipped);
    return !layout.hasHeader()
        && (Character.isWhitespace(layout.separator) || !of(head, Expected.ANYTHING).hasHeader())
        && rows.stream()
            .allMatch(
                row ->
                    row.size() > 1
                        && row.stream()
                            .limit(2)
                            .allMatch(
                                name ->
                                    Tuples.isTuple(name)
                                        || CharMatcher.anyOf("(){}<>=").matchesNoneOf(name))
                        && row.stream()
                            .skip(2)
                            .allMatch(cell -> cell.startsWith("{") || isNumber(cell)));
  }

  static CsvLayout of(String head, Expected expected) {
    List<String> lines = linesOf(head);
    int top = HeaderLine.find(lines);
    String line = top < lines.size() ? lines.get(top) : "";
    char separator = LineFields.separatorOf(line);
    boolean isMarked = LineFields.split(line, separator).stream().anyMatch(CsvHeader::isMark);
    boolean isSpaced = LineFields.isSpaced(line) || NUMBERS.matcher(line).matches();
    CsvLayout plain =
        new CsvLayout(top, separator, LineFields.unquoted(line).contains(separator + " "));
    if (isMarked || expected == Expected.NODES) {
      return plain;
    }
    CsvLayout layout = isSpaced ? new CsvLayout(top, ' ', true) : plain;
    int first = top;
    while (first < lines.size() && (isComment(lines.get(first)) || isEmpty(lines.get(first)))) {
      first++;
    }
    List<List<String>> rows = layout.rows(lines, first);
    if (rows.isEmpty() || rows.get(0).size() < 2) {
      return plain;
    }
    List<String> commented = layout.commentedHeader(lines.subList(0, first), rows.get(0).size());
    boolean isEdges = expected != Expected.ANYTHING;
    boolean hasTuples = layout.hasTuples(lines, first);
    if (!commented.isEmpty() && !isHeader(rows, isEdges, false)) {
      return new CsvLayout(first, layout.separator, layout.trims, commented, false, hasTuples);
    }
    if (first > top
        && expected == Expected.ANYTHING
        && !isSpaced
        && ColumnNames.keys(LineFields.split(line)).size() > 1) {
      return plain;
    }
    if (isHeader(rows, isEdges, expected != Expected.EDGE_LIST && !isSpaced)) {
      boolean namesEnds = isEdges || ColumnNames.ends(rows.get(0), false).isDefined();
      return isSpaced && !namesEnds
          ? plain
          : new CsvLayout(
              top, layout.separator, layout.trims, List.of(), false, hasTuples && namesEnds);
    }
    List<String> titles = madeUpTitles(rows.get(0));
    boolean mayBeTitle = !isNumber(rows.get(0).get(0)) && !Tuples.isTuple(rows.get(0).get(0));
    boolean isGuess =
        titles.contains("column3")
            || (isSpaced && !isEdges && mayBeTitle)
            || (titles.size() == 2 && !Character.isWhitespace(layout.separator) && mayBeTitle);
    return new CsvLayout(first, layout.separator, layout.trims, titles, isGuess, hasTuples);
  }

  /** Does a line have as many fields as the first only if its tuples are kept whole? */
  private boolean hasTuples(List<String> lines, int first) {
    int width = LineFields.split(lines.get(first), separator).size();
    CharMatcher separators = CharMatcher.is(separator);
    boolean hasCellsOfManyLines =
        lines.stream().anyMatch(line -> CharMatcher.is('"').countIn(Tuples.masked(line)) % 2 == 1);
    return (separator == ' ' || !hasCellsOfManyLines)
        && lines.stream()
            .skip(first)
            .anyMatch(
                line ->
                    separators.countIn(Tuples.masked(line)) < separators.countIn(line)
                        && LineFields.split(line, separator).size() == width);
  }

  boolean hasHeader() {
    return titles.isEmpty();
  }

  /** The lines that the head holds whole. */
  static List<String> linesOf(String head) {
    List<String> lines = head.lines().limit(MOST_SAMPLED).toList();
    return mayGoOn(head) && lines.size() > 2 ? lines.subList(0, lines.size() - 1) : lines;
  }

  static boolean mayGoOn(String head) {
    return head.length() > 8000;
  }

  /** Is the first row of a table with no marks a header? */
  private static boolean isHeader(List<List<String>> rows, boolean isEdges, boolean inDoubt) {
    List<String> first = rows.get(0);
    var ends = ColumnNames.ends(first, isEdges);
    if (ends.exists(ColumnNames.Ends::isCertain)
        || (inDoubt && ColumnNames.id(first).isDefined())) {
      return true;
    }
    if (first.get(0).isEmpty() || headsNumbers(rows)) {
      return true;
    }
    List<String> names = first.subList(0, 2);
    List<String> below =
        rows.stream()
            .filter(row -> !row.equals(first))
            .flatMap(row -> row.stream().limit(2))
            .toList();
    boolean isData =
        names.stream()
                .anyMatch(
                    name ->
                        isNumber(name)
                            || Tuples.isTuple(name)
                            || (!name.isEmpty() && below.contains(name)))
            || (first.size() == 3 && (isNumber(first.get(2)) || first.get(2).startsWith("{")))
            || (ends.isDefined()
                && !below.isEmpty()
                && below.stream().allMatch(name -> shape(name).equals(shape(names.get(0))))
                && first.size() == 2
                && (names.get(0).length() > 1 || !inDoubt));
    return !isData && (ends.isDefined() || inDoubt);
  }

  /** Is the first row all words, and is a column below it all numbers? */
  private static boolean headsNumbers(List<List<String>> rows) {
    List<String> first = rows.get(0);
    return rows.size() > 2
        && first.stream().noneMatch(CsvLayout::isNumber)
        && IntStream.range(0, first.size())
            .anyMatch(
                column ->
                    rows.stream()
                        .skip(1)
                        .allMatch(row -> column < row.size() && isNumber(row.get(column))));
  }

  /** What {@code n1} has in common with {@code n27}, and one letter with another. */
  private static String shape(String name) {
    return name.matches("\\p{L}") ? "a" : name.replaceAll("\\d++", "0");
  }

  /** As in {@code # FromNodeId ToNodeId}. */
  private List<String> commentedHeader(List<String> above, int width) {
    for (String line : above.stream().filter(CsvLayout::isComment).toList()) {
      List<String> names = LineFields.split(line.replaceFirst("^\\s*[#%]++\\s*", ""));
      names =
          names.size() == width
              ? names
              : LineFields.split(line.replaceFirst("^\\s*[#%]++\\s*", ""), separator);
      if (names.size() == width && ColumnNames.ends(names, true).isDefined()) {
        return names;
      }
    }
    return List.of();
  }

  private static List<String> madeUpTitles(List<String> row) {
    List<String> titles = new ArrayList<>(List.of("source", "target"));
    for (String cell : row.subList(2, row.size())) {
      titles.add(
          cell.startsWith("{")
              ? ATTRIBUTES
              : titles.size() == 2 && isNumber(cell) ? "weight" : "column" + (titles.size() + 1));
    }
    return titles;
  }

  private List<List<String>> rows(List<String> lines, int first) {
    return lines.stream()
        .skip(first)
        .filter(line -> !isEmpty(line) && !isComment(line))
        .map(line -> LineFields.split(line, separator))
        .toList();
  }

  private static boolean isNumber(String cell) {
    return UntypedColumn.number(cell).isDefined() || cell.matches("[-+]?\\d++(,\\d++)?");
  }

  static boolean isEmpty(String line) {
    return line.matches("[\\s,;|\"]*+");
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%");
  }
}
