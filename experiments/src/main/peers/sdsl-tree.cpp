// Builds sdsl-lite's form of Sadakane's compressed suffix tree. It goes through a plain suffix
// array and temporary files in FOLDER, as sdsl-lite does by default.
#include <cstdio>
#include <sdsl/suffix_trees.hpp>

int main(int argc, char **argv) {
  if (argc != 3) {
    std::fputs("usage: sdsl-tree FILE FOLDER\n", stderr);
    return 2;
  }
  sdsl::cache_config cache(true, argv[2]);
  sdsl::cst_sada<sdsl::csa_wt<sdsl::wt_huff<>, 32, 64>> tree;
  sdsl::construct(tree, argv[1], cache, 1);
  std::printf("RESULT nodes=%zu\n", static_cast<size_t>(tree.nodes()));
  return 0;
}
