package dev.poim.systems.internal.meaning;

import dev.poim.structures.Signature;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.models.ValueType;
import dev.poim.systems.internal.syntax.ModelLine;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** The signature that the lines of a model declare. */
final class Signatures {
  /** The column that takes any value. */
  static final String ANY = "value";

  private static final Seq<String> TYPES =
      Vector.of(ValueType.values()).map(ValueType::toString).append(ANY);

  private Signatures() {}

  static Signature of(Name model, Seq<ModelLine> lines) {
    Seq<ModelLine.Sort> sorts = only(lines, ModelLine.Sort.class);
    Seq<ModelLine.Table> tables = only(lines, ModelLine.Table.class);
    Seq<Name> values =
        only(lines, ModelLine.Listing.class)
            .filter(line -> line.kind().equals("values"))
            .flatMap(ModelLine.Listing::names);
    Seq<String> sortNames = sorts.map(sort -> sort.name().text());
    Seq<String> declared = sortNames.appendAll(values.map(Name::text));
    Seq<Name> columns =
        sorts.flatMap(ModelLine.Sort::columns).appendAll(tables.flatMap(ModelLine.Table::columns));
    for (Name column :
        columns.filter(used -> !declared.contains(used.text()) && !TYPES.contains(used.text()))) {
      throw column.unknown("sort or type", declared.appendAll(TYPES));
    }
    for (Name above :
        sorts
            .flatMap(ModelLine.Sort::supersorts)
            .filter(used -> !sortNames.contains(used.text()))) {
      throw above.unknown("sort", sortNames);
    }
    Signature.Builder builder = Signature.builder(model.text());
    for (Name type :
        columns.filter(column -> !declared.contains(column.text())).distinctBy(Name::text)) {
      typeOf(type.text())
          .fold(() -> builder.values(ANY), known -> builder.typedValues(type.text(), known));
    }
    lines.filter(line -> !(line instanceof ModelLine.Law)).forEach(line -> declare(builder, line));
    Signature signature = at(model.place(), builder::build);
    for (ModelLine.Law law : only(lines, ModelLine.Law.class)) {
      Seq<String> known =
          sorts
              .flatMap(ModelLine.Sort::fields)
              .appendAll(
                  tables
                      .filter(table -> table.kind().equals("function"))
                      .map(ModelLine.Table::name))
              .map(Name::text);
      checkTerm(law.left(), known);
      checkTerm(law.right(), known);
      signature =
          at(law.left().place(), () -> builder.equation(law.left() + " = " + law.right()).build());
    }
    return signature;
  }

  /** The type of a sort of values, unless it takes any. */
  static Option<ValueType> typeOf(String sort) {
    return Vector.of(ValueType.values()).find(type -> type.toString().equals(sort));
  }

  private static void checkTerm(Term term, Seq<String> known) {
    if (term instanceof Term.Call call && call.arguments().size() == 1) {
      if (!known.contains(call.function().text())) {
        throw call.function().unknown("field or total function", known);
      }
      checkTerm(call.arguments().head(), known);
    } else if (!(term instanceof Term.Variable)) {
      throw term.place()
          .fault("the terms of an equation are made of fields and functions, over one variable");
    }
  }

  private static void declare(Signature.Builder builder, ModelLine line) {
    if (line instanceof ModelLine.Sort sort) {
      String name = sort.name().text();
      at(
          sort.name().place(),
          () ->
              builder
                  .sort(name, texts(sort.columns()))
                  .fields(name, texts(sort.fields()))
                  .extending(name, texts(sort.supersorts())));
    } else if (line instanceof ModelLine.Table table) {
      String name = table.name().text();
      String[] columns = texts(table.columns());
      if (table.kind().equals("function") && columns.length != 2) {
        throw table
            .name()
            .place()
            .fault("a total function takes one argument; declare " + name + " as partial");
      }
      at(
          table.name().place(),
          () ->
              switch (table.kind()) {
                case "relation" -> builder.relation(name, columns);
                case "function" -> builder.function(name, columns[0], columns[1]);
                default -> builder.partialFunction(name, columns);
              });
    } else if (line instanceof ModelLine.Listing listing) {
      String[] names = texts(listing.names());
      at(
          listing.names().head().place(),
          () ->
              switch (listing.kind()) {
                case "values" -> builder.values(names);
                case "descriptions" -> builder.descriptions(names);
                default -> builder.edges(names);
              });
    }
  }

  private static String[] texts(Seq<Name> names) {
    return names.map(Name::text).toJavaArray(String[]::new);
  }

  static <T> Seq<T> only(Seq<? super T> all, Class<T> type) {
    return all.filter(type::isInstance).map(type::cast);
  }

  /** Blames a place for whatever the engine refuses. */
  static <T> T at(Place place, Supplier<T> construction) {
    try {
      return construction.get();
    } catch (IllegalArgumentException refused) {
      throw place.fault(String.valueOf(refused.getMessage()));
    }
  }
}
