#include "app/commands.hpp"

#include <iostream>

int main(int argc, char** argv) { return frusta::run({argv + 1, argv + argc}, std::cout, std::cerr); }
