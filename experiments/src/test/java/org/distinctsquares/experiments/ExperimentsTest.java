package org.distinctsquares.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.distinctsquares.Squares;
import org.distinctsquares.experiments.corpus.HardFamily;
import org.distinctsquares.experiments.corpus.PizzaChili;
import org.distinctsquares.experiments.corpus.TextFile;
import org.distinctsquares.experiments.report.DataTable;
import org.distinctsquares.experiments.report.Plot;
import org.distinctsquares.experiments.report.Report;
import org.distinctsquares.experiments.results.Result;
import org.distinctsquares.experiments.results.Results;
import org.distinctsquares.experiments.run.Programs;
import org.distinctsquares.experiments.run.Runner;
import org.distinctsquares.experiments.run.Task;
import org.distinctsquares.experiments.suite.Experiments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExperimentsTest {
  @TempDir Path folder;

  private Results results(Result... lines) throws IOException {
    Files.deleteIfExists(folder.resolve("results.txt"));
    Results results = Results.open(folder.resolve("results.txt"));
    for (Result line : lines) {
      results.add(line);
    }
    return results;
  }

  private static Report report(Results results) {
    return Experiments.report(results.all());
  }

  @ParameterizedTest
  @EnumSource(HardFamily.class)
  void theFormulasOfTheHardFamiliesHold(HardFamily family) {
    for (int size : new int[] {1000, 1237, 50_000}) {
      HardFamily.Member member = family.member(size);
      assertTrue(member.text().length() <= size && member.text().length() > size / 2);
      assertEquals(member.squares(), Squares.of(member.text()).count());
    }
  }

  @Test
  void downloadsAreCutAndABrokenOneLeavesNoFile() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(archive)) {
      out.write("0123456789".repeat(50).getBytes(UTF_8));
    }
    List<String> requests = Collections.synchronizedList(new ArrayList<>());
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write(archive.toByteArray(), 0, archive.size() - (requests.size() == 2 ? 3 : 0));
          exchange.close();
        });
    server.start();
    try {
      String mirror = "http://localhost:" + server.getAddress().getPort();
      assertTrue(
          assertThrows(IOException.class, () -> PizzaChili.fetch(mirror, folder, 12))
              .getMessage()
              .contains("dna.200MB.gz"));
      assertArrayEquals(new String[] {"pc-dblp.xml"}, folder.toFile().list());
      List<TextFile> texts = PizzaChili.fetch(mirror, folder, 12);
      assertEquals("012345678901", Files.readString(texts.get(8).path()));
      assertEquals(10, requests.size());
      assertEquals("/repcorpus/real/para.gz", requests.get(9));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void cellsAreRecordedAsTheyEndAndARunResumes() throws Exception {
    TextFile text = TextFile.of("a b", "user", Files.writeString(folder.resolve("a b"), "aa"));
    Path log = folder.resolve("log");
    List<Task> tasks =
        List.of(
            Task.of(
                "speed",
                text,
                "good",
                0,
                Programs.userPeer("echo ran >> '" + log + "'; wc -c < {} | tr -d ' '", text)),
            Task.of("speed", text, "bad", 0, List.of("sh", "-c", "echo broken >&2; exit 3")),
            Task.of("speed", text, "slow", 0, List.of("sleep", "600")),
            Task.of("speed", text, "absent", 0, List.of()));
    new Runner(results(), folder, 2, false).runAll(tasks);
    Files.writeString(folder.resolve("results.txt"), "RESULT cell=torn", StandardOpenOption.APPEND);
    new Runner(Results.open(folder.resolve("results.txt")), folder, 2, false).runAll(tasks);

    Results results = Results.open(folder.resolve("results.txt"));
    assertEquals(
        List.of("ok", "failed", "timeout", "skipped"),
        results.all().results().stream().map(result -> result.get("status")).toList());
    assertEquals(List.of("ran"), Files.readAllLines(log));
    assertEquals("2", results.all().where("text", "a b").get("squares"));
    assertEquals("exit 3: broken", results.all().where("variant", "bad").get("error"));
    assertFalse(report(results).isClean());
    results.requireSame(text.describe());
    Files.writeString(text.path(), "ab");
    assertThrows(IOException.class, () -> results.requireSame(text.describe()));
  }

  private String evaluation(String origin, int squares) throws IOException {
    Result common = Result.of("text", "pc-dna", "n", PizzaChili.LENGTH);
    Results results =
        results(
            common.with("kind", "text", "cell", "t", "origin", origin),
            common.with(
                "kind", "stats", "cell", "s", "status", "ok", "sigma", 16, "squares", squares));
    report(results).writeTo(folder);
    return Files.readString(folder.resolve("tables/evaluation.md"));
  }

  @Test
  void thePapersValuesStandOnlyBesideItsTexts() throws IOException {
    assertTrue(evaluation(PizzaChili.ORIGIN, 132_594).contains("| 16 (paper 17) |"));
    assertFalse(evaluation(PizzaChili.ORIGIN, 132_594).contains(DataTable.MISMATCH));
    assertTrue(evaluation(PizzaChili.ORIGIN, 132_593).contains("132,593 (paper 132594, MISMATCH)"));
    assertFalse(evaluation("user", 132_593).contains("paper"));
  }

  @Test
  void wrongAnswersAreCaught() throws IOException {
    Result cell = Result.of("text", "dna", "n", 1 << 20, "status", "ok", "kind", "size");
    Result reference =
        Result.of("kind", "text", "cell", "t", "text", "dna", "n", 1, "sha256", "4018c4ddb6862338");
    assertTrue(report(results(reference, cell.with("cell", "a", "squares", 13_578))).isClean());
    assertFalse(report(results(reference, cell.with("cell", "a", "squares", 13_579))).isClean());
    assertFalse(
        report(results(cell.with("cell", "a", "squares", 1), cell.with("cell", "b", "squares", 2)))
            .isClean());
    assertFalse(
        report(results(cell.with("cell", "a", "kind", "hard", "squares", 1, "expected", 2)))
            .isClean());
  }

  @Test
  void theParetoFrontDropsBeatenPoints() {
    List<Plot.Point> points =
        List.of(
            new Plot.Point("c", 3, 1, 0),
            new Plot.Point("b", 2, 9, 0),
            new Plot.Point("a", 1, 5, 0));
    assertEquals(
        List.of("a", "c"),
        new Plot("", "", "", "", points, true).front().stream().map(Plot.Point::series).toList());
  }

  @Test
  void tablesEscapeTheirCells() {
    DataTable table = new DataTable("t", "", "", List.of("σ", "n"));
    table.add("=a_b,\"<|", "1,000");
    assertEquals("σ,n\n\"'=a_b,\"\"<|\",1000\n", table.csv());
    assertTrue(table.latex().contains("{lr}\n\\toprule\n$\\sigma$ & n \\\\\n\\midrule\n=a\\_b"));
    assertTrue(table.markdown().contains("&lt;\\| | 1,000 |"));
    assertTrue(table.html().contains("&quot;&lt;|"));
  }
}
