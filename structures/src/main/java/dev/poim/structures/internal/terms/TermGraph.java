package dev.poim.structures.internal.terms;

import dev.poim.structures.internal.terms.Operations.Operation;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Terms, and the classes that equations put them in, as in coset enumeration (Todd and Coxeter,
 * 1936). A node is a number, and the least stands for its class.
 */
public final class TermGraph {
  private final IntArrayList parents = new IntArrayList();
  private final List<Map<Operation, Integer>> results = new ArrayList<>();
  private int merges;

  /** How many nodes have been made. */
  public int size() {
    return parents.size();
  }

  /** Grows with each new node and each merge. */
  public int changes() {
    return size() + merges;
  }

  public int newNode() {
    parents.add(size());
    results.add(new LinkedHashMap<>());
    return size() - 1;
  }

  public int find(int node) {
    while (parents.getInt(node) != node) {
      parents.set(node, parents.getInt(parents.getInt(node)));
      node = parents.getInt(node);
    }
    return node;
  }

  /** The results that a node has so far. They need not stand for their classes. */
  public Map<Operation, Integer> resultsOf(int node) {
    return results.get(find(node));
  }

  /** The result of an operation, which is made if there is none yet. */
  public int apply(Operation operation, int node) {
    Integer known = resultsOf(node).get(operation);
    if (known == null) {
      known = newNode();
      resultsOf(node).put(operation, known);
    }
    return find(known);
  }

  public int follow(Seq<Operation> path, int node) {
    for (Operation operation : path) {
      node = apply(operation, node);
    }
    return find(node);
  }

  /** Makes two nodes one, and so their results too. */
  public void merge(int first, int second) {
    IntArrayList waiting = IntArrayList.of(first, second);
    while (!waiting.isEmpty()) {
      int one = find(waiting.popInt());
      int other = find(waiting.popInt());
      if (one != other) {
        Map<Operation, Integer> kept = results.get(Math.min(one, other));
        parents.set(Math.max(one, other), Math.min(one, other));
        merges++;
        results
            .get(Math.max(one, other))
            .forEach(
                (operation, result) -> {
                  Integer rival = kept.putIfAbsent(operation, result);
                  if (rival != null) {
                    waiting.add((int) rival);
                    waiting.add((int) result);
                  }
                });
      }
    }
  }
}
