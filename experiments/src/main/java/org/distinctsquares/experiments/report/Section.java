package org.distinctsquares.experiments.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the report. Tables and plots with no data are left out.
 *
 * @param findings sentences computed from the results, which the report opens with
 * @param leadPlots plots that follow those sentences, instead of standing in this part
 */
public record Section(
    String title,
    List<DataTable> tables,
    List<Plot> plots,
    List<String> findings,
    List<Plot> leadPlots) {
  public Section {
    tables = tables.stream().filter(table -> !table.isEmpty()).toList();
    plots = withData(plots);
    leadPlots = withData(leadPlots);
  }

  public Section(String title, List<DataTable> tables, List<Plot> plots) {
    this(title, tables, plots, List.of(), List.of());
  }

  public Section withFindings(List<String> sentences) {
    return new Section(title, tables, plots, concat(findings, sentences), leadPlots);
  }

  public Section withLeadPlot(Plot plot) {
    return new Section(title, tables, plots, findings, concat(leadPlots, List.of(plot)));
  }

  /** Gathers the findings and lead plots of all sections. */
  static Section opening(List<Section> sections) {
    List<Plot> plots = sections.stream().flatMap(section -> section.leadPlots.stream()).toList();
    return new Section("Findings", List.of(), plots)
        .withFindings(sections.stream().flatMap(section -> section.findings.stream()).toList());
  }

  Section followedBy(Section next) {
    return new Section(
        title,
        concat(tables, next.tables),
        concat(plots, next.plots),
        concat(findings, next.findings),
        concat(leadPlots, next.leadPlots));
  }

  public boolean isEmpty() {
    return tables.isEmpty() && plots.isEmpty() && findings.isEmpty() && leadPlots.isEmpty();
  }

  private static List<Plot> withData(List<Plot> plots) {
    return plots.stream().filter(plot -> !plot.points().isEmpty()).toList();
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
