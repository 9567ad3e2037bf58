#pragma once

#include "render/gl_api.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <vector>

namespace frusta {

using Job = std::function<void()>;

/// The median time of each job in milliseconds. They take turns, so that all meet the same machine.
inline std::vector<double> medians(const std::vector<Job>& jobs, int rounds) {
    std::vector<std::vector<double>> times(jobs.size());
    for (int round = -2; round < rounds; ++round) {
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            const auto start = std::chrono::steady_clock::now();
            jobs[i]();
            glFinish();
            if (round >= 0)
                times[i].push_back(
                    std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        }
    }
    std::vector<double> middles;
    for (std::vector<double>& own : times) {
        std::sort(own.begin(), own.end());
        middles.push_back(own[own.size() / 2]);
    }
    return middles;
}

inline void report(const std::string& what, const std::string& measured, double value, double target) {
    fmt::print("| {} | {} | {:.2f} | {:g} | {} |\n", what, measured, value, target, value <= target ? "met" : "missed");
}

} // namespace frusta
