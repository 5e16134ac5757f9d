#include <algorithm>
#include <deque>
#include <iostream>
#include <list>

struct Observer {
    virtual ~Observer() {}

    virtual void notify(int) = 0;
};

struct Printer : Observer {
    int seen = 0;

    void notify(int n) override { seen += n; }
};

struct Subject {
    std::list<Observer *> all;
    std::deque<int> q;

    void fire(int n) {
        q.push_back(n);
        for (auto *o : all)
            o->notify(q.front());
        q.pop_front();
    }
};

int main() {
    Subject s;
    auto *a = new Printer, *b = new Printer;
    s.all.push_back(a);
    s.all.push_back(b);
    s.fire(1);
#ifdef FIXED
    s.all.remove(a);
#endif
    delete a;
    s.fire(2); // finding: use-after-free
    delete b;
}
