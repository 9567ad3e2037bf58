// Named lists of numbers: OpenCV's YAML and XML, ROS's camera_info, and KITTI's calibration. OpenCV's YAML is not
// standard YAML, and people paste pieces of all four, so one tolerant scanner serves in place of three parsers.
#include "explain/camera_files/camera_file.hpp"
#include "support/algorithms.hpp"
#include "support/names.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>

namespace frusta {
namespace {

struct NamedList {
    std::string name;
    std::string key; ///< in lower case, without underscores
    std::size_t line;
    std::vector<double> values{};
    Vec2 shape{0};
    int openBrackets = 0;
    bool hasData = false; ///< it has a key of that name

    [[nodiscard]] std::string place() const { return fmt::format("line {}, {}", line, name); }
};

class ListScanner {
public:
    explicit ListScanner(std::string_view text) : m_text(text) {}

    std::vector<NamedList> scan() {
        while (m_at < m_text.size()) {
            const char c = m_text[m_at];
            if (c == '#' || c == '%') skipTo("\n");
            else if (m_text.substr(m_at).starts_with("<!--")) skipTo("-->");
            else if (c == '<') readTag();
            else if (isWordCharacter(c)) readWord();
            else readSign(m_text[m_at++]);
        }
        return std::move(m_lists);
    }

private:
    static bool isWordCharacter(char c) {
        return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.' || c == '-' || c == '+';
    }

    void skipTo(std::string_view end) {
        for (const std::size_t to = std::min(m_text.find(end, m_at), m_text.size()); m_at < to; ++m_at)
            m_line += m_text[m_at] == '\n' ? 1 : 0;
    }

    void readSign(char c) {
        m_line += c == '\n' ? 1 : 0;
        if (!m_lists.empty()) m_lists.back().openBrackets += c == '[' ? 1 : c == ']' ? -1 : 0;
    }

    void startKey(std::string_view name) {
        m_part = lowerCase(name);
        if (m_part == "data" && !m_lists.empty()) m_lists.back().hasData = true;
        if (contains(std::array{"rows", "cols", "dt", "data", "type_id"}, m_part) && !m_lists.empty()) return;
        m_lists.push_back({std::string(name), replaced(replaced(m_part, "_", ""), ".", ""), m_line});
        m_part = "data";
    }

    void readTag() {
        const std::size_t start = ++m_at;
        skipTo(">");
        const std::string_view tag = m_text.substr(start, m_at - start);
        if (!tag.empty() && isWordCharacter(tag[0])) startKey(tag.substr(0, tag.find(' ')));
        if (!m_lists.empty()) m_lists.back().openBrackets += tag == "data" ? 1 : tag == "/data" ? -1 : 0;
    }

    void readWord() {
        const std::size_t start = m_at;
        while (m_at < m_text.size() && isWordCharacter(m_text[m_at])) ++m_at;
        const std::string_view word = m_text.substr(start, m_at - start);
        const auto number = parseNumber(word);
        const std::size_t next = m_text.find_first_not_of("\" ", m_at);
        if (!number && next != std::string_view::npos && m_text[next] == ':') return startKey(word);
        if (!number || m_lists.empty()) return;
        if (m_part == "data") m_lists.back().values.push_back(*number);
        if (m_part == "rows" || m_part == "cols") m_lists.back().shape[m_part == "rows" ? 0 : 1] = *number;
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::size_t m_line = 1;
    std::string m_part; ///< of the last list: its rows, its cols or its data
    std::vector<NamedList> m_lists;
};

bool isAnyOf(const std::string& key, std::initializer_list<std::string_view> names) { return contains(names, key); }

/// "p2", "prect02"
bool isNumbered(const std::string& key, std::string_view stem) {
    return key.size() > stem.size() && key.starts_with(stem) &&
           key.find_first_not_of("0123456789", stem.size()) == std::string::npos;
}

bool isIntrinsics(const NamedList& list) {
    const std::vector<double>& v = list.values;
    return v.size() == 9 && v[3] == 0 && v[6] == 0 && v[7] == 0 && v[8] == 1 && v[2] != 0;
}

bool isProjection(const NamedList& list) {
    const std::vector<double>& v = list.values;
    return v.size() == 12 && v[4] == 0 && v[8] == 0 && v[9] == 0 && v[10] == 1 && v[0] > 1 &&
           (isAnyOf(list.key, {"p", "projectionmatrix"}) || isNumbered(list.key, "p") || isNumbered(list.key, "prect"));
}

class CalibrationReader {
public:
    explicit CalibrationReader(std::string_view text) : m_lists(ListScanner(text).scan()) {}

