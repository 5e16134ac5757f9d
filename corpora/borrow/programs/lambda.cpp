#include <functional>
#include <iostream>

static std::function<int()> counter() {
    int n = 0;
#ifndef FIXED
    return [&n] { return ++n; };
#else
    return [n]() mutable { return ++n; };
#endif
}

int main() {
    auto c = counter();
    std::cout << c(); // finding: dangling-stack-address
}
