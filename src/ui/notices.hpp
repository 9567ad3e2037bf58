// The one message on show: news in the status bar, or an error in a banner.
#pragma once

#include "document/document.hpp"

#include <functional>

namespace frusta {

struct Notice {
    std::string text;
    bool isError = false;
    std::optional<Document> lastsWhile{}; ///< a refused entry is forgotten once the document changes
};

class Notices {
public:
    void say(std::string text) { m_notice = Notice{std::move(text)}; }
    void complain(std::string text) { m_notice = Notice{std::move(text), true}; }
    /// Says `news` about a scene that has been opened. Its models' warnings follow quietly, because the status bar
    /// keeps them at hand. Any other warning matters more than the news.
    void report(std::string news, const std::vector<std::string>& warnings, const Scene& scene);
    /// Complains of something that was typed, for as long as the document stays as it is.
    void refuse(std::string text, const Document& document) { m_notice = Notice{std::move(text), true, document}; }
    /// Runs an action, and turns whatever it throws into a notice.
    bool attempt(const std::function<void()>& action);

    [[nodiscard]] const std::optional<Notice>& current() const { return m_notice; }
    [[nodiscard]] bool showsError() const { return m_notice && m_notice->isError; }
    void dismiss() { m_notice.reset(); }

private:
    std::optional<Notice> m_notice;
};

/// What the readers of the scene's models have said, with files named without their folders.
std::vector<std::string> modelWarnings(const Scene& scene);
std::size_t modelWarningCount(const Scene& scene);

} // namespace frusta
