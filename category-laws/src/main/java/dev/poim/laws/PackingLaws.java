package dev.poim.laws;

import dev.poim.category.CanonicalForms;
import dev.poim.category.inplace.PackedStates;
import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Workspace;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Packed bytes are a canonical form, whatever part of the start they leave out. */
record PackingLaws<O, M>(PackedStates<O, M> category) {
  private static final int MOST_WIDENINGS = 1_000;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "packed states: the bytes are equal exactly for isomorphic objects, and give them back",
            this::decides));
  }

  private void decides(Trial<O, M> trial) {
    O start = trial.let("start", trial.object());
    O a = trial.let("A", category.target(trial.extension(start)));
    O b =
        trial.let(
            "B",
            trial.choices().below(2) == 0
                ? trial.relative(a)
                : category.target(trial.extension(start)));
    Workspace<O, M> workspace = category.workspace(start);
    Packer<O, M> packer = category.packer(workspace, false);
    List<O> objects = List.of(start, a, b);
    List<byte[]> packed = new ArrayList<>();
    for (O object : objects) {
      for (int widenings = 0; !packs(workspace, packer, object); widenings++) {
        trial.require(widenings < MOST_WIDENINGS, "no widening lets it pack " + object);
        if (packer.widen()) {
          packed.replaceAll(
              bytes -> {
                packer.repack(bytes, 0, bytes.length);
                return bytesOf(packer);
              });
        }
      }
      packed.add(bytesOf(packer));
    }
    for (int i = 0; i < objects.size(); i++) {
      O object = objects.get(i);
      byte[] bytes = packed.get(i);
      int next = (i + 1) % objects.size();
      trial.require(
          Arrays.equals(bytes, packed.get(next)) == trial.areIsomorphic(object, objects.get(next)),
          "the bytes must be equal exactly for isomorphic objects");
      packer.load(bytes, 0, bytes.length);
      trial.require(
          trial.areIsomorphic(object, trial.let("loaded", workspace.current())),
          "what is loaded is not like " + object);
      trial.require(
          packer.pack() && Arrays.equals(bytes, bytesOf(packer)), "what is loaded packs otherwise");
      if (category instanceof CanonicalForms<?, ?>) {
        @SuppressWarnings("unchecked") // It is one category.
        CanonicalForms<O, M> forms = (CanonicalForms<O, M>) category;
        trial.require(
            trial
                .let("unpacked", packer.unpack(bytes, 0, bytes.length))
                .equals(forms.target(forms.canonicalForm(object).forward())),
            "what is unpacked is not the canonical form of " + object);
      }
    }
  }

  private boolean packs(Workspace<O, M> workspace, Packer<O, M> packer, O object) {
    workspace.begin();
    workspace.replace(object);
    boolean fits = packer.pack();
    workspace.rollback();
    return fits;
  }

  private static byte[] bytesOf(Packer<?, ?> packer) {
    return Arrays.copyOf(packer.bytes(), packer.length());
  }
}
