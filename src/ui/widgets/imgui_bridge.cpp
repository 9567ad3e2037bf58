#include "ui/widgets/imgui_bridge.hpp"

#include "figure/typeface.hpp"
#include "support/algorithms.hpp"
#include "support/utf8.hpp"

#include <utility>

namespace frusta {
namespace {

/// The keys that text fields need. All shortcuts are taken from the events directly.
constexpr std::array<std::pair<int, int>, 19> editingKeys{{{GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                                           {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                                           {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                                           {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                                           {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
                                                           {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
                                                           {GLFW_KEY_HOME, ImGuiKey_Home},
                                                           {GLFW_KEY_END, ImGuiKey_End},
                                                           {GLFW_KEY_INSERT, ImGuiKey_Insert},
                                                           {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                                           {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                                           {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                                           {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
                                                           {GLFW_KEY_A, ImGuiKey_A},
                                                           {GLFW_KEY_C, ImGuiKey_C},
                                                           {GLFW_KEY_V, ImGuiKey_V},
                                                           {GLFW_KEY_X, ImGuiKey_X},
                                                           {GLFW_KEY_Y, ImGuiKey_Y},
                                                           {GLFW_KEY_Z, ImGuiKey_Z}}};

void feedKey(ImGuiIO& io, const KeyChange& change) {
    const int key = change.key == GLFW_KEY_KP_ENTER ? GLFW_KEY_ENTER : change.key;
    const bool control = (change.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
    const bool shift = (change.modifiers & GLFW_MOD_SHIFT) != 0;
#if IMGUI_VERSION_NUM >= 18900
    io.AddKeyEvent(ImGuiMod_Ctrl, control);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
#elif IMGUI_VERSION_NUM >= 18700
    io.AddKeyEvent(ImGuiKey_ModCtrl, control);
    io.AddKeyEvent(ImGuiKey_ModShift, shift);
#else
    io.KeyCtrl = control;
    io.KeyShift = shift;
#endif
    for (const auto& [glfwKey, imguiKey] : editingKeys) {
        if (glfwKey != key) continue;
#if IMGUI_VERSION_NUM >= 18700
        io.AddKeyEvent(static_cast<ImGuiKey>(imguiKey), change.down);
#else
        io.KeyMap[imguiKey] = key;
        io.KeysDown[key] = change.down;
#endif
    }
}

// ImTextureID is a pointer in some versions and an integer in others, so only this kind of cast fits all.
ImTextureID idOfTexture(GLuint texture) {
    return (ImTextureID)(std::intptr_t)texture; // NOLINT(performance-no-int-to-ptr)
}
GLuint textureOfId(ImTextureID id) { return (GLuint)(std::intptr_t)id; }

WidgetBatch batchOf(const ImDrawList& list, const ImDrawCmd& command) {
    const ImVec4& clip = command.ClipRect;
    WidgetBatch batch{textureOfId(command.GetTexID()),
                      {glm::floor(Vec2(clip.x, clip.y)), glm::floor(Vec2(clip.z, clip.w))}};
    batch.triangles.resize(command.ElemCount / 3);
    for (unsigned i = 0; i < command.ElemCount; ++i) {
        const ImDrawVert& vertex = list.VtxBuffer.Data[command.VtxOffset + list.IdxBuffer.Data[command.IdxOffset + i]];
        batch.triangles[i / 3][i % 3] = {
            {vertex.pos.x, vertex.pos.y}, {vertex.uv.x, vertex.uv.y}, bitCast<Rgba8>(vertex.col)};
    }
    return batch;
}

/// Drawing glyphs is the longest part of starting. So beyond ASCII, only these are drawn before a text needs them.
constexpr std::u32string_view usualSigns = U"\u00A0°·×÷−–…′∞→✓⁻¹";
constexpr std::size_t mostExtraGlyphs = 3000;

Typeface faceOf(Font font) {
    if (font == Font::mono || font == Font::monoSmall) return Typeface::mono;
    if (font == Font::mathItalic || font == Font::scriptItalic) return Typeface::italic;
    return font == Font::bold || font == Font::title || font == Font::heading ? Typeface::bold : Typeface::regular;
}

void applyStyle(const Palette& palette, float scale) {
    const auto vector = [](Color color) { return ImVec4(color.r, color.g, color.b, color.a); };
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {0, 0};
    style.ItemSpacing = {0, 0};
    style.WindowMinSize = {1, 1};
    style.DisplaySafeAreaPadding = {4 * scale, 4 * scale};
    style.WindowBorderSize = 0;
    style.PopupRounding = style.WindowRounding = 7 * scale;
    style.ScrollbarSize = 9 * scale;
    for (const ImGuiCol clear :
         {ImGuiCol_FrameBg, ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg, ImGuiCol_NavHighlight, ImGuiCol_ModalWindowDimBg})
        style.Colors[clear] = vector(transparent);
    for (const ImGuiCol thumb : {ImGuiCol_ScrollbarGrab, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive})
        style.Colors[thumb] = vector(palette.faint);
    style.Colors[ImGuiCol_Text] = vector(palette.ink);
    style.Colors[ImGuiCol_PopupBg] = vector(palette.paper);
    style.Colors[ImGuiCol_Border] = vector(palette.faint);
    style.Colors[ImGuiCol_TextSelectedBg] = vector(palette.accent.faded(0.3));
}

} // namespace

double lineHeightOf(Typeface face) { return face == Typeface::mono ? 1.164 : 1.21; }

double sizeOf(Font font) {
    return std::array{12.5, 13.5, 13.5, 15.0, 19.0, 13.0, 11.5, 15.0, 15.0, 11.0, 11.0}.at(
        static_cast<std::size_t>(font));
}

ImGuiBridge::ImGuiBridge(Clipboard clipboard) : m_clipboard(std::move(clipboard)), m_context(ImGui::CreateContext()) {
    ImGui::SetCurrentContext(m_context);
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    // A blinking caret would keep an idle window drawing.
    io.ConfigInputTextCursorBlink = false;
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false;
#endif
    io.ClipboardUserData = this;
    io.SetClipboardTextFn = [](void* bridge, const char* text) {
        static_cast<ImGuiBridge*>(bridge)->m_clipboard.write(text);
    };
    io.GetClipboardTextFn = [](void* user) {
        auto& bridge = *static_cast<ImGuiBridge*>(user);
        return (bridge.m_pasted = bridge.m_clipboard.read()).c_str();
    };
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
}

ImGuiBridge::~ImGuiBridge() { ImGui::DestroyContext(m_context); }

void ImGuiBridge::feed(const Event& event) const {
    ImGui::SetCurrentContext(m_context);
    ImGuiIO& io = ImGui::GetIO();
    if (const auto* key = std::get_if<KeyChange>(&event)) feedKey(io, *key);
    if (const auto* typed = std::get_if<Typed>(&event)) io.AddInputCharacter(typed->character);
    const auto* move = std::get_if<MouseMove>(&event);
    const auto* button = std::get_if<MouseButton>(&event);
    const auto* wheel = std::get_if<Wheel>(&event);
#if IMGUI_VERSION_NUM >= 18700
    if (move != nullptr)
        io.AddMousePosEvent(static_cast<float>(move->position.x), static_cast<float>(move->position.y));
    if (button != nullptr) io.AddMouseButtonEvent(button->button, button->down);
    if (wheel != nullptr) io.AddMouseWheelEvent(0, static_cast<float>(wheel->notches));
#else
    if (move != nullptr) io.MousePos = {static_cast<float>(move->position.x), static_cast<float>(move->position.y)};
    if (button != nullptr) io.MouseDown[button->button] = button->down;
    if (wheel != nullptr) io.MouseWheel += static_cast<float>(wheel->notches);
#endif
}

float ImGuiBridge::pixelSize(Font font) const {
    return static_cast<float>(std::round(sizeOf(font) * lineHeightOf(faceOf(font)) * m_scale));
}

void ImGuiBridge::needGlyphs(std::string_view text, Font font) const {
    if (font >= Font::math && !std::exchange(m_needsMath, true)) m_lacksGlyphs = true;
    if (!anyOf(text, [](char byte) { return (byte & 0x80) != 0; })) return;
    std::set<char32_t>& wanted = m_wanted.at(static_cast<std::size_t>(font));
    for (const char32_t character : decodeUtf8(text)) {
        const bool isNew = character > 127 && character <= 0xFFFF &&
                           usualSigns.find(character) == std::u32string_view::npos && wanted.size() < mostExtraGlyphs &&
                           wanted.insert(character).second;
        m_lacksGlyphs = m_lacksGlyphs || (isNew && !fontFileWith(character, faceOf(font)).empty());
    }
}

void ImGuiBridge::loadFonts() {
    m_lacksGlyphs = false;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    m_ranges.clear();
    for (std::size_t i = 0; i < m_fonts.size(); ++i) {
        const auto font = static_cast<Font>(i);
        if (font >= Font::math && !m_needsMath) {
            m_fonts.at(i) = m_fonts.front();
            continue;
        }
        const Typeface face = faceOf(font);
        std::vector<std::pair<std::string_view, std::vector<ImWchar>*>> parts{
            {fontFile(face), &m_ranges.emplace_back(std::vector<ImWchar>{' ', '~'})}};
        std::set<char32_t> extras = m_wanted.at(i);
        extras.insert(usualSigns.begin(), usualSigns.end());
        for (const char32_t character : extras) {
            const std::string_view file = fontFileWith(character, face);
            if (file.empty()) continue;
            auto part = std::find_if(parts.begin(), parts.end(),
                                     [&](const auto& one) { return one.first.data() == file.data(); });
            if (part == parts.end()) part = parts.insert(part, {file, &m_ranges.emplace_back()});
            part->second->insert(part->second->end(), 2, static_cast<ImWchar>(character));
        }
        for (const auto& [file, characters] : parts) {
            characters->push_back(0);
            ImFontConfig config;
            config.FontDataOwnedByAtlas = false;
            config.MergeMode = characters != parts.front().second;
            config.OversampleH = m_scale < 1.5 ? 2 : 1;
            config.RasterizerMultiply = 1.15F;
            // Borrowed letters get the same em.
            const double height = pixelSize(font) * (config.MergeMode ? lineHeightOf(file) / lineHeightOf(face) : 1);
            m_fonts.at(i) = atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                                       static_cast<float>(height), &config, characters->data());
        }
    }
    unsigned char* pixels = nullptr;
    Image glyphs;
    atlas.GetTexDataAsRGBA32(&pixels, &glyphs.width, &glyphs.height);
    std::copy_n(reinterpret_cast<const Rgba8*>(pixels), glyphs.width * glyphs.height,
                std::back_inserter(glyphs.pixels));
    m_glyphs = makeTexture(glyphs, false);
    ++m_glyphRevision;
    atlas.SetTexID(idOfTexture(m_glyphs.name()));
}

void ImGuiBridge::pushFont(Font font) const {
#if IMGUI_VERSION_NUM >= 19200
    ImGui::PushFont(this->font(font), pixelSize(font));
#else
    ImGui::PushFont(this->font(font));
#endif
}

void ImGuiBridge::beginFrame(WindowFrame& frame, double scale, const Palette& palette, double seconds) {
    ImGui::SetCurrentContext(m_context);
    if (std::exchange(m_scale, scale) != scale || m_lacksGlyphs) loadFonts();
    frame.revisions[m_glyphs.name()] = m_glyphRevision;
    applyStyle(palette, static_cast<float>(scale));
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(frame.size.width), static_cast<float>(frame.size.height)};
    io.DeltaTime = static_cast<float>(std::clamp(seconds, 1e-4, 0.1));
    ImGui::NewFrame();
}

std::vector<WidgetBatch> ImGuiBridge::endFrame() const {
    ImGui::SetCurrentContext(m_context);
    ImGui::Render();
    const ImDrawData& data = *ImGui::GetDrawData();
    std::vector<WidgetBatch> batches;
    for (int i = 0; i < data.CmdListsCount; ++i)
        for (const ImDrawCmd& command : data.CmdLists[i]->CmdBuffer)
            batches.push_back(batchOf(*data.CmdLists[i], command));
    return batches;
}

void ImGuiBridge::addImage(ImDrawList& list, unsigned texture, ImVec2 min, ImVec2 max) {
    list.AddImage(idOfTexture(texture), min, max, {0, 1}, {1, 0});
}

} // namespace frusta
