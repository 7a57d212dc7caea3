package org.distinctsquares.experiments.report;

import java.util.List;

/** The report as Markdown, which links to the SVG files. */
final class MarkdownPage implements Page {
  private final StringBuilder out = new StringBuilder();

  MarkdownPage(String title, String introduction) {
    out.append("# " + title + "\n\n" + introduction + "\n");
  }

  @Override
  public void heading(String title) {
    out.append("\n## " + title + "\n");
  }

  @Override
  public void findings(List<String> sentences) {
    out.append('\n');
    sentences.forEach(sentence -> out.append("- " + sentence.replace("<", "&lt;") + "\n"));
  }

  @Override
  public void table(DataTable table) {
    out.append("\n### " + table.title + "\n");
    caption(table.caption);
    out.append("\n" + table.markdown());
  }

  @Override
  public void plots(List<Drawing> drawings) {
    for (int i = 0; i < drawings.size(); i++) {
      Plot plot = drawings.get(i).plot();
      String name = plot.title().replaceAll("[\\[\\]\\\\]", "\\\\$0");
      out.append("\n![" + name + "](plots/" + plot.id() + ".svg)\n");
      // Plots in a row that have the same caption share it.
      if (i + 1 == drawings.size()
          || !drawings.get(i + 1).plot().caption().equals(plot.caption())) {
        caption(plot.caption());
      }
    }
  }

  private void caption(String text) {
    out.append(text.isEmpty() ? "" : "\n" + text + "\n");
  }

  @Override
  public String finish() {
    return out.toString();
  }
}
