package dev.poim.structures.internal.rewrite;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.poim.structures.Expression;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a rule and its inner rules do, over one row of numbered slots. An inner rule shares the
 * slots of the elements that it has from an outer one.
 */
public final class Script<A> {
  /** How a slot gets its element. */
  public enum Role {
    CONSTANT,
    /** A value that the match binds, which is put in before the step. */
    PARAMETER,
    MATCHED,
    NEW,
    COMPUTED
  }

  /**
   * One element of the pictures. Where the match gives it, {@code position} is its place in its
   * pattern.
   */
  public record Slot<A>(A name, Role role, int position) {}

  /** A fact over slots. */
  public record Atom(int relation, IntArrayList slots) {}

  /** One rule. It lists only what no outer rule does already. */
  public static final class Part<A> {
    public final IntArrayList own = new IntArrayList();
    public final List<Atom> kept = new ArrayList<>();
    public final List<Atom> deleted = new ArrayList<>();
    public final List<Atom> created = new ArrayList<>();
    public final List<Atom> dropped = new ArrayList<>();
    public final IntLinkedOpenHashSet deletedSlots = new IntLinkedOpenHashSet();

    /** Pairs of slots, one after another. */
    public final IntArrayList merges = new IntArrayList();

    public final IntArrayList clones = new IntArrayList();

    /** In the order of the computed slots among {@link #own}. */
    public final List<Expression<A>> expressions = new ArrayList<>();

    public final List<Part<A>> inner = new ArrayList<>();
  }

  public final List<Slot<A>> slots = new ArrayList<>();
  public final List<Part<A>> parts = new ArrayList<>();
  private final Signature signature;
  private final Predicate<A> isFixed;
  private final Map<A, Integer> constants = new HashMap<>();

  /**
   * Do its subsorts and descriptions go with a deleted element? They do in an edit, but not in a
   * span.
   */
  public final boolean takesBelongings;

  private Script(Signature signature, Predicate<A> isFixed, boolean takesBelongings) {
    this.signature = signature;
    this.isFixed = isFixed;
    this.takesBelongings = takesBelongings;
  }

  public static <A> Script<A> of(Actions<A> actions, Predicate<A> isFixed) {
    Script<A> script = new Script<>(actions.before().signature(), isFixed, true);
    script.add(actions, Map.of(), Map.of(), Set.of(), Set.of());
    return script;
  }

  /** None unless both arrows are embeddings. */
  public static <A> Option<Script<A>> ofSpan(
      Arrow<A> left, Arrow<A> r, Store<A> pattern, Fixed<A> fixed) {
    Arrow<A> l = left.to(pattern);
    if (!Embeddings.isEmbedding(l, fixed) || !Embeddings.isEmbedding(r, fixed)) {
      return Option.none();
    }
    Script<A> script = new Script<>(pattern.signature(), fixed::contains, false);
    Part<A> part = new Part<>();
    script.parts.add(part);
    Map<A, Integer> inLeft = new HashMap<>();
    Map<A, Integer> inRight = new HashMap<>();
    Store<A> kept = Embeddings.image(l);
    Store<A> right = r.target();
    for (int id : pattern.elements()) {
      A name = pattern.dictionary().decode(id);
      if (script.name(part, inLeft, new Slot<>(name, Role.MATCHED, pattern.position(id)))
          && !kept.contains(id)) {
        part.deletedSlots.add(script.slotOf(inLeft, name));
      }
    }
    for (int id : l.source().elements()) {
      inRight.put(
          right.dictionary().decode(r.apply(id)),
          script.slotOf(inLeft, pattern.dictionary().decode(l.apply(id))));
    }
    Arrays.stream(right.elements())
        .forEach(
            id ->
                script.name(
                    part, inRight, new Slot<>(right.dictionary().decode(id), Role.NEW, -1)));
    script.addAtoms(kept, inLeft, part.kept);
    script.addAtoms(pattern.minus(kept), inLeft, part.deleted);
    script.addAtoms(right.minus(Embeddings.image(r)), inRight, part.created);
    return Option.some(script);
  }

  private void addAtoms(Store<A> facts, Map<A, Integer> names, List<Atom> into) {
    IntStream.range(0, facts.relations())
        .forEach(
            relation ->
                facts
                    .table(relation)
                    .rows()
                    .forEach(row -> into.add(atom(facts.fact(relation, row), names))));
  }

