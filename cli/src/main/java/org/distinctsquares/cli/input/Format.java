package org.distinctsquares.cli.input;

import java.util.Locale;

/** How bytes become symbols. */
public enum Format {
  AUTO,
  BYTES,
  TEXT,
  INTS,
  WORDS,
  LINES,
  FASTA,
  FASTQ,
  GENBANK,
  EMBL,
  GFF3,
  TWO_BIT;

  /** Tells whether a file holds named records. */
  public boolean hasRecords() {
    return compareTo(FASTA) >= 0;
  }

  @Override
  public String toString() {
    return this == TWO_BIT ? "2bit" : name().toLowerCase(Locale.ROOT);
  }
}
