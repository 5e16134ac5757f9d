#include <algorithm>
#include <iostream>
#include <numeric>
#include <vector>

int main() {
    std::vector<int> v{5, 3, 8, 1};
    std::sort(v.begin(), v.end());
#ifndef FIXED
    for (int x : v) // finding: use-after-free
        if (x % 2) v.push_back(x * 2);
#else
    for (size_t i = 0, n = v.size(); i < n; i++)
        if (v[i] % 2) v.push_back(v[i] * 2);
#endif
    std::cout << std::accumulate(v.begin(), v.end(), 0) << '\n';
}
