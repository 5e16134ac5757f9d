#include <cstring>
#include <iostream>

class Buffer {
    char *d_;
    size_t n_;

  public:
    explicit Buffer(size_t n) : d_(new char[n]()), n_(n) {}

    ~Buffer() { delete[] d_; }
#ifdef FIXED
    Buffer(const Buffer &o) : d_(new char[o.n_]), n_(o.n_) { std::memcpy(d_, o.d_, n_); }
#endif
    size_t size() const { return n_; }
};

static size_t measure(Buffer b) { return b.size(); }

int main() {
    Buffer b(16);
    std::cout << measure(b) << "\n";
} // finding: double-free
