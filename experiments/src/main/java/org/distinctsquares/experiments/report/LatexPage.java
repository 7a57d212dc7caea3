package org.distinctsquares.experiments.report;

import java.util.List;

/**
 * The report as one LaTeX file, which needs no other file and one run of pdflatex. It keeps the
 * text width of a plain article, so a table or plot that fits here fits there.
 */
final class LatexPage implements Page {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[a4paper,textwidth=345pt,vmargin=22mm]{geometry}
      \\usepackage[T1]{fontenc}
      \\usepackage{lmodern,booktabs,longtable,pgfplots}
      \\usepackage[font=small,labelfont=bf,skip=5pt]{caption}
      \\pgfplotsset{compat=1.16}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\LTpre}{0pt}
      \\sloppy
      \\raggedbottom
      % Nothing floats: there is too little text to float in.
      \\newenvironment{block}[1]
        {\\par\\addvspace{12pt}\\begin{minipage}{\\linewidth}\\captionsetup{type=#1}\\centering}
        {\\end{minipage}\\par}
      % Keeps a caption with the first rows of a long table.
      \\newcommand{\\needroom}{\\par\\penalty0
        \\ifdim\\dimexpr\\pagegoal-\\pagetotal<16\\baselineskip\\newpage\\fi}
      \\begin{document}
      """;

  private final StringBuilder out = new StringBuilder(PREAMBLE);

  /** A heading waits here, so that a page can be broken before it and not after it. */
  private String heading = "";

  private int tables;

  LatexPage(String title, String introduction) {
    out.append("{\\LARGE " + Latex.prose(title) + "\\par}\\bigskip\n");
    out.append(Latex.prose(introduction) + "\n");
  }

  @Override
  public void heading(String title) {
    heading = "\n\\section{" + Latex.prose(title) + "}\n";
  }

  private void begin(String source) {
    out.append(heading).append(source);
    heading = "";
  }

  @Override
  public void findings(List<String> sentences) {
    begin("\\begin{itemize}\n");
    sentences.forEach(sentence -> out.append("\\item " + Latex.prose(sentence) + "\n"));
    out.append("\\end{itemize}\n");
  }

  @Override
  public void table(DataTable table) {
    LatexTable latex = new LatexTable(table);
    // A longtable takes a number of its own, even without a caption.
    String start =
        "\\setcounter{table}{"
            + tables++
            + "}\\begin{block}{table}\n"
            + caption(table.title, table.caption);
    if (latex.isLong()) {
      out.append("\\needroom\n");
      begin(start + "\\end{block}\\smallskip\n" + latex.source());
    } else {
      begin(start + latex.source() + "\\end{block}\n");
    }
  }

  @Override
  public void plots(List<Drawing> drawings) {
    for (Drawing drawing : drawings) {
      Plot plot = drawing.plot();
      begin("\\begin{block}{figure}\n" + drawing.latex());
      out.append(caption(plot.title(), plot.caption()) + "\\end{block}\n");
    }
  }

  private static String caption(String title, String text) {
    return "\\caption[]{" + Latex.prose((title + ". " + text).strip()) + "}\n";
  }

  @Override
  public String finish() {
    return out + "\\end{document}\n";
  }
}
