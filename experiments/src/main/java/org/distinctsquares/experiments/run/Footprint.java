package org.distinctsquares.experiments.run;

import java.lang.ref.WeakReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.distinctsquares.succinct.Sized;

/** A structure and its size, with whatever it keeps of its input. */
public record Footprint<S>(S structure, long bits) {
  /** Takes the heap that the structure keeps alive. {@code input} must make a new object. */
  public static <I, S> Footprint<S> onHeap(Supplier<I> input, Function<I, S> build) {
    long before = HeapMeter.liveBytes();
    S structure = build.apply(input.get());
    return new Footprint<>(structure, Byte.SIZE * (HeapMeter.liveBytes() - before));
  }

  /** Prefers the size that a {@link Sized} states, and adds the array if that is kept alive. */
  public static <S> Footprint<S> onArray(Supplier<int[]> input, Function<int[], S> build) {
    Footprint<Built<S>> heap =
        onHeap(input, array -> new Built<>(build.apply(array), new WeakReference<>(array)));
    S structure = heap.structure().structure();
    int[] kept = heap.structure().array().get();
    long arrayBits = kept == null ? 0 : (long) Integer.SIZE * kept.length;
    return new Footprint<>(
        structure,
        structure instanceof Sized sized ? sized.space().bits() + arrayBits : heap.bits());
  }

  private record Built<S>(S structure, WeakReference<int[]> array) {}
}
