package org.distinctsquares.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SvgPlotTest {
  @Test
  void everyPlotIsSmallWellFormedAndNamesItsFamilies() throws Exception {
    for (Plot plot : Samples.plots()) {
      PlotLayout layout = Samples.layOut(plot);
      byte[] svg = SvgPlot.of(layout).getBytes(UTF_8);
      assertTrue(svg.length < 30_000, plot.id());
      Document document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg));
      String text = document.getDocumentElement().getTextContent();
      layout.legend().forEach(name -> assertTrue(text.contains(name.replace('\t', ' ')), name));
    }
  }
}
