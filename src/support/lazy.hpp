#pragma once

#include <mutex>
#include <optional>
#include <utility>

namespace frusta {

/// A value that is made on first use, by whichever thread asks first.
template <class T> class Lazy {
public:
    template <class Make> const T& get(Make make) const {
        const std::scoped_lock lock(m_mutex);
        if (!m_value) m_value.emplace(make());
        return *m_value;
    }

private:
    mutable std::mutex m_mutex;
    mutable std::optional<T> m_value;
};

/// Remembers the value made for the last key.
template <class Key, class Value> class Memo {
public:
    template <class Make> const Value& get(const Key& key, Make make) {
        if (!holds(key)) m_last.emplace(key, make());
        return m_last->second;
    }
    [[nodiscard]] bool holds(const Key& key) const { return m_last && m_last->first == key; }

private:
    std::optional<std::pair<Key, Value>> m_last;
};

} // namespace frusta
