package org.distinctsquares.experiments.report;

import java.util.List;

/** The report in one format. It is given the parts in the order of reading. */
interface Page {
  void heading(String title);

  void findings(List<String> sentences);

  void table(DataTable table);

  void plots(List<Drawing> drawings);

  String finish();
}
