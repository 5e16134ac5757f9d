#include <algorithm>
#include <cstdio>
#include <string>

int main() {
    std::string s(40, 'x');
    s.replace(0, 2, "ab");
    s.erase(5, 1);
    auto it = s.begin() + 3;
    s.insert(s.end(), 200, 'y');
#ifdef FIXED
    it = s.begin() + 3;
#endif
    std::printf("%c\n", *it); // finding: use-after-free
}
