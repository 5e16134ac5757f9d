#include <cstdlib>
#include <iostream>
#include <string>

static int run(const std::string &c) { return std::system(c.c_str()); } // finding: command-injection

int main(int argc, char **argv) {
    std::string name;
    if (argc > 1)
        name = argv[1];
    else
        std::getline(std::cin, name);
#ifdef FIXED
    if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos) return 1;
#endif
    return run("ls -l " + name + " | wc");
}
