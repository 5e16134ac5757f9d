#include <array>
#include <chrono>
#include <cstdio>
#include <iomanip>
#include <iostream>
#include <mutex>
#include <queue>
#include <string>
#include <variant>

struct Job {
    int refs = 1;
    std::string name;
    std::variant<int, std::string> r;

    void release() {
        if (--refs == 0) delete this;
    }
};

int main() {
    std::mutex m;
    std::queue<Job *> q;
    auto t0 = std::chrono::steady_clock::now();
    for (int i = 0; i < 3; i++) {
        auto *j = new Job;
        j->name = "job" + std::to_string(i);
        j->r = std::stoi("42");
        std::lock_guard<std::mutex> g(m);
        q.push(j);
    }
    while (!q.empty()) {
        Job *j = q.front();
        q.pop();
#ifndef FIXED
        j->release();
#endif
        std::cout << std::setw(8) << j->name.substr(1) << std::endl; // finding: use-after-free
#ifdef FIXED
        j->release();
#endif
    }
}
