package dev.poim.diagrams;

import dev.poim.rules.simulation.TimeSeries;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The means of a simulation over time, each in a band of one standard deviation. */
public final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
  private static final int LEFT = 76;
  private static final int TOP = 16;
  private static final int WIDTH = 620;
  private static final int HEIGHT = 340;
  private static final int LINE = 20;

  private final TimeSeries series;
  private final double lastTime;
  private final double countStep;
  private final double mostCount;

  private Plot(TimeSeries series) {
    this.series = series;
    double last = series.times().get(series.times().size() - 1);
    this.lastTime = last > 0 ? last : 1;
    double most =
        series.patterns().stream()
            .flatMap(pattern -> edge(pattern, 1).stream())
            .reduce(1.0, Math::max);
    this.countStep = tickStep(most);
    this.mostCount = Math.ceil(most / countStep) * countStep;
  }

  /** The plot of all the patterns of a simulation. */
  public static Plot of(TimeSeries series) {
    return new Plot(series);
  }

  /** A standalone picture. */
  public String toSvg() {
    int height = TOP + HEIGHT + 3 * LINE + LINE * series.patterns().size();
    StringBuilder svg =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"13\" fill=\"#212529\">\n<title>%3$s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
                LEFT + WIDTH + 24,
                height,
                caption()));
    addAxes(svg);
    for (int index = 0; index < series.patterns().size(); index++) {
      String pattern = series.patterns().get(index);
      String colour = COLOURS.get(index % COLOURS.size());
      String stroke =
          String.format(
              Locale.ROOT,
              "fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"",
              colour,
              DASHES.get(index % DASHES.size()));
      int legend = TOP + HEIGHT + (3 + index) * LINE;
      if (series.runs() > 1) {
        svg.append(
            String.format(
                Locale.ROOT,
                "<polygon points=\"%s\" fill=\"%s\" opacity=\"0.16\"/>\n",
                points(edge(pattern, 1))
                    .appendAll(points(edge(pattern, -1)).reverse())
                    .mkString(" "),
                colour));
      }
      svg.append(
          String.format(
              Locale.ROOT,
              "<polyline points=\"%s\" %s/>\n",
              points(series.means(pattern)).mkString(" "),
              stroke));
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%d %dh32\" %s/><text x=\"%d\" y=\"%d\">%s</text>\n",
              LEFT,
              legend,
              stroke,
              LEFT + 40,
              legend + 4,
              SvgCanvas.escape(pattern)));
    }
    return svg.append("</svg>\n").toString();
  }

  /** A page with the picture and its numbers, which needs no network. */
  public String toHtml() {
    Seq<Seq<String>> columns =
        Vector.ofAll(series.patterns())
            .map(
                pattern ->
                    Vector.ofAll(series.means(pattern))
                        .zipWith(
                            series.deviations(pattern),
                            (mean, spread) ->
                                series.runs() > 1
                                    ? String.format(Locale.ROOT, "%.2f ± %.2f", mean, spread)
                                    : plain(mean)));
    StringBuilder page =
        new StringBuilder(
            """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Simulation</title>
        <style>body { font: 15px/1.4 system-ui, sans-serif; margin: 12px; } svg { max-width: 100%; height: auto; } table { border-collapse: collapse; }
        th, td { padding: 2px 10px; text-align: right; border-bottom: 1px solid #dee2e6; font-variant-numeric: tabular-nums; }</style></head><body>
        """);
    page.append("<p>")
        .append(caption())
        .append("</p>\n")
        .append(toSvg())
        .append(
            Vector.ofAll(series.patterns())
                .map(SvgCanvas::escape)
                .prepend("time")
                .mkString("<table><tr><th>", "</th><th>", "</th></tr>\n"));
    IntStream.range(0, series.times().size())
        .forEach(
            row ->
                page.append(
                    columns
                        .map(column -> column.get(row))
                        .prepend(plain(series.times().get(row)))
                        .mkString("<tr><td>", "</td><td>", "</td></tr>\n")));
    return page.append("</table></body></html>\n").toString();
  }

  private String caption() {
    return series.runs() == 1
        ? "Matches in one run"
        : "Mean matches in " + series.runs() + " runs, give or take one standard deviation";
  }

  private void addAxes(StringBuilder svg) {
    for (int tick = 0; tick * countStep <= mostCount * 1.000001; tick++) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%d %.1fh%d\" stroke=\"#dee2e6\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n",
              LEFT,
              y(tick * countStep),
              WIDTH,
              LEFT - 8,
              y(tick * countStep) + 4,
              plain(tick * countStep)));
    }
    double timeStep = tickStep(lastTime);
    for (int tick = 0; tick * timeStep <= lastTime * 1.000001; tick++) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%1$.1f %2$dv5\" stroke=\"#868e96\"/><text x=\"%1$.1f\" y=\"%3$d\" text-anchor=\"middle\">%4$s</text>\n",
              x(tick * timeStep),
              TOP + HEIGHT,
              TOP + HEIGHT + LINE,
              plain(tick * timeStep)));
    }
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">time</text>\n",
            LEFT + WIDTH / 2,
            TOP + HEIGHT + 2 * LINE));
    svg.append(
        String.format(
            Locale.ROOT,
            "<text transform=\"translate(14 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
            TOP + HEIGHT / 2,
            series.runs() == 1 ? "matches" : "matches: mean ± standard deviation"));
  }

  /** One, two or five times a power of ten, for about six ticks. */
  private static double tickStep(double range) {
    double power = Math.pow(10, Math.floor(Math.log10(range / 7)));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(factor -> factor * power)
        .filter(step -> range / step <= 7)
        .findFirst()
        .orElse(range);
  }

  private List<Double> edge(String pattern, int side) {
    return Vector.ofAll(series.means(pattern))
        .zipWith(series.deviations(pattern), (mean, spread) -> Math.max(0, mean + side * spread))
        .asJava();
  }

  private Seq<String> points(List<Double> counts) {
    return Vector.ofAll(series.times())
        .zipWith(
            counts, (time, count) -> String.format(Locale.ROOT, "%.1f,%.1f", x(time), y(count)));
  }

  private double x(double time) {
    return LEFT + WIDTH * time / lastTime;
  }

  private double y(double count) {
    return TOP + HEIGHT * (1 - count / mostCount);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }
}
