package dev.poim.sparql;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.laws.Laws;
import dev.poim.rules.Poim;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Variable;
import io.vavr.collection.Vector;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Datasets obey the laws of a POIM category. */
class DatasetLawsTest {

  @TestFactory
  Stream<DynamicTest> datasetsAreACategory() {
    var category = Dataset.category();
    return Laws.of(
            category,
            category.samples(Vector.of(new Iri("urn:a"), Blank.labelled("b"), Variable.named("x"))))
        .withCalculi(Poim.in(category).calculi())
        .all()
        .toJavaStream()
        .map(law -> dynamicTest(law.name(), law::check));
  }
}
