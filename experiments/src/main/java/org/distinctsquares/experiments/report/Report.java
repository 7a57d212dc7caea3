package org.distinctsquares.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.distinctsquares.experiments.corpus.Corpus;
import org.distinctsquares.experiments.corpus.PizzaChili;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Selection;
import org.distinctsquares.internal.files.AtomicFile;

/** Everything that is made from the raw results, and from nothing else. */
public final class Report {
  private static final String TITLE = "distinct-squares: measured results";

  private final Selection all;
  private final List<Result> unfinished;
  private final List<Section> sections = new ArrayList<>();

  /** Puts the sections of the experiments between the evidence and the provenance. */
  public Report(Selection all, List<Check> checks, List<Section> body) {
    this.all = all;
    unfinished = all.filter(result -> result.get("status").matches("failed|timeout")).results();
    DataTable causes =
        new DataTable(
            "unfinished",
            "Cells that did not finish",
            "Use --retry-failed to run them again.",
            List.of("cell", "status", "cause"));
    unfinished.forEach(cell -> causes.add(cell.get("cell"), cell.get("status"), cell.get("error")));
    Map<String, Section> byTitle = new LinkedHashMap<>();
    body.forEach(section -> byTitle.merge(section.title(), section, Section::followedBy));
    sections.add(new Section("Evidence", List.of(Check.table(checks), causes), List.of()));
    sections.addAll(byTitle.values());
    sections.add(Provenance.of(all));
    sections.removeIf(Section::isEmpty);
  }

  private long mismatches() {
    return sections.stream()
        .flatMap(section -> section.tables().stream())
        .mapToLong(DataTable::mismatches)
        .sum();
  }

  public boolean isClean() {
    return mismatches() == 0 && unfinished.isEmpty();
  }

  public String verdict() {
    return String.format(
        Locale.ROOT,
        "%d results; %d cells failed or timed out; %d skipped; %d mismatches.",
        all.ok().results().size(),
        unfinished.size(),
        all.where("status", "skipped").results().size(),
        mismatches());
  }

  private String introduction() {
    Selection settings = all.where("kind", "settings");
    String texts =
        switch (settings.get("corpus")) {
          case PizzaChili.ORIGIN -> "The texts are from Pizza&Chili, as in the paper.";
          case Corpus.STAND_INS ->
              "The texts are stand-ins built from Debian packages. They are not the paper's"
                  + " Pizza&Chili texts, so its values do not apply.";
          default ->
              "The texts ("
                  + settings.get("corpus")
                  + ") are not the paper's, so its values do not apply.";
        };
    return texts
        + (settings.get("scale").equals("quick")
            ? " This is a quick run on small inputs, whose times are mostly the JVM's start: do not"
                + " cite them."
            : "");
  }

  public void writeTo(Path folder) throws IOException {
    StringBuilder html = new StringBuilder(htmlStart());
    StringBuilder markdown =
        new StringBuilder("# " + TITLE + "\n\n" + introduction() + " " + verdict() + "\n");
    for (Section section : sections) {
      html.append(
          "<h2 id=s"
              + sections.indexOf(section)
              + ">"
              + DataTable.escape(section.title())
              + "</h2>\n");
      markdown.append("\n## " + section.title() + "\n");
      for (DataTable table : section.tables()) {
        write(folder.resolve("tables/" + table.id + ".csv"), table.csv());
        write(folder.resolve("tables/" + table.id + ".md"), table.markdown());
        write(folder.resolve("tables/" + table.id + ".tex"), table.latex());
        html.append(
            "<h3>"
                + DataTable.escape(table.title)
                + "</h3>\n<p>"
                + DataTable.escape(table.caption)
                + "</p>\n"
                + table.html());
        markdown.append(
            "\n### "
                + table.title
                + "\n\n"
                + (table.caption.isEmpty() ? "" : table.caption + "\n\n")
                + table.markdown());
      }
      html.append("<div class=plots>\n");
      for (Plot plot : section.plots()) {
        String svg = plot.svg();
        write(folder.resolve("plots/" + plot.id() + ".svg"), svg);
        html.append(
            "<img alt=\""
                + DataTable.escape(plot.title())
                + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))
                + "\">\n");
        markdown.append("\n![" + plot.title() + "](plots/" + plot.id() + ".svg)\n");
      }
      html.append("</div>\n");
    }
    write(folder.resolve("report.html"), html.append("</body></html>\n").toString());
    write(folder.resolve("report.md"), markdown.toString());
    write(folder.resolve("results.csv"), rawTable().csv());
  }

  private String htmlStart() {
    String links =
        IntStream.range(0, sections.size())
            .mapToObj(
                i -> "<a href=#s" + i + ">" + DataTable.escape(sections.get(i).title()) + "</a>")
            .collect(Collectors.joining("\n"));
    return """
    <!DOCTYPE html>
    <html lang=en><head><meta charset=utf-8><meta name=viewport content="width=device-width">
    <title>%1$s</title><style>%2$s</style></head><body>
    <h1>%1$s</h1><p>%3$s</p>
    <p class="verdict%4$s">%5$s</p>
    <nav>%6$s</nav>
    """
        .formatted(
            TITLE,
            Result.resource("report.css"),
            DataTable.escape(introduction()),
            isClean() ? "" : " bad",
            verdict(),
            links);
  }

  private DataTable rawTable() {
    List<String> keys =
        all.results().stream()
            .flatMap(result -> result.fields().keySet().stream())
            .distinct()
            .toList();
    DataTable table = new DataTable("results", "", "", keys);
    all.results().forEach(result -> table.add(keys.stream().map(result::get).toList()));
    return table;
  }

  private static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (AtomicFile out = new AtomicFile(file)) {
      out.stream().write(content.getBytes(UTF_8));
      out.commit();
    }
  }
}
