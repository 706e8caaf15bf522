package dev.poim.cypher.internal.csv;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.TypedText;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The first line of a table of nodes or edges.
 *
 * @param isMarked whether it marks its columns as {@code neo4j-admin import}, Gremlin or APOC do;
 *     in a plain one, their names tell
 * @param isApoc whether it is APOC's, which has nodes and edges in one table
 */
record CsvHeader(List<CsvHeader.Column> columns, boolean isMarked, boolean isApoc) {
  enum Role {
    ID,
    START_ID,
    END_ID,
    LABEL,
    TYPE,
    IGNORE,
    PROPERTY,
    ATTRIBUTES,
    EMPTY
  }

  /**
   * {@code name} is the property that the cell is stored as, if any, {@code space} the ID space,
   * and {@code labels} what an ID column gives to every node.
   */
  record Column(
      String title,
      Role role,
      String name,
      String space,
      List<String> labels,
      Function<String, Object> reader) {
    static Column ofText(String title, Role role) {
      return new Column(
          title, role, role == Role.PROPERTY ? title : "", "", List.of(), text -> text);
    }

    boolean isUntyped() {
      return role == Role.PROPERTY && name.equals(title);
    }
  }

  private static final Pattern FIELD =
      Pattern.compile(
          "(?s)(.*?)\\s*:\\s*(\\w+)\\s*(\\[])?\\s*(?:\\(([^():]*)\\))?(\\[])?\\s*(?:\\{(.*)})?");
  private static final Pattern MARKED_TYPE = Pattern.compile("(?i)ID|START_ID|END_ID|LABEL");

  /** The types of Neo4j and Gremlin that a property of ours cannot have. */
  private static final Pattern LACKING =
      Pattern.compile("point|(local)?(date)?time|duration|vector|bigint(eger)?|bigdecimal|uuid");

  private static final Map<String, Role> GREMLIN =
      Map.of("~id", Role.ID, "~from", Role.START_ID, "~to", Role.END_ID, "~label", Role.LABEL);
  private static final Map<String, Role> APOC =
      Map.of(
          "_id",
          Role.ID,
          "_start",
          Role.START_ID,
          "_end",
          Role.END_ID,
          "_labels",
          Role.LABEL,
          "_type",
          Role.TYPE);
  private static final Pattern UNESCAPED_SEMICOLON = Pattern.compile("(?<!\\\\);");

  static boolean isMark(String title) {
    if (GREMLIN.containsKey(title.toLowerCase(Locale.ROOT))) {
      return true;
    }
    // The pattern is slow on a long text, which is no title anyway.
    Matcher field = FIELD.matcher(title.length() < 500 ? TypedText.tidy(title) : "");
    return field.matches() && MARKED_TYPE.matcher(field.group(2)).matches();
  }

  static boolean isApoc(List<String> titles) {
    return titles.containsAll(APOC.keySet());
  }

  static CsvHeader of(List<String> written, Expected expected, Report report, long line) {
    List<String> titles = written.stream().map(TypedText::tidy).toList();
    boolean isApoc = expected == Expected.ANYTHING && isApoc(titles);
    boolean isMarked = isApoc || titles.stream().anyMatch(CsvHeader::isMark);
    boolean isGremlin = titles.stream().anyMatch(title -> title.startsWith("~"));
    Seq<Column> columns =
        Vector.ofAll(titles)
            .map(
                title ->
                    isApoc
                        ? Column.ofText(title, APOC.getOrDefault(title, Role.PROPERTY))
                        : column(
                            title,
                            isMarked,
                            isGremlin,
                            (name, type) -> report.lacksType(line, name, type)));
    if (!isMarked) {
      columns = asPlain(columns, expected);
    }
    CsvHeader header = new CsvHeader(columns.toJavaList(), isMarked, isApoc);
    header.check(expected);
    return header;
  }

  private static Seq<Column> asPlain(Seq<Column> written, Expected expected) {
    // pandas and R write row numbers first, with no title.
    Seq<Column> columns =
        written.head().role() == Role.EMPTY && written.size() > 1
            ? written.update(0, Column.ofText("column1", Role.PROPERTY))
            : written;
    return ColumnNames.ends(columns.map(Column::name).asJava(), expected != Expected.ANYTHING)
        .orElse(
            () ->
                Option.when(
                    expected == Expected.EDGE_LIST && columns.size() > 1,
                    new ColumnNames.Ends(0, 1, false)))
        .filter(ends -> expected != Expected.NODES)
        .map(
            ends ->
                columns
                    .update(
                        ends.source(), (Column end) -> Column.ofText(end.title(), Role.START_ID))
                    .update(ends.target(), (Column end) -> Column.ofText(end.title(), Role.END_ID)))
        .getOrElse(columns);
  }

