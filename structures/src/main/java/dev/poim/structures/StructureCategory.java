package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Complement;
import dev.poim.category.Condition;
import dev.poim.category.Coproduct;
import dev.poim.category.Cospan;
import dev.poim.category.Evaluator;
import dev.poim.category.Image;
import dev.poim.category.Images;
import dev.poim.category.IncrementalMatching;
import dev.poim.category.Isomorphism;
import dev.poim.category.Isomorphisms;
import dev.poim.category.MatchChange;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pullback;
import dev.poim.category.Pushout;
import dev.poim.category.Samples;
import dev.poim.category.Saturable;
import dev.poim.category.Span;
import dev.poim.category.inplace.PackedStates;
import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Workspace;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outlining;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.colimit.Instantiation;
import dev.poim.structures.internal.colimit.Parts;
import dev.poim.structures.internal.colimit.Square;
import dev.poim.structures.internal.colimit.Sum;
import dev.poim.structures.internal.core.Folding;
import dev.poim.structures.internal.iso.CanonicalForm;
import dev.poim.structures.internal.iso.Comparison;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.packed.StructurePacker;
import dev.poim.structures.internal.rewrite.Cloning;
import dev.poim.structures.internal.rewrite.Deletion;
import dev.poim.structures.internal.rewrite.Pairing;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.working.StructureWorkspace;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The structures over a signature, with the homomorphisms that fix a set C of attributes.
 *
 * <p>Each method refuses an object or a morphism of another category with an {@link
 * IllegalArgumentException}. Costs are near-linear in the size of the arguments unless a method
 * says otherwise.
 *
 * @param <A> the attributes
 * @param <S> the model's view of a structure
 */
