#include <iostream>
#include <sstream>
#include <string>

static std::string label(int n) {
    std::ostringstream out;
    out << "a label long enough for the heap " << n;
    return out.str();
}

int main() {
#ifndef FIXED
    const char *p = label(3).c_str();
#else
    std::string kept = label(3);
    const char *p = kept.c_str();
#endif
    std::cout << p << std::endl; // finding: use-after-free
}
