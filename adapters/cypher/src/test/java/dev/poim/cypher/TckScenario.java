package dev.poim.cypher;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** One scenario of the openCypher TCK, with an outline's example filled in. */
record TckScenario(String name, List<TckScenario.Step> steps) {
  private static final Pattern CELL = Pattern.compile("\\|((?:\\\\.|[^|\\\\])*+)(?=\\|)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([n|\\\\])");

  record Step(String text, StringBuilder block, List<List<String>> table) {}

  static List<TckScenario> of(String feature, String text) {
    List<String> parts =
        Splitter.onPattern("(?m)^\\s*Scenario(?: Outline)?:")
            .splitToList(text.replace("\r", "").replaceAll("(?m)^\\s*[#@].*\\n", ""));
    String background =
        parts.get(0).contains("Background:")
            ? parts.get(0).substring(parts.get(0).indexOf("Background:"))
            : "";
    List<TckScenario> scenarios = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      List<String> halves = Splitter.on("Examples:").splitToList(part);
      List<List<String>> examples =
          halves.size() == 1
              ? List.of(List.of(), List.of())
              : halves
                  .get(1)
                  .lines()
                  .filter(line -> line.contains("|"))
                  .map(TckScenario::cells)
                  .toList();
      for (List<String> example : examples.subList(1, examples.size())) {
        UnaryOperator<String> fill =
            template -> {
              for (int i = 0; i < example.size(); i++) {
                template = template.replace("<" + examples.get(0).get(i) + ">", example.get(i));
              }
              return template;
            };
        scenarios.add(
            new TckScenario(
                feature + part.lines().findFirst().orElseThrow() + " " + example,
                steps(background + "\n" + halves.get(0), fill)));
      }
    }
    return scenarios;
  }

  private static List<Step> steps(String body, UnaryOperator<String> fill) {
    List<Step> steps = new ArrayList<>();
    boolean inBlock = false;
    for (String line : body.lines().map(String::strip).toList()) {
      if (line.equals("\"\"\"")) {
        inBlock = !inBlock;
      } else if (inBlock) {
        Iterables.getLast(steps).block().append(fill.apply(line)).append('\n');
      } else if (line.startsWith("|")) {
        Iterables.getLast(steps).table().add(cells(line).stream().map(fill).toList());
      } else if (line.matches("(Given|When|Then|And) .*")) {
        steps.add(new Step(fill.apply(line), new StringBuilder(), new ArrayList<>()));
      }
    }
    return steps;
  }

  private static List<String> cells(String line) {
    return CELL.matcher(line.strip())
        .results()
        .map(
            cell ->
                ESCAPE
                    .matcher(cell.group(1).strip())
                    .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1"))
        .toList();
  }
}
