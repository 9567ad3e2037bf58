#pragma once

#include "support/image.hpp"

#include <string>

struct GifFileType;

namespace frusta {

/// A looping GIF, encoded frame by frame.
class GifEncoder {
public:
    GifEncoder(int width, int height);
    GifEncoder(const GifEncoder&) = delete;
    GifEncoder& operator=(const GifEncoder&) = delete;
    ~GifEncoder();

    void add(const Image& frame, double seconds);
    std::string finish();

private:
    std::string m_bytes;
    GifFileType* m_file;
};

} // namespace frusta
