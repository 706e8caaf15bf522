package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.poim.structures.internal.store.Interruption;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sorts and relations of a data model.
 *
 * <p>An element of a <em>sort</em>, such as a node, exists by itself and may be isolated. A
 * <em>value</em>, such as an attribute of a triple, exists only while some fact holds it.
 */
public final class Signature {
  private static final BitSet NONE = new BitSet(0);

  private final String name;
  private final Seq<String> valueSorts;
  private final Seq<Relation> relations;
  private final ImmutableMap<String, Integer> indexes;
  private final Seq<Relation> descriptions;
  private final Seq<Relation> edges;
  private final ImmutableMap<String, Seq<String>> fields;
  private final ImmutableMap<String, Seq<String>> supersorts;

  /** For each sort that has or is a subsort, the numbers of the subsorts that are of it. */
  private final Map<String, BitSet> below = new HashMap<>();

  private final ImmutableMap<String, Predicate<Object>> valueTypes;
  private final Seq<Equation> equations;

  private Signature(Builder builder) {
    name = builder.name;
    valueSorts = builder.valueSorts;
    relations = builder.relations;
    indexes =
        IntStream.range(0, relations.size())
            .boxed()
            .collect(ImmutableMap.toImmutableMap(i -> relations.get(i).name(), i -> i));
    descriptions = builder.descriptions.map(this::relation);
    Seq<Relation> withFields =
        relations.filter(relation -> relation.isSort() && relation.arity() > 1);
    edges =
        !builder.edges.isEmpty()
            ? builder.edges.map(this::relation)
            : withFields.isEmpty()
                ? relations.filter(relation -> !relation.isDefining())
                : withFields;
    fields = ImmutableMap.copyOf(builder.fields);
    supersorts = ImmutableMap.copyOf(Maps.toMap(builder.parents.keySet(), builder::ancestors));
    supersorts.forEach(
        (sort, above) ->
            above
                .append(sort)
                .forEach(
                    one -> below.computeIfAbsent(one, none -> new BitSet()).set(indexOf(sort))));
    valueTypes = ImmutableMap.copyOf(builder.valueTypes);
    equations = builder.equations.flatMap(text -> Equation.parse(text, this));
  }

  /** Starts the signature of the model with this name. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The model's name. */
  public String name() {
    return name;
  }

  /** The sorts of values. */
  public Seq<String> valueSorts() {
    return valueSorts;
  }

  /** The sorts, relations and functions, in the order of their declaration. */
  public Seq<Relation> relations() {
    return relations;
  }

  /**
   * The sort, relation or function of this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Relation relation(String name) {
    return relations.get(indexOf(name));
  }

  /** The relations that say something about their first argument, as labels and properties do. */
  public Seq<Relation> descriptions() {
    return descriptions;
  }

  /** The relations whose facts an edge-injective match keeps apart. */
  public Seq<Relation> edges() {
    return edges;
  }

  /** The names of a sort's own fields; none if they were not named. */
  public Seq<String> fields(String sort) {
    return fields.getOrDefault(sort, Vector.empty());
  }

  /** The sorts that a sort extends, directly or not, the most distant first. */
  public Seq<String> supersorts(String sort) {
    return supersorts.getOrDefault(sort, Vector.empty());
  }

  /** May an element of {@code sort} stand where one of {@code other} is asked for? */
  public boolean isA(String sort, String other) {
    return sort.equals(other)
        || (supersorts.containsKey(sort) && below.getOrDefault(other, NONE).get(indexOf(sort)));
  }

  /** May one element be of both sorts? It may if they have a subsort in common. */
  public boolean overlap(String sort, String other) {
    return sort.equals(other)
        || below.getOrDefault(sort, NONE).intersects(below.getOrDefault(other, NONE));
  }

  /** May an attribute stand in a column of this sort? Only typed values are ever refused. */
  public boolean admits(String sort, Object attribute) {
    Predicate<Object> type = valueTypes.get(sort);
    return type == null || type.test(attribute);
  }

  /** Can a new fact of this relation break a type, or put an element into two sorts? */
  public boolean isTyped(Relation relation) {
    return (relation.isSort() && !supersorts.isEmpty())
        || (!valueTypes.isEmpty() && relation.columns().exists(valueTypes::containsKey));
  }

  /** What holds for all the elements of a sort. */
  public Seq<Equation> equations() {
    return equations;
  }

  int indexOf(String relation) {
    Integer index = indexes.get(relation);
    if (index == null) {
      throw new IllegalArgumentException(
          "%s has no relation %s; it has %s"
              .formatted(name, relation, String.join(", ", indexes.keySet())));
    }
    return index;
  }

