package dev.poim.sparql;

import dev.poim.testing.Shared;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.RDFParser;

/** One entry of a W3C test manifest. */
record Manifest(Resource node) {
  static final String MF = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  static final String QT = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";

  static List<Manifest> entries(String folder, String... types) throws IOException {
    try (Stream<Path> files = Files.walk(Shared.path(folder))) {
      return files
          .filter(file -> file.endsWith("manifest.ttl"))
          .sorted()
          .flatMap(
              file -> {
                Model model = RDFParser.source(file).toModel();
                return model
                    .listObjectsOfProperty(model.createProperty(MF, "entries"))
                    .toList()
                    .stream()
                    .flatMap(list -> list.as(RDFList.class).asJavaList().stream());
              })
          .map(node -> new Manifest(node.asResource()))
          .filter(entry -> Arrays.stream(types).anyMatch(entry::is))
          .toList();
    }
  }

  boolean is(String type) {
    return all("http://www.w3.org/1999/02/22-rdf-syntax-ns#type")
        .exists(node -> node.toString().endsWith("#" + type));
  }

  Seq<RDFNode> all(String property) {
    return Vector.ofAll(
        node.listProperties(node.getModel().createProperty(property))
            .mapWith(Statement::getObject)
            .toList());
  }

  Seq<Manifest> parts(String property) {
    return all(property).map(part -> new Manifest(part.asResource()));
  }

  Manifest part(String property) {
    return parts(property).single();
  }

  Path file() {
    return Path.of(URI.create(node.getURI()));
  }

  String name() {
    return node.getURI().replaceFirst(".*/([^/]+)/[^/]*#", "$1/");
  }

  List<RDFNode> list(String property) {
    return all(property).flatMap(head -> head.as(RDFList.class).asJavaList()).asJava();
  }
}
