#include <iostream>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

int main() {
    std::istringstream in("alpha beta gamma delta epsilon");
    std::vector<std::string> words;
    std::string w;
    const std::string *longest = nullptr;
#ifdef FIXED
    words.reserve(1000000);
#endif
    while (in >> w) {
        words.push_back(w);
        if (!longest || w.size() > longest->size()) longest = &words.back(); // finding: use-after-free
    }
    if (longest) std::cout << *longest << "\n";
}
