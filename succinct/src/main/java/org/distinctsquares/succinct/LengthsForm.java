package org.distinctsquares.succinct;

/** One way to store a {@link SuccinctLengths}. Callers check the indices. */
sealed interface LengthsForm extends IntArray, Sized permits DenseLengths, SparseLengths {
  /** Returns the 2n bits in a new array. */
  long[] toWords();

  /** Returns this form's part of the encoding, after {@code header} words left for the caller. */
  long[] encode(int header);

  /** Builds the RMQ that suits this form. */
  SizedRmq rmq();
}
