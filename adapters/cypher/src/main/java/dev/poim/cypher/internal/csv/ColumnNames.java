package dev.poim.cypher.internal.csv;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the usual names in a plain header mean. Case, spaces and punctuation do not count. */
final class ColumnNames {
  /** The columns of an edge's ends. They are certain if their names can mean little else. */
  record Ends(int source, int target, boolean isCertain) {}

  private record Pair(String source, String target) {}

  private static final List<Pair> CERTAIN =
      List.of(
          new Pair("source|src", "target|destination|dest|dst|tgt|trg"), new Pair("from", "to"));

  /** These also name the columns of nodes, as in {@code id,start,end}, unless they come first. */
  private static final List<Pair> LIKELY =
      List.of(
          new Pair("start", "end"),
          new Pair("origin", "destination|dest"),
          new Pair("sender", "receiver|recipient"),
          new Pair("source", "sink"),
          new Pair("subject", "object"),
          new Pair("head", "tail"),
          new Pair("tail", "head"),
          new Pair("parent", "child"),
          new Pair("u", "v"),
          new Pair("i", "j"));

  private static final Pattern NODE_WORDS =
      Pattern.compile("^(node|vertex|id)(?=.)|(?<=.)(node|vertex)?(id|name)?$");
  private static final List<String> TYPES =
      List.of(
          "type",
          "edgetype",
          "relationshiptype",
          "reltype",
          "kind",
          "relationship",
          "relation",
          "rel",
          "interaction",
          "predicate",
          "label");

  private ColumnNames() {}

  private static String bare(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[\\s_.#%\"-]", "");
  }

  /** {@code isEdges} is set where the table is known to hold edges. */
  static Option<Ends> ends(List<String> titles, boolean isEdges) {
    List<String> names =
        titles.stream().map(title -> NODE_WORDS.matcher(bare(title)).replaceAll("")).toList();
    for (Pair pair : Iterables.concat(CERTAIN, LIKELY)) {
      int source = Iterables.indexOf(names, name -> name.matches(pair.source()));
      int target = Iterables.indexOf(names, name -> name.matches(pair.target()));
      boolean isCertain = CERTAIN.contains(pair);
      if (source >= 0 && target >= 0 && (isCertain || isEdges || (source == 0 && target <= 2))) {
        return Option.some(new Ends(source, target, isCertain));
      }
    }
    return Option.when(
        titles.size() > 1 && areNumbered(bare(titles.get(0)), bare(titles.get(1))),
        new Ends(0, 1, false));
  }

  /** As in {@code protein1,protein2} and {@code nodeA,nodeB}. */
  private static boolean areNumbered(String first, String second) {
    return first.matches("\\p{L}++1(id)?|(node|vertex|id)a")
        && second.equals(first.replaceFirst("1", "2").replaceFirst("a$", "b"));
  }

  static Option<Integer> id(List<String> titles) {
    return first(titles, List.of("id", "nodeid", "vertexid", "node", "vertex"));
  }

  /** The columns that may name the nodes of a table, the likeliest first. */
  static List<Integer> keys(List<String> titles) {
    return Lists.newArrayList(
        Iterables.concat(
            id(titles),
            first(titles, List.of("name", "key")),
            List.of(0),
            first(titles, List.of("label"))));
  }

  /** The columns that may give the type of an edge, the likeliest first. */
  static List<Integer> types(List<String> titles) {
    return TYPES.stream().flatMap(name -> first(titles, List.of(name)).toJavaStream()).toList();
  }

  private static Option<Integer> first(List<String> titles, List<String> names) {
    List<String> bare = Lists.transform(titles, ColumnNames::bare);
    return Option.ofOptional(
        names.stream().map(bare::indexOf).filter(index -> index >= 0).findFirst());
  }
}
