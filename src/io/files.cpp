#include "io/files.hpp"

#include "platform/platform.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fmt/format.h>

#include <cstring>
#include <fstream>

namespace frusta {
namespace {

struct WideEncoding {
    std::size_t unit;
    bool bigEndian;
    std::size_t mark;
};

std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false, 4};
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true, 4};
    if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false, 2};
    if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true, 2};
    // Without a mark, UTF-16 shows by every other byte of its ASCII being zero.
    const std::string_view start = bytes.substr(0, 400);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) zeros.at(i % 2) += start[i] == 0 ? 1 : 0;
    for (const std::size_t high : {0, 1})
        if (start.size() >= 4 && zeros.at(high) * 3 > start.size() && zeros.at(1 - high) * 50 <= start.size())
            return WideEncoding{2, high == 0, 0};
    return std::nullopt;
}

std::string narrowed(std::string_view bytes, const WideEncoding& encoding) {
    const auto unitAt = [&](std::size_t at) {
        char32_t code = 0;
        for (std::size_t i = 0; i < encoding.unit; ++i)
            code = code << 8 | static_cast<unsigned char>(bytes[at + (encoding.bigEndian ? i : encoding.unit - 1 - i)]);
        return code;
    };
    std::string text;
    for (std::size_t at = encoding.mark; at + encoding.unit <= bytes.size(); at += encoding.unit) {
        char32_t code = unitAt(at);
        if (encoding.unit == 2 && code >= 0xD800 && code < 0xDC00 && at + 4 <= bytes.size())
            code = 0x10000 + ((code - 0xD800) << 10) + (unitAt(at += 2) & 0x3FF);
        appendUtf8(text, code);
    }
    return text;
}

/// The one entry of the folder that a file from elsewhere may mean by this name, or else the name itself.
Path entryMeant(const Path& folder, const Path& name) {
    std::error_code error;
    if (std::filesystem::exists(folder / name, error)) return name;
    const std::string wanted = lowerCase(name.string());
    std::vector<Path> found;
    for (std::filesystem::directory_iterator at(folder.empty() ? "." : folder, error), end; !error && at != end;
         at.increment(error))
        if (const std::string entry = at->path().filename().string();
            lowerCase(entry) == wanted || lowerCase(fromWindows1252(entry)) == wanted)
            found.push_back(at->path().filename());
    return found.size() == 1 ? found.front() : name;
}

} // namespace

std::string readFile(const Path& path, std::size_t mostBytes) {
    const auto refuse = [&](const std::string& cause) {
        return InputError(fmt::format("{}: {}", path.string(), cause));
    };
    std::error_code error;
    const Path place = platform::placeOf(path);
    const auto status = std::filesystem::status(place, error);
    if (!std::filesystem::exists(status))
        throw refuse(error && error != std::errc::no_such_file_or_directory ? error.message() : platform::noSuchFile());
    if (std::filesystem::is_directory(status)) throw refuse("this is a folder, not a file");
    if (!std::filesystem::is_regular_file(status)) throw refuse("this is a device or a pipe, not a regular file");
    const std::uintmax_t size = std::filesystem::file_size(place, error);
    if (error) throw refuse(error.message());
    if (size > mostBytes)
        throw refuse(fmt::format("the file has {} MiB, and the limit is {} MiB", size >> 20, mostBytes >> 20));

    // A browser pays for every read, and its library would fill a buffer of a few kilobytes each time.
    std::string buffer(static_cast<std::size_t>(std::clamp<std::uintmax_t>(size, 1 << 12, 1 << 22)), '\0');
    std::ifstream stream;
    stream.rdbuf()->pubsetbuf(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    stream.open(place, std::ios::binary);
    std::string bytes(stream ? static_cast<std::size_t>(size) : 0, '\0');
    if (!stream || !stream.read(bytes.data(), static_cast<std::streamsize>(size)))
        throw refuse(std::string("cannot read it: ") + std::strerror(errno));
    return bytes;
}

void writeFile(const Path& path, std::string_view content) { platform::replaceFile(path, content); }

bool looksLikeWideText(std::string_view bytes) { return wideEncodingOf(bytes).has_value(); }

std::string decodeText(std::string bytes, std::string_view origin) {
    if (const auto encoding = wideEncodingOf(bytes)) bytes = narrowed(bytes, *encoding);
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
    // Old tools end a file with Ctrl+Z or pad it with zeros.
    while (!bytes.empty() && (bytes.back() == '\x1A' || bytes.back() == '\0')) bytes.pop_back();
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos)
        throw InputError(fmt::format("{}: byte {}: this is binary data, not text", origin, zero));
    for (std::size_t at = bytes.find('\r'); at != std::string::npos; at = bytes.find('\r', at + 1))
        if (bytes[at + 1] != '\n') bytes[at] = '\n';
    return bytes;
}

Path locateFile(const Path& folder, std::string_view name) {
    const std::string text = isUtf8(name) ? std::string(name) : fromWindows1252(name);
    std::error_code ignored;
    if (std::filesystem::exists(folder / text, ignored)) return folder / text;
    const Path named = replaced(text, "\\", "/");
    Path found = named.has_root_path() ? Path() : folder;
    for (const Path& part : named) found /= entryMeant(found, part);
    if (std::filesystem::exists(found, ignored)) return found;
    const bool isRooted = named.has_root_path() || text.find(':') == 1;
    const Path beside = folder / entryMeant(folder, named.filename());
    return isRooted && std::filesystem::exists(beside, ignored) ? beside : folder / named;
}

std::string extensionOf(const Path& path) { return lowerCase(path.extension().string()); }

Path unusedName(const Path& folder, std::string_view extension) {
    std::error_code ignored;
    for (int number = 1;; ++number)
        if (Path path = folder / fmt::format("frusta-{:03}{}", number, extension);
            !std::filesystem::exists(path, ignored))
            return path;
}

} // namespace frusta