    std::optional<CameraFile> read() {
        const auto has = [&](auto test) { return anyOf(m_lists, test); };
        const bool kitti = has([](const NamedList& l) {
            return (isNumbered(l.key, "p") || isNumbered(l.key, "prect")) && l.shape.x == 0 && isProjection(l);
        });
        const bool ros = has([](const NamedList& l) { return l.key == "distortionmodel"; });
        if (!kitti && !ros && !has([](const NamedList& l) { return l.shape.x > 0 && l.shape.y > 0 && l.hasData; }))
            return std::nullopt;
        m_file.format = kitti ? "KITTI calibration" : ros ? "ROS camera_info" : "OpenCV file storage";
        for (const NamedList& list : m_lists) check(list, kitti);
        for (const NamedList& list : m_lists) {
            if (isIntrinsics(list)) addLens(list, list.values[0], list.values[4], {list.values[2], list.values[5]});
            if (isProjection(list)) addProjection(list, kitti);
            m_file.isDistorted |=
                (list.key.find("dist") != std::string::npos || list.key == "d" || isNumbered(list.key, "d")) &&
                list.values.size() >= 4 && anyOf(list.values, [](double k) { return k != 0; });
        }
        addPose();
        if (kitti) m_file.notes.emplace_back("The world of the P matrices is the frame of the rectified camera 0.");
        return m_file.cameras.empty() ? std::nullopt : std::optional(std::move(m_file));
    }

private:
    static void check(const NamedList& list, bool kitti) {
        if (list.openBrackets > 0) refuseAt(list.place(), "the list is cut off");
        double wanted = list.shape.x * list.shape.y;
        if (wanted == 0 && list.values.size() > 1 && list.key == "k") wanted = 9;
        if (wanted == 0 && (list.key == "p" || (kitti && (isNumbered(list.key, "p") || isNumbered(list.key, "prect") ||
                                                          list.key.starts_with("tr")))))
            wanted = 12;
        // A matrix may have several channels.
        if (wanted > 0 && (list.values.empty() || std::fmod(static_cast<double>(list.values.size()), wanted) != 0))
            refuseAt(list.place(),
                     fmt::format("it needs {} numbers, and has {}", shortText(wanted), list.values.size()));
    }

    [[nodiscard]] const NamedList* find(std::initializer_list<std::string_view> keys, std::size_t count) const {
        const auto found = std::find_if(m_lists.begin(), m_lists.end(), [&](const NamedList& list) {
            return contains(keys, list.key) && list.values.size() == count;
        });
        return found == m_lists.end() ? nullptr : &*found;
    }

    [[nodiscard]] std::optional<ImageSize> sizeFor(const NamedList& lens) const {
        // KITTI has S_02 for K_02, and S_rect_02 for P_rect_02.
        if (const NamedList* own =
                find({"s" + lens.key.substr(lens.key.empty() ? 0 : 1), "imagesize", "resolution"}, 2))
            return imageSizeAt(own->place(), own->values[0], own->values[1]);
        const NamedList* width = find({"imagewidth", "width", "camerawidth"}, 1);
        const NamedList* height = find({"imageheight", "height", "cameraheight"}, 1);
        if (width == nullptr || height == nullptr) return std::nullopt;
        return imageSizeAt(width->place(), width->values[0], height->values[0]);
    }

    DescribedCamera& addLens(const NamedList& list, double fx, double fy, const Vec2& principal) {
        DescribedCamera& camera = m_file.add(list.name);
        camera.lens = intrinsicsAt(list.place(), {fx, fy}, principal);
        camera.size = sizeFor(list);
        camera.hasAspect = camera.size.has_value();
        camera.notation = Notation{Convention::opencv};
        if (list.values[1] != 0) camera.guess = "Its skew is left out.";
        m_file.keep(list.values, Layout::rows, list.name);
        return camera;
    }

