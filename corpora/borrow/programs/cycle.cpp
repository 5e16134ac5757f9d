#include <memory>

struct N {
    int v = 0;
#ifndef FIXED
    std::shared_ptr<N> other;
#else
    std::weak_ptr<N> other;
#endif
};

static void pair() {
    auto a = std::make_shared<N>(), b = std::make_shared<N>();
    a->other = b;
    b->other = a;
} // finding: memory-leak

int main() { pair(); }
