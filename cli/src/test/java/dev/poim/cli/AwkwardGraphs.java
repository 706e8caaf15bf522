package dev.poim.cli;

import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.time.LocalDate;
import java.util.List;

/**
 * Graphs with every kind of name and value, built without any reader. Release 0.1.0 wrote them to
 * {@code releases/0.1.0}, so they must stay as they are.
 */
final class AwkwardGraphs {
  private static final String TEXT = "\"q\" 'a' `b` \\ <&> # // \t\r\n é ∀ \uD83D\uDE00 ";

  static final DataModel OFFICE =
      () ->
          Signature.builder("the office")
              .values("V")
              .sort("Person")
              .sort("Team")
              .sort("Desk", "Team")
              .function("team", "Person", "Team")
              .partialFunction("age", "Person", "V")
              .relation("knows", "Person", "Person")
              .relation("note", "Person", "V")
              .descriptions("age", "note")
              .build();

  private AwkwardGraphs() {}

  static PropertyGraph properties() {
    return PropertyGraphs.SINGLE_VALUED
        .builder()
        .node("ann", "Person", "Two words")
        .property("text", TEXT)
        .property("empty", "")
        .property("digits", "007")
        .property("looksLikeAList", "[1, 2]")
        .property("looksLikeADate", "date(\"2020-02-29\")")
        .property("least", Long.MIN_VALUE)
        .property("most", Long.MAX_VALUE)
        .property("whole", 1.0)
        .property("tiny", -1.5e-300)
        .property("endless", Double.NEGATIVE_INFINITY)
        .property("undefined", Double.NaN)
        .property("flag", false)
        .property("born", LocalDate.of(2020, 2, 29))
        .property("mixed", 1)
        .node("Bo Lee", "a:b", "")
        .property("none", List.of())
        .property("one", List.of("x"))
        .property("repeats", List.of(2, 1, 2))
        .property("various", List.of(TEXT, 1, 1.5, true, LocalDate.of(1, 1, 1)))
        .property("mixed", "1")
        .property("label", "no label")
        .property("labelV", "nor this")
        .property("id", "no id")
        .property("a key/with:50% é", 0)
        .node("n0")
        .edge("ann", "KNOWS", "Bo Lee")
        .edge("ann", "KNOWS", "Bo Lee")
        .edge("Bo Lee", "KNOWS", "ann")
        .edge("loop", "ann", "talks to", "ann")
        .property("since", LocalDate.of(1999, 12, 31))
        .property("weights", List.of(0.5, 2.0))
        .property("labelE", "no type")
        .build();
  }

  static Structure<Element> office() {
    Element ann = Local.named("ann");
    Element odd = Local.named(TEXT);
    Element keyword = Local.named("true");
    Element ops = Local.named("_0");
    var office = OFFICE.category().empty().toBuilder();
    office.add("Desk", office.fresh(), ops);
    for (Element person : List.of(ann, odd, keyword)) {
      office.add("team", person, ops);
    }
    office.add("age", ann, Value.of(41));
    office.add("age", odd, Value.of(17));
    office.add("knows", ann, odd);
    office.add("knows", odd, keyword);
    office.add("knows", keyword, keyword);
    for (Object value :
        List.of(TEXT, "\u0000", -0.0, 1e21, true, LocalDate.of(2020, 2, 29), List.of(1, "1"))) {
      office.add("note", ann, Value.of(value));
    }
    office.add("note", odd, new Symbol("plain"));
    office.add("note", odd, new Symbol("not plain"));
    return office.build();
  }
}
