#include "app/commands.hpp"

#include "support/utf8.hpp"

#include <ostream>

namespace frusta {

void printWarnings(const std::vector<std::string>& warnings, std::ostream& err) {
    for (const std::string& warning : warnings) err << "frusta: warning: " << printable(warning) << "\n";
}

int run(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err) {
    const auto fail = [&](std::string_view message, int status) {
        err << "frusta: " << printable(message) << "\n";
        return status;
    };
    try {
        const Options options = parseOptions(arguments);
        constexpr std::array commands{runWindow, runRender, runTrace, runPick, runInfo, runExplain, runLink};
        out << (options.printout ? *options.printout
                                 : commands.at(static_cast<std::size_t>(options.command))(options, err))
            << std::flush;
        return out ? 0 : fail("cannot write to standard output", 1);
    } catch (const InputError& error) {
        return fail(error.what(), 2);
    } catch (const std::bad_alloc&) {
        return fail("out of memory", 1);
    } catch (const std::exception& error) {
        return fail(error.what(), 1);
    }
}

} // namespace frusta
