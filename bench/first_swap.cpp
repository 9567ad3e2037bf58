// Preloaded into a GLFW program, this writes the file that FIRST_SWAP names when the first frame is on the screen.
#include <GLFW/glfw3.h>

#include <dlfcn.h>

#include <cstdlib>
#include <fstream>
#include <utility>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void glfwSwapBuffers(GLFWwindow* window) {
    static const auto swap = reinterpret_cast<decltype(&glfwSwapBuffers)>(dlsym(RTLD_NEXT, "glfwSwapBuffers"));
    static const char* file = std::getenv("FIRST_SWAP");
    swap(window);
    if (file == nullptr) return;
    glfwGetProcAddress("glFinish")();
    std::ofstream(std::exchange(file, nullptr)) << "shown\n";
}
