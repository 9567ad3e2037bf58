#include "ui/session.hpp"

#include "figure/observer.hpp"
#include "viewing/fit.hpp"
#include "viewing/interpolation.hpp"

namespace frusta {

Session::Session(Document start) : m_history({}) { replace(std::move(start)); }

void Session::hold(Document& target) {
    if (!target.observer.held) target.observer.held = worldFraming(target, *m_worlds.of(target.scene));
}

void Session::replace(Document start) {
    hold(start);
    document = m_opened = m_saved = std::move(start);
    forgetThePast();
}

void Session::forgetThePast() {
    m_lastGood = document.camera;
    m_history = History(document);
    m_change.reset();
    m_travel.reset();
}

Document Session::valid() const {
    Document good = document;
    if (problemOf(good.camera)) good.camera = m_lastGood;
    return good;
}

Document Session::shown() const {
    if (!m_change) return valid();
    Document between = blendDocuments(m_change->from, valid(), eased(m_change->elapsed / m_change->length));
    return problemOf(between.camera) ? valid() : between;
}

void Session::advance(double seconds) {
    if (!problemOf(document.camera)) m_lastGood = document.camera;
    if (m_change && (m_change->elapsed += seconds) >= m_change->length) m_change.reset();
    if (m_travel) advanceTravel(seconds);
}

void Session::advanceTravel(double seconds) {
    constexpr double pause = 0.55;
    Travel& travel = *m_travel;
    const double length =
        travel.playing ? 1.5 * std::abs(travel.to - travel.from) : 0.35 + 0.45 * std::abs(travel.to - travel.from);
    travel.elapsed += seconds;
    timelineField(document) =
        travel.elapsed >= length ? travel.to : glm::mix(travel.from, travel.to, eased(travel.elapsed / length));
    if (travel.elapsed < length) return;
    if (travel.to == travel.last) m_travel.reset();
    else if (travel.elapsed >= length + pause) travel = {travel.to, travel.to + 1, travel.last, true};
}

void Session::travelTo(double stop, bool playing) {
    const double from = timelinePosition(valid());
    m_travel = Travel{from, playing ? std::min(std::floor(from) + 1, stop) : stop, stop, playing};
}

void Session::togglePlay() {
    if (playing()) return stopTravel();
    const auto last = static_cast<double>(stopsOf(valid()).size() - 1);
    if (timelinePosition(valid()) >= last) timelineField(document) = 0;
    travelTo(last, true);
}

void Session::stepTimeline(int stops) {
    const double from = m_travel && !m_travel->playing ? m_travel->to : timelinePosition(valid());
    const double next = stops > 0 ? std::floor(from) + stops : std::ceil(from) + stops;
    travelTo(std::clamp(next, 0.0, static_cast<double>(stopsOf(valid()).size() - 1)));
}

void Session::settle() {
    if (m_travel || document == m_history.current()) return;
    const Document& before = m_history.current();
    // Follow a camera that has left the picture, unless the user has chosen what to look at.
    const bool moved = document.camera != before.camera || document.scene != before.scene ||
                       document.page() != before.page() || document.projections != before.projections ||
                       document.clipping != before.clipping;
    if (moved && document.observer.zoom == 1 && document.observer.pan == Vec3(0)) {
        if (const auto framing = framingIfOutgrown(valid(), *world())) {
            Document reframed = document;
            reframed.observer.held = framing;
            moveTo(std::move(reframed));
        }
    }
    m_history.commit(document);
}

void Session::moveTo(Document target, double seconds) {
    if (!problemOf(target.camera)) hold(target);
    const auto models = [](const Document& of) {
        return of.scene.sources.empty() ? nullptr : of.scene.sources[0].model;
    };
    if (models(target) == models(document)) m_change = Change{shown(), seconds};
    else m_change.reset();
    m_travel.reset();
    document = std::move(target);
}

void Session::moveTo(const Camera& camera) {
    if (problemOf(camera)) return;
    Document target = document;
    target.camera = camera;
    target.observer = {.viewpoint = document.observer.viewpoint};
    moveTo(std::move(target), 0.7);
}

void Session::refitObserver() {
    Document target = valid();
    target.observer = {.viewpoint = document.observer.viewpoint};
    hold(target);
    target.camera = document.camera;
    moveTo(std::move(target));
}

void Session::fitCamera() { moveTo(fittedTo(valid().camera, world()->bounds)); }

void Session::reset() { moveTo(m_opened); }

void Session::switchTo(Document target) {
    moveTo(std::move(target));
    m_opened = document;
}

bool Session::hasUnsavedWork() const {
    // Merely looking around is not work.
    Document now = valid();
    now.observer = m_saved.observer;
    now.selection = m_saved.selection;
    now.lab = m_saved.lab;
    now.diagram.shown = m_saved.diagram.shown;
    now.pipeline.stage = m_saved.pipeline.stage;
    return now != m_saved;
}

void Session::undo() {
    m_travel.reset();
    m_change.reset();
    m_history.commit(document);
    document = m_history.undo();
}

void Session::redo() {
    if (document != m_history.current()) return;
    m_change.reset();
    document = m_history.redo();
}

} // namespace frusta
