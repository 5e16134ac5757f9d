#include <iostream>
#include <map>
#include <string>

int main() {
    std::map<std::string, int> ages{{"ann", 3}, {"bob", 0}, {"cy", 5}};
#ifndef FIXED
    for (auto it = ages.begin(); it != ages.end(); ++it) // finding: use-after-free
        if (it->second == 0) ages.erase(it);
#else
    for (auto it = ages.begin(); it != ages.end();)
        if (it->second == 0)
            it = ages.erase(it);
        else
            ++it;
#endif
    for (auto &[k, v] : ages)
        std::cout << k << v << "\n";
}
