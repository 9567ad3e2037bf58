// The document being edited, with its history and what is in motion.
#pragma once

#include "document/history.hpp"
#include "parameters/validation.hpp"

namespace frusta {

class Session {
public:
    explicit Session(Document start);

    /// What the widgets edit. Its camera may have a problem.
    Document document;

    /// The document with the last camera that had no problem: what is shown, saved and copied.
    [[nodiscard]] Document valid() const;
    /// The same, part of the way through an animated change.
    [[nodiscard]] Document shown() const;
    [[nodiscard]] const WorldPtr& world() { return m_worlds.of(document.scene); }
    /// The document as it was when the present gesture began.
    [[nodiscard]] const Document& atPress() const { return m_history.current(); }

    /// Advances animations. Call once a frame.
    void advance(double seconds);
    /// Ends an undo step, if anything has changed. Call whenever no gesture is under way.
    void settle();
    [[nodiscard]] bool animating() const { return m_change || m_travel; }

    /// Animates from what is on show to this document.
    void moveTo(Document target, double seconds = 0.45);
    /// Animates to this camera, and frames it afresh. A camera with a problem is not taken.
    void moveTo(const Camera& camera);
    /// Starts over, with no history and nothing unsaved.
    void replace(Document start);
    /// Ends any animation, and makes the present document the start of the history.
    void forgetThePast();
    void refitObserver();
    void fitCamera();
    /// The scene as it was opened.
    void reset();
    /// Shows another scene, as one step that can be undone.
    void switchTo(Document target);

    /// From now on, only changes from the present document count as unsaved work.
    void markSaved() { m_saved = valid(); }
    [[nodiscard]] bool hasUnsavedWork() const;

    [[nodiscard]] bool canUndo() const { return m_history.canUndo() || document != m_history.current(); }
    [[nodiscard]] bool canRedo() const { return m_history.canRedo(); }
    void undo();
    void redo();

    /// Runs along the timeline to a stop, pausing at those on the way if `playing`.
    void travelTo(double stop, bool playing = false);
    void togglePlay();
    void stepTimeline(int stops);
    void stopTravel() { m_travel.reset(); }
    [[nodiscard]] bool playing() const { return m_travel && m_travel->playing; }

private:
    struct Change {
        Document from;
        double length;
        double elapsed = 0;
    };
    struct Travel {
        double from, to, last;
        bool playing;
        double elapsed = 0;
    };

    void hold(Document& target);
    void advanceTravel(double seconds);

    Document m_opened;
    Document m_saved;
    History m_history;
    Camera m_lastGood;
    WorldCache m_worlds;
    std::optional<Change> m_change;
    std::optional<Travel> m_travel;
};

} // namespace frusta
