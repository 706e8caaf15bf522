package dev.poim.examples;

import dev.poim.rules.Poim;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Sparql;
import dev.poim.triples.TripleGraphs;
import java.nio.file.Path;
import java.util.Map;

/** The README's program. Its argument is the folder of the example data. */
public final class FirstQuery {
  private FirstQuery() {}

  /** Prints a vCard name for each FOAF name. */
  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "examples/data");
    var prefixes =
        Map.of(
            "foaf", "http://xmlns.com/foaf/0.1/", "vcard", "http://www.w3.org/2001/vcard-rdf/3.0#");
    var data = Rdf.read(folder.resolve("people.ttl"));
    var rule = Sparql.construct("CONSTRUCT { ?x vcard:FN ?n } WHERE { ?x foaf:name ?n }", prefixes);
    var result = Poim.in(TripleGraphs.queries()).run(rule, data);
    System.out.print(Rdf.toTurtle(result, prefixes));
  }
}
