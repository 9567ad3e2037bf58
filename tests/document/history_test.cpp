#include "document/history.hpp"
#include "support/helpers.hpp"

namespace frusta {
namespace {

TEST(History, IsBoundedAndStillReachesTheStart) {
    const Document start = documentOf(Builtin::cube);
    History history(start);
    Document document = start;
    for (int i = 0; i < 1500; ++i) {
        document.camera.lookAt.eye.x += 1;
        history.commit(document);
        history.commit(document);
    }
    std::size_t steps = 0;
    for (; history.canUndo(); ++steps) history.undo();
    EXPECT_EQ(steps, History::mostSteps);
    EXPECT_TRUE(history.current() == start);
    history.commit(document);
    EXPECT_FALSE(history.canRedo());
}

} // namespace
} // namespace frusta