    /// P = K·[I | t], of a rectified image.
    void addProjection(const NamedList& list, bool kitti) {
        const std::vector<double>& v = list.values;
        const IntrinsicsLens lens = intrinsicsAt(list.place(), {v[0], v[5]}, {v[2], v[6]});
        const Vec3 eye = -Vec3((Vec2(v[3], v[7]) - lens.principal * v[11]) / lens.focal, v[11]) + 0.0;
        if (!(glm::length(eye) < 1e13)) refuseAt(list.place(), "its last column is not finite, or too large");
        if (!kitti && eye == Vec3(0) && !m_file.cameras.empty() && m_file.cameras.back().lens == Lens(lens)) return;
        DescribedCamera& camera = addLens(list, v[0], v[5], lens.principal);
        if (kitti || eye != Vec3(0)) camera.lookAt = lookAtOfPose(translation(eye), true);
    }

    /// R and t take the world to the camera. With two lenses, the first camera is the world.
    void addPose() {
        const NamedList* move = find({"t", "tvec", "translation", "translationvector"}, 3);
        const NamedList* turn = find({"r", "rotation", "rotationmatrix"}, 9);
        const NamedList* rodrigues = find({"r", "rvec", "rotationvector"}, 3);
        if (move == nullptr || (turn == nullptr && rodrigues == nullptr)) return;
        std::vector<double> rows;
        const Vec3 axis =
            turn == nullptr ? Vec3(rodrigues->values[0], rodrigues->values[1], rodrigues->values[2]) : Vec3(0);
        const Mat4 about = glm::length(axis) > 0 ? rotation(Degrees::fromRadians(glm::length(axis)), axis) : identity;
        rows.reserve(12);
        for (int i = 0; i < 12; ++i)
            rows.push_back(i % 4 == 3        ? move->values[i / 4]
                           : turn != nullptr ? turn->values[i / 4 * 3 + i % 4]
                                             : entry(about, i / 4, i % 4));
        const Mat4 view = rigidMatrixAt((turn != nullptr ? turn : rodrigues)->place(), rows, Layout::rows);
        m_file.keep(rows, Layout::rows, "[R | t]", {false, true});
        if (m_file.cameras.empty()) m_file.add("").notation = Notation{Convention::opencv};
        const bool stereo = m_file.cameras.size() > 1 && !m_file.cameras[1].name.starts_with('P');
        if (stereo) m_file.cameras[0].lookAt = lookAtOfPose(identity, true);
        m_file.cameras[stereo ? 1 : 0].lookAt = lookAtOfPose(glm::inverse(view), true);
    }

    std::vector<NamedList> m_lists;
    CameraFile m_file;
};

} // namespace

std::optional<CameraFile> readCalibration(std::string_view text) { return CalibrationReader(text).read(); }

/// Open3D's .log: three whole numbers, and then a pose with OpenCV's axes in four rows.
std::optional<CameraFile> readTrajectoryLog(std::string_view text) {
    std::vector<std::pair<std::size_t, std::vector<double>>> rows;
    const std::vector<std::string_view> lines = linesOf(text);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        std::vector<double> values;
        for (const std::string_view word : wordsOf(lines[i])) {
            if (!parseNumber(word)) return std::nullopt;
            values.push_back(parseNumber(word).value());
        }
        if (!values.empty()) rows.emplace_back(i + 1, values);
    }
    const auto isHeader = [](const std::vector<double>& v) {
        return v.size() == 3 && v[0] == v[1] && v[0] == std::floor(v[0]) && v[2] > v[0];
    };
    if (rows.size() < 5 || !isHeader(rows[0].second) || rows[4].second != std::vector<double>{0, 0, 0, 1})
        return std::nullopt;
    CameraFile file{"Open3D trajectory log"};
    for (std::size_t i = 0; i < rows.size(); i += 5) {
        const std::string place = fmt::format("line {}", rows[i].first);
        std::vector<double> pose;
        for (std::size_t row = i + 1; row < std::min(i + 5, rows.size()); ++row)
            pose.insert(pose.end(), rows[row].second.begin(), rows[row].second.end());
        if (rows[i].second.size() != 3 || pose.size() != 16)
            refuseAt(place, "a camera needs three whole numbers, and then four rows of four");
        DescribedCamera& camera = file.add(shortText(rows[i].second[0], 12));
        camera.lookAt = lookAtOfPose(rigidMatrixAt(place, pose, Layout::rows), true);
        camera.notation = Notation{Convention::opencv};
        file.keep(pose, Layout::rows, camera.name, {true, true});
    }
    return file;
}

} // namespace frusta
