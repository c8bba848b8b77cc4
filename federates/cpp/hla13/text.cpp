#include "hla13/text.h"

#include <cstring>

namespace devsfed::hla13 {
namespace {

/** The length of the UTF-8 character that the text starts with, or 0 if it starts with none. */
std::size_t characterLength(const unsigned char* text) {
  const unsigned char lead = text[0];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  // Overlong forms, surrogates and what lies beyond Unicode show in the second byte.
  const int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  const int most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  if (text[1] < least || text[1] > most) return 0;
  const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (std::size_t at = 2; at < length; ++at)
    if (text[at] >> 6 != 2) return 0;
  return length;
}

/**
 * A stray byte is one that is no part of a UTF-8 character. Each becomes a character of its own, made of
 * `start`, a byte with the stray's upper two bits added to `upper`, and a byte with its lower six bits.
 */
std::string withStraysAs(const char* text, const char* start, unsigned char upper) {
  std::string result;
  for (const char* at = text ? text : ""; *at;) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(at);
    const std::size_t length = characterLength(bytes);
    if (length > 0) {
      result.append(at, length);
    } else {
      result.append(start).append({static_cast<char>(upper | *bytes >> 6), static_cast<char>(*bytes & 0xbf)});
    }
    at += length > 0 ? length : 1;
  }
  return result;
}

}  // namespace

std::string nameOf(const char* name) { return withStraysAs(name, "", 0xc0); }

// The stray bytes 80 to FF stand as U+EF80 to U+EFFF, which are for private use.
std::string escaped(const char* text) { return withStraysAs(text, "\xee", 0xbc); }

std::string unescaped(std::string text) {
  for (std::size_t at = 0; at + 2 < text.size(); ++at) {
    if (text[at] != '\xee' || (text[at + 1] != '\xbe' && text[at + 1] != '\xbf')) continue;
    text.replace(at, 3, 1, static_cast<char>((text[at + 1] & 3) << 6 | (text[at + 2] & 0x3f)));
  }
  return text;
}

char* handOver(const std::string& text) { return std::strcpy(new char[text.size() + 1], text.c_str()); }

}  // namespace devsfed::hla13
