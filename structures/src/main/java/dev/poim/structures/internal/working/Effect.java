package dev.poim.structures.internal.working;

import com.google.common.primitives.Ints;
import dev.poim.category.inplace.Recipe;
import dev.poim.structures.Attributes;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.rewrite.Script.Role;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one copy of a rule does, in arrays. Its atoms are over the slots of the rule's script. */
final class Effect<A> {
  /** Pairs of a slot and the position in the pattern that fills it. */
  final int[] matched;

  /** Pairs of a slot and the kind of its new element. */
  final int[] made;

  final int[] computed;
  final List<Function<int[], A>> expressions;

  /** Its own elements of sorts that stay, and those that go, each with one of its sorts. */
  final int[] staying;

  final int[] going;
  final int[] goingSorts;

  /** Only those kept facts that some deleted one could fall on. */
  final Frame.Atom[] kept;

  /** The kept facts that hold a value which is matched, and so exists only in them. */
  final Frame.Atom[] fragile;

  final Frame.Atom[] deleted;
  final Frame.Atom[] created;
  final int[] merges;

  Effect(PatternCompiler<A> compiler, Script<A> script, Script.Part<A> part, Frame frame) {
    Seq<Relation> relations = compiler.graph.signature.relations();
    Function<Role, IntStream> own =
        role -> part.own.intStream().filter(slot -> script.slots.get(slot).role() == role);
    Function<Stream<Script.Atom>, Frame.Atom[]> atoms =
        some ->
            some.map(
                    atom ->
                        new Frame.Atom(
                            atom.relation(),
                            compiler.graph.tables[atom.relation()],
                            atom.slots().toIntArray(),
                            relations.get(atom.relation()).keyLength()))
                .toArray(Frame.Atom[]::new);
    Attributes<A> attributes = compiler.patternOf(frame).dictionary().attributes();
    matched =
        IntStream.concat(own.apply(Role.MATCHED), own.apply(Role.PARAMETER))
            .flatMap(slot -> IntStream.of(slot, script.slots.get(slot).position()))
            .toArray();
    made =
        own.apply(Role.NEW)
            .flatMap(slot -> IntStream.of(slot, attributes.kindOf(script.slots.get(slot).name())))
            .toArray();
    computed = own.apply(Role.COMPUTED).toArray();
    expressions =
        part.expressions.stream()
            .map(expression -> compiler.expression(frame, expression, false))
            .toList();
    Int2IntLinkedOpenHashMap sorts = new Int2IntLinkedOpenHashMap();
    part.deleted.stream()
        .filter(atom -> relations.get(atom.relation()).isSort())
        .forEach(atom -> sorts.putIfAbsent(atom.slots().getInt(0), atom.relation()));
    going = sorts.keySet().toIntArray();
    goingSorts = sorts.values().toIntArray();
    staying =
        part.kept.stream()
            .filter(atom -> relations.get(atom.relation()).isSort())
            .mapToInt(atom -> atom.slots().getInt(0))
            .distinct()
            .toArray();
    kept =
        atoms.apply(
            part.kept.stream()
                .filter(
                    atom ->
                        !relations.get(atom.relation()).isDefining()
                            && script.parts.stream()
                                .anyMatch(
                                    other ->
                                        other.deleted.stream()
                                            .anyMatch(
                                                gone -> gone.relation() == atom.relation()))));
    fragile =
        atoms.apply(
            part.kept.stream()
                .filter(
                    atom ->
                        atom.slots()
                            .intStream()
                            .anyMatch(
                                slot ->
                                    !script.takesBelongings
                                        && script.slots.get(slot).role() == Role.MATCHED
                                        && !Ints.contains(staying, slot))));
    deleted = atoms.apply(part.deleted.stream());
    created = atoms.apply(part.created.stream());
    merges = part.merges.toIntArray();
  }

  /** Can the engine take a script's steps itself? It leaves the rare kinds to the definition. */
  static boolean suits(Script<?> script, Signature signature, Recipe.Deleting deleting) {
    Seq<Relation> relations = signature.relations();
    IntOpenHashSet going = new IntOpenHashSet();
    for (Script.Part<?> part : script.parts) {
      IntOpenHashSet members =
          new IntOpenHashSet(
              part.deleted.stream()
                  .filter(atom -> relations.get(atom.relation()).isSort())
                  .map(atom -> atom.slots().getInt(0))
                  .toList());
      going.addAll(members);
      boolean deletesValue = part.deletedSlots.intStream().anyMatch(slot -> !going.contains(slot));
      boolean deletesOuter =
          members
              .intStream()
              .anyMatch(
                  slot ->
                      !part.own.contains(slot)
                          && (script.parts.size() > 1
                              || script.slots.get(slot).role() != Role.CONSTANT));
      boolean readsDeleted =
          part.kept.stream().anyMatch(atom -> atom.slots().intStream().anyMatch(going::contains));
      boolean changesSort =
          part.created.stream()
              .anyMatch(
                  atom ->
                      relations.get(atom.relation()).isSort()
                          && script.slots.get(atom.slots().getInt(0)).role() != Role.NEW);
      if (!part.clones.isEmpty()
          || deletesOuter
          || readsDeleted
          || changesSort
          || (deletesValue && deleting != Recipe.Deleting.FORCED)) {
        return false;
      }
    }
    return true;
  }
}
