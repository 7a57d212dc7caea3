package org.distinctsquares.experiments.queries;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** One process of an entrant, and the rounds that it is asked to run. */
final class Fork implements AutoCloseable {
  /** How many queries vouch for the answers. The slowest structure takes a millisecond for one. */
  private static final int SAMPLE = 256;

  /** One lucky round must not make the next one far too long. */
  private static final int MOST_GROWTH = 8;

  private final Entrant entrant;
  private final Process process;
  private final BufferedReader replies;
  private final Writer requests;
  private final long roundNanos;
  private final Map<Workload, Place> places = new EnumMap<>(Workload.class);
  private long bits;

  private record Reply(long nanos, long sum) {}

  /** The place in the queries of one workload, and how many of them fill a round. */
  private static final class Place {
    int next;
    int perRound = 1;
    long sampleSum;
  }

  Fork(Entrant entrant, int roundMillis) throws IOException {
    this.entrant = entrant;
    roundNanos = TimeUnit.MILLISECONDS.toNanos(roundMillis);
    process =
        new ProcessBuilder(entrant.command())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    replies = process.inputReader(US_ASCII);
    requests = process.outputWriter(US_ASCII);
  }

  /** Waits for the structure, takes a sample of its answers, and runs rounds that do not count. */
  void warmUp(Set<Workload> workloads) throws IOException {
    List<String> greeting = readWords();
    bits = Long.parseLong(greeting.get(0));
    for (Workload workload : workloads) {
      if (greeting.contains(workload.name())) {
        Place place = new Place();
        place.sampleSum = ask(workload, place, SAMPLE).sum();
        places.put(workload, place);
      }
    }
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(entrant.warmUpMillis());
    while (!places.isEmpty() && System.nanoTime() - end < 0) {
      for (Workload workload : places.keySet()) {
        round(workload);
      }
    }
  }

  Entrant entrant() {
    return entrant;
  }

  long bits() {
    return bits;
  }

  boolean answers(Workload workload) {
    return places.containsKey(workload);
  }

  long sampleSum(Workload workload) {
    return Objects.requireNonNull(places.get(workload)).sampleSum;
  }

  /** Returns the nanoseconds for one unit of the workload. */
  double round(Workload workload) throws IOException {
    Place place = Objects.requireNonNull(places.get(workload));
    int count = place.perRound;
    // The rivals' rounds have pushed this structure out of the cache.
    ask(workload, place, count / 4);
    Reply reply = ask(workload, place, count);
    double growth = Math.min(MOST_GROWTH, (double) roundNanos / reply.nanos());
    place.perRound = (int) Math.ceil(count * growth);
    return (double) reply.nanos() / workload.units(count, reply.sum());
  }

  private Reply ask(Workload workload, Place place, int count) throws IOException {
    requests.write(workload + " " + place.next + " " + count + "\n");
    requests.flush();
    place.next = (place.next + count) % Queries.COUNT;
    List<String> words = readWords();
    return new Reply(Long.parseLong(words.get(0)), Long.parseLong(words.get(1)));
  }

  private List<String> readWords() throws IOException {
    String line = replies.readLine();
    if (line == null) {
      throw new IOException("the process of " + entrant.variant() + " ended early");
    }
    return List.of(line.split(" "));
  }

  /** Waits for the end, so that freeing its memory disturbs no later round. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
