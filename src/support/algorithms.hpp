// What the standard library of the browser's compiler lacks of C++20.
#pragma once

#include <algorithm>
#include <cstring>

namespace frusta {

template <class Range, class Value> bool contains(const Range& range, const Value& value) {
    return std::find(range.begin(), range.end(), value) != range.end();
}

template <class Range, class Test> bool anyOf(const Range& range, Test test) {
    return std::any_of(range.begin(), range.end(), test);
}

template <class To, class From> To bitCast(const From& from) {
    static_assert(sizeof(To) == sizeof(From) && std::is_trivially_copyable_v<To> && std::is_trivially_copyable_v<From>);
    To to;
    std::memcpy(static_cast<void*>(&to), &from, sizeof to);
    return to;
}

} // namespace frusta
