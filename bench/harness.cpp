// Streams a file of beats through a design in Verilator, and prints the CPU seconds that took.
// Usage: harness INPUT OUTPUT DRAIN. A beat is its port's bits, in 32-bit words, lowest first.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <vector>

#include "Vtop.h"

int main(int, char** argv) {
  Vtop top;
  constexpr size_t inWords = (sizeof top.in_data + 3) / 4;
  constexpr size_t outWords = (sizeof top.out_data + 3) / 4;

  FILE* file = fopen(argv[1], "rb");
  fseek(file, 0, SEEK_END);
  std::vector<uint32_t> input(ftell(file) / 4);
  rewind(file);
  if (fread(input.data(), 4, input.size(), file) != input.size()) return 1;
  std::vector<uint32_t> output(input.size() / inWords * outWords + 1024);
  size_t taken = 0, given = 0;

#ifdef BACKPRESSURE
  top.out_ready = 1;
#endif
  top.rst = 1;
  for (int edge = 0; edge < 8; edge++) {
    top.clk = edge & 1;
    top.eval();
  }
  top.rst = 0;

  const clock_t start = clock();
  for (long drain = atol(argv[3]); taken < input.size() || drain-- > 0;) {
    top.clk = 0;
    top.in_valid = taken < input.size();
    if (top.in_valid) memcpy(&top.in_data, &input[taken], sizeof top.in_data);
    top.eval();
    if (top.in_valid && top.in_ready) taken += inWords;
    if (top.out_valid) {
      if (given + outWords > output.size()) output.resize(2 * output.size());
      memcpy(&output[given], &top.out_data, sizeof top.out_data);
      given += outWords;
    }
    top.clk = 1;
    top.eval();
  }
  printf("%f\n", double(clock() - start) / CLOCKS_PER_SEC);

  file = fopen(argv[2], "wb");
  fwrite(output.data(), 4, given, file);
  return fclose(file);
}
