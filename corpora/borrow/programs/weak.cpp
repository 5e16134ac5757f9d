#include <iostream>
#include <memory>
#include <string>

struct Node {
    std::string name;
    std::weak_ptr<Node> parent;
};

int main() {
    auto child = std::make_shared<Node>();
    {
        auto root = std::make_shared<Node>();
        root->name = "root";
        child->parent = root;
    }
    auto p = child->parent.lock();
#ifdef FIXED
    if (p)
#endif
        std::cout << p->name.size(); // finding: null-dereference
}