  boolean declares(String relation) {
    return indexes.containsKey(relation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Signature that
            && name.equals(that.name)
            && valueSorts.equals(that.valueSorts)
            && relations.equals(that.relations)
            && descriptions.equals(that.descriptions)
            && edges.equals(that.edges)
            && fields.equals(that.fields)
            && supersorts.equals(that.supersorts)
            && valueTypes.equals(that.valueTypes)
            && equations.equals(that.equations));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, relations);
  }

  @Override
  public String toString() {
    return name + relations.mkString(" {", ", ", "}");
  }

  /**
   * Collects declarations, in any order. A name is a letter or underscore followed by letters,
   * digits and underscores; a bad or repeated one is an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final String name;
    private final Set<String> names = new HashSet<>();
    private Seq<String> valueSorts = Vector.empty();
    private Seq<Relation> relations = Vector.empty();
    private Seq<String> descriptions = Vector.empty();
    private Seq<String> edges = Vector.empty();
    private Seq<String> equations = Vector.empty();
    private final Map<String, Seq<String>> fields = new LinkedHashMap<>();
    private final Map<String, Seq<String>> parents = new LinkedHashMap<>();
    private final Map<String, Predicate<Object>> valueTypes = new LinkedHashMap<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Declares sorts of values. */
    public Builder values(String... sorts) {
      Arrays.stream(sorts).forEach(this::claim);
      valueSorts = valueSorts.appendAll(Arrays.asList(sorts));
      return this;
    }

    /** Declares a sort. Each element has one field of each given sort, as an edge has its ends. */
    public Builder sort(String name, String... fields) {
      return add(new Relation(name, Vector.of(fields).prepend(name), 1, Relation.Role.SORT));
    }

    /**
     * Declares a sort of values that takes only some attributes.
     *
     * @param type takes the variables of patterns too. Equal signatures have equal types
     */
    public Builder typedValues(String sort, Predicate<Object> type) {
      valueTypes.put(sort, type);
      return values(sort);
    }

    /** Names the fields of a sort, for equations and patterns. */
    public Builder fields(String sort, String... names) {
      checkArgument(
          Vector.of(names).distinct().size() == names.length,
          "two fields of %s have one name",
          sort);
      if (names.length > 0) {
        fields.put(sort, Vector.of(names));
      }
      return this;
    }

    /**
     * Makes each element of a sort an element of others too. Its facts of those sorts hold the
     * fields that they declare.
     */
    public Builder extending(String sort, String... supersorts) {
      if (supersorts.length > 0) {
        parents.merge(sort, Vector.of(supersorts), Seq::appendAll);
      }
      return this;
    }

    /**
     * Demands an equation of all elements, such as {@code src(inv(e)) = tgt(e)}. Its terms are made
     * of named fields and total functions, over one variable.
     */
    public Builder equation(String text) {
      equations = equations.append(text);
      return this;
    }

    private Seq<String> ancestors(String sort) {
      Set<String> seen = new HashSet<>();
      Deque<Seq<String>> levels = new ArrayDeque<>();
      for (Seq<String> level = Vector.of(sort); !level.isEmpty(); ) {
        Interruption.check();
        level = level.flatMap(below -> parents.getOrDefault(below, Vector.empty())).distinct();
        checkArgument(!level.contains(sort), "%s extends itself", sort);
        levels.push(level);
        level = seen.addAll(level.asJava()) ? level : Vector.empty();
      }
      return Vector.ofAll(Iterables.concat(levels)).distinct();
    }

    /** Declares a set of tuples. */
    public Builder relation(String name, String... columns) {
      checkArgument(columns.length > 0, "relation %s needs a column", name);
      return add(new Relation(name, Vector.of(columns), columns.length, Relation.Role.OTHER));
    }

    /** Declares a function that has a result for every element of the sort {@code from}. */
    public Builder function(String name, String from, String to) {
      return add(new Relation(name, Vector.of(from, to), 1, Relation.Role.FUNCTION));
    }

    /** Declares a relation whose last column is determined by the others, where it is given. */
    public Builder partialFunction(String name, String... columns) {
      checkArgument(columns.length > 1, "partial function %s needs an argument and a result", name);
      return add(new Relation(name, Vector.of(columns), columns.length - 1, Relation.Role.OTHER));
    }

    /**
     * Marks relations from an element to values as its description. A full image keeps them with
     * the element, and an {@link Edit} deletes them with it.
     */
    public Builder descriptions(String... relations) {
      descriptions = descriptions.appendAll(Arrays.asList(relations));
      return this;
    }

    /**
     * Says which sorts or relations are the edges. Unless this is called they are the sorts with
     * fields or, failing those, all the relations.
     */
    public Builder edges(String... relations) {
      edges = edges.appendAll(Arrays.asList(relations));
      return this;
    }

    private Builder add(Relation relation) {
      claim(relation.name());
      relations = relations.append(relation);
      return this;
    }

    private void claim(String name) {
      checkArgument(
          NAME.matcher(name).matches(),
          "'%s' is not a name: use letters, digits and underscores",
          name);
      checkArgument(names.add(name), "%s is declared twice", name);
    }

    /**
     * The signature.
     *
     * @throws IllegalArgumentException if a column names a sort that was not declared, or an
     *     equation does not fit the sorts
     */
    public Signature build() {
      Seq<String> sorts = relations.filter(Relation::isSort).map(Relation::name);
      for (Relation relation : relations) {
        for (String sort : relation.columns()) {
          checkArgument(
              sorts.contains(sort) || valueSorts.contains(sort),
              "%s uses the undeclared sort %s",
              relation,
              sort);
        }
        checkArgument(
            !relation.isTotalFunction() || sorts.contains(relation.columns().head()),
            "%s cannot be total on values; declare a partial function",
            relation);
      }
      parents.forEach(
          (sort, above) ->
              above
                  .prepend(sort)
                  .forEach(
                      named ->
                          checkArgument(
                              sorts.contains(named),
                              "%s cannot extend %s: %s is no sort",
                              sort,
                              above.mkString(", "),
                              named)));
      fields.forEach(
          (sort, named) ->
              checkArgument(
                  relations.exists(
                      relation ->
                          relation.isSort()
                              && relation.name().equals(sort)
                              && relation.arity() == named.size() + 1),
                  "%s is no sort with %s fields",
                  sort,
                  named.size()));
      Signature signature = new Signature(this);
      for (Relation relation : signature.descriptions) {
        checkArgument(
            !relation.isSort()
                && sorts.contains(relation.columns().head())
                && valueSorts.containsAll(relation.columns().tail()),
            "%s is no description: it must go from an element to values",
            relation);
      }
      return signature;
    }
  }
}
