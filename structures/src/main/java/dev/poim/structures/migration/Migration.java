package dev.poim.structures.migration;

import com.google.common.base.Suppliers;
import com.google.common.collect.SetMultimap;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** What a {@link ModelMapping} has made, and where each of its facts came from. */
public final class Migration<A> {
  private final Structure<A> result;
  private final Supplier<SetMultimap<Fact<A>, Origin<A>>> origins;
  private final Option<Migration<A>> earlier;

  /**
   * A reason for a fact.
   *
   * @param rule its name
   * @param match of its pattern
   */
  public record Origin<A>(String rule, Homomorphism<A> match) {}

  Migration(
      Structure<A> result,
      Supplier<SetMultimap<Fact<A>, Origin<A>>> origins,
      Option<Migration<A>> earlier) {
    this.result = result;
    this.origins = Suppliers.memoize(origins::get);
    this.earlier = earlier;
  }

  /** The structure in the target model. */
  public Structure<A> result() {
    return result;
  }

  /**
   * Every rule and match that makes a fact; none if the result lacks it. The first call goes
   * through all the matches.
   */
  public Seq<Origin<A>> origins(Fact<A> fact) {
    return Vector.ofAll(origins.get().get(fact));
  }

  /** Where the mapping has several stages, the one whose result the matches lie in. */
  public Option<Migration<A>> earlier() {
    return earlier;
  }
}
