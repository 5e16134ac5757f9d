#include <iostream>
#include <memory>
#include <thread>

int main() {
    auto p = std::make_unique<int>(3);
    int *raw = p.get();
    std::thread t([q = std::move(p)] { ++*q; });
#ifdef FIXED
    t.join();
    return 0;
#endif
#ifndef FIXED
    t.join();
    std::cout << *raw; // finding: use-after-free
#endif
}
