package dev.poim.cypher.internal.csv;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.poim.cypher.internal.reading.TypedText;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The first line of a table of nodes or edges, in the style of {@code neo4j-admin import} or of
 * Gremlin.
 */
public record CsvHeader(Seq<CsvHeader.Column> columns) {
  public enum Role {
    ID,
    START_ID,
    END_ID,
    LABEL,
    TYPE,
    IGNORE,
    PROPERTY,
    EMPTY
  }

  /**
   * {@code name} is the property that the cell is stored as, if any, and {@code space} the ID
   * space.
   */
  public record Column(
      String title, Role role, String name, String space, Function<String, Object> reader) {}

  /** Where the header is, and what separates its fields. */
  public record Layout(int skipped, char separator) {}

  private static final Pattern MARK =
      Pattern.compile("(?i):\\s*(ID|START_ID|END_ID|LABEL)\\b|~(id|from|to|label)\\b");
  private static final Pattern FIELD =
      Pattern.compile(
          "(?s)(.*?)\\s*:\\s*(\\w+)\\s*(\\[])?\\s*(?:\\(([^():]*)\\))?(\\[])?\\s*(?:\\{(.*)})?");
  private static final Pattern ID_TYPE = Pattern.compile("\\s*id-type\\s*:\\s*(\\w+)\\s*");
  private static final Map<String, Role> GREMLIN =
      Map.of("~id", Role.ID, "~from", Role.START_ID, "~to", Role.END_ID, "~label", Role.LABEL);
  private static final Pattern UNESCAPED_SEMICOLON = Pattern.compile("(?<!\\\\);");
  private static final int MOST_TITLE_LINES = 20;

  public static boolean isIn(String head) {
    return head.lines().limit(MOST_TITLE_LINES).anyMatch(line -> MARK.matcher(line).find());
  }

  public static Layout layout(String head) {
    List<String> lines = head.lines().limit(MOST_TITLE_LINES).toList();
    int marked =
        Iterables.indexOf(lines, line -> MARK.matcher(line).find() && !line.startsWith("#"));
    int index =
        Math.max(
            0,
            marked >= 0
                ? marked
                : Iterables.indexOf(lines, line -> !isEmpty(line) && !line.startsWith("sep=")));
    String bare =
        requireNonNull(Iterables.get(lines, index, "")).replaceAll("\"[^\"]*\"|\\{[^}]*}", "");
    return new Layout(
        index,
        Collections.max(
            List.of(',', ';', '\t', '|'),
            Comparator.comparingInt(mark -> CharMatcher.is(mark).countIn(bare))));
  }

  public static boolean isEmpty(String line) {
    return line.matches("[\\s,;|\"]*+");
  }

  public static CsvHeader of(List<String> titles) {
    boolean isGremlin = titles.stream().anyMatch(title -> TypedText.tidy(title).startsWith("~"));
    Seq<Column> columns =
        Vector.ofAll(titles).map(title -> column(TypedText.tidy(title), isGremlin));
    Seq<String> names =
        columns
            .filter(column -> column.role() != Role.IGNORE)
            .map(Column::name)
            .filter(name -> !name.isEmpty());
    checkArgument(names.distinct().size() == names.size(), "two columns have one name");
    for (Role role : List.of(Role.ID, Role.START_ID, Role.END_ID, Role.TYPE)) {
      checkArgument(
          columns.count(column -> column.role() == role) < 2,
          "two :%s columns are not supported",
          role);
    }
    CsvHeader header = new CsvHeader(columns);
    checkArgument(
        header.has(Role.START_ID) == header.has(Role.END_ID),
        "edges need both :START_ID and :END_ID, or ~from and ~to");
    checkArgument(
        !header.has(Role.START_ID)
            || columns.count(column -> column.role() == Role.TYPE || column.role() == Role.LABEL)
                < 2,
        "an edge has one type; keep one of the :TYPE and :LABEL columns");
    return header;
  }

  /** Is a row this header again, as where files have been joined? Plain names could be data. */
  public boolean isRepeatedBy(List<String> cells) {
    return cells.size() == columns.size()
        && TypedText.tidy(cells.get(0)).replace("\uFEFF", "").equals(columns.head().title())
        && columns.tail().map(Column::title).equals(Vector.ofAll(cells).tail().map(TypedText::tidy))
        && columns.exists(column -> !column.title().equals(column.name()));
  }

  public boolean has(Role role) {
    return columns.exists(column -> column.role() == role);
  }

  private static Column column(String title, boolean isGremlin) {
    Role gremlin = title.isEmpty() ? Role.EMPTY : GREMLIN.get(title.toLowerCase(Locale.ROOT));
    Matcher field = FIELD.matcher(title);
    if (gremlin != null || !field.matches()) {
      return new Column(
          title,
          requireNonNullElse(gremlin, Role.PROPERTY),
          gremlin == null ? title : "",
          "",
          text -> text);
    }
    String type = field.group(2).toLowerCase(Locale.ROOT);
    Matcher idType = ID_TYPE.matcher(requireNonNullElse(field.group(6), "id-type:string"));
    checkArgument(idType.matches(), "the options of %s are not supported", title);
    for (Role role :
        List.of(Role.ID, Role.START_ID, Role.END_ID, Role.LABEL, Role.TYPE, Role.IGNORE)) {
      if (role.name().equalsIgnoreCase(type)) {
        return new Column(
            title,
            role,
            role == Role.ID ? field.group(1) : "",
            requireNonNullElse(field.group(4), "").strip(),
            TypedText.of(idType.group(1).toLowerCase(Locale.ROOT)));
      }
    }
    checkArgument(!field.group(1).isEmpty(), "the column %s has no name", title);
    Function<String, Object> item = TypedText.of(type);
    boolean isList = field.group(3) != null || field.group(5) != null;
    return new Column(
        title,
        Role.PROPERTY,
        field.group(1),
        "",
        isList ? text -> items(text, type, isGremlin).map(item).toList() : item);
  }

  /** Gremlin lets a backslash keep a semicolon inside an item. */
  private static Stream<String> items(String text, String type, boolean isGremlin) {
    checkArgument(
        !text.contains(",") || text.contains(";") || type.matches("string|char|date"),
        "'%s' may be one item or two; separate items with ; and write numbers with no comma",
        text);
    return isGremlin
        ? Splitter.on(UNESCAPED_SEMICOLON).splitToStream(text).map(item -> item.replace("\\;", ";"))
        : Splitter.on(';').splitToStream(text);
  }
}
