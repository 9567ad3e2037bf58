#include "document/pages.hpp"

namespace frusta {

std::string_view titleOf(Lab lab) {
    return std::array{"Pipeline", "Projections", "Clipping", "Depth", "Picking", "Explain"}.at(
        static_cast<std::size_t>(lab));
}

std::vector<PageInfo> pagesOf(Lab lab) {
    std::vector<PageInfo> pages(allPages.begin(), allPages.end());
    std::erase_if(pages, [&](const PageInfo& info) { return info.lab != lab; });
    return pages;
}

OpenPages::OpenPages() {
    for (const PageInfo& info : allPages)
        if (infoOf(of(info.lab)).lab != info.lab) turnTo(info.page);
}

} // namespace frusta
