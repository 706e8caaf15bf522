package dev.poim.sparql;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables of OWL 2 RL on a set of strings: every rule at every match until nothing is new. A
 * rule over a list is written out for each list of the data, and those of datatypes for each
 * literal and each pair of literals.
 */
final class NaiveOwl {
  private static final String TABLES =
      """
      eq-ref: s p o > s sameAs s, p sameAs p, o sameAs o
      eq-sym: x sameAs y > y sameAs x
      eq-trans: x sameAs y, y sameAs z > x sameAs z
      eq-rep-s: s sameAs t, s p o > t p o
      eq-rep-p: p sameAs q, s p o > s q o
      eq-rep-o: o sameAs t, s p o > s p t
      eq-diff1: x differentFrom y, x sameAs y >
      prp-dom: p domain c, x p y > x type c
      prp-rng: p range c, x p y > y type c
      prp-fp: p type FunctionalProperty, x p y, x p z > y sameAs z
      prp-ifp: p type InverseFunctionalProperty, x p y, z p y > x sameAs z
      prp-irp: p type IrreflexiveProperty, x p x >
      prp-symp: p type SymmetricProperty, x p y > y p x
      prp-asyp: p type AsymmetricProperty, x p y, y p x >
      prp-trp: p type TransitiveProperty, x p y, y p z > x p z
      prp-spo1: p subPropertyOf q, x p y > x q y
      prp-eqp1: p equivalentProperty q, x p y > x q y
      prp-eqp2: p equivalentProperty q, x q y > x p y
      prp-pdw: p propertyDisjointWith q, x p y, x q y >
      prp-inv1: p inverseOf q, x p y > y q x
      prp-inv2: p inverseOf q, x q y > y p x
      prp-npa1: x sourceIndividual i, x assertionProperty p, x targetIndividual j, i p j >
      prp-npa2: x sourceIndividual i, x assertionProperty p, x targetValue j, i p j >
      cls-nothing2: x type Nothing >
      cls-com: c complementOf d, x type c, x type d >
      cls-svf1: x someValuesFrom y, x onProperty p, u p v, v type y > u type x
      cls-svf2: x someValuesFrom Thing, x onProperty p, u p v > u type x
      cls-avf: x allValuesFrom y, x onProperty p, u type x, u p v > v type y
      cls-hv1: x hasValue y, x onProperty p, u type x > u p y
      cls-hv2: x hasValue y, x onProperty p, u p y > u type x
      cls-maxc1: x maxCardinality 0^nonNegativeInteger, x onProperty p, u type x, u p y >
      cls-maxc2: x maxCardinality 1^nonNegativeInteger, x onProperty p, u type x, u p y, u p z > y sameAs z
      cls-maxqc1: x maxQualifiedCardinality 0^nonNegativeInteger, x onProperty p, x onClass c, u type x, u p y, y type c >
      cls-maxqc2: x maxQualifiedCardinality 0^nonNegativeInteger, x onProperty p, x onClass Thing, u type x, u p y >
      cls-maxqc3: x maxQualifiedCardinality 1^nonNegativeInteger, x onProperty p, x onClass c, u type x, u p y, y type c, u p z, z type c > y sameAs z
      cls-maxqc4: x maxQualifiedCardinality 1^nonNegativeInteger, x onProperty p, x onClass Thing, u type x, u p y, u p z > y sameAs z
      cax-sco: c subClassOf d, x type c > x type d
      cax-eqc1: c equivalentClass d, x type c > x type d
      cax-eqc2: c equivalentClass d, x type d > x type c
      cax-dw: c disjointWith d, x type c, x type d >
      scm-cls: c type Class > c subClassOf c, c equivalentClass c, c subClassOf Thing, Nothing subClassOf c
      scm-sco: c subClassOf d, d subClassOf e > c subClassOf e
      scm-eqc1: c equivalentClass d > c subClassOf d, d subClassOf c
      scm-eqc2: c subClassOf d, d subClassOf c > c equivalentClass d
      scm-op: p type ObjectProperty > p subPropertyOf p, p equivalentProperty p
      scm-dp: p type DatatypeProperty > p subPropertyOf p, p equivalentProperty p
      scm-spo: p subPropertyOf q, q subPropertyOf r > p subPropertyOf r
      scm-eqp1: p equivalentProperty q > p subPropertyOf q, q subPropertyOf p
      scm-eqp2: p subPropertyOf q, q subPropertyOf p > p equivalentProperty q
      scm-dom1: p domain c, c subClassOf d > p domain d
      scm-dom2: q domain c, p subPropertyOf q > p domain c
      scm-rng1: p range c, c subClassOf d > p range d
      scm-rng2: q range c, p subPropertyOf q > p range c
      scm-hv: c hasValue i, c onProperty p, d hasValue i, d onProperty q, p subPropertyOf q > c subClassOf d
      scm-svf1: c someValuesFrom y, c onProperty p, d someValuesFrom z, d onProperty p, y subClassOf z > c subClassOf d
      scm-svf2: c someValuesFrom y, c onProperty p, d someValuesFrom y, d onProperty q, p subPropertyOf q > c subClassOf d
      scm-avf1: c allValuesFrom y, c onProperty p, d allValuesFrom z, d onProperty p, y subClassOf z > c subClassOf d
      scm-avf2: c allValuesFrom y, c onProperty p, d allValuesFrom y, d onProperty q, p subPropertyOf q > d subClassOf c
      """;
  private static final String ANNOTATIONS =
      "label comment seeAlso isDefinedBy deprecated versionInfo priorVersion backwardCompatibleWith incompatibleWith";
  private static final String DATATYPES =
      """
      PlainLiteral XMLLiteral Literal decimal integer nonNegativeInteger nonPositiveInteger positiveInteger negativeInteger long int short byte \
      unsignedLong unsignedInt unsignedShort unsignedByte float double string normalizedString token language Name NCName NMTOKEN boolean \
      hexBinary base64Binary anyURI dateTime dateTimeStamp""";

