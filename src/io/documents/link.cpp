#include "io/documents/link.hpp"

#include "figure/observer.hpp"
#include "io/documents/toml_reading.hpp"
#include "io/text_scanner.hpp"
#include "support/algorithms.hpp"
#include "support/base64.hpp"
#include "support/embedded.hpp"
#include "support/number_text.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <sstream>

namespace frusta {
namespace {

/// Text that the compressor may refer to as if it had come before. Links of version 1 need it byte for byte.
std::string_view linkDictionary() { return embedded("assets/links/dictionary-1.toml"); }

Bytef* zlibBytes(std::string_view bytes) { return reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data())); }

z_stream streamBetween(std::string_view input, std::string& output) {
    z_stream stream{};
    stream.next_in = zlibBytes(input);
    stream.avail_in = static_cast<uInt>(input.size());
    stream.next_out = zlibBytes(output);
    stream.avail_out = static_cast<uInt>(output.size());
    return stream;
}

std::string deflated(std::string_view text) {
    std::string bytes(compressBound(static_cast<uLong>(text.size())) + 16, '\0');
    z_stream stream = streamBetween(text, bytes);
    if (deflateInit(&stream, Z_BEST_COMPRESSION) != Z_OK) throw std::bad_alloc();
    deflateSetDictionary(&stream, zlibBytes(linkDictionary()), static_cast<uInt>(linkDictionary().size()));
    deflate(&stream, Z_FINISH);
    bytes.resize(stream.total_out);
    deflateEnd(&stream);
    return bytes;
}

[[noreturn]] void refuseLink(std::string_view cause) { throw InputError(fmt::format("the link: {}", cause)); }

/// zlib's checksum tells a link that was cut off or mistyped.
std::string inflated(std::string_view digits) {
    const std::string bytes = fromBase64Url(digits.substr(0, 2 * mostLinkBytes)).value_or("");
    std::string text(mostLinkBytes + 1, '\0');
    z_stream stream = streamBetween(bytes, text);
    if (inflateInit(&stream) != Z_OK) throw std::bad_alloc();
    int status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_NEED_DICT &&
        inflateSetDictionary(&stream, zlibBytes(linkDictionary()), static_cast<uInt>(linkDictionary().size())) == Z_OK)
        status = inflate(&stream, Z_NO_FLUSH);
    text.resize(stream.total_out);
    inflateEnd(&stream);
    if (text.size() > mostLinkBytes) refuseLink("it unpacks to more than 1 MiB, which is the limit");
    if (status != Z_STREAM_END) refuseLink("it is damaged or cut off; ask for the whole of it again");
    return text;
}

std::map<std::string_view, std::string_view> keysOfLink(std::string_view link) {
    std::map<std::string_view, std::string_view> keys;
    link = trimmed(link);
    for (std::size_t at = link.find('#'); at != std::string_view::npos;) {
        const std::size_t next = link.find('&', at + 1);
        const std::string_view part = link.substr(at + 1, next - at - 1);
        const std::size_t equals = std::min(part.find('='), part.size());
        keys[part.substr(0, equals)] = part.substr(std::min(equals + 1, part.size()));
        at = next;
    }
    return keys;
}

/// A scene's text by its tables, each of which starts with its heading. The first has an empty one.
using Tables = std::vector<std::vector<std::string>>;

Tables tablesOf(const Document& document) {
    Tables tables{{""}};
    std::istringstream lines(sceneTables(document, "", ""));
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with('[')) tables.emplace_back();
        if (!line.empty()) tables.back().push_back(line);
    }
    return tables;
}

/// The document that its models alone give. A link holds only what differs from that.
std::optional<Document> startOf(const Scene& scene) {
    if (scene.sources.empty() || scene.sources[0].kind != SourceKind::builtin) return std::nullopt;
    return documentOf(enumNamed<Builtin>(scene.sources[0].name).value());
}

