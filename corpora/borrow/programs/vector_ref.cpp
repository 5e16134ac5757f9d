#include <iostream>
#include <string>
#include <vector>

struct Player {
    std::string name;
    int score;
};

class Team {
    std::vector<Player> players_;

  public:
    Player &add(const std::string &name) {
        players_.push_back({name, 0});
        return players_.back();
    }

    Player &at(size_t i) { return players_[i]; }
};

int main() {
    Team team;
    Player *captain = &team.add("captain with a long name");
    for (int i = 0; i < 20; i++)
        team.add("player " + std::to_string(i));
#ifdef FIXED
    captain = &team.at(0);
#endif
    captain->score += 1; // finding: use-after-free
    std::cout << captain->name << "\n";
}
