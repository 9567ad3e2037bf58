#include "io/models/ply_header.hpp"

#include "io/limits.hpp"
#include "io/text_scanner.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

PlyType plyTypeNamed(std::string_view word, const TextScanner& scanner) {
    constexpr std::array<std::array<std::string_view, 2>, 8> names{{{"char", "int8"},
                                                                    {"uchar", "uint8"},
                                                                    {"short", "int16"},
                                                                    {"ushort", "uint16"},
                                                                    {"int", "int32"},
                                                                    {"uint", "uint32"},
                                                                    {"float", "float32"},
                                                                    {"double", "float64"}}};
    for (std::size_t i = 0; i < names.size(); ++i)
        if (isKeyword(word, names.at(i)[0]) || isKeyword(word, names.at(i)[1])) return static_cast<PlyType>(i);
    scanner.fail(quotedWord(word) + " is not a PLY type");
}

PlyHeader::Format plyFormatNamed(std::string_view word, const TextScanner& scanner) {
    if (isKeyword(word, "ascii")) return PlyHeader::Format::ascii;
    if (isKeyword(word, "binary_little_endian")) return PlyHeader::Format::littleEndian;
    if (isKeyword(word, "binary_big_endian")) return PlyHeader::Format::bigEndian;
    scanner.fail(quotedWord(word) + " is not a PLY format");
}

void readDeclaration(std::string_view keyword, TextScanner& scanner, PlyHeader& header) {
    if (isKeyword(keyword, "element")) {
        const std::string name = lowerCase(scanner.word());
        const double count = scanner.anyNumber(scanner.word());
        if (!(count >= 0 && count <= 1e18) || count != std::floor(count))
            scanner.fail("an element's count must be a whole number, 0 or more");
        header.elements.push_back({name, static_cast<std::size_t>(count)});
    } else if (isKeyword(keyword, "property")) {
        if (header.elements.empty()) scanner.fail("a property comes before any element");
        std::string_view type = scanner.word();
        std::optional<PlyType> countType;
        if (isKeyword(type, "list")) {
            countType = plyTypeNamed(scanner.word(), scanner);
            type = scanner.word();
        }
        const PlyType valueType = plyTypeNamed(type, scanner);
        header.elements.back().properties.push_back({lowerCase(scanner.word()), valueType, countType});
    }
}

void requireRoom(const PlyHeader& header, std::size_t bodyBytes, const Path& path) {
    double needed = 0;
    for (const PlyElement& element : header.elements) {
        for (const PlyProperty& property : element.properties)
            needed += static_cast<double>(element.count) *
                      static_cast<double>(header.format == PlyHeader::Format::ascii
                                              ? 2
                                              : sizeOf(property.countType.value_or(property.type)));
        if (needed > static_cast<double>(bodyBytes) + 1)
            throw InputError(fmt::format("{}: header: it counts {} of element {}, but only {} follow: the file is cut "
                                         "off, or the count is wrong",
                                         path.string(), element.count, quotedWord(element.name),
                                         counted(bodyBytes, "byte")));
        const std::size_t most = element.name == "face" ? limits::triangles : limits::vertices;
        if (element.count > most)
            throw InputError(fmt::format("{}: header: {} of element {} is beyond the limit of {}", path.string(),
                                         element.count, quotedWord(element.name), most));
    }
}

} // namespace

std::size_t sizeOf(PlyType type) {
    return std::array<std::size_t, 8>{1, 1, 2, 2, 4, 4, 4, 8}.at(static_cast<std::size_t>(type));
}

PlyHeader readPlyHeader(std::string_view bytes, const Path& path) {
    PlyHeader header;
    Progress unwatched;
    bool started = false;
    bool hasFormat = false;
    bool onlyReturns = false;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t end = std::min(bytes.find_first_of("\r\n", at), bytes.size());
        TextScanner scanner(bytes.substr(at, end - at), path, unwatched, header.lines++);
        // A binary body may start with a line feed, so exactly one line end is taken.
        const bool pair = bytes.substr(end).starts_with("\r\n");
        if (header.lines == 1) onlyReturns = !pair && bytes.substr(end).starts_with('\r');
        at = end + (pair && !onlyReturns ? 2 : 1);
        const std::string_view keyword = scanner.wordOnAnyLine();
        if (keyword.empty()) continue;
        if (!started && !isKeyword(keyword, "ply")) scanner.fail("a PLY file starts with \"ply\"");
        started = true;
        if (isKeyword(keyword, "format")) {
            header.format = plyFormatNamed(scanner.word(), scanner);
            hasFormat = true;
        }
        readDeclaration(keyword, scanner, header);
        if (!isKeyword(keyword, "end_header")) continue;
        if (!hasFormat) scanner.fail("the header has no format line");
        header.bodyStart = std::min(at, bytes.size());
        requireRoom(header, bytes.size() - header.bodyStart, path);
        return header;
    }
    throw InputError(
        fmt::format("{}: line {}: the file ends before \"end_header\": it is cut off", path.string(), header.lines));
}

} // namespace frusta
