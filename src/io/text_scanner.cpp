#include "io/text_scanner.hpp"

#include "io/limits.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"
#include "support/utf8.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <utility>

namespace frusta {
namespace {

/// The length of the blank that the text starts with: a control character, a space or a no-break space.
std::size_t blankAt(std::string_view text, std::size_t at) {
    if (static_cast<unsigned char>(text[at]) <= ' ') return 1;
    return text[at] == '\xC2' && at + 1 < text.size() && text[at + 1] == '\xA0' ? 2 : 0;
}

} // namespace

std::optional<double> parseModelNumber(std::string_view word) {
    if (const auto value = parseNumber(word)) return value;
    return parseNumber(replaced(replaced(word, ",", "."), "−", "-"));
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(),
                      [](char a, char b) { return a == b || (a >= 'A' && a <= 'Z' && a - 'A' + 'a' == b); });
}

std::string quotedWord(std::string_view word) {
    return "\"" + printable(word.substr(0, 40)) + (word.size() > 40 ? "…\"" : "\"");
}

std::string_view faultOf(const Vec3& point) {
    if (std::abs(point.x) <= limits::coordinate && std::abs(point.y) <= limits::coordinate &&
        std::abs(point.z) <= limits::coordinate)
        return "";
    return isFinite(point) ? "a coordinate is beyond the limit of 1e13" : "a coordinate is NaN or infinite";
}

bool TextScanner::nextLine(bool continuations) {
    const auto take = [&] {
        const std::size_t end = std::min(m_text.find('\n', m_next), m_text.size());
        std::string_view line = m_text.substr(m_next, end - m_next);
        while (!line.empty() && static_cast<unsigned char>(line.back()) <= ' ') line.remove_suffix(1);
        m_next = end + 1;
        if (++m_line % 8192 == 0) m_progress.reach(0.9 * static_cast<double>(end) / static_cast<double>(m_text.size()));
        return line;
    };
    m_rest = {};
    if (m_next >= m_text.size()) return false;
    m_rest = take();
    // A comment that ends in a Windows folder's name continues nothing.
    if (!continuations || !m_rest.ends_with('\\') || trimmed(m_rest).starts_with('#')) return true;
    for (m_joined = m_rest; m_joined.ends_with('\\');) {
        m_joined.back() = ' ';
        if (m_next < m_text.size()) m_joined += take();
    }
    m_rest = m_joined;
    return true;
}

std::string_view TextScanner::word() {
    const std::string_view text = m_rest;
    std::size_t start = 0;
    while (start < text.size() && blankAt(text, start) != 0) start += blankAt(text, start);
    std::size_t end = start;
    // Nearly all of a model is digits and signs, which need no closer look.
    while (end < text.size() &&
           (static_cast<signed char>(text[end]) > '#' || (blankAt(text, end) == 0 && text[end] != '#')))
        ++end;
    const std::string_view found = m_rest.substr(start, end - start);
    m_rest.remove_prefix(found.empty() ? m_rest.size() : end);
    return found;
}

std::string_view TextScanner::wordOnAnyLine() {
    std::string_view found = word();
    while (found.empty() && nextLine()) found = word();
    return found;
}

std::string TextScanner::rest() {
    const std::string name = replaced(printable(std::exchange(m_rest, {})), "\xC2\xA0", " ");
    return std::string(trimmed(name));
}

double TextScanner::anyNumber(std::string_view text) const {
    // The usual case, without the calls.
    double plain = 0;
    const char* const end = text.data() + text.size();
    if (!text.empty() && fast_float::from_chars(text.data(), end, plain).ptr == end) return plain;
    if (const auto value = parseModelNumber(text)) return *value;
    fail(quotedWord(text) + " is not a number");
}

double TextScanner::coordinate(std::string_view text) const {
    const double value = anyNumber(text);
    if (const auto fault = faultOf({value, 0, 0}); !fault.empty()) fail(fmt::format("{}: {}", fault, quotedWord(text)));
    return value;
}

Vec3 TextScanner::point(std::string_view what) {
    const Vec3 point = anyPoint(what);
    if (const auto fault = faultOf(point); !fault.empty()) fail(fault);
    return point;
}

Vec3 TextScanner::anyPoint(std::string_view what) {
    Vec3 point{0};
    for (int axis = 0; axis < 3; ++axis) {
        const std::string_view text = word();
        if (text.empty())
            fail(fmt::format("{} needs three numbers, and this one has {}; is the file cut off?", what, axis));
        point[axis] = anyNumber(text);
    }
    return point;
}

std::string TextScanner::place(std::size_t line) const { return fmt::format("{}: line {}", m_name, line); }

void TextScanner::fail(std::string_view cause) const { throw InputError(fmt::format("{}: {}", place(m_line), cause)); }

} // namespace frusta
