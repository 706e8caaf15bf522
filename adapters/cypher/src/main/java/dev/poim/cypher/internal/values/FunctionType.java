package dev.poim.cypher.internal.values;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** How many arguments a function or an operator takes, of which types, and what it gives. */
public record FunctionType(Range<Integer> arity, List<Set<Type>> parameters, Type result) {
  /**
   * Reads a text such as {@code "STRING|LIST NUMBER? -> INTEGER"}. A parameter that ends in {@code
   * ?} may be left out, and one that ends in {@code +} may be repeated.
   */
  static FunctionType of(String text) {
    List<String> words = Splitter.on(' ').splitToList(text);
    List<String> parameters = words.subList(0, words.size() - 2);
    return new FunctionType(
        Range.closed(
            (int) parameters.stream().filter(word -> !word.endsWith("?")).count(),
            text.contains("+") ? Integer.MAX_VALUE : parameters.size()),
        parameters.stream().map(FunctionType::types).toList(),
        Type.valueOf(words.get(words.size() - 1)));
  }

  private static Set<Type> types(String word) {
    Set<Type> types = EnumSet.noneOf(Type.class);
    String plain = word.replace("NUMBER", "INTEGER|FLOAT").replace("?", "").replace("+", "");
    Splitter.on('|').split(plain).forEach(name -> types.add(Type.valueOf(name)));
    return types.contains(Type.ANY) ? EnumSet.allOf(Type.class) : types;
  }

  public Set<Type> parameter(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }
}
