// The labs and their pages, as pages.def declares them.
#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace frusta {

enum class Lab { pipeline, projections, clipping, depth, picking, explain };
constexpr auto namesOf(Lab /*tag*/) {
    return std::to_array<std::string_view>({"pipeline", "projections", "clipping", "depth", "picking", "explain"});
}
std::string_view titleOf(Lab lab);

enum class Page {
#define FRUSTA_PAGE(id, ...) id,
#include "document/pages.def"
};

struct PageInfo {
    Page page;
    Lab lab;
    std::string_view name;
    std::string_view title;
    double height;
    double observerShare;
};

inline constexpr std::array allPages{
#define FRUSTA_PAGE(id, lab, name, title, height, share, ...) PageInfo{Page::id, Lab::lab, name, title, height, share},
#include "document/pages.def"
};

constexpr const PageInfo& infoOf(Page page) { return allPages.at(static_cast<std::size_t>(page)); }
std::vector<PageInfo> pagesOf(Lab lab);

/// The page that each lab was left at. It starts as each lab's first.
class OpenPages {
public:
    OpenPages();
    [[nodiscard]] Page of(Lab lab) const { return m_pages.at(static_cast<std::size_t>(lab)); }
    void turnTo(Page page) { m_pages.at(static_cast<std::size_t>(infoOf(page).lab)) = page; }
    bool operator==(const OpenPages&) const = default;

private:
    std::array<Page, namesOf(Lab{}).size()> m_pages{};
};

} // namespace frusta
