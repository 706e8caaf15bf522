package dev.poim.benchmarks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded social graph. A person has a type, a name, an age, a city and on average six friends;
 * both degrees are skewed.
 */
final class Social {
  static final String NAMESPACE = "http://example.org/social/";

  final int[][] friends;

  Social(int triples) {
    Random random = new Random(1910);
    friends = new int[Math.max(10, triples / 10)][];
    int[] fame = shuffled(friends.length, random);
    for (int person = 0; person < friends.length; person++) {
      int degree =
          (int)
              Math.min(
                  Math.min(1_000, friends.length / 2), 3.3 / Math.sqrt(1 - random.nextDouble()));
      friends[person] =
          IntStream.generate(() -> fame[skewed(friends.length, random)])
              .distinct()
              .limit(degree)
              .sorted()
              .toArray();
    }
  }

  /** A number below a bound, with the low ones far likelier. */
  static int skewed(int bound, Random random) {
    return (int) (bound * Math.pow(random.nextDouble(), 3));
  }

  static int[] shuffled(int size, Random random) {
    return IntArrays.shuffle(IntStream.range(0, size).toArray(), random);
  }

  /** The graph as N-Triples, written once for a run. */
  static Path file(Bench bench, int triples) throws IOException {
    Path file = bench.folder().resolve("social-" + triples + ".nt");
    if (!Files.exists(file)) {
      try (Writer out = Files.newBufferedWriter(file)) {
        new Social(triples).write(out);
      }
    }
    return file;
  }

  void write(Writer out) throws IOException {
    Random random = new Random(7519);
    String type = " <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ";
    int cities = Math.max(2, friends.length / 200);
    for (int city = 0; city < cities; city++) {
      out.write(
          iri("city" + city)
              + type
              + iri("City")
              + " .\n"
              + triple("city" + city, "country", iri("country" + city % 50)));
    }
    for (int person = 0; person < friends.length; person++) {
      String name = "person" + person;
      out.write(
          iri(name)
              + type
              + iri("Person")
              + " .\n"
              + triple(name, "name", "\"Person number " + person + "\"")
              + triple(
                  name,
                  "age",
                  "\""
                      + (18 + random.nextInt(60))
                      + "\"^^<http://www.w3.org/2001/XMLSchema#integer>")
              + triple(name, "city", iri("city" + skewed(cities, random))));
      for (int friend : friends[person]) {
        out.write(triple(name, "knows", iri("person" + friend)));
      }
    }
  }

  static String triple(String subject, String predicate, String object) {
    return iri(subject) + " " + iri(predicate) + " " + object + " .\n";
  }

  static String iri(String name) {
    return "<" + NAMESPACE + name + ">";
  }
}
