// Model files that a test writes and opens.
#pragma once

#include "io/models/model_file.hpp"
#include "support/helpers.hpp"

#include <bit>

namespace frusta {

class Models : public testing::Test {
protected:
    Scene open(const std::string& name, std::string_view content) {
        Progress progress;
        return {{loadModel(scratch.write(name, content), progress)}};
    }
    WorldSummary summary(const std::string& name, std::string_view content) {
        return summarise(*flatten(open(name, content)));
    }
    std::string refusal(const std::string& name, std::string_view content) {
        return refusalOf([&] { open(name, content); });
    }

    std::string warnings(const std::string& name, std::string_view content) {
        std::string all;
        const Scene scene = open(name, content);
        for (const std::string& warning : scene.sources[0].model->warnings) all += warning + "\n";
        return all;
    }

    Scratch scratch;
};

template <class T> std::string rawBytes(std::initializer_list<T> values, bool bigEndian = false) {
    std::string bytes;
    for (const T value : values) {
        auto raw = std::bit_cast<std::array<char, sizeof(T)>>(value);
        if (bigEndian) std::reverse(raw.begin(), raw.end());
        bytes.append(raw.data(), raw.size());
    }
    return bytes;
}

} // namespace frusta