public final class StructureCategory<A, S extends Structure<A>>
    implements PackedStates<S, Homomorphism<A>>,
        IncrementalMatching<S, Homomorphism<A>>,
        AnalysableCategory<S, Homomorphism<A>>,
        Saturable<S, Homomorphism<A>>,
        CanonicalForms<S, Homomorphism<A>>,
        Isomorphisms<S, Homomorphism<A>>,
        Evaluator<S, Homomorphism<A>> {
  final Membership<A> members;
  private final Function<Structure<A>, S> view;

  private StructureCategory(Membership<A> members, Function<Structure<A>, S> view) {
    this.members = members;
    this.view = view;
  }

  /**
   * The category of all structures over a signature.
   *
   * @param fixed the set C. With each movable attribute, endlessly many of the supply's attributes
   *     of its kind must be movable
   */
  public static <A> StructureCategory<A, Structure<A>> of(
      Signature signature, Attributes<A> attributes, Predicate<? super A> fixed) {
    return new StructureCategory<>(
        new Membership<>(
            Store.empty(signature, Dictionary.empty(attributes)), Fixed.of(fixed), null),
        structure -> structure);
  }

  /** The same category, with its objects seen through a subclass of {@link Structure}. */
  public <T extends Structure<A>> StructureCategory<A, T> viewedAs(Function<Structure<A>, T> view) {
    return new StructureCategory<>(members, view);
  }

  /**
   * The full subcategory of the objects whose attributes all pass a test, such as "no variable".
   */
  public StructureCategory<A, S> restrictedTo(Predicate<? super A> admitted) {
    return new StructureCategory<>(members.admitting(admitted), view);
  }

  /** The signature of the objects. */
  public Signature signature() {
    return members.empty.signature();
  }

  /** Is the attribute in C? */
  public boolean isFixed(A attribute) {
    return members.fixed.contains(attribute);
  }

  /** The initial object. Its {@code toBuilder()} starts any other. */
  public S empty() {
    return object(members.empty);
  }

  /**
   * Some facts, as an object of this category. It copies nothing.
   *
   * @throws IllegalArgumentException if they are of another model
   */
  public S object(Structure<A> facts) {
    return object(members.store(facts));
  }

  /**
   * The morphism that acts on the elements as {@code map} does.
   *
   * @throws IllegalArgumentException if it moves a fixed element, or sends a fact to one that the
   *     target lacks
   */
  public Homomorphism<A> morphism(S source, S target, Function<? super A, ? extends A> map) {
    return members.checkedMorphism(source, target, map);
  }

  /** The morphism that moves the listed elements, all of the source, and leaves the others. */
  public Homomorphism<A> morphism(S source, S target, Map<? extends A, ? extends A> moved) {
    moved
        .keySet()
        .forEach(
            element ->
                checkArgument(
                    source.hasElement(element), "%s is not in the morphism's source", element));
    Map<A, A> images = new HashMap<>(moved);
    return morphism(source, target, element -> images.getOrDefault(element, element));
  }

  /** The morphism that sends each element of {@code part} to itself in {@code whole}. */
  public Homomorphism<A> inclusion(S part, S whole) {
    return morphism(part, whole, element -> element);
  }

  /**
   * The facts of both, with no renaming. It shares the storage of {@code first}.
   *
   * @throws IllegalArgumentException if together they are ill-formed
   */
  public S union(S first, S second) {
    return object(WellFormed.complete(members.store(first).union(members.store(second))));
  }

  /**
   * The facts that both have, with no renaming. It costs a search for each fact of {@code first}.
   */
  public S intersection(S first, S second) {
    return object(WellFormed.complete(members.store(first).intersection(members.store(second))));
  }

  @Override
  public S source(Homomorphism<A> f) {
    return object(f.arrow().source());
  }

  @Override
  public S target(Homomorphism<A> f) {
    return object(f.arrow().target());
  }

  @Override
  public Homomorphism<A> identity(S object) {
    Store<A> store = members.store(object);
    return members.morphism(Arrow.inclusion(store, store));
  }

  @Override
  public Homomorphism<A> andThen(Homomorphism<A> f, Homomorphism<A> g) {
    checkArgument(
        f.arrow().target().equals(g.arrow().source()),
        "the second morphism does not start where the first ends: the first ends in %s, and the second starts from %s",
        f.target(),
        g.source());
    Interruption.check();
    return members.morphism(members.arrow(f).andThen(members.arrow(g)));
  }

  /** {@inheritDoc} An element keeps its name unless an earlier part has taken it. */
  @Override
  public Either<Obstruction, Coproduct<S, Homomorphism<A>>> coproduct(Seq<S> parts) {
    return Sum.of(parts.toJavaStream().map(members::store).toList(), members.empty, members.fixed)
        .map(
            sum ->
                Coproduct.of(
                    this,
                    parts,
                    object(sum.object()),
                    index -> members.morphism(sum.injection(index)),
                    (target, legs) ->
                        members.morphism(
                            sum.copair(
                                members.store(target), legs.iterator().map(members::arrow)))));
  }

  /**
   * {@inheritDoc} It costs the size of B and what it touches in C. The elements of C keep their
   * names unless they are merged, and the other elements of B get new ones.
   */
  @Override
  public Either<Obstruction, Pushout<S, Homomorphism<A>>> pushout(
      Homomorphism<A> f, Homomorphism<A> g) {
    checkArgument(
        f.arrow().source().equals(g.arrow().source()),
        "the two morphisms of a span must start from the same object, not from %s and %s",
        f.source(),
        g.source());
    return Square.pushout(members.arrow(f), members.arrow(g), members.fixed)
        .map(
            square ->
                Pushout.of(
                    this,
                    f,
                    g,
                    members.morphism(square.first()),
                    members.morphism(square.second()),
                    (fromB, fromC) ->
                        members.morphism(
                            square.mediate(members.arrow(fromB), members.arrow(fromC)))));
  }

  /** {@inheritDoc} It costs the size of the source, and its embedding is an inclusion. */
  @Override
  public Image<S, Homomorphism<A>> image(Homomorphism<A> f) {
    Arrow<A> arrow = members.arrow(f);
    return factor(this, arrow, Embeddings.image(arrow));
  }

  Image<S, Homomorphism<A>> factor(
      Images<S, Homomorphism<A>> owner, Arrow<A> arrow, Store<A> image) {
    return Image.of(
        owner,
        members.morphism(new Arrow<>(arrow.source(), image, arrow.mapping())),
        members.morphism(Arrow.inclusion(image, arrow.target())));
  }

  /**
   * The same category with full images, which also keep the {@link Signature#descriptions()} of
   * their elements. Its embeddings are those that leave out no such fact.
   */
  public PoimCategory<S, Homomorphism<A>> withFullImages() {
    return new FullImages<>(this);
  }

  @Override
  public boolean isEmbedding(Homomorphism<A> f) {
    return Embeddings.isEmbedding(members.arrow(f), members.fixed);
  }

  @Override
  public Option<Homomorphism<A>> corestrict(Homomorphism<A> f, Homomorphism<A> embedding) {
    checkArgument(isEmbedding(embedding), "%s is not an embedding", embedding);
    checkArgument(
        f.arrow().target().equals(embedding.arrow().target()),
        "the two morphisms must end in the same object, not in %s and %s",
        f.target(),
        embedding.target());
    return Embeddings.corestrict(members.arrow(f), embedding.arrow()).map(members::morphism);
  }

  /** {@inheritDoc} The search is a worst-case-optimal join. */
  @Override
  public Matches<Homomorphism<A>> matches(S pattern, S data) {
    return matches(pattern, data, Condition.always());
  }

  /**
   * {@inheritDoc} Each part of the condition is tested as soon as the elements that it reads are
   * bound.
   */
  @Override
  public Matches<Homomorphism<A>> matches(S pattern, S data, Condition<Homomorphism<A>> condition) {
    return JoinMatches.of(members.store(pattern), members.store(data), members, condition);
  }

  @Override
  public Matches<Homomorphism<A>> extensions(Homomorphism<A> a, Homomorphism<A> match) {
    return JoinMatches.extending(members, a, match, Condition.always());
  }

  /**
   * {@inheritDoc} Here the {@link Signature#edges()} are the edges, and two values may coincide in
   * an injective match unless the signature has only values.
   */
  @Override
  public boolean isOfMode(Homomorphism<A> match, MatchMode mode) {
    return Modes.holds(members.arrow(match), mode);
  }

  @Override
  public Matches<Homomorphism<A>> newMatches(
      S pattern, Homomorphism<A> growth, Condition<Homomorphism<A>> condition) {
    return JoinMatches.since(members, members.store(pattern), members.arrow(growth), condition);
  }

  /**
   * Plans a search to be run many times.
   *
   * @param given the movable elements of the pattern that each run gives values for
   * @param wanted the elements whose images can be read
   */
  public PreparedSearch<A> prepare(
      S pattern, S data, Condition<Homomorphism<A>> condition, Seq<A> given, Seq<A> wanted) {
    return PreparedSearch.of(
        members.store(pattern), members.store(data), members, condition, given, wanted);
  }

  /**
   * The table of the matches.
   *
   * @param elements for each column, the element of the pattern whose image it holds, or none for
   *     nulls
   */
  public Projection<A> project(
      S pattern,
      S data,
      Condition<Homomorphism<A>> condition,
      Seq<String> columns,
      Seq<Option<A>> elements) {
    return new Projection<>(
        members.store(pattern), members.store(data), members, condition, columns, elements);
  }

  /** The plan of the search for a pattern. */
  public SearchOrder<A> searchOrder(S pattern, S data) {
    return new SearchOrder<>(members.store(pattern), members.store(data), members.fixed);
  }

  @Override
  public StructureCategory<A, S> alsoFixing(S object) {
    return fixing(members.fixed.plus(members.store(object)));
  }

  StructureCategory<A, S> fixing(Fixed<A> fixed) {
    return new StructureCategory<>(members.fixing(fixed), view);
  }

  /** {@inheritDoc} Only the shared elements are renamed. */
  @Override
  public Isomorphism<Homomorphism<A>> renameApart(S object, S other) {
    return withInverse(
        Embeddings.renameApart(members.store(object), members.store(other), members.fixed));
  }

  /**
   * {@inheritDoc} It is near-linear where colour refinement tells most elements apart, and at least
   * quadratic on regular structures with few symmetries.
   */
  @Override
  public Either<Obstruction, Isomorphism<Homomorphism<A>>> isomorphism(S first, S second) {
    return Comparison.isomorphism(members.store(first), members.store(second), members.fixed)
        .map(this::withInverse);
  }

  /** The core. At worst it is exponential in the largest connected group of movable elements. */
  public Core<S, A> core(S object) {
    Arrow<A> retraction = Folding.retraction(members.store(object), members.fixed);
    return new Core<>(
        object(retraction.target()),
        members.morphism(retraction),
        members.morphism(Arrow.inclusion(retraction.target(), retraction.source())));
  }

  @Override
  public Either<Obstruction, S> evaluate(
      Cospan<S, Homomorphism<A>> rule, S data, Matches<Homomorphism<A>> matches) {
    return DirectCalculus.run(
            members, rule.left(), rule.right(), data, matches, Instantiation.Goal.IMAGE)
        .map(made -> object(made.target()));
  }

  @Override
  public Either<Obstruction, Homomorphism<A>> pushoutAll(
      Homomorphism<A> l, S data, Matches<Homomorphism<A>> matches) {
    return DirectCalculus.run(members, l, l, data, matches, Instantiation.Goal.PUSHOUT)
        .map(members::morphism);
  }

  @Override
  public long size(S object) {
    return object.size();
  }

  @Override
  public Seq<Homomorphism<A>> facts(S object) {
    return Vector.ofAll(Parts.ofEachFact(members.store(object)))
        .map(part -> members.morphism(Arrow.inclusion(part, object.store())));
  }

  /**
   * The inclusion of the least part of {@code whole} that holds some of its facts.
   *
   * @throws IllegalArgumentException if it lacks one of them
   */
  public Homomorphism<A> partWith(S whole, Iterable<Fact<A>> facts) {
    return members.morphism(
        Arrow.inclusion(Parts.generated(whole.select(facts), members.store(whole)), whole.store()));
  }

  /** {@inheritDoc} Where {@code g} is an inclusion it costs the size of B. */
  @Override
  public Pullback<S, Homomorphism<A>> pullback(Homomorphism<A> f, Homomorphism<A> g) {
    checkArgument(
        f.arrow().target().equals(g.arrow().target()),
        "the two morphisms must end in the same object, not in %s and %s",
        f.target(),
        g.target());
    Pairing<A> pairs = Pairing.of(members.arrow(f), members.arrow(g), members.fixed);
    return Pullback.of(
        this,
        f,
        g,
        members.morphism(pairs.first()),
        members.morphism(pairs.second()),
        (toB, toC) -> members.morphism(pairs.mediate(members.arrow(toB), members.arrow(toC))));
  }

  /** {@inheritDoc} It costs what it touches in G. */
  @Override
  public Either<Obstruction, Complement<Homomorphism<A>>> minimalPushoutComplement(
      Homomorphism<A> l, Homomorphism<A> match) {
    return deletion(l, match).minimalComplement(members.fixed).map(this::complement);
  }

  /**
   * {@inheritDoc} It costs what it touches in G. Only elements of sorts are deleted in context or
   * cloned, since a value exists only in its facts.
   */
  @Override
  public Either<Obstruction, Complement<Homomorphism<A>>> finalPullbackComplement(
      Homomorphism<A> l, Homomorphism<A> match) {
    return Cloning.complement(deletion(l, match), members.fixed).map(this::complement);
  }

  @Override
  public Remainder<Homomorphism<A>> remainder(Homomorphism<A> l, Homomorphism<A> match) {
    Deletion<A> deletion = deletion(l, match);
    return new Remainder<>(
        members.morphism(Arrow.inclusion(deletion.remainder(), match.arrow().target())),
        deletion.obstruction());
  }

  /**
   * The rewriting rule that turns a match of {@code before} into {@code after}.
   *
   * @throws IllegalArgumentException if an element that stays would change a field
   */
  public Edit<A, S> edit(S before, S after) {
    return Edit.of(this, object(before), object(after));
  }

  /**
   * {@inheritDoc} It costs the matches near what changed, unless the step touches a path of the
   * condition, or the condition has a test that may read anything.
   */
  @Override
  public MatchChange<Homomorphism<A>> matchChange(
      S pattern, Condition<Homomorphism<A>> condition, Span<S, Homomorphism<A>> step) {
    return MatchesNearChange.of(this, pattern, condition, step);
  }

  @Override
  public Workspace<S, Homomorphism<A>> workspace(S start) {
    return new StructureWorkspace<>(new CategoryHost<>(this, view), members.store(start));
  }

  @Override
  public Packer<S, Homomorphism<A>> packer(
      Workspace<S, Homomorphism<A>> workspace, boolean keepsNames) {
    return StructurePacker.of(new CategoryHost<>(this, view), workspace, keepsNames);
  }

  /** {@inheritDoc} Fixed attributes are told apart by their text, class and hash code. */
  @Override
  public Isomorphism<Homomorphism<A>> canonicalForm(S object) {
    return withInverse(CanonicalForm.of(members.store(object), members.fixed));
  }

  /** {@inheritDoc} The time from one overlap to the next is polynomial. */
  @Override
  public Matches<Overlap<Homomorphism<A>>> overlaps(Overlapping<S, Homomorphism<A>> sought) {
    return StructureOverlaps.of(members, sought).all();
  }

  @Override
  public Seq<Overlap<Homomorphism<A>>> finestOverlaps(
      Overlapping<S, Homomorphism<A>> sought, Predicate<Overlap<Homomorphism<A>>> test) {
    return StructureOverlaps.of(members, sought).finest(test);
  }

  @Override
  public Option<Outlining<S, Homomorphism<A>>> outlining() {
    return Option.some(new StructureOutlining<>(this));
  }

  /**
   * Small structures for {@code category-laws}, with a brute-force oracle.
   *
   * @param values what may stand where the signature asks for a value: a few fixed attributes, and
   *     a few movable ones if patterns may have them. The elements of sorts come from the supply
   */
  public Samples<S, Homomorphism<A>> samples(Seq<A> values) {
    return new StructureSamples<>(this, view, members.empty.dictionary().attributes(), values);
  }

  S object(Store<A> store) {
    return view.apply(new Structure<>(store));
  }

  private Isomorphism<Homomorphism<A>> withInverse(Arrow<A> forward) {
    return new Isomorphism<>(members.morphism(forward), members.morphism(forward.inverse()));
  }

  private Deletion<A> deletion(Homomorphism<A> l, Homomorphism<A> match) {
    checkArgument(
        l.arrow().target().equals(match.arrow().source()),
        "the match does not start where the rule's arrow ends: it starts from %s, and the arrow ends in %s",
        match.source(),
        l.target());
    return new Deletion<>(members.arrow(l), members.arrow(match));
  }

  private Complement<Homomorphism<A>> complement(Square<A> square) {
    return new Complement<>(members.morphism(square.first()), members.morphism(square.second()));
  }
}
