package org.distinctsquares.csa;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntConsumer;
import org.distinctsquares.succinct.Space;
import org.distinctsquares.succinct.internal.Prefetch;

/**
 * For each bucket of 128 rows an offset, and for each member a byte. That is half a plain bit
 * vector at the default rate, and a test is one word operation.
 */
final class SparseRows implements SampledRows {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int BUCKET_SHIFT = 7;
  private static final int BUCKET_MASK = (1 << BUCKET_SHIFT) - 1;
  private static final long LOW_BITS = 0x0101010101010101L;

  private final int[] offsets;
  private final byte[] members;

  SparseRows(long[] isMember, int size) {
    offsets = new int[isMember.length / 2 + 2];
    members = new byte[size + Long.BYTES];
    int count = 0;
    for (int word = 0; word < isMember.length; word++) {
      for (long bits = isMember[word]; bits != 0; bits &= bits - 1) {
        members[count++] =
            (byte) ((word * Long.SIZE + Long.numberOfTrailingZeros(bits)) & BUCKET_MASK);
      }
      offsets[word / 2 + 1] = count;
    }
  }

  @Override
  public int indexOf(int row) {
    int end = offsets[(row >>> BUCKET_SHIFT) + 1];
    int index = offsets[row >>> BUCKET_SHIFT];
    int skipped;
    do {
      long differences = (long) WORDS.get(members, index) ^ ((row & BUCKET_MASK) * LOW_BITS);
      skipped = Long.numberOfTrailingZeros((differences - LOW_BITS) & (LOW_BITS << 7)) >>> 3;
      index += skipped;
    } while (((index - end) & (Long.BYTES - 1 - skipped)) < 0);
    return index | ((end - 1 - index) >> 31);
  }

  @Override
  public void indicesOf(int[] rows, int count, int[] indices) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += members[offsets[rows[i] >>> BUCKET_SHIFT]];
    }
    Prefetch.keep(sum);
    for (int i = 0; i < count; i++) {
      indices[i] = indexOf(rows[i]);
    }
  }

  @Override
  public void forEach(IntConsumer visitor) {
    for (int bucket = 0; bucket + 1 < offsets.length; bucket++) {
      for (int i = offsets[bucket]; i < offsets[bucket + 1]; i++) {
        visitor.accept((bucket << BUCKET_SHIFT) + members[i]);
      }
    }
  }

  @Override
  public Space space() {
    return Space.of(
        "sampled rows",
        Space.of("offsets", offsets),
        Space.of("members", (long) Byte.SIZE * members.length));
  }
}