std::string differencesOf(const Document& document) {
    const auto start = startOf(document.scene);
    const Tables before = start ? tablesOf(*start) : Tables{};
    std::string text;
    for (const auto& table : tablesOf(document)) {
        const std::string& heading = table.front();
        const auto old =
            std::find_if(before.begin(), before.end(), [&](const auto& one) { return one.front() == heading; });
        // The keys of these depend on one another, and a new image size changes the lens.
        const bool whole = old == before.end() || heading == "[[models]]" ||
                           ((heading == "[lens]" || heading == "[probe]") && *old != table) ||
                           (heading == "[lens]" && start->camera.image != document.camera.image);
        std::string keys;
        for (const std::string& line : std::span(table).subspan(1))
            if (whole || !contains(*old, line)) keys += line + "\n";
        if (!keys.empty()) text.append(heading).append(heading.empty() ? "" : "\n").append(keys);
    }
    return text;
}

LoadedScene sceneOfLink(const std::string& text, const std::vector<Source>& models) {
    TomlReader reader("the link");
    toml::table root = reader.parse(text);
    // The models go first and by themselves, so that the other keys meet the document that they were compared with.
    toml::table sources;
    if (toml::array* list = root["models"].as_array()) {
        constexpr std::size_t mostModels = 1000;
        if (list->size() > mostModels) refuseLink("it names more than 1000 models, which is the limit");
        sources.insert("models", std::move(*list));
        root.erase("models");
    } else {
        refuseLink("it names no models");
    }
    const ModelFinder finder{{}, models};
    Progress unwatched;
    Document document = applySceneTable({}, sources, reader, finder, unwatched);
    document = applySceneTable(std::move(document), root, reader, finder, unwatched);
    return {std::move(document), std::move(reader.warnings)};
}

} // namespace

bool isLink(std::string_view text) {
    const auto keys = keysOfLink(text);
    const std::string_view link = trimmed(text);
    return link.find('\n') == std::string_view::npos &&
           link.find_first_of(" \t", link.find('#')) == std::string_view::npos &&
           (keys.contains("v") || keys.contains("s") || keys.contains("lesson") || keys.contains("embed"));
}

std::string addressOfLink(std::string_view link) { return std::string(trimmed(link.substr(0, link.find('#')))); }

std::string fragmentOf(const Document& document, const Lesson* lesson, std::size_t step) {
    // A framing that the observer would choose by itself need not travel.
    const auto shared = [](Document own) {
        if (own.observer.held == worldFraming(own, *flatten(own.scene))) own.observer.held.reset();
        for (Source& source : own.scene.sources)
            if (source.kind == SourceKind::file) source.name = Path(source.name).filename().string();
        return own;
    };
    const Document state = shared(document);
    std::string fragment;
    if (lesson != nullptr && !lesson->name.empty()) {
        fragment = fmt::format("lesson={}&step={}", lesson->name, step + 1);
        if (state == shared(lesson->steps.at(step).document)) return fragment;
        fragment += "&";
    }
    const std::string text = differencesOf(state);
    if (text.size() > mostLinkBytes) throw InputError("this scene is too large for a link; save it as a file instead");
    return fragment + fmt::format("v={}&s={}", linkFormatVersion, toBase64Url(deflated(text)));
}

LinkedState readLink(std::string_view link, const std::vector<Source>& models) {
    auto keys = keysOfLink(link);
    LinkedState state{.scene = {documentOf(Builtin::house)}, .embed = keys.contains("embed")};
    if (keys.contains("lesson")) {
        state.lesson = builtinLesson(keys["lesson"]);
        if (!state.lesson) refuseLink("there is no lesson " + quotedWord(keys["lesson"]));
        const auto count = static_cast<double>(state.lesson->steps.size());
        const double step = keys.contains("step") ? parseNumber(keys["step"]).value_or(0) : 1;
        if (!(step >= 1 && step <= count) || step != std::floor(step))
            refuseLink(fmt::format("this lesson has steps 1 to {}, and no step {}", count, quotedWord(keys["step"])));
        state.step = static_cast<std::size_t>(step) - 1;
        state.scene.document = state.lesson->steps[state.step].document;
    }
    if (!keys.contains("v") && !keys.contains("s")) return state;
    if (parseNumber(keys["v"]).value_or(0) > linkFormatVersion) refuseLink("a newer Frusta made it; update this one");
    state.scene = sceneOfLink(inflated(keys["v"] == "1" ? keys["s"] : ""), models);
    return state;
}

} // namespace frusta
