/* The yardstick: reads a file and builds its suffix array with libdivsufsort. */
#include <divsufsort.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file) {
    fputs("usage: divsufsort FILE\n", stderr);
    return 2;
  }
  fseek(file, 0, SEEK_END);
  size_t n = ftell(file);
  rewind(file);
  sauchar_t *text = malloc(n);
  saidx_t *sa = malloc(n * sizeof *sa);
  if (!n || !text || !sa || fread(text, 1, n, file) != n || divsufsort(text, sa, n)) {
    fputs("divsufsort: cannot sort this file\n", stderr);
    return 1;
  }
  printf("%d\n", sa[0]);
  return 0;
}