  boolean clones() {
    return parts.stream().anyMatch(part -> !part.clones.isEmpty());
  }

  boolean deletes() {
    return parts.stream().anyMatch(part -> !part.deleted.isEmpty());
  }

  public Part<A> root() {
    return parts.get(0);
  }

  /**
   * Adds a rule.
   *
   * @param matched the slots of the elements that the outer pattern gives
   * @param made those of the elements that the outer rules make
   * @param read the facts of the outer patterns
   * @param gone those of them that the outer rules delete
   */
  private Part<A> add(
      Actions<A> actions,
      Map<A, Integer> matched,
      Map<A, Integer> made,
      Set<Atom> read,
      Set<Atom> gone) {
    Part<A> part = new Part<>();
    parts.add(part);
    Structure<A> before = actions.before();
    Structure<A> after = actions.after();
    Set<A> members = new HashSet<>();
    signature
        .relations()
        .filter(Relation::isSort)
        .forEach(sort -> before.facts(sort.name()).forEach(fact -> members.add(fact.get(0))));
    Map<A, Integer> names = new HashMap<>(matched);
    List<A> elements = before.elements();
    for (int position = 0; position < elements.size(); position++) {
      A name = elements.get(position);
      Role role =
          members.contains(name) || actions.deletedValues().contains(name)
              ? Role.MATCHED
              : Role.PARAMETER;
      name(part, names, new Slot<>(name, role, position));
      if (role == Role.MATCHED && !after.hasElement(name)) {
        part.deletedSlots.add(slotOf(names, name));
      }
    }
    Map<A, Integer> allMade = new HashMap<>(made);
    made.forEach(names::putIfAbsent);
    for (A name : after.elements()) {
      Expression<A> expression = actions.computed().get(name);
      if (expression != null) {
        names.remove(name);
        part.expressions.add(expression);
      }
      if (name(part, names, new Slot<>(name, expression == null ? Role.NEW : Role.COMPUTED, -1))) {
        allMade.put(name, slotOf(names, name));
      }
    }
    Set<Atom> allRead = new HashSet<>(read);
    Set<Atom> allGone = new HashSet<>(gone);
    for (Fact<A> fact : before.facts()) {
      Atom atom = atom(fact, names);
      boolean isNew = allRead.add(atom);
      if (after.contains(fact) ? isNew : allGone.add(atom)) {
        (after.contains(fact) ? part.kept : part.deleted).add(atom);
      }
    }
    Vector.ofAll(after.facts())
        .filter(fact -> !before.contains(fact))
        .appendAll(actions.forced())
        .forEach(fact -> part.created.add(atom(fact, names)));
    actions.dropped().forEach(fact -> part.dropped.add(atom(fact, names)));
    actions.merges().forEach(pair -> pair.forEach(name -> part.merges.add(slotOf(names, name))));
    actions.clones().forEach(pair -> pair.forEach(name -> part.clones.add(slotOf(names, name))));
    for (Actions.Inner<A> inner : actions.inner()) {
      Map<A, Integer> given = new HashMap<>();
      elements.forEach(
          name -> given.putIfAbsent(inner.extension().apply(name), slotOf(names, name)));
      given.keySet().removeIf(isFixed);
      part.inner.add(add(inner.actions(), given, allMade, allRead, allGone));
    }
    return part;
  }

  /** Tells whether the element needed a slot of its own. */
  private boolean name(Part<A> part, Map<A, Integer> names, Slot<A> slot) {
    if (isFixed.test(slot.name)) {
      names.put(
          slot.name,
          constants.computeIfAbsent(
              slot.name, name -> append(new Slot<>(name, Role.CONSTANT, -1))));
    } else if (!names.containsKey(slot.name)) {
      names.put(slot.name, append(slot));
      return part.own.add(slots.size() - 1);
    }
    return false;
  }

  private int append(Slot<A> slot) {
    slots.add(slot);
    return slots.size() - 1;
  }

  private int slotOf(Map<A, Integer> names, A name) {
    return requireNonNull(names.get(name));
  }

  private Atom atom(Fact<A> fact, Map<A, Integer> names) {
    return new Atom(
        signature.relations().indexOf(signature.relation(fact.relation())),
        IntArrayList.wrap(
            Ints.toArray(fact.arguments().map(name -> slotOf(names, name)).asJava())));
  }
}
