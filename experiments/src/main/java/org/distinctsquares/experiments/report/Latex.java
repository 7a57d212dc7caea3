package org.distinctsquares.experiments.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns any text into ASCII that pdflatex takes with no package, in either font encoding. */
final class Latex {
  /** Pairs of a character and its command in mathematics. */
  private static final String MATH =
      """
      α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa
      λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega
      Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ℓ ell
      ± pm × times ÷ div · cdot ≤ leq ≥ geq ≠ neq ≈ approx ∞ infty √ surd → rightarrow ← leftarrow
      ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ∈ in
      """;

  /** Pairs of a character and its command in text. */
  private static final String TEXT =
      """
      \\ textbackslash < textless > textgreater | textbar – textendash — textemdash … dots
      ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright † dag § S
      ß ss æ ae Æ AE ø o Ø O ł l Ł L ~ ~ ^ ^ ` `
      """;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final String SCRIPTED = "0123456789-n";

  /** Unicode's combining accents, and the letters of their commands. */
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~\"rvc";

  /** No English word is longer, so a longer one is a name or a path, which TeX cannot hyphenate. */
  private static final int LONGEST_WORD = 24;

  private static final Map<Integer, String> COMMANDS = commands();

  private Latex() {}

  private static Map<Integer, String> commands() {
    Map<Integer, String> commands = new HashMap<>();
    addPairs(commands, MATH, "$\\", "$");
    addPairs(commands, TEXT, "\\", "{}");
    addPairs(commands, "− - ° ^\\circ", "$", "$");
    "&%$#_{}".chars().forEach(c -> commands.put(c, "\\" + (char) c));
    // At the start of a row, these would be read as arguments of the line break before it.
    "[]*".chars().forEach(c -> commands.put(c, "{" + (char) c + "}"));
    commands.put((int) '"', "\\texttt{\\char34}");
    for (int i = 0; i < SUPERSCRIPTS.length(); i++) {
      commands.put((int) SUPERSCRIPTS.charAt(i), "$^{" + SCRIPTED.charAt(i) + "}$");
    }
    for (int i = 0; i < SUBSCRIPTS.length(); i++) {
      commands.put((int) SUBSCRIPTS.charAt(i), "$_{" + SCRIPTED.charAt(i) + "}$");
    }
    return commands;
  }

  private static void addPairs(
      Map<Integer, String> commands, String pairs, String before, String after) {
    String[] words = pairs.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      commands.put(words[i].codePointAt(0), before + words[i + 1] + after);
    }
  }

  static String escape(String text) {
    // Braces keep --option and the like from becoming ligatures.
    return join(text, "").replaceAll("([-,'])(?=\\1)", "$1{}");
  }

  /** Escapes a paragraph, and lets its lines break anywhere in a very long word. */
  static String prose(String text) {
    return Stream.of(text.split(" ", -1))
        .map(word -> word.length() > LONGEST_WORD ? join(word, "\\allowbreak{}") : escape(word))
        .collect(Collectors.joining(" "));
  }

  /** Stacks lines in a box, which is aligned by its top (t) or bottom (b) line. */
  static String stack(List<String> lines, char baseline, char alignment) {
    String body = lines.stream().map(Latex::escape).collect(Collectors.joining("\\\\"));
    return lines.size() == 1
        ? body
        : "\\begin{tabular}[" + baseline + "]{@{}" + alignment + "@{}}" + body + "\\end{tabular}";
  }

  /** Returns what is printed for a character: itself, or its code if TeX's fonts lack it. */
  static String printed(int c) {
    if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
      return " ";
    }
    return c < 128 || COMMANDS.containsKey(c) || accented(c).isPresent()
        ? Character.toString(c)
        : String.format(Locale.ROOT, "(U+%04X)", c);
  }

  private static String join(String text, String between) {
    return text.codePoints().mapToObj(Latex::character).collect(Collectors.joining(between));
  }

  private static String character(int c) {
    return Optional.ofNullable(COMMANDS.get(c)).or(() -> accented(c)).orElseGet(() -> printed(c));
  }

  private static Optional<String> accented(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent < 0
        ? Optional.empty()
        : Optional.of("\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}");
  }
}
