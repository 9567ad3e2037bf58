// Against GLU and Mesa's fixed-function pipeline, in a compatibility context.
#include "support/classic_gl.hpp"
#include "viewing/clipping.hpp"

namespace frusta {
namespace {

class ClassicGl : public WithClassicGl {
protected:
    /// Sets the camera up by the classic calls, behind gluPickMatrix if there is a query.
    static void load(const Camera& camera, const PickQuery* query = nullptr) {
        std::array viewport = viewportArray(camera);
        glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        if (query != nullptr)
            gluPickMatrix(query->pixel.x + 0.5, camera.image.height - query->pixel.y - 0.5, query->region,
                          query->region, viewport.data());
        if (const auto* fov = std::get_if<FovLens>(&camera.lens))
            gluPerspective(fov->fovy.value, fov->aspect, fov->zNear, fov->zFar);
        if (const auto* f = std::get_if<FrustumLens>(&camera.lens))
            glFrustum(f->window.left, f->window.right, f->window.bottom, f->window.top, f->zNear, f->zFar);
        if (const auto* o = std::get_if<OrthoLens>(&camera.lens))
            glOrtho(o->window.left, o->window.right, o->window.bottom, o->window.top, o->zNear, o->zFar);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
        const auto& [eye, at, up] = camera.lookAt;
        gluLookAt(eye.x, eye.y, eye.z, at.x, at.y, at.z, up.x, up.y, up.z);
    }

    static std::array<GLint, 4> viewportArray(const Camera& camera) {
        const Viewport viewport = viewportOf(camera);
        return {viewport.x, viewport.y, viewport.width, viewport.height};
    }

    static Mat4 current(GLenum which) {
        Mat4 matrix{};
        glGetDoublev(which, &matrix[0][0]);
        return matrix;
    }