  private void check(Expected expected) {
    Seq<Column> all = Vector.ofAll(columns);
    Seq<String> names = all.map(Column::name).filter(name -> !name.isEmpty());
    checkArgument(names.distinct().size() == names.size(), "two columns have one name");
    for (Role role : List.of(Role.ID, Role.START_ID, Role.END_ID, Role.TYPE)) {
      checkArgument(
          all.count(column -> column.role() == role) < 2,
          "two :%s columns are not supported",
          role);
    }
    boolean hasEnds = has(Role.START_ID);
    checkArgument(
        hasEnds == has(Role.END_ID), "edges need both :START_ID and :END_ID, or ~from and ~to");
    checkArgument(
        !hasEnds
            || isApoc
            || !has(Role.LABEL)
            || all.count(column -> column.role() == Role.TYPE || column.role() == Role.LABEL) < 2,
        "an edge has one type; keep one of the :TYPE and :LABEL columns");
    checkArgument(
        !hasEnds || expected != Expected.NODES, "this is a header of edges, not of nodes");
    checkArgument(
        hasEnds || expected == Expected.NODES || expected == Expected.ANYTHING,
        "a header of edges needs :START_ID and :END_ID, or ~from and ~to, or names such as source and target");
  }

  /** Is a row this header again, as where files have been joined? Plain names could be data. */
  boolean isRepeatedBy(List<String> cells) {
    return cells.size() == columns.size()
        && TypedText.tidy(cells.get(0)).replace("\uFEFF", "").equals(columns.get(0).title())
        && titles()
            .subList(1, cells.size())
            .equals(Lists.transform(cells.subList(1, cells.size()), TypedText::tidy))
        && columns.stream().anyMatch(column -> !column.title().equals(column.name()));
  }

  List<String> titles() {
    return Lists.transform(columns, Column::title);
  }

  /** The width without the empty columns that a spreadsheet leaves at the end. */
  int namedWidth() {
    int width = columns.size();
    while (width > 0 && columns.get(width - 1).role() == Role.EMPTY) {
      width--;
    }
    return width;
  }

  boolean isEdge(List<String> cells) {
    return isApoc ? !cells.get(indexOf(Role.START_ID)).isBlank() : has(Role.START_ID);
  }

  boolean has(Role role) {
    return indexOf(role) >= 0;
  }

  Column column(Role role) {
    return columns.get(indexOf(role));
  }

  int indexOf(Role role) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() == role) {
        return i;
      }
    }
    return -1;
  }

  private static Column column(
      String title, boolean isMarked, boolean isGremlin, BiConsumer<String, String> lacking) {
    Role known =
        title.isEmpty()
            ? Role.EMPTY
            : title.equals(CsvLayout.ATTRIBUTES)
                ? Role.ATTRIBUTES
                : GREMLIN.get(title.toLowerCase(Locale.ROOT));
    Matcher field = FIELD.matcher(title);
    if (known != null || !field.matches()) {
      return Column.ofText(title, requireNonNullElse(known, Role.PROPERTY));
    }
    String name = field.group(1);
    String type = field.group(2).toLowerCase(Locale.ROOT);
    for (Role role :
        List.of(Role.ID, Role.START_ID, Role.END_ID, Role.LABEL, Role.TYPE, Role.IGNORE)) {
      if (role.name().equalsIgnoreCase(type)) {
        Map<String, String> options = options(title, requireNonNullElse(field.group(6), ""));
        String idType = options.getOrDefault("id-type", "string").toLowerCase(Locale.ROOT);
        return new Column(
            title,
            role,
            role == Role.ID ? name : "",
            requireNonNullElse(field.group(4), "").strip(),
            Option.of(options.get("label")).filter(label -> role == Role.ID).toJavaList(),
            TypedText.reader(idType)
                .getOrElseThrow(
                    () -> new IllegalArgumentException("an id cannot have the type " + idType)));
      }
    }
    Option<Function<String, Object>> reader = TypedText.reader(type);
    if (reader.isEmpty() && !isMarked && !LACKING.matcher(type).matches()) {
      // A name with a colon, such as dc:title.
      return Column.ofText(title, Role.PROPERTY);
    }
    checkArgument(!name.isEmpty(), "the column %s has no name", title);
    checkArgument(
        reader.isEmpty() || field.group(6) == null, "the options of %s are not supported", title);
    Function<String, Object> item =
        reader.onEmpty(() -> lacking.accept(name, type)).getOrElse(() -> text -> text);
    String itemType = reader.isEmpty() ? "string" : type;
    boolean isList = field.group(3) != null || field.group(5) != null;
    return new Column(
        title,
        Role.PROPERTY,
        name,
        "",
        List.of(),
        isList ? text -> items(text, itemType, isGremlin).map(item).toList() : item);
  }

  private static Map<String, String> options(String title, String text) {
    Map<String, String> options = new HashMap<>();
    for (String option : Splitter.on(',').trimResults().omitEmptyStrings().split(text)) {
      List<String> pair = Splitter.on(':').trimResults().splitToList(option);
      checkArgument(
          pair.size() == 2 && pair.get(0).matches("id-type|label"),
          "the options of %s are not supported",
          title);
      options.put(pair.get(0), pair.get(1));
    }
    return options;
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
