package dev.poim.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The two seeded data sets of the query suites. Each is the {@link Social} graph's people, with
 * more about them: a person likes two posts on average, has a manager unless at the top, and has an
 * address in two cases of five.
 */
enum Network {
  /** Friends and posts are drawn from everywhere, the popular ones far more often. */
  SKEWED,

  /**
   * Groups of 40 keep mostly to their own members and posts. One link in ten goes to one of 20
   * hubs.
   */
  CLUSTERED;

  private static final int GROUP = 40;
  private static final int HUBS = 20;
  private static final int STAFF = 4;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The graph as N-Triples, written once for a run. */
  Path file(Bench bench) throws IOException {
    Path file = bench.folder().resolve(this + "-" + bench.size() + ".nt");
    if (!Files.exists(file)) {
      try (Writer out = Files.newBufferedWriter(file)) {
        write(bench.size(), out);
      }
    }
    return file;
  }

  private void write(int size, Writer out) throws IOException {
    Social people = new Social(size);
    int count = people.friends.length;
    Random random = new Random(1973);
    for (int person = 0; this == CLUSTERED && person < count; person++) {
      people.friends[person] = links(person, count, 3 + random.nextInt(7), random);
    }
    people.write(out);
    int[] rank = Social.shuffled(count, random);
    for (int person = 0; person < count; person++) {
      for (int post : links(person, count, random.nextInt(5), random)) {
        out.write(Social.triple("person" + person, "likes", Social.iri("post" + post)));
      }
      if (person > 0) {
        out.write(
            Social.triple(
                "person" + rank[person],
                "manager",
                Social.iri("person" + rank[(person - 1) / STAFF])));
      }
      if (random.nextInt(5) < 2) {
        out.write(
            Social.triple("person" + person, "email", "\"person" + person + "@example.org\""));
      }
    }
  }

  private int[] links(int person, int count, int degree, Random random) {
    return IntStream.generate(
            () ->
                this == SKEWED
                    ? Social.skewed(count, random)
                    : random.nextInt(10) == 0
                        ? random.nextInt(HUBS) * (count / HUBS)
                        : (person / GROUP * GROUP + random.nextInt(GROUP)) % count)
        .limit(degree)
        .distinct()
        .sorted()
        .toArray();
  }
}
