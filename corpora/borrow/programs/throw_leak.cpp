#include <iostream>
#include <memory>
#include <stdexcept>

static void check(int n) {
    if (n < 0) throw std::invalid_argument("negative");
}

static int total(int n) {
#ifndef FIXED
    int *w = new int[8];
#else
    std::unique_ptr<int[]> w(new int[8]);
#endif
    check(n); // finding: memory-leak
    w[0] = n;
    int r = w[0];
#ifndef FIXED
    delete[] w;
#endif
    return r;
}

int main() {
    try {
        std::cout << total(-1);
    } catch (const std::exception &e) {
        std::cerr << e.what() << "\n";
    }
}
