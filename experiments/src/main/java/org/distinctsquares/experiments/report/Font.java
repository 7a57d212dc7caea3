package org.distinctsquares.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Estimates how wide a text is, in points, and breaks it into lines. No installed font is asked, so
 * the same results give the same files on every machine.
 *
 * @param stretch how much wider the letters are than those of Computer Modern at 10 points
 */
record Font(int size, double stretch) {
  /** Computer Modern's widths, in ems, rounded up. Any other character takes at most one em. */
  private static final Map<String, Double> WIDTHS =
      Map.of(
          " fijl!',.:;[]|", 0.31,
          "Irst()-", 0.40,
          "cez", 0.45,
          "0123456789ago/*–ε⁰¹²³⁴⁵⁶⁷⁸⁹", 0.50,
          "bdhknpquvxyJS", 0.56,
          "wABCDEFHLNPRTUVXYZ_", 0.75,
          "GKOQ+=<>&±×", 0.79,
          "m%#", 0.84,
          "W", 1.03,
          "…", 1.35);

  /**
   * A line may end after a hyphen, slash or underscore that follows a letter, and after a space
   * that is not part of "s = 8", "4 MB" or "20 ± 2".
   */
  private static final Pattern BREAKS =
      Pattern.compile("(?<= )(?<![=±] )(?!=)(?!(?<=\\d )\\p{L})|(?<=\\p{L}[-/_])");

  /** TeX's smaller sizes have relatively wider letters. */
  static Font tex(int size) {
    return new Font(size, size >= 9 ? 1.04 : size == 8 ? 1.08 : 1.17);
  }

  /** Leaves room for DejaVu Sans, the widest font that a viewer of an SVG is likely to choose. */
  static Font anySans(int size) {
    return new Font(size, 1.22);
  }

  double lineHeight() {
    return size + 2;
  }

  double width(String text) {
    return text.codePoints()
            .flatMap(c -> Latex.printed(c).codePoints())
            .mapToDouble(Font::ems)
            .sum()
        * size
        * stretch;
  }

  private static double ems(int c) {
    for (Map.Entry<String, Double> group : WIDTHS.entrySet()) {
      if (group.getKey().indexOf(c) >= 0) {
        return group.getValue();
      }
    }
    return 1;
  }

  /** Returns the least width at which no word has to be cut. */
  double widestWord(String text) {
    return BREAKS.splitAsStream(text).mapToDouble(word -> width(word.strip())).max().orElse(0);
  }

  /**
   * Returns at least one line, and prefers to break at a comma. A word that is wider than a line is
   * cut.
   */
  List<String> wrap(String text, double limit) {
    List<String> clauses = List.of(text.split("(?<=,) ", 2));
    if (width(text) > limit && clauses.stream().allMatch(clause -> width(clause) <= limit)) {
      return clauses;
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAKS.split(text, -1)) {
      List<String> pieces =
          width(word.strip()) <= limit
              ? List.of(word)
              : word.codePoints().mapToObj(Character::toString).toList();
      for (String piece : pieces) {
        if (!line.isBlank() && width((line + piece).strip()) > limit) {
          lines.add(line.strip());
          line = "";
        }
        line += piece;
      }
    }
    lines.add(line.strip());
    return lines;
  }

  /** Drops the middle of a text that is too wide, since names often differ only at one end. */
  String shorten(String text, double limit) {
    int[] all = text.codePoints().toArray();
    String shown = text;
    for (int kept = all.length / 2; kept >= 0 && width(shown) > limit; kept--) {
      shown = new String(all, 0, kept) + "…" + new String(all, all.length - kept, kept);
    }
    return shown;
  }
}
