package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.Adjunction;
import dev.poim.category.Category;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.laws.AdjunctionLaws;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.migration.Migration;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.migration.SignatureMap;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MigrationTest {
  private static final String MODEL =
      "model m { sort N  relation e(N, N)  relation a(N)  relation n(N, int) }";
  private static final List<String> RULES =
      List.of(
          "match { e(x, y) } create { e(@u(x), @u(y)) }",
          "match { e(x, y) } create { e(@u(x), k) e(k, @v(y)) }",
          "match { e(x, y) e(y, z) where x != z } create { e(x, z) }",
          "match { a(x) } create { a(@u(x)) n(@u(x), 1) }",
          "match { n(x, i) where i < 3 } create { n(@v(x), i + 1) a(@w(i)) }",
          "match { n(x, 1) a(x) } create { e(@c(), @u(@v(x))) }",
          "match { n(x, i) n(y, i) } create { e(@u(x), @u(y)) }",
          "match { N(x) unless { a(x) } } create { n(@u(x), count { e(x, y) }) }");

  private static RewritingSystem example(String name) {
    return RewritingSystem.read(Examples.path(name));
  }

  private static RewritingSystem randomSystem(Random random) {
    return RewritingSystem.parse(
        MODEL
            + Vector.fill(
                    3,
                    () ->
                        "e(v%d, v%d) a(v%d) n(v%d, %d)"
                            .formatted(random.ints(5, 0, 4).boxed().toArray()))
                .mkString("graph start {", " ", "}")
            + Vector.of("f", "g")
                .map(
                    name ->
                        Vector.fill(
                                3, () -> "rule {" + RULES.get(random.nextInt(RULES.size())) + "}")
                            .mkString("mapping " + name + " from m to m {", " ", "}"))
                .mkString());
  }

  @Test
  void theThreeCalculiAgreeAndEveryFactIsTraced() {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      RewritingSystem system = randomSystem(random);
      for (Calculus calculus : Calculus.values()) {
        Migration<Element> made =
            system
                .mapping("f")
                .result(
                    system.start().structure(), category -> Poim.in(category).evaluator(calculus))
                .get();

        assertThat(system.graph(made.result()).isIsomorphicTo(system.migrate("f", system.start())))
            .isTrue();
        assertThat(made.result().facts()).allMatch(fact -> !made.origins(fact).isEmpty());
      }
    }
  }

  @Test
  void aCompositeIsOneMappingAfterTheOther() {
    Random random = new Random(2);
    int unfolded = 0;
    for (int trial = 0; trial < 60; trial++) {
      RewritingSystem system = randomSystem(random);
      ModelMapping<Element> both = system.mapping("f").andThen(system.mapping("g"));
      unfolded += both.stages() == 1 ? 1 : 0;

      assertThat(
              system
                  .graph(both.run(system.start().structure()).result())
                  .isIsomorphicTo(system.migrate("g", system.migrate("f", system.start()))))
          .as("trial " + trial)
          .isTrue();
    }
    assertThat(unfolded).isBetween(30, 59);
  }

  @Test
  void classesBecomeTablesWithWhatTheyInherit() {
    RewritingSystem system = example("classes-to-tables");
    Migration<Element> made = system.mapping("toTables").run(system.start().structure());

    assertThat(
            system
                .graph(made.result())
                .isIsomorphicTo(
                    system.parseGraph(
                        """
        Table(i, "Item") Table(b, "Book") Table(a, "Atlas") Column(c1, i, "price", "decimal") Column(c2, b, "price", "decimal")
        Column(c3, a, "price", "decimal") Column(c4, b, "isbn", "string") Column(c5, a, "isbn", "string") Column(c6, a, "scale", "integer")""")))
        .isTrue();
    assertThat(
            made.result().facts("Column").stream()
                .filter(column -> column.get(2).equals(Value.of("scale")))
                .flatMap(column -> made.origins(column).toJavaStream()))
        .singleElement()
        .matches(
            origin ->
                origin.rule().equals("column")
                    && origin.match().apply(Local.named("c")).equals(Local.named("atlas")));
  }

  @ParameterizedTest
  @EnumSource(Calculus.class)
  void aFieldThatIsLeftOutIsOneElementAndTwoValuesAreAConflict(Calculus calculus) {
    RewritingSystem system =
        RewritingSystem.parse(
            MODEL
                + """
                model shop { sort Owner  sort Shop(owner: Owner, size: int)  relation near(Shop, Shop) }
                graph start of m { e(x, y) e(x, z) n(x, 1) n(y, 2) n(z, 2) }
                graph torn of m { n(x, 1) n(x, 2) }
                graph wanted of shop { Shop(x, p, 1) Shop(y, q, 2) Shop(z, r, 2) near(x, y) near(x, z) }
                mapping f from m to shop {
                  rule { match { e(x, y) } create { near(@shop(x), @shop(y)) } }
                  rule { match { n(x, i) } create { size(@shop(x), i) } }
                }""");
    Function<String, Either<Obstruction, Migration<Element>>> from =
        name ->
            system
                .mapping("f")
                .result(
                    system.graph(name).structure(),
                    category -> Poim.in(category).evaluator(calculus));
    assertThat(
            system.graph(from.apply("start").get().result()).isIsomorphicTo(system.graph("wanted")))
        .isTrue();
    assertThat(from.apply("torn").getLeft().toString()).contains("both 1 and 2");
  }

  @Test
  void aTermIsOneElementAcrossSubsorts() {
    RewritingSystem system =
        RewritingSystem.parse(
            MODEL
                + """
        model zoo { sort Animal  sort Dog extends Animal  sort Cage } graph start of zoo { Dog(rex) Animal(tom) Cage(k) }
        mapping f from zoo to m { rule { match { Dog(x) } create { a(@u(x)) } } rule { match { Animal(x) } create { n(@u(x), 1) } } rule { match { Cage(x) } create { N(@u(x)) } } }""");

    assertThat(
            system
                .migrate("f", system.start())
                .isIsomorphicTo(system.parseGraph("a(p) n(p, 1) n(q, 1) N(r)")))
        .isTrue();
  }

  @Test
  void sigmaGivesTheUnderlyingGraphAndTheFreeSymmetricOne() {
    RewritingSystem system = example("functors");
    Structure<Element> underlying = system.functor("underlying").sigma(system.start().structure());
    Structure<Element> symmetric =
        system.functor("symmetrise").sigma(system.graph("path").structure());

    assertThat(underlying.facts("Edge").stream().map(Fact::toString))
        .containsExactlyInAnyOrder("Edge(i, a, join)", "Edge(j, b, join)", "Edge(o, join, c)");
    assertThat(
            system.functor("symmetrise").delta(symmetric).facts("Edge").stream()
                .map(edge -> edge.arguments().tail().mkString()))
        .containsExactlyInAnyOrder("ab", "ba", "bc", "cb");
  }

  @Test
  void sigmaIsLeftAdjointToDelta() {
    RewritingSystem system =
        RewritingSystem.parse(
            """
        model graphs { sort Node  sort Edge(from: Node, to: Node)  partial weight(Node): int }
        model pairs { sort A  sort B(at: A)  partial weight(A): int  partial height(A): int }
        model loops { sort Node  function next(Node): Node  equation next(next(x)) = x  partial weight(Node): int }
        functor fold from pairs to graphs { A -> Node  B -> Edge  at -> to  height -> weight }
        functor walk from graphs to loops { Edge -> Node  from -> ()  to -> next }""");
    List<DataModel> models = system.models();

    AdjunctionLaws.of(system.functor("fold"), models.get(1).samples(), models.get(0).samples())
        .check();
    AdjunctionLaws.of(system.functor("walk"), models.get(0).samples(), models.get(2).samples())
        .check();
  }

  @Test
  void theLawsFindALeftAdjointThatIsNotFree() {
    RewritingSystem system = RewritingSystem.parse(MODEL + "functor same from m to m { }");
    SignatureMap<Element> same = system.functor("same");
    DataModel model = system.models().get(0);
    var padded =
        new Adjunction<
            Structure<Element>,
            Homomorphism<Element>,
            Structure<Element>,
            Homomorphism<Element>>() {
          @Override
          public Category<Structure<Element>, Homomorphism<Element>> first() {
            return same.first();
          }

          @Override
          public Category<Structure<Element>, Homomorphism<Element>> second() {
            return same.second();
          }

          @Override
          public Structure<Element> right(Structure<Element> object) {
            return object;
          }

          @Override
          public Homomorphism<Element> rightArrow(Homomorphism<Element> arrow) {
            return arrow;
          }

          @Override
          public Either<Obstruction, Free<Homomorphism<Element>, Structure<Element>>> left(
              Structure<Element> object) {
            Structure<Element> more = object.toBuilder().add("N", Local.named("extra")).build();
            return Either.right(new Free<>(more, same.first().inclusion(object, more)));
          }
        };
    assertThatThrownBy(AdjunctionLaws.of(padded, model.samples(), model.samples())::check)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("LX → Y");
  }

  @Test
  void anInfiniteSigmaEndsAtTheLimit() {
    RewritingSystem system =
        RewritingSystem.parse(
            "model s { sort N } model t { sort N  function next(N): N } functor f from s to t { } graph start of s { N(zero) }");

    assertThatThrownBy(() -> system.functor("f").withMaxSize(500).sigma(system.start().structure()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("infinite", "500");
  }

  @Test
  void aFunctorMustKeepTheEquations() {
    assertThatThrownBy(
            () ->
                RewritingSystem.parse(
                    """
        model s { sort N  function f(N): N  equation f(x) = x } model t { sort N  function f(N): N  equation f(f(x)) = x } functor bad from s to t { }"""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("do not follow");
  }
}
