// Virtual calls, exceptions and global constructors.
int a, b;

namespace shapes {
struct Shape {
    virtual int area() const = 0;
    virtual int sides() const { return 0; }
};
struct Circle : Shape {
    int area() const override { return 3; }
};
struct Square : Shape {
    int area() const override { return 4; }
    int sides() const override { return 4; }
};
} // namespace shapes

struct Named {
    int *name = &a;
    virtual int *label() = 0;
};
struct Badge : shapes::Circle, Named {
    int *own = &b;
    int *label() override { return own; }
};

struct Root { int *value; };
struct Left : virtual Root { long left; };
struct Right : virtual Root { long right; };
struct Diamond : Left, Right {};

struct Failure { int *cause; };

struct Registration {
    int *target;
    Registration() : target(&a) {}
    ~Registration() {}
} registration;

void virtual_calls(bool round) {
    shapes::Shape *circle = new shapes::Circle;
    shapes::Shape *any = round ? circle : new shapes::Square;
    circle->area(); // calls: shapes::Circle::area() const
    any->sides(); // calls: shapes::Shape::sides() const, shapes::Square::sides() const
    Badge badge;
    Named *named = &badge;
    int *label = named->label(); // points to: @b
}

void virtual_base() {
    Diamond diamond;
    static_cast<Left *>(&diamond)->value = &a;
    Right *right = &diamond;
    int *value = right->value; // may point to: @a
}

void fail() { throw Failure{&b}; }

void exceptions() {
    try {
        fail(); // calls: fail()
    } catch (const Failure &failure) {
        int *cause = failure.cause; // points to: @b
    }
}

int main(int argc, char **) {
    virtual_calls(argc > 1);
    virtual_base();
    exceptions();
    int *target = registration.target; // points to: @a
}