    /// Each hit's name, with its least and greatest depth.
    static std::map<int, Vec2> select(const World& world, const PickQuery& query) {
        std::array<GLuint, 512> records{};
        glSelectBuffer(records.size(), records.data());
        glRenderMode(GL_SELECT);
        load(query.camera, &query);
        glInitNames();
        for (GLuint name = 0; name < world.objects.size(); ++name) {
            glPushName(name);
            glBegin(GL_TRIANGLES);
            for (std::size_t i = 0; i < world.objects[name].mesh->triangleCount(); ++i)
                for (const Vec3& corner : world.objects[name].triangle(i)) glVertex3dv(&corner.x);
            glEnd();
            glPopName();
        }
        std::map<int, Vec2> hits;
        const std::size_t count = glRenderMode(GL_RENDER);
        for (std::size_t i = 0; i < count; ++i) {
            // Mesa scales depths in float, so one that a rounding has put just beyond near or far wraps round.
            const GLuint least = records.at(4 * i + 1);
            const GLuint greatest = records.at(4 * i + 2);
            hits[static_cast<int>(records.at(4 * i + 3))] = {least > UINT32_MAX - 5000 ? 0 : least,
                                                             greatest < 5000 ? UINT32_MAX : greatest};
        }
        return hits;
    }
};

TEST_F(ClassicGl, MatricesAndProjectionsAgree) {
    Random random(1);
    for (int i = 0; i < 300; ++i) {
        const Camera camera = random.camera();
        const Pipeline pipeline = pipelineOf(camera);
        load(camera);
        const Mat4 view = current(GL_MODELVIEW_MATRIX);
        const Mat4 projection = current(GL_PROJECTION_MATRIX);
        ASSERT_TRUE(isNear(pipeline.eyeFromWorld, view, 1e-5));
        ASSERT_TRUE(isNear(pipeline.clipFromEye, projection, 1e-5));

        const Vec3 point = random.point(2);
        Vec3 window{};
        Vec3 back{};
        gluProject(point.x, point.y, point.z, &view[0][0], &projection[0][0], viewportArray(camera).data(), &window.x,
                   &window.y, &window.z);
        ASSERT_TRUE(isNear(trace(pipeline, point).window.value(), window, 1e-3));
        gluUnProject(window.x, window.y, 0.5, &view[0][0], &projection[0][0], viewportArray(camera).data(), &back.x,
                     &back.y, &back.z);
        ASSERT_TRUE(isNear(unproject(pipeline, {Vec2(window), 0.5}).value(), back, 1e-4));
    }
}

TEST_F(ClassicGl, RayJoinsGluUnprojections) {
    Random random(2);
    for (int i = 0; i < 100; ++i) {
        const PickQuery query{random.camera(), {random.below(100), random.below(80)}};
        load(query.camera);
        const Mat4 view = current(GL_MODELVIEW_MATRIX);
        const Mat4 projection = current(GL_PROJECTION_MATRIX);
        const Ray ray = rayOf(query);
        for (const auto& [depth, t] : {std::pair{0.0, 0.0}, {0.5, 1.0}, {1.0, ray.reach}}) {
            Vec3 point{};
            gluUnProject(query.pixel.x + 0.5, query.camera.image.height - query.pixel.y - 0.5, depth, &view[0][0],
                         &projection[0][0], viewportArray(query.camera).data(), &point.x, &point.y, &point.z);
            ASSERT_TRUE(isNear(ray.at(t), point, 1e-3));
        }
    }
}

TEST_F(ClassicGl, SegmentsClipAsInFeedback) {
    Random random(3);
    int visible = 0;
    int fromBehind = 0;
    for (int i = 0; i < 1500; ++i) {
        const Camera camera = random.camera();
        const Pipeline pipeline = pipelineOf(camera);
        const Vec3 from = random.point(4);
        const Vec3 to = i % 2 == 0 ? random.point(12) : camera.lookAt.eye * 1.3 + random.point(2);
        std::array<GLfloat, 32> feedback{};
        load(camera);
        glFeedbackBuffer(feedback.size(), GL_3D, feedback.data());
        glRenderMode(GL_FEEDBACK);
        glBegin(GL_LINES);
        glVertex3dv(&from.x);
        glVertex3dv(&to.x);
        glEnd();
        const bool kept = glRenderMode(GL_RENDER) > 0;
        const ClippedSegment ours = clipSegment(trace(pipeline, from).clip, trace(pipeline, to).clip, clipPlanes());
        ASSERT_EQ(ours.visible, kept) << "segment " << i;
        if (!kept) continue;
        ++visible;
        fromBehind += trace(pipeline, to).clip.w < 0 ? 1 : 0;
        for (std::size_t end = 0; end < 2; ++end) {
            const Vec3 window = divideByW(pipeline.windowFromNdc * ours.ends.at(end));
            ASSERT_TRUE(isNear(Vec2(window), Vec2(feedback.at(1 + 3 * end), feedback.at(2 + 3 * end)), 0.02));
            ASSERT_NEAR(window.z, feedback.at(3 + 3 * end), 1e-4);
        }
    }
    EXPECT_GT(visible, 500);
    EXPECT_GT(fromBehind, 100);
}

TEST_F(ClassicGl, HitListsMatchSelect) {
    Random random(4);
    std::size_t hits = 0;
    for (int i = 0; i < 150; ++i) {
        const WorldPtr world = flatten(random.scene(8));
        // Planes that cut through the scene, so that clipping decides the depths.
        const Camera camera = withPlanes(random.camera(), random.between(4, 7), random.between(8, 11));
        const Vec3 middle = trace(pipelineOf(camera), camera.lookAt.at).window.value() + random.point(8);
        const PickQuery query{camera,
                              {static_cast<int>(middle.x), camera.image.height - static_cast<int>(middle.y)},
                              1 + random.below(15),
                              i % 2 == 0};
        if (!isInViewport(camera, query.pixel)) continue;
        const std::map<int, Vec2> expected = select(*world, query);
        const PickResult ours = pickBySelect(*world, query);
        ASSERT_EQ(ours.hits.size(), expected.size()) << "scene " << i;
        for (const Hit& hit : ours.hits)
            ASSERT_TRUE(isNear(Vec2(recordedDepth(hit.depths->x), recordedDepth(hit.depths->y)),
                               expected.at(hit.object), 1e-4 * 4294967295.0));
        hits += expected.size();
    }
    EXPECT_GT(hits, 100U);
}

} // namespace
} // namespace frusta
