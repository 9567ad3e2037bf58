#include "platform/platform.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace frusta::platform {
namespace {

bool writeAll(int file, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = write(file, content.data(), content.size());
        if (written < 0 && errno != EINTR) return false;
        content.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

[[noreturn]] void failToWrite(const std::filesystem::path& path, int cause) {
    throw std::system_error(cause, std::generic_category(), "cannot write " + path.string());
}

/// Renaming over /dev/stdout or a pipe would replace it, so those are simply written to.
void writeThrough(const std::filesystem::path& path, std::string_view content) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    const int cause = file >= 0 && writeAll(file, content) ? 0 : errno;
    if (file >= 0) close(file);
    if (cause != 0) failToWrite(path, cause);
}

} // namespace

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    // A file size limit should be an error like any other, not a signal.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) return writeThrough(path, content);
    if (exists && access(path.c_str(), W_OK) != 0) failToWrite(path, errno);

    const std::filesystem::path target = exists ? std::filesystem::canonical(path) : path;
    static std::atomic<unsigned> drafts{0};
    const std::filesystem::path draft =
        target.parent_path() / (".frusta-" + std::to_string(getpid()) + "-" + std::to_string(++drafts) + ".tmp");
    unlink(draft.c_str());
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) failToWrite(path, errno);
    if (exists) fchmod(file, old.st_mode & 0777);
    int cause = writeAll(file, content) && fsync(file) == 0 ? 0 : errno;
    if (close(file) != 0 && cause == 0) cause = errno;
    if (cause == 0 && rename(draft.c_str(), target.c_str()) != 0) cause = errno;
    if (cause == 0) return;
    unlink(draft.c_str());
    failToWrite(path, cause);
}

std::string_view mapFile(const std::filesystem::path& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0) return {};
    const auto size = static_cast<std::size_t>(lseek(file, 0, SEEK_END));
    const void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    return bytes != MAP_FAILED ? std::string_view(static_cast<const char*>(bytes), size)
                               : ""; // NOLINT(performance-no-int-to-ptr)
}

} // namespace frusta::platform
