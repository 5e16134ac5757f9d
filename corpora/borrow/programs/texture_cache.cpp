#include <iostream>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

struct Texture {
    std::string path;
    std::vector<char> px;

    explicit Texture(std::string p) : path(std::move(p)), px(64) {}
};

class Cache {
    std::unordered_map<std::string, std::unique_ptr<Texture>> m_;
    std::set<std::string> seen_;

  public:
    Texture &get(const std::string &k) {
        seen_.insert(k);
        auto &s = m_[k];
        if (!s) s = std::make_unique<Texture>(k);
        return *s;
    }

    void trim(const std::string &keep) {
        for (auto it = m_.begin(); it != m_.end();)
            it = it->first != keep ? m_.erase(it) : std::next(it);
    }
};

int main() {
    Cache c;
    Texture &a = c.get("a.png");
    Texture &b = c.get("b.png");
    c.trim("b.png");
#ifndef FIXED
    std::cout << a.px.size() << a.path; // finding: use-after-free
#else
    std::cout << b.px.size() << b.path;
#endif
}
