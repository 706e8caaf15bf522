package dev.poim.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** One query, as a CONSTRUCT and as the SELECT DISTINCT of its template's variables. */
record Shape(String name, String template, String pattern) {
  static final Shape STAR =
      new Shape(
          "Star that makes blanks",
          "_:card :of ?x ; :name ?n ; :age ?a ; :city ?c",
          "?x :name ?n ; :age ?a ; :city ?c");
  static final Shape PATH =
      new Shape("Two-step path", "?x :reaches ?z", "?x :knows ?y . ?y :knows ?z");
  static final Shape TRIANGLE =
      new Shape("Triangle", "?x :circles ?z", "?x :knows ?y . ?y :knows ?z . ?z :knows ?x");
  static final Shape CYCLE =
      new Shape(
          "Four-cycle",
          "?x :faces ?z",
          "?x :knows ?y . ?y :knows ?z . ?z :knows ?w . ?w :knows ?x");
  static final List<Shape> SOCIAL =
      List.of(
          new Shape("One pattern", "?x :label ?n", "?x :name ?n"),
          STAR,
          PATH,
          new Shape(
              "Snowflake",
              "?x :name ?n ; :hasFriendIn ?k ; :hasFriendAged ?a",
              "?x :name ?n ; :knows ?y . ?y :age ?a ; :city ?c . ?c :country ?k"),
          TRIANGLE,
          CYCLE,
          new Shape("Variable predicate", "?y ?p ?x", "?y a :City . ?x ?p ?y"),
          new Shape(
              "Selective lookup", ":person7 :friendNamed ?n", ":person7 :knows ?y . ?y :name ?n"),
          new Shape("FILTER", "?x :senior ?n", "?x :age ?a ; :name ?n FILTER(?a > 65)"),
          new Shape(
              "Four-cycle over two relations",
              "?x :sharesWith ?z",
              "?x :knows ?y . ?y :knows ?z . ?x :likes ?p . ?z :likes ?p"),
          new Shape(
              "Friends in one city", "?x :neighbour ?y", "?x :knows ?y ; :city ?c . ?y :city ?c"),
          new Shape("Mutual friends", "?x :mutual ?y", "?x :knows ?y . ?y :knows ?x"),
          new Shape("Chain", "?x :bossIn ?k", "?x :manager ?m . ?m :city ?c . ?c :country ?k"),
          new Shape(
              "From a constant", "?x :hears ?p", "?x :city :city1 ; :knows ?y . ?y :likes ?p"),
          new Shape(
              "Two arcs into one node", "?x :colleague ?y", "?x :manager ?m . ?y :manager ?m"));

  static final String PREFIXES =
      "PREFIX : <" + Social.NAMESPACE + "> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";

  String construct() {
    return PREFIXES + "CONSTRUCT { " + template + " } WHERE { " + pattern + " }";
  }

  String select() {
    return PREFIXES
        + "SELECT DISTINCT "
        + Pattern.compile("\\?\\w+")
            .matcher(template)
            .results()
            .map(found -> found.group())
            .distinct()
            .collect(joining(" "))
        + " WHERE { "
        + pattern
        + " }";
  }
}
