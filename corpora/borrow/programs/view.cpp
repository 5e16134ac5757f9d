#include <iostream>
#include <map>
#include <optional>
#include <string>
#include <string_view>
static std::map<std::string, std::string> settings = {{"name", "a value that is longer than sixteen"}};

static std::string lookup(const std::string &k) {
    auto it = settings.find(k);
    return it == settings.end() ? "" : it->second + "!";
}

int main() {
#ifndef FIXED
    std::string_view v = lookup("name");
#else
    std::string v = lookup("name");
#endif
    std::optional<int> n;
    if (v.size() > 3) n = v[2]; // finding: use-after-free
    std::cout << *n << std::endl;
}