  private static final String SMALL =
      "decimal integer nonNegativeInteger long int short unsignedLong unsignedInt unsignedShort";

  /** The literals that it knows: the spellings of each value, and the datatypes that hold it. */
  private static final Map<List<String>, String> VALUES =
      ImmutableMap.of(
          List.of("0^nonNegativeInteger", "-0^integer"),
          SMALL + " byte unsignedByte nonPositiveInteger",
          List.of("1^nonNegativeInteger", "1^integer", "01^int", "1.0^decimal"),
          SMALL + " byte unsignedByte positiveInteger",
          List.of("300^integer", "+300^short"),
          SMALL + " positiveInteger",
          List.of("1.5^decimal", "01.50^decimal"),
          "decimal",
          List.of("1^double", "10e-1^double"),
          "double",
          List.of("1^string", "1^token", "1@^PlainLiteral"),
          "PlainLiteral string normalizedString token NMTOKEN",
          List.of("true^boolean", "1^boolean"),
          "boolean");

  static final List<List<String>> SPELLINGS = List.copyOf(VALUES.keySet());

  final Set<String> violated = new HashSet<>();
  private final Set<List<String>> facts = new HashSet<>();

  NaiveOwl(TripleGraph<Term> data) {
    facts.addAll(spell(data));
    facts.addAll(atoms("Thing type Class, Nothing type Class"));
    Vector.of(ANNOTATIONS.split(" "))
        .forEach(name -> facts.add(List.of(name, "type", "AnnotationProperty")));
    Vector.of(DATATYPES.split(" ")).forEach(name -> facts.add(List.of(name, "type", "Datatype")));
    List<String> rules = new ArrayList<>(TABLES.lines().toList());
    facts.stream()
        .filter(fact -> fact.get(2).startsWith("_:"))
        .filter(fact -> !fact.get(1).equals("rest"))
        .forEach(fact -> addListRules(fact.get(1), fact.get(2), rules));
    addDatatypeRules(rules);
    for (int size = 0; size != facts.size(); ) {
      size = facts.size();
      var byPredicate = facts.stream().collect(Collectors.groupingBy(fact -> fact.get(1)));
      rules.forEach(rule -> apply(rule, byPredicate));
    }
  }

  /**
   * Some triples with one spelling for each value, less those that say that two things whose values
   * differ are different, which the chase does not write.
   */
  Set<List<String>> upToSpelling(Collection<List<String>> triples) {
    Set<String> valued =
        facts.stream()
            .filter(fact -> fact.get(1).equals("sameAs") && fact.get(2).contains("^"))
            .map(fact -> fact.get(0))
            .collect(Collectors.toSet());
    return triples.stream()
        .filter(fact -> !fact.get(0).equals("differentFrom"))
        .filter(
            fact ->
                !(fact.get(1).equals("differentFrom")
                    && valued.containsAll(List.of(fact.get(0), fact.get(2)))))
        .map(fact -> fact.stream().map(NaiveOwl::firstSpelling).toList())
        .collect(Collectors.toSet());
  }

  Set<List<String>> triples() {
    return facts;
  }

  private static String firstSpelling(String word) {
    return Vector.ofAll(SPELLINGS)
        .find(all -> all.contains(word))
        .map(all -> all.get(0))
        .getOrElse(word);
  }

  /** The first spellings take part too, since the tables name those of 0 and 1. */
  private void addDatatypeRules(List<String> rules) {
    Seq<String> literals =
        Vector.ofAll(facts)
            .flatMap(fact -> fact)
            .filter(word -> word.contains("^"))
            .flatMap(literal -> List.of(literal, firstSpelling(literal)))
            .distinct();
    VALUES.forEach(
        (spellings, datatypes) -> {
          List<String> holding = Splitter.on(' ').splitToList("Literal " + datatypes);
          for (String literal : literals.filter(spellings::contains)) {
            for (String datatype : Splitter.on(' ').split(DATATYPES)) {
              if (holding.contains(datatype)) {
                facts.add(List.of(literal, "type", datatype));
              } else {
                rules.add("dt-not-type: %s type %s >".formatted(literal, datatype));
              }
            }
            for (String other : literals) {
              facts.add(
                  List.of(literal, spellings.contains(other) ? "sameAs" : "differentFrom", other));
            }
          }
        });
    rules.add("dt-diff: x sameAs y, x differentFrom y >");
  }

