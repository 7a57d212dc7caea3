package org.distinctsquares.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.distinctsquares.Engine;
import org.distinctsquares.Squares;
import org.distinctsquares.cli.commands.RootCommand;
import org.distinctsquares.cli.session.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import picocli.CommandLine;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          count;                             3
          count --engine lz --verify;        3
          count --engine succinct --verify;  3
          count --by-period;                 #period count|1 1|2 2
          count --min-period 2;              2
          count --prefix 4;                  1
          count --output-format jsonl;       {"record":"string","count":3}
          find;                              #record start end period root|string 4 6 1 a|string 0 4 2 ab|string 1 5 2 ba
          find --exponent 3;                 #record start end period root|string 4 7 1 a
          find --max-period 1 --output-format jsonl; {"record":"string","start":4,"end":6,"period":1,"root":"a"}
          stream --break-at b;               #record start end period root|string 4 6 1 a
          runs;                              #record start end period|string 0 5 2|string 4 7 1|string 6 11 2
          runs --exponent 3;                 #record start end period|string 4 7 1
          stats;                             n 11|sigma 2|max_lcp 5|avg_lcp 2.0909|z 5|max_factor 4|max_factor_pair 6|squares 3
          lz;                                #start length source|0 1 -1|1 1 -1|2 3 0|5 2 4|7 4 1
          array sa --sentinel --one-based;   12|11|5|6|9|3|7|1|10|4|8|2
          array isa --sentinel --one-based;  8|12|6|10|3|4|7|11|5|9|2|1
          array lcp --sentinel --one-based;  0|0|1|2|1|3|3|5|0|2|2|4
          array plcp --sentinel --one-based; 5|4|3|2|1|2|3|2|1|0|0|0
          array lpf --sentinel --one-based;  0|0|3|2|1|2|5|4|3|2|1|0
          array lpf --algorithm in-place;        0|0|3|2|1|2|5|4|3|2|1
          array lpf --algorithm plcp;            0|0|3|2|1|2|5|4|3|2|1
          array lpf --algorithm succinct-tree;   0|0|3|2|1|2|5|4|3|2|1
          array lpf --algorithm compressed-tree; 0|0|3|2|1|2|5|4|3|2|1
          occurrences aba aa c;              #pattern occurrences non_overlapping|aba 4 2|aa 2 1|c 0 0
          common --string xbabay;            #record start end period root|string 1 5 2 ba
          common --string aa --string c --at-least 2 --elias-fano; #record start end period root|string 0 2 1 a
          common --longest;                  #record start end period root|string 0 4 2 ab
          count --pooled --string ccaa;      4
          """)
  void thePapersExample(String line, String expected) {
    assertEquals(expected, Call.of(line + " --string ababaaababa").table());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count -",
        "find -",
        "runs -",
        "stats -",
        "lz -",
        "array sa -",
        "array lpf --algorithm compressed-tree -",
        "common -",
        "tree -",
        "tree --mast --minimal --output-format svg -",
        "tree --output-format json -",
        "occurrences - 7",
        "stream",
        "count --pooled -"
      })
  void emptyAndOneSymbolInputsWorkEverywhere(String line) {
    for (String format : List.of("auto", "text", "ints", "words", "lines")) {
      Call.piped("", line + " --format " + format).table();
      Call.piped("7", line + " --format " + format).table();
    }
    assertEquals("0", Call.piped("", "count --format fasta -").table());
  }

  @Test
  void wrongCallsExitWithTwo() {
    Call.of("count").failsWith(2, "no input");
    Call.of("cuont x").failsWith(2, "cuont");
    Call.of("index").failsWith(2, "name a command");
    Call.of("count - -").failsWith(2, "only once");
    Call.of("count --threads 0 -").failsWith(2, "--threads");
    Call.of("count --exponent 1 -").failsWith(2, "--exponent");
    Call.of("count --min-period 3 --max-period 2 -").failsWith(2, "--max-period");
    Call.of("count --prefix ten -").failsWith(2, "10MiB");
    Call.of("count --encoding nope -").failsWith(2, "nope");
    Call.of("array sa --algorithm plcp -").failsWith(2, "lpf");
    Call.of("array lpf --epsilon 2 -").failsWith(2, "--epsilon");
    Call.of("tree --minimal -").failsWith(2, "--mast");
    Call.of("occurrences -").failsWith(2, "no pattern");
    Call.of("index build -").failsWith(2, "-o");
  }

  @Test
  void everyExampleInTheHelpParses() {
    List<CommandLine> commands =
        new ArrayList<>(RootCommand.commandLine().getSubcommands().values());
    commands.addAll(commands.get(commands.size() - 1).getSubcommands().values());
    for (CommandLine command : commands) {
      String[] examples = command.getCommandSpec().usageMessage().footer();
      assertTrue(
          Call.of(command.getCommandSpec().qualifiedName().substring(8) + " --help")
              .table()
              .contains(examples[0]));
      for (String example : examples) {
        RootCommand.commandLine()
            .parseArgs(example.substring(example.indexOf("squares ") + 8).split(" "));
      }
    }
  }

  @Test
  void completionOffersFilesAndBothKindsOfFormat() {
    String script = Manuals.completion();
    assertFalse(script.contains("+o default"));
    assertTrue(
        script.contains("FORMAT_option_args=(\"auto\"")
            && script.contains("STYLE_option_args=(\"tsv\""));
  }

  @Test
  void recordsKeepTheirOrderOnAnyNumberOfThreads() {
    Random random = new Random(1);
    StringBuilder fasta = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 6000; i++) {
      String read =
          random
              .ints(i == 3000 ? 4_300_000 : random.nextInt(200), 0, 4)
              .mapToObj(b -> "ACGT".substring(b, b + 1))
              .collect(Collectors.joining());
      fasta.append(">r" + i + "\n" + read + "\n");
      expected.append("r" + i + "\t" + Squares.of(read).withEngine(Engine.lz()).count() + "\n");
    }
    assertEquals(expected.toString(), Call.piped(fasta.toString(), "count --threads 1 -").out());
    assertEquals(expected.toString(), Call.piped(fasta.toString(), "count --threads 3 -").out());
  }

  @Test
  void severalRecordsGetARecordColumnAndShareNoSquare() {
    String fasta = ">x\nAAC\n>y\nAC\n>z\nAAGG\n";
    assertEquals("x 0|x 1|x 0|y 0|y 0|z 0|z 1|z 0|z 1", Call.piped(fasta, "array lpf -").table());
    assertEquals("0|0", Call.piped(fasta, "array lpf --record y -").table());
    assertEquals(
        "#record start end period root|x 0 2 1 A|z 2 4 1 G",
        Call.piped(fasta, "find --pooled -").table());
    assertEquals("1", Call.piped(fasta, "count --pooled --break-at g -").table());
    assertEquals(
        "#pattern occurrences non_overlapping|ac 2 2|CA 0 0",
        Call.piped(fasta, "occurrences - ac CA").table());
    assertEquals("x 1|y 0", Call.piped(fasta, "count --prefix 4 -").table());
    Call.piped(fasta, "count --record w -").failsWith(1, "'w'");
    Call.piped(fasta, "index build - -o " + folder.resolve("i")).failsWith(1, "--record x");
  }

  @Test
  void indexesAnswerInTheNotationOfTheirText() throws IOException {
    Path index = folder.resolve("index");
    Call.piped("mississippi", "index build - --sa-sample 3 -o " + index).table();
    assertEquals("10|7|2", Call.of("index get " + index + " sa 0 1 10").table());
    assertEquals(
        "4|4",
        Call.of("index get " + index + " lpf 4").table()
            + "|"
            + Call.of("index get " + index + " lcp 3").table());
    assertEquals("2", Call.of("index count " + index + " issi").table());
    assertEquals("1|4", Call.of("index locate " + index + " issi").table());
    assertEquals("sissi", Call.of("index extract " + index + " 3 8").out());
    assertTrue(Call.of("index info " + index).table().contains("|n 11|sigma 4|sa_sample 3|"));
    Call.of("index get " + index + " sa 11").failsWith(2, "[0, 11)");
    Call.of("index extract " + index + " 5 12").failsWith(2, "[0, 11)");
    Files.write(index, Arrays.copyOf(Files.readAllBytes(index), 100));
    Call.of("index info " + index).failsWith(1, index.toString(), "cut short");

    Call.piped("to be or not to be é", "index build --format words - -o " + index).table();
    assertEquals("1|5", Call.of("index locate " + index + " be").table());
    assertEquals("be|é", Call.of("index extract " + index + " 5 7").table());
    Call.piped("-5 9 -5 9", "index build --format ints - -o " + index).table();
    assertEquals("1", Call.of("index locate " + index + " 9,-5").table());
    Call.piped(">c\nacGT", "index build - -o " + index).table();
    assertEquals("1", Call.of("index locate " + index + " cg").table());
  }

  @Test
  void picturesMarkSquaresAndAddedNodes() {
    String dot = Call.of("tree --one-based --string ababaaababa").table();
    for (String caption : List.of("\"5, aa\"", "\"11, abab\"", "\"17, baba\"")) {
      assertTrue(dot.contains(caption), dot);
    }
    String json = Call.of("tree --mast --output-format json --string ababaaababa").table();
    assertTrue(
        json.contains(
            "\"depth\":2,\"edge\":\"b\",\"occurrences\":4,\"non_overlapping\":4,\"added\":true"),
        json);
    Call.piped("a".repeat(201), "tree -").failsWith(1, "json");
  }

  @Test
  void labelsStayTextWhateverBytesTheyHold() throws Exception {
    for (int first = 0; first < 256; first += 64) {
      byte[] bytes = new byte[64];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (first + i);
      }
      String svg = Call.piped(bytes, "tree --format bytes --output-format svg -").out();
      Document picture =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
      assertTrue(
          picture
              .getDocumentElement()
              .getTextContent()
              .contains(new Label(new String(bytes, 37, 27, ISO_8859_1), true).escaped() + "$"));
      String json =
          Call.piped(bytes, "tree --format bytes --output-format json --label-length 0 -").out();
      assertTrue(strings(json).contains(new String(bytes, ISO_8859_1)));
      assertTrue((svg + json).chars().allMatch(c -> c == '\n' || (c >= ' ' && c < 0x7f)));
    }
  }

  private static List<String> strings(String json) throws IOException {
    List<String> strings = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        strings.add(parser.getText());
      }
    }
    return strings;
  }
}
