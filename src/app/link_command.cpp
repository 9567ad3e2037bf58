#include "app/commands.hpp"
#include "app/report.hpp"
#include "app/setup.hpp"
#include "io/documents/link.hpp"
#include "support/algorithms.hpp"

namespace frusta {

std::string runLink(const Options& options, std::ostream& err) {
    Setup setup = setUp(options);
    if (anyOf(setup.document.scene.sources, [](const Source& source) { return source.kind == SourceKind::file; }))
        setup.warnings.emplace_back("the link names the models but does not include them, so send their files too");
    if (setup.lesson && setup.lesson->name.empty())
        setup.warnings.emplace_back("the link holds the step's scene, but not the text of a lesson from a file");
    printWarnings(setup.warnings, err);
    const std::string link =
        (options.has("--page") ? addressOfLink(options.text("--page")) : std::string(defaultPageAddress)) + "#" +
        fragmentOf(setup.document, setup.lesson ? &*setup.lesson : nullptr, setup.step) +
        (options.has("--embed") ? "&embed" : "");
    return options.has("--json") ? jsonText({{"link", link}}) : link + "\n";
}

} // namespace frusta