  /** No name that this gives has a single letter, so those are the variables. */
  static List<List<String>> spell(TripleGraph<Term> graph) {
    return graph.triples().stream()
        .map(
            triple ->
                triple
                    .attributes()
                    .map(
                        term ->
                            term instanceof Literal literal
                                ? literal.lexicalForm() + literal.datatype().replaceAll(".*#", "^")
                                : term instanceof Iri iri
                                    ? iri.value().replaceAll(".*[#:]", "")
                                    : term.toString())
                    .toJavaList())
        .toList();
  }

  private String objectOf(String subject, String predicate) {
    return facts.stream()
        .filter(fact -> fact.subList(0, 2).equals(List.of(subject, predicate)))
        .findFirst()
        .orElseThrow()
        .get(2);
  }

  private void addListRules(String construct, String head, List<String> rules) {
    Seq<String> items = Vector.empty();
    for (String cell = head; !cell.equals("nil"); cell = objectOf(cell, "rest")) {
      items = items.append(objectOf(cell, "first"));
    }
    String start = "c " + construct + " " + head;
    Seq<String> all = items;
    Function<String, String> each =
        form ->
            all.zipWithIndex((item, i) -> form.formatted(item, (char) ('j' + i), (char) ('k' + i)))
                .mkString(", ");
    switch (construct) {
      case "intersectionOf" ->
          rules.addAll(
              List.of(
                  "cls-int1: " + start + ", " + each.apply("y type %s") + " > y type c",
                  "cls-int2: " + start + ", y type c > " + each.apply("y type %s"),
                  "scm-int: " + start + " > " + each.apply("c subClassOf %s")));
      case "unionOf" ->
          all.forEach(
              item ->
                  rules.addAll(
                      List.of(
                          "cls-uni: %s, y type %s > y type c".formatted(start, item),
                          "scm-uni: %s > %s subClassOf c".formatted(start, item))));
      case "oneOf" -> rules.add("cls-oo: " + start + " > " + each.apply("%s type c"));
      case "propertyChainAxiom" ->
          rules.add(
              "prp-spo2: "
                  + start
                  + ", "
                  + each.apply("%2$s %1$s %3$s")
                  + " > j c "
                  + (char) ('j' + all.size()));
      case "hasKey" ->
          rules.add(
              "prp-key: "
                  + start
                  + ", x type c, y type c, "
                  + each.apply("x %1$s %2$s, y %1$s %2$s")
                  + " > x sameAs y");
      default ->
          all.combinations(2)
              .forEach(
                  pair ->
                      Stream.of(
                              (construct.equals("members") ? "eq-diff2" : "eq-diff3")
                                  + ": %s, c type AllDifferent, %s sameAs %s >",
                              "cax-adc: %s, c type AllDisjointClasses, z type %s, z type %s >",
                              "prp-adp: %s, c type AllDisjointProperties, u %s v, u %s v >")
                          .forEach(
                              form -> rules.add(form.formatted(start, pair.get(0), pair.get(1)))));
    }
  }

  private static List<List<String>> atoms(String text) {
    return Splitter.on(',')
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(text)
        .map(Splitter.on(' ')::splitToList)
        .toList();
  }

  private void apply(String rule, Map<String, List<List<String>>> byPredicate) {
    int colon = rule.indexOf(':');
    int arrow = rule.indexOf('>');
    List<Map<String, String>> matches = List.of(Map.of());
    for (List<String> atom : atoms(rule.substring(colon + 1, arrow))) {
      matches =
          matches.stream()
              .flatMap(
                  match -> {
                    String predicate = match.getOrDefault(atom.get(1), atom.get(1));
                    return (predicate.length() == 1
                            ? facts
                            : byPredicate.getOrDefault(predicate, List.of()))
                        .stream().flatMap(fact -> extend(match, atom, fact));
                  })
              .toList();
    }
    List<List<String>> conclusions = atoms(rule.substring(arrow + 1));
    if (conclusions.isEmpty() && !matches.isEmpty()) {
      violated.add(rule.substring(0, colon));
    }
    matches.forEach(
        match ->
            conclusions.forEach(
                atom ->
                    facts.add(atom.stream().map(word -> match.getOrDefault(word, word)).toList())));
  }

  private static Stream<Map<String, String>> extend(
      Map<String, String> match, List<String> atom, List<String> fact) {
    Map<String, String> longer = match;
    for (int i = 0; i < 3; i++) {
      String known = longer.getOrDefault(atom.get(i), atom.get(i));
      if (known.length() == 1) {
        longer = new HashMap<>(longer);
        longer.put(known, fact.get(i));
      } else if (!known.equals(fact.get(i))) {
        return Stream.empty();
      }
    }
    return Stream.of(longer);
  }
}
