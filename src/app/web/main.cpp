// What the page's scripts in web/ can call. The same program runs twice: in the page as Page, and in a worker, where
// it reads models and runs commands without holding the page up.
#include "app/commands.hpp"
#include "app/web/page.hpp"
#include "io/models/model_file.hpp"
#include "io/models/model_transfer.hpp"
#include "support/utf8.hpp"

#include <emscripten/bind.h>

#include <iostream>
#include <sstream>

namespace frusta {
namespace {

using emscripten::val;

val runCommand(const val& arguments, const std::string& input) {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    std::streambuf* const usual = std::cin.rdbuf(in.rdbuf());
    val result = val::object();
    result.set("status", run(emscripten::vecFromJSArray<std::string>(arguments), out, err));
    std::cin.rdbuf(usual);
    result.set("stdout", out.str());
    result.set("stderr", err.str());
    return result;
}

/// Calls `deliver` with the packed model. Returns {error} or {outOfMemory} if there is none.
val packModelFile(const std::string& name, const val& tell, const val& deliver) {
    val failure = val::object();
    try {
        Progress progress([&](double fraction) { tell(fraction); });
        const std::string bytes = packModel(*loadModel(name, progress).model);
        deliver(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
        return val::null();
    } catch (const std::bad_alloc&) {
        failure.set("outOfMemory", true);
    } catch (const std::length_error&) {
        failure.set("outOfMemory", true);
    } catch (const std::exception& error) {
        failure.set("error", printable(error.what()));
    }
    return failure;
}

} // namespace

std::string runWindow(const Options& /*options*/, std::ostream& /*err*/) {
    throw InputError("the page is the window; run one of the commands render, trace, pick, info, explain and link");
}

EMSCRIPTEN_BINDINGS(frusta) {
    emscripten::function("runCommand", runCommand);
    emscripten::function("packModelFile", packModelFile);
    emscripten::function(
        "isModelFile", +[](const std::string& name) { return isModelFile(name); });
    emscripten::class_<BrowserPage>("Page")
        .constructor<bool, bool>()
        .function("post", &BrowserPage::post)
        .function("update", &BrowserPage::update)
        .function("draw", &BrowserPage::draw)
        .function("status", &BrowserPage::status)
        .function("report", &BrowserPage::report)
        .function("link", &BrowserPage::link)
        .function("openLink", &BrowserPage::openLink)
        .function("complain", &BrowserPage::complain)
        .function("setAddress", &BrowserPage::setAddress)
        .function("stopPresenting", &BrowserPage::stopPresenting)
        .function("keepWork", &BrowserPage::keepWork)
        .function("loseGraphics", &BrowserPage::loseGraphics)
        .function("restoreGraphics", &BrowserPage::restoreGraphics);
}

} // namespace frusta
