package org.distinctsquares.experiments.report;

import java.util.List;
import java.util.stream.Stream;

/** A part of the report. Tables and plots with no data are left out. */
public record Section(String title, List<DataTable> tables, List<Plot> plots) {
  public Section {
    tables = tables.stream().filter(table -> !table.isEmpty()).toList();
    plots = plots.stream().filter(plot -> !plot.points().isEmpty()).toList();
  }

  Section followedBy(Section next) {
    return new Section(
        title,
        Stream.concat(tables.stream(), next.tables.stream()).toList(),
        Stream.concat(plots.stream(), next.plots.stream()).toList());
  }

  public boolean isEmpty() {
    return tables.isEmpty() && plots.isEmpty();
  }
}
