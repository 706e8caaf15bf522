package dev.poim.benchmarks;

import dev.poim.sparql.Rdf;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A generated ontology of universities, in the manner of LUBM. It has no literals. */
final class University {
  private static final String SCHEMA =
      """
      @prefix : <%s> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      :University rdfs:subClassOf :Organization . :Department rdfs:subClassOf :Organization . :Group rdfs:subClassOf :Organization .
      :FullProfessor rdfs:subClassOf :Professor . :AssistantProfessor rdfs:subClassOf :Professor . :Professor rdfs:subClassOf :Faculty .
      :Lecturer rdfs:subClassOf :Faculty . :Faculty rdfs:subClassOf :Employee . :Employee rdfs:subClassOf :Person .
      :Graduate rdfs:subClassOf :Person . :Undergraduate rdfs:subClassOf :Person .
      :GraduateCourse rdfs:subClassOf :Course . :Course rdfs:subClassOf :Work . :Article rdfs:subClassOf :Publication .
      :Student owl:intersectionOf (:Person [ owl:onProperty :takes ; owl:someValuesFrom :Course ]) .
      :Chair owl:equivalentClass [ owl:intersectionOf (:Person [ owl:onProperty :heads ; owl:someValuesFrom :Department ]) ] .
      :Graduate rdfs:subClassOf [ owl:onProperty :takes ; owl:allValuesFrom :GraduateCourse ] .
      :partOf a owl:TransitiveProperty ; rdfs:domain :Organization ; rdfs:range :Organization .
      :heads rdfs:subPropertyOf :worksFor . :worksFor rdfs:subPropertyOf :memberOf . :member owl:inverseOf :memberOf .
      :memberOf rdfs:domain :Person ; rdfs:range :Organization . :affiliation owl:propertyChainAxiom (:worksFor :partOf) .
      :doctorateFrom rdfs:subPropertyOf :degreeFrom . :degreeFrom rdfs:range :University ; owl:inverseOf :alumnus .
      :teaches rdfs:domain :Faculty ; rdfs:range :Course . :advisor rdfs:domain :Person ; rdfs:range :Professor .
      :author rdfs:domain :Publication ; rdfs:range :Person . :collaborator a owl:SymmetricProperty .
      """
          .formatted(Social.NAMESPACE);
  private static final Term TYPE = new Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
  private static final int STAFF = 20;
  private static final int STUDENTS = 200;

  private final Random random = new Random(19);
  private final List<Triple<Term>> triples = new ArrayList<>(Rdf.parse(SCHEMA).triples());

  private University() {}

  static TripleGraph<Term> of(int size) {
    University all = new University();
    for (int department = 0; all.triples.size() < size; department++) {
      all.department(department);
    }
    return TripleGraph.of(all.triples);
  }

  private void department(int number) {
    String own = "d" + number;
    add("u" + number / 15, "a", "University");
    add(own, "a", "Department");
    add(own, "partOf", "u" + number / 15);
    add(own + "f0", "heads", own);
    for (int i = 0; i < STAFF; i++) {
      String teacher = own + "f" + i;
      add(teacher, "a", List.of("FullProfessor", "AssistantProfessor", "Lecturer").get(i % 3));
      add(teacher, "worksFor", own);
      add(teacher, "doctorateFrom", "u" + random.nextInt(number / 15 + 1));
      add(teacher, "collaborator", "d" + random.nextInt(number + 1) + "f" + random.nextInt(STAFF));
      add(teacher, "teaches", own + "c" + i);
      add(teacher, "teaches", own + "c" + (STAFF + i));
      add(own + "g" + i / 2, "a", "Group");
      add(own + "g" + i / 2, "partOf", i < 2 ? own : own + "g" + random.nextInt(i / 2));
      for (int paper = 0; paper < 8; paper++) {
        add(teacher + "p" + paper, "a", "Article");
        add(teacher + "p" + paper, "author", teacher);
      }
    }
    for (int i = 0; i < STUDENTS; i++) {
      boolean isGraduate = i % 4 == 0;
      add(own + "s" + i, "a", isGraduate ? "Graduate" : "Undergraduate");
      add(own + "s" + i, "memberOf", own);
      for (int course = 0; course < 3; course++) {
        add(own + "s" + i, "takes", own + "c" + ((isGraduate ? STAFF : 0) + random.nextInt(STAFF)));
      }
      if (isGraduate) {
        add(own + "s" + i, "advisor", own + "f" + 3 * random.nextInt(STAFF / 3));
      }
    }
  }

  private void add(String subject, String predicate, String object) {
    triples.add(
        Triple.of(
            new Iri(Social.NAMESPACE + subject),
            predicate.equals("a") ? TYPE : new Iri(Social.NAMESPACE + predicate),
            new Iri(Social.NAMESPACE + object)));
  }
}
