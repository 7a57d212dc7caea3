// Times sdsl-lite's PLCP, RMQ and CSA on the queries that QueryBenchmark.java makes.
// Prints one line for each: RESULT structure=... variant=... bits=... nanos=... error=...
#include <chrono>
#include <cmath>
#include <cstdio>
#include <random>
#include <sdsl/construct.hpp>
#include <sdsl/lcp.hpp>
#include <sdsl/rmq_support.hpp>
#include <sdsl/suffix_arrays.hpp>
#include <vector>

namespace {

constexpr size_t QUERIES = 1 << 20;
constexpr int ROUNDS = 5;
constexpr double STUDENT_T = 8.610;  // 99.9% for five rounds, as JMH reports it

volatile size_t sink;

template <class Query>
void measure(const char *structure, const char *variant, size_t bytes, size_t n, double seconds, Query query) {
  std::mt19937_64 random(1);
  std::vector<uint32_t> positions(QUERIES + 1);
  for (auto &position : positions) position = random() % n;
  double sum = 0, squares = 0;
  size_t next = 0;
  for (int round = -1; round < ROUNDS; round++) {
    auto start = std::chrono::steady_clock::now();
    double elapsed = 0;
    size_t done = 0;
    for (; elapsed < seconds; done += 1024, next = (next + 1024) % QUERIES) {
      size_t total = 0;
      for (size_t i = next; i < next + 1024; i++) total += query(positions[i], positions[i + 1]);
      sink = total;
      elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
    double nanos = round < 0 ? 0 : 1e9 * elapsed / done;
    sum += nanos;
    squares += nanos * nanos;
  }
  double variance = std::max(0.0, (squares - sum * sum / ROUNDS) / (ROUNDS - 1));
  std::printf("RESULT structure=%s variant=%s bits=%.4f nanos=%.2f error=%.2f\n", structure, variant,
              8.0 * bytes / n, sum / ROUNDS, STUDENT_T * std::sqrt(variance / ROUNDS));
}

}  // namespace

int main(int argc, char **argv) {
  if (argc != 3) {
    std::fputs("usage: sdsl FILE SECONDS_PER_ROUND\n", stderr);
    return 2;
  }
  double seconds = std::atof(argv[2]);
  sdsl::cache_config cache(false, "@");  // "@" keeps sdsl's temporary files in memory
  sdsl::csa_wt<sdsl::wt_huff<>, 32, 64> csa;
  sdsl::construct(csa, argv[1], cache, 1);
  size_t n = csa.size() - 1;
  measure("csa", "sdsl-csa_wt-32", sdsl::size_in_bytes(csa), n, seconds, [&](size_t i, size_t) { return csa[i + 1]; });

  // sdsl reads PLCP through a suffix array. With the identity in its place, that is one select.
  struct Identity {
    using value_type = size_t;
    using size_type = size_t;
    size_t operator[](size_t i) const { return i; }
  } identity;
  sdsl::construct_lcp_PHI<8>(cache);
  sdsl::_lcp_support_sada<Identity> plcp(cache, &identity);
  measure("lengths", "sdsl-plcp-sada", sdsl::size_in_bytes(plcp), n, seconds, [&](size_t i, size_t) { return plcp[i]; });

  sdsl::int_vector<> lcp;
  sdsl::load_from_cache(lcp, sdsl::conf::KEY_LCP, cache);
  sdsl::rmq_succinct_sct<> rmq(&lcp);
  measure("rmq", "sdsl-rmq_succinct_sct", sdsl::size_in_bytes(rmq), n, seconds,
          [&](size_t i, size_t j) { return rmq(std::min(i, j) + 1, std::max(i, j) + 1); });
  measure("rmq-short", "sdsl-rmq_succinct_sct", sdsl::size_in_bytes(rmq), n, seconds,
          [&](size_t i, size_t j) { return rmq(i + 1, std::min(n, i + 1 + j % 1000)); });
  return 0;
}
