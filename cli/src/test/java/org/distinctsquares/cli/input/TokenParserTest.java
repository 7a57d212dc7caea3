package org.distinctsquares.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.distinctsquares.cli.Call;
import org.junit.jupiter.api.Test;

class TokenParserTest {
  @Test
  void textWordsLinesAndIntegers() {
    String header = "#record start end period root|stdin ";
    assertEquals(header + "0 2 1 😀", Call.piped("😀😀", "find --format text -").table());
    assertEquals(header + "0 4 2 é\\n", Call.piped("\ufeffé\r\né\r", "find -").table());
    assertEquals(
        header + "0 2 1 é",
        Call.piped("éé".getBytes(ISO_8859_1), "find --encoding latin1 -").table());
    Call.piped("a\nb\né".getBytes(ISO_8859_1), "count --format text -")
        .failsWith(1, "line 3", "--encoding");
    assertEquals(
        header + "1 5 2 to be", Call.piped(" so to be\n to\tbe ", "find --format words -").table());
    assertEquals(
        header + "0 4 2 a b\\n", Call.piped("a b\r\n\r\na b\n\n", "find --format lines -").table());
    assertEquals(
        header + "0 4 2 0,2147483647",
        Call.piped("0 2147483647,\r\n0, 2147483647\n", "find --format ints -").table());
    assertEquals("1|2|0", Call.piped("7 -2147483648 -1", "array sa --format ints -").table());
    Call.piped("1\n2\r\n3x", "count --format ints -").failsWith(1, "line 3", "'3x'");
    Call.piped("2147483648", "count --format ints -").failsWith(1, "line 1");
    Call.piped("1,,2", "count --format ints -").failsWith(1, "comma");
  }

  @Test
  void anEndlessTokenIsRefused() {
    Call.piped("w".repeat((1 << 24) + 1), "count --format words -")
        .failsWith(1, "line 1", "over the limit");
  }

  @Test
  void integersMayBeWrittenAsAList() {
    for (String list :
        List.of(
            "[1, 2, 1, 2]\n",
            "(1,2,1,2,)",
            " {\n1,\n2,1,2\n}",
            "[1 2 1 2]",
            "1;2;1;2",
            "1; 2;\n1; 2;")) {
      assertEquals("1", Call.piped(list, "count --format ints -").table(), list);
    }
    assertEquals("0", Call.piped("[]", "count --format ints -").table());
    Call.piped("[1, 2", "count --format ints -").failsWith(1, "cut short");
    Call.piped("[1]\n[1]", "count --format ints -").failsWith(1, "line 2", "one list");
    Call.piped("[[1], [1]]", "count --format ints -").failsWith(1, "'[1'");
    Call.piped("1,5;1,5", "count --format ints -").failsWith(1, "commas and semicolons");
  }
}
