# Writes OUTPUT, a source file that holds FILES: a list of name=path pairs separated by |.

string(REPLACE "|" ";" pairs "${FILES}")
set(rows "")
foreach(pair IN LISTS pairs)
    string(REGEX MATCH "^([^=]+)=(.+)$" matched "${pair}")
    set(name "${CMAKE_MATCH_1}")
    set(path "${CMAKE_MATCH_2}")
    file(SIZE "${path}" size)
    file(READ "${path}" hex HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
    string(APPEND rows "    {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"support/embedded.hpp\"
static constexpr frusta::EmbeddedFile files[] = {
${rows}};
std::span<const frusta::EmbeddedFile> frusta::embeddedFiles() { return files; }
")
