package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.poim.structures.internal.terms.Operations;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Two ways from an element of a sort that must lead to the same place.
 *
 * @param sort the sort whose elements it holds for
 * @param variable what its text calls such an element
 * @param left the fields and functions of one side, the innermost first
 * @param right those of the other side
 */
public record Equation(String sort, String variable, Seq<String> left, Seq<String> right) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

  /** The equation for each sort at which both sides make sense. */
  static Seq<Equation> parse(String text, Signature signature) {
    Seq<Seq<String>> sides =
        Vector.ofAll(Splitter.on('=').split(text))
            .map(
                side ->
                    Vector.ofAll(NAME.matcher(side).results().map(MatchResult::group)).reverse());
    checkArgument(
        sides.size() == 2 && sides.forAll(side -> !side.isEmpty()),
        "%s is no equation such as src(inv(e)) = tgt(e)",
        text);
    String variable = sides.get(0).head();
    checkArgument(
        variable.equals(sides.get(1).head()), "both sides of %s must have the same variable", text);
    Seq<Equation> readings =
        signature
            .relations()
            .filter(Relation::isSort)
            .map(
                sort ->
                    new Equation(sort.name(), variable, sides.get(0).tail(), sides.get(1).tail()));
    checkArgument(
        readings.forAll(
            reading ->
                reading
                    .toString()
                    .replace(" ", "")
                    .equals(CharMatcher.whitespace().removeFrom(text))),
        "%s is no equation such as src(inv(e)) = tgt(e)",
        text);
    Operations operations = new Operations(signature);
    for (String name : sides.flatMap(Seq::tail)) {
      checkArgument(
          operations.declares(name), "%s in %s is no field and no total function", name, text);
    }
    checkArgument(!sides.flatMap(Seq::tail).isEmpty(), "%s says nothing", text);
    Seq<Equation> typed = readings.filter(reading -> reading.ends(operations).size() == 2);
    checkArgument(
        !typed.isEmpty(), "in %s, no sort of %s fits all the fields and functions", text, variable);
    Seq<Equation> fitting =
        typed.filter(
            reading ->
                signature.overlap(
                    reading.ends(operations).get(0), reading.ends(operations).get(1)));
    checkArgument(
        !fitting.isEmpty(),
        "in %s, the left side is of sort %s and the right of sort %s",
        text,
        typed.head().ends(operations).get(0),
        typed.head().ends(operations).get(1));
    return fitting.filter(
        reading ->
            !fitting.exists(other -> signature.supersorts(reading.sort).contains(other.sort)));
  }

  /** The sort of each side that has one. */
  private Seq<String> ends(Operations operations) {
    return Vector.of(left, right)
        .flatMap(
            side ->
                operations.path(sort, side).map(path -> path.isEmpty() ? sort : path.last().to()));
  }

  /** As in {@code src(inv(e)) = tgt(e)}. */
  @Override
  public String toString() {
    return Vector.of(left, right)
        .map(side -> side.foldLeft(variable, (term, name) -> name + "(" + term + ")"))
        .mkString(" = ");
  }
}
