#pragma once

#include "io/files.hpp"
#include "support/progress.hpp"
#include "viewing/linear.hpp"

namespace frusta {

/// Walks a model's text line by line and word by word, and knows where it is when something is wrong.
class TextScanner {
public:
    TextScanner(std::string_view text, const Path& path, Progress& progress, std::size_t linesBefore = 0)
        : m_text(text), m_name(path.string()), m_progress(progress), m_line(linesBefore) {}

    /// Moves to the next line. With `continuations`, a line that ends in a backslash takes in the one after it.
    bool nextLine(bool continuations = false);
    /// Empty at the end of the line, or at a word that starts with #.
    std::string_view word();
    /// Goes on to later lines if need be. Empty at the end of the text.
    std::string_view wordOnAnyLine();
    /// What is left of the line, as a name.
    std::string rest();

    /// NaN and infinity are let through.
    [[nodiscard]] double anyNumber(std::string_view text) const;
    [[nodiscard]] double coordinate(std::string_view text) const;
    /// The next three words.
    Vec3 point(std::string_view what);
    /// Likewise, with no check of their size.
    Vec3 anyPoint(std::string_view what);

    [[nodiscard]] std::size_t line() const { return m_line; }
    [[nodiscard]] std::string place(std::size_t line) const;
    [[noreturn]] void fail(std::string_view cause) const;

private:
    std::string_view m_text;
    std::string m_name;
    Progress& m_progress;
    std::size_t m_line;
    std::size_t m_next = 0;
    std::string_view m_rest;
    std::string m_joined;
};

/// Takes a decimal comma and a typographic minus too.
std::optional<double> parseModelNumber(std::string_view word);
/// Compares with a lower-case keyword, whatever the word's case.
bool isKeyword(std::string_view word, std::string_view keyword);
/// The word in quotes, made short and printable.
std::string quotedWord(std::string_view word);
/// Why a point cannot be used; empty if it can.
std::string_view faultOf(const Vec3& point);

} // namespace frusta
