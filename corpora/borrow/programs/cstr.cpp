#include <cstdio>
#include <string>
#include <string_view>

int main() {
    std::string log = "a first line that is on the heap";
    std::string_view head(log.data(), 7);
    const char *p = log.c_str();
    for (int i = 0; i < 10; i++)
        log += " and some more";
#ifdef FIXED
    p = log.c_str();
#endif
    std::puts(p); // finding: use-after-free
}
