package dev.poim.diagrams;

import static java.util.stream.Collectors.joining;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/** Draws TikZ, in a document that needs no other package. */
final class TikzCanvas implements Canvas {
  /** TeX's lengths end at about 5.7 metres. */
  private static final double LONGEST = 14_000;

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{tikz}
      %% pdfLaTeX has few scripts, so there it prints the code point of a character that it may lack.
      \\ifdefined\\Umathcode\\newcommand\\poimchar[2]{#2}\\else\\newcommand\\poimchar[2]{\\resizebox{1.1em}{!}{#1}}\\fi
      \\hoffset=-1in \\voffset=-1in
      \\newsavebox\\poimbox
      \\begin{document}
      \\begin{lrbox}{\\poimbox}
      \\begin{tikzpicture}[x=%spt, y=-%1$spt, every node/.style={inner sep=0pt, font=\\ttfamily, scale=%s}]
      """;

  private static final String END =
      """
      \\end{tikzpicture}
      \\end{lrbox}
      \\ifdefined\\pdfpagewidth\\pdfpagewidth=\\wd\\poimbox \\pdfpageheight=\\ht\\poimbox\\fi
      \\ifdefined\\pagewidth\\pagewidth=\\wd\\poimbox \\pageheight=\\ht\\poimbox\\fi
      \\shipout\\box\\poimbox
      \\end{document}
      """;

  private final StringBuilder out = new StringBuilder();
  private final double shrink;

  private TikzCanvas(double shrink) {
    this.shrink = shrink;
  }

  static String document(Sheet sheet) {
    TikzCanvas canvas = new TikzCanvas(Math.min(1, LONGEST / Math.max(sheet.width, sheet.height)));
    sheet.draw(canvas);
    // At this unit a character of the typewriter font is as wide as the layout assumes.
    return PREAMBLE.formatted("0.72", SvgCanvas.number(Math.max(0.1, canvas.shrink)))
        + canvas.out
        + END;
  }

  private static String colour(String hex) {
    int rgb = Integer.parseInt(hex, 16);
    return "{rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + (rgb >> 8 & 255)
        + ";blue,"
        + (rgb & 255)
        + "}";
  }

  private String at(Layout.Point point) {
    return "("
        + SvgCanvas.number(shrink * point.x())
        + ","
        + SvgCanvas.number(shrink * point.y())
        + ")";
  }

  private static String pen(Stroke stroke) {
    return "draw=%s, line width=%spt%s"
        .formatted(
            colour(stroke.colour()),
            SvgCanvas.number(0.7 * stroke.thickness()),
            stroke.dashes().isEmpty()
                ? ""
                : ", dash pattern="
                    + stroke.dashes().replaceAll("(\\d+) (\\d+)", "on $1pt off $2pt"));
  }

  @Override
  public void polygon(List<Layout.Point> corners, double rounding, String fill, Stroke stroke) {
    Seq<String> options =
        Vector.of(
            fill.isEmpty() ? "" : "fill=" + colour(fill),
            stroke.colour().isEmpty() ? "" : pen(stroke),
            rounding == 0
                ? ""
                : "rounded corners=" + SvgCanvas.number(0.7 * shrink * rounding) + "pt");
    out.append(options.remove("").remove("").mkString("\\path[", ", ", "] "))
        .append(corners.stream().map(this::at).collect(joining(" -- ")))
        .append(" -- cycle;\n");
  }

  @Override
  public void line(List<Layout.Point> points, Stroke stroke) {
    out.append("\\path[")
        .append(pen(stroke))
        .append("] ")
        .append(points.stream().map(this::at).collect(joining(" -- ")))
        .append(";\n");
  }

  @Override
  public void text(Layout.Point centre, String text, String colour) {
    out.append("\\node[text=")
        .append(colour(colour))
        .append("] at ")
        .append(at(centre))
        .append(" {\\strut ")
        .append(text.codePoints().mapToObj(TikzCanvas::escape).collect(joining()))
        .append("};\n");
  }

  private static String escape(int c) {
    String text = Character.toString(c);
    if (c < 128) {
      return Character.isLetterOrDigit(c) || ".,:;()[]/+=*@".contains(text)
          ? text
          : c == ' ' ? "\\ " : "{\\char" + c + "}";
    }
    if (c == '→') {
      return "$\\to$";
    }
    return text.matches("[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]") ? text : "\\poimchar{%04X}{%s}".formatted(c, text);
  }
}
