#include "platform/desktop/windows/win32.hpp"
#include "platform/platform.hpp"

#include <atomic>

namespace frusta::platform {
namespace {

/// Returns Windows' number of what went wrong, or 0.
DWORD writeAndClose(HANDLE file, std::string_view content) {
    if (file == INVALID_HANDLE_VALUE) return GetLastError();
    DWORD cause = 0;
    for (DWORD written = 0; cause == 0 && !content.empty(); content.remove_prefix(written))
        if (WriteFile(file, content.data(), static_cast<DWORD>(std::min<std::size_t>(content.size(), 1 << 24)),
                      &written, nullptr) == FALSE)
            cause = GetLastError();
    if (cause == 0 && FlushFileBuffers(file) == FALSE) cause = GetLastError();
    CloseHandle(file);
    return cause;
}

/// A virus scanner or an indexer may hold a new file for a moment.
DWORD moveOver(const std::filesystem::path& from, const std::filesystem::path& to) {
    for (int attempt = 0;; ++attempt) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != FALSE)
            return 0;
        const DWORD cause = GetLastError();
        if (attempt == 5 || (cause != ERROR_SHARING_VIOLATION && cause != ERROR_ACCESS_DENIED)) return cause;
        Sleep(50);
    }
}

} // namespace

void replaceFile(const std::filesystem::path& path, std::string_view content) {
    static std::atomic<unsigned> drafts{0};
    const std::filesystem::path draft = path.parent_path() / (".frusta-" + std::to_string(GetCurrentProcessId()) + "-" +
                                                              std::to_string(++drafts) + ".tmp");
    DWORD cause = writeAndClose(
        CreateFileW(draft.c_str(), GENERIC_WRITE, 0, nullptr, CREATE_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr), content);
    if (cause == 0) cause = moveOver(draft, path);
    if (cause == 0) return;
    DeleteFileW(draft.c_str());
    throw std::system_error(static_cast<int>(cause), std::system_category(), "cannot write " + path.string());
}

std::string_view mapFile(const std::filesystem::path& path) {
    HANDLE file = CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) return {};
    const DWORD size = GetFileSize(file, nullptr);
    HANDLE mapping = CreateFileMappingW(file, nullptr, PAGE_READONLY, 0, 0, nullptr);
    CloseHandle(file);
    if (mapping == nullptr) return {};
    const void* bytes = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
    CloseHandle(mapping);
    return bytes != nullptr ? std::string_view(static_cast<const char*>(bytes), size) : "";
}

} // namespace frusta::platform
