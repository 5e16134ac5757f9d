#include <iostream>
#include <memory>

struct Widget {
    int n = 0;
};

struct Panel {
    std::shared_ptr<Widget> w;
};

int main() {
    auto a = std::make_unique<Widget>();
    Panel p;
#ifndef FIXED
    p.w.reset(a.get());
#else
    p.w.reset(a.release());
#endif
    std::cout << p.w->n;
} // finding: double-free
