#include <functional>
#include <iostream>
#include <memory>
#include <unordered_map>
#include <vector>

struct Session {
    int id;
    int hits = 0;
};

int main() {
    std::unordered_map<int, std::shared_ptr<Session>> all;
    std::vector<std::function<void()>> later;
    for (int i = 0; i < 3; i++) {
        auto s = std::make_shared<Session>();
        s->id = i;
        all[i] = s;
#ifndef FIXED
        Session *raw = s.get();
        later.push_back([raw] { raw->hits++; });
#else
        later.push_back([s] { s->hits++; });
#endif
    }
    all.erase(1);
    for (auto &f : later)
        f(); // finding: use-after-free
}
