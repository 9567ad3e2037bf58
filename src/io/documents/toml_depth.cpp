#include "io/documents/toml_depth.hpp"

#include <algorithm>
#include <vector>

namespace frusta {
namespace {

/// The place of the last character of the string that opens at `at`.
std::size_t endOfTomlString(std::string_view text, std::size_t at) {
    const char quote = text[at];
    const std::string_view triple = quote == '"' ? R"(""")" : "'''";
    const bool multiline = text.substr(at).starts_with(triple);
    for (at += multiline ? 3 : 1; at < text.size(); ++at) {
        if (quote == '"' && text[at] == '\\') ++at;
        else if (!multiline && (text[at] == quote || text[at] == '\n')) return at;
        // Up to two more quotes may stand just inside the closing three.
        else if (multiline && text.substr(at).starts_with(triple))
            return std::min({text.find_first_not_of(quote, at), text.size(), at + 5}) - 1;
    }
    return text.size();
}

} // namespace

std::optional<std::size_t> lineNestedTooDeeply(std::string_view toml) {
    // The dots of the present key, on top of those of each key whose value is still open. A number's dot counts too,
    // but only until the next comma.
    std::vector<std::size_t> outer{0};
    std::size_t dots = 0;
    for (std::size_t at = 0; at < toml.size(); ++at) {
        switch (toml[at]) {
        case '"':
        case '\'': at = endOfTomlString(toml, at); break;
        case '#': at = std::min(toml.find('\n', at), toml.size()) - 1; break;
        case '[':
        case '{': outer.push_back(dots); break;
        case ']':
        case '}':
            if (outer.size() > 1) outer.pop_back();
            break;
        case ',':
        case '\n': dots = outer.back(); break;
        case '.':
            if (++dots >= mostKeyParts) return 1 + std::count(toml.begin(), toml.begin() + at, '\n');
            break;
        default: break;
        }
    }
    return std::nullopt;
}

} // namespace frusta
