// What every panel needs. One that needs more, such as the files or the lesson, is given that beside it.
#pragma once

#include "ui/frame_state.hpp"
#include "ui/notices.hpp"
#include "ui/session.hpp"
#include "ui/widgets/rows.hpp"

namespace frusta {

struct PanelContext {
    Gui& gui;
    Session& session;
    FrameState& frame;
    Notices& notices;
    /// The document as this panel's turn began, with a usable camera and part of the way through any animation. A panel
    /// draws this one, and edits the session's.
    const Document shown = session.shown();

    void copy(const std::string& text, std::string_view what) const;
    /// How to drag a length in this scene.
    [[nodiscard]] NumberStyle lengthStyle() const;
    /// A fraction if that is asked for and exact, and decimals otherwise.
    [[nodiscard]] std::string numberText(double value, int decimals = 3, int width = 14) const;
    [[nodiscard]] std::string tupleText(std::span<const double> values, int decimals = 2) const;
    template <glm::length_t N>
    [[nodiscard]] std::string tupleText(const glm::vec<N, double>& vector, int decimals = 2) const {
        return tupleText(std::span(&vector.x, N), decimals);
    }
};

} // namespace frusta
