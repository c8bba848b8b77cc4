// HLA 1.3 has C strings in no stated encoding. The RTI has UTF-8.
#pragma once

#include <string>

#include "core/types.h"

namespace devsfed::hla13 {

/** A tag is sent without its terminating zero. A null pointer counts as an empty text, here and below. */
inline Bytes tagOf(const char* tag) { return tag ? tag : ""; }

/** For a name that is looked up. What is not UTF-8 is read as Latin-1, as in a FED file. */
std::string nameOf(const char* name);

/** For a label or an object's name, which `unescaped` gives back byte for byte. */
std::string escaped(const char* text);
std::string unescaped(std::string text);

/** Without a name, the RTI gives the object one. */
inline std::optional<std::string> objectNameOf(const char* name) {
  return tagOf(name).empty() ? std::nullopt : std::optional(escaped(name));
}

/** A copy that the federate frees with delete[]. */
char* handOver(const std::string& text);

}  // namespace devsfed::hla13
