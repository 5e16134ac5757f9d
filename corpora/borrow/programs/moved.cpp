#include <cstdio>
#include <memory>
#include <vector>

struct Task {
    int id;
};

struct Queue {
    std::vector<std::unique_ptr<Task>> tasks;

    void push(std::unique_ptr<Task> t) { tasks.push_back(std::move(t)); }
};

int main() {
    Queue q;
    auto t = std::make_unique<Task>();
    t->id = 3;
#ifdef FIXED
    int id = t->id;
#endif
    q.push(std::move(t));
#ifndef FIXED
    std::printf("%d\n", t->id); // finding: null-dereference
#else
    std::printf("%d\n", id);
#endif
}
