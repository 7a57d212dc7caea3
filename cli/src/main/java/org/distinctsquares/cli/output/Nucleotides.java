package org.distinctsquares.cli.output;

import java.util.Optional;
import java.util.stream.IntStream;
import org.distinctsquares.internal.text.Symbols;

/** The complements of the IUPAC codes, in either case. */
enum Nucleotides {
  DNA("ACGTURYKMBVDH", "TGCAAYRMKVBHD"),
  RNA("ACGURYKMBVDH", "UGCAYRMKVBHD");

  /** A nucleotide record has at least nine bases for each other symbol, gaps apart. */
  private static final int BASES_FOR_EACH_OTHER = 9;

  private static final int ASCII = 128;

  /** At each ASCII code, its complement. */
  private final String complements;

  Nucleotides(String codes, String partners) {
    int[] table = IntStream.range(0, ASCII).toArray();
    for (int i = 0; i < codes.length(); i++) {
      table[codes.charAt(i)] = partners.charAt(i);
      table[Character.toLowerCase(codes.charAt(i))] = Character.toLowerCase(partners.charAt(i));
    }
    complements = new String(table, 0, ASCII);
  }

  /** Returns what a text of characters is made of, or nothing if it is a peptide or other text. */
  static Optional<Nucleotides> of(Symbols text) {
    int[] counts = new int[ASCII];
    for (int i = 0; i < text.length(); i++) {
      int symbol = text.at(i);
      counts[symbol < ASCII ? symbol : 0]++;
    }
    long bases = count(counts, "ACGTU");
    long others = text.length() - bases - count(counts, "NX-.\r\n");
    if (bases == 0 || bases < BASES_FOR_EACH_OTHER * others || count(counts, "EFIJLOPQZ") > 0) {
      return Optional.empty();
    }
    return Optional.of(count(counts, "U") > 0 && count(counts, "T") == 0 ? RNA : DNA);
  }

  private static int count(int[] counts, String symbols) {
    int sum = 0;
    for (int i = 0; i < symbols.length(); i++) {
      char symbol = symbols.charAt(i);
      sum +=
          counts[symbol] + (Character.isLetter(symbol) ? counts[Character.toLowerCase(symbol)] : 0);
    }
    return sum;
  }

  /** A symbol that is no code, or stands for both strands alike, is its own complement. */
  int complement(int symbol) {
    return symbol < ASCII ? complements.charAt(symbol) : symbol;
  }
}
