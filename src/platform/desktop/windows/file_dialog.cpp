#include "platform/desktop/desktop.hpp"
#include "platform/desktop/windows/win32.hpp"

#include <commdlg.h>

#include <algorithm>

namespace frusta::platform {
namespace {

/// One file is its whole path. Several are their folder and then their names, each ended by a zero.
std::vector<std::filesystem::path> pathsInAnswer(const wchar_t* answer) {
    const std::filesystem::path first = answer;
    std::vector<std::filesystem::path> paths;
    for (const wchar_t* name = answer + wcslen(answer) + 1; *name != 0; name += wcslen(name) + 1)
        paths.push_back(first / name);
    return paths.empty() ? std::vector{first} : paths;
}

std::vector<std::filesystem::path> askOnce(const FileDialog& dialog, std::filesystem::path start) {
    std::wstring patterns;
    for (const std::string& extension : dialog.extensions)
        patterns += (patterns.empty() ? L"*" : L";*") + toUtf16(extension);
    std::wstring filters = (dialog.writes ? patterns : L"All that Frusta reads") + L'\0' + patterns + L'\0';
    if (!dialog.writes) filters += std::wstring(L"All files") + L'\0' + L"*" + L'\0';
    const std::wstring title = toUtf16(dialog.title);
    const std::wstring extension = toUtf16(dialog.extensions.front().substr(1));
    start.make_preferred();
    const std::filesystem::path folder = dialog.writes ? start.parent_path() : start;
    std::wstring answer = dialog.writes ? start.filename().wstring() : L"";
    answer.resize(1 << 16);

    OPENFILENAMEW request{};
    request.lStructSize = sizeof request;
    request.hwndOwner = GetActiveWindow();
    request.lpstrFilter = filters.c_str();
    request.lpstrFile = answer.data();
    request.nMaxFile = static_cast<DWORD>(answer.size() - 1);
    request.lpstrInitialDir = folder.empty() ? nullptr : folder.c_str();
    request.lpstrTitle = title.c_str();
    request.lpstrDefExt = dialog.writes ? extension.c_str() : nullptr;
    request.Flags = OFN_EXPLORER | OFN_NOCHANGEDIR | OFN_HIDEREADONLY | OFN_PATHMUSTEXIST |
                    (!dialog.writes             ? OFN_ALLOWMULTISELECT | OFN_FILEMUSTEXIST
                     : dialog.confirmsReplacing ? OFN_OVERWRITEPROMPT
                                                : 0);
    if ((dialog.writes ? GetSaveFileNameW(&request) : GetOpenFileNameW(&request)) == FALSE) return {};
    return dialog.writes ? std::vector<std::filesystem::path>{answer.c_str()} : pathsInAnswer(answer.c_str());
}

std::vector<std::filesystem::path> ask(const FileDialog& dialog) {
    for (std::filesystem::path start = dialog.start;;) {
        std::vector<std::filesystem::path> paths = askOnce(dialog, start);
        if (paths.empty() || !dialog.writes) return paths;
        const auto isItsExtension = [&](const std::string& wanted) {
            return _wcsicmp(paths[0].extension().c_str(), toUtf16(wanted).c_str()) == 0;
        };
        if (std::any_of(dialog.extensions.begin(), dialog.extensions.end(), isItsExtension)) return paths;
        // The dialog must see the real name, to warn before a file is replaced.
        start = paths[0] += dialog.extensions.front();
    }
}

} // namespace

FileChooser systemFileChooser() { return ask; }

} // namespace frusta::platform
