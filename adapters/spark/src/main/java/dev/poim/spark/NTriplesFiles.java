package dev.poim.spark;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import dev.poim.spark.internal.files.Folders;
import dev.poim.spark.internal.files.Spellings;
import dev.poim.spark.internal.rules.Frames;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Blank;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraphs;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** N-Triples on a cluster. */
public final class NTriplesFiles {
  private static final int BATCH = 2_000;
  private static final Pattern PLACE = Pattern.compile("(?s): line (\\d+): (.*)");
  private static final String TRIPLE = dev.poim.triples.Dataset.TRIPLE;

  private NTriplesFiles() {}

  /**
   * Reads files and folders, also compressed ones. Each file keeps its blanks to itself, however it
   * is split. A bad line fails the job with an {@link InputException} that names its file and
   * quotes it.
   */
  public static SparkGraph<Term> read(SparkSession spark, List<String> paths) {
    List<String> files =
        paths.stream().flatMap(path -> Folders.files(spark, path).stream()).distinct().toList();
    for (String file : files) {
      if (file.endsWith(".xz")) {
        throw new InputException(
            file, "Spark cannot unpack xz; use bzip2, which it can also split, or gzip");
      }
      if (RdfFormat.named(Source.extensionOf(file)).exists(format -> format != RdfFormat.N_TRIPLES)
          || Folders.isHidden(new Path(file))) {
        throw new InputException(
            file,
            "Spark reads N-Triples, from files whose names start with neither _ nor a dot; make one with 'poim convert'");
      }
    }
    Dataset<Row> triples =
        files.isEmpty()
            ? Frames.empty(spark, 3)
            : spark
                .read()
                .text(files.stream().map(Folders::literal).toArray(String[]::new))
                .select(
                    functions.col("value").cast(DataTypes.BinaryType),
                    functions.col("_metadata.file_path"),
                    functions.col("_metadata.file_block_start"))
                .mapPartitions(
                    (MapPartitionsFunction<Row, Row>) lines -> Iterators.concat(new Batches(lines)),
                    Encoders.row(Frames.schema(3)))
                .distinct()
                .persist(StorageLevel.DISK_ONLY());
    return new SparkGraph<>(
        spark, TripleGraphs.queries().signature(), Spelling.terms(), relation -> triples);
  }

  /**
   * Writes the well-formed triples as part files.
   *
   * @return how many triples were ill-formed
   * @throws InputException if the folder exists
   */
  public static long write(SparkGraph<Term> graph, String folder) {
    return write(graph, folder, false);
  }

  static long write(SparkGraph<Term> graph, String folder, boolean replace) {
    Column isRdf =
        functions
            .col("c1")
            .startsWith("<")
            .and(functions.not(functions.col("c0").startsWith("\"")));
    Observation dropped = new Observation();
    Folders.write(
        graph.frames.spark,
        folder,
        replace,
        draft ->
            graph
                .relation(TRIPLE)
                .observe(dropped, functions.count_if(functions.not(isRdf)).as("count"))
                .filter(isRdf)
                .select(
                    functions.concat_ws(
                        " ",
                        functions.col("c0"),
                        functions.col("c1"),
                        functions.col("c2"),
                        functions.lit(".")))
                .write()
                .text(draft));
    try {
      return (Long) dropped.getAsJava().getOrDefault("count", 0L);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Parses the lines of a partition, some of one file at a time. */
  private static final class Batches extends AbstractIterator<Iterator<Row>> {
    private final PeekingIterator<Row> lines;
    private List<Object> split = List.of();
    private long done;

    Batches(Iterator<Row> lines) {
      this.lines = Iterators.peekingIterator(lines);
    }

    private List<Object> nextSplit() {
      Row line = requireNonNull(lines.peek());
      return List.of(line.getString(1), line.getLong(2));
    }

    @Override
    protected @Nullable Iterator<Row> computeNext() {
      if (!lines.hasNext()) {
        return endOfData();
      }
      done = nextSplit().equals(split) ? done : 0;
      split = nextSplit();
      List<byte[]> batch = new ArrayList<>();
      while (batch.size() < BATCH && lines.hasNext() && nextSplit().equals(split)) {
        batch.add(requireNonNull(lines.next()).getAs(0));
      }
      String scope =
          Spellings.BLANK
              + "f"
              + Hashing.sha256()
                  .hashString((String) split.get(0), UTF_8)
                  .toString()
                  .substring(0, 16)
              + "_";
      var triples =
          parse(batch)
              .spelt(
                  Option.none(),
                  term ->
                      term instanceof Blank blank
                          ? scope + blank.label()
                          : Spelling.terms().spell(term));
      done += batch.size();
      return Iterators.transform(
          triples.iterator(),
          triple -> RowFactory.create(triple.subject(), triple.predicate(), triple.object()));
    }

    private dev.poim.triples.Dataset parse(List<byte[]> batch) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      // The mark says that this is UTF-8, whatever the first line looks like.
      text.writeBytes("\uFEFF".getBytes(UTF_8));
      batch.forEach(line -> text.writeBytes(Bytes.concat(line, new byte[] {'\n'})));
      try {
        return Rdf.reader()
            .withFormat(RdfFormat.N_TRIPLES)
            .read(Source.of("", new ByteArrayInputStream(text.toByteArray())))
            .dataset();
      } catch (InputException bad) {
        Matcher place = PLACE.matcher(String.valueOf(bad.getMessage()));
        checkState(place.matches(), bad);
        int line = Integer.parseInt(place.group(1));
        // Only a split that starts the file knows its line numbers.
        throw new InputException(
            new Path(URI.create((String) split.get(0))).toString(),
            split.get(1).equals(0L) ? done + line : 0,
            0,
            place.group(2)
                + ", in: "
                + Ascii.truncate(
                    new String(batch.get(Math.min(line, batch.size()) - 1), UTF_8), 200, "..."));
      }
    }
  }
}
