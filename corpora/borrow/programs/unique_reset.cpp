#include <iostream>
#include <memory>
#include <string>

struct Conn {
    std::string host;
    int port;
    virtual ~Conn() = default;

    virtual void send(const std::string &m) { std::cout << host << ":" << port << m << std::endl; }
};

class Client {
    std::unique_ptr<Conn> c_;

  public:
    void connect(int port) {
        c_ = std::make_unique<Conn>();
        c_->host = "localhost";
        c_->port = port;
    }

    Conn *conn() { return c_.get(); }
};

int main() {
    Client c;
    c.connect(1);
    Conn *raw = c.conn();
    raw->send("a");
    c.connect(2);
#ifdef FIXED
    raw = c.conn();
#endif
    raw->send("b"); // finding: use-after-free
}
