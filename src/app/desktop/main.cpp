#include "app/commands.hpp"
#include "platform/desktop/desktop.hpp"

#include <iostream>

int main(int argc, char** argv) {
    const std::vector<std::string> arguments = frusta::platform::startProgram(argc, argv);
    frusta::platform::tuneHeap(!arguments.empty() && arguments.front() == "render");
    return frusta::run(arguments, std::cout, std::cerr);
}
