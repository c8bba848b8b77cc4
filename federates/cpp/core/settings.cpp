#include "settings.h"

#include <strings.h>

#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace devsfed {
namespace {

constexpr const char* defaultUrl = "ws://127.0.0.1:15160";
constexpr auto nowhere = std::string::npos;

std::string fromEnvironment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

bool hasPrefix(const std::string& text, const char* prefix) {
  return strncasecmp(text.c_str(), prefix, std::strlen(prefix)) == 0;
}

std::string trimmed(const std::string& text) {
  const char* blanks = " \t\r\n";
  const auto first = text.find_first_not_of(blanks);
  return first == nowhere ? "" : text.substr(first, text.find_last_not_of(blanks) + 1 - first);
}

std::string contentOf(const std::string& path, const char* exception) {
  std::string content;
  std::FILE* file = std::fopen(path.c_str(), "rb");
  char block[1 << 14];
  while (file && !std::feof(file) && !std::ferror(file))
    content.append(block, std::fread(block, 1, sizeof block, file));
  const int error = !file || std::ferror(file) ? errno : 0;
  if (file) std::fclose(file);
  if (error) refuse(exception, "cannot read " + path + ": " + std::strerror(error));
  return content;
}

void appendUtf8(std::string& text, unsigned code) {
  const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const unsigned leads[] = {0, 0xc0, 0xe0, 0xf0};
  text.push_back(static_cast<char>(leads[following] | code >> (6 * following)));
  for (int left = following; left-- > 0;)
    text.push_back(static_cast<char>(0x80 | (code >> (6 * left) & 0x3f)));
}

bool isUtf8(const std::string& bytes) {
  int owed = 0;
  for (const unsigned char byte : bytes) {
    if ((byte >> 6 == 2) != (owed > 0)) return false;
    owed = owed > 0 ? owed - 1 : (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);
  }
  return owed == 0;
}

/** The text of a file in UTF-8, UTF-16 with a byte order mark, or Latin-1. */
std::string textOf(const std::string& bytes) {
  std::string text;
  const bool little = hasPrefix(bytes, "\xff\xfe");
  if (little || hasPrefix(bytes, "\xfe\xff")) {
    const auto unit = [&](std::size_t at) {
      return static_cast<unsigned char>(bytes[at + little]) << 8 |
             static_cast<unsigned char>(bytes[at + !little]);
    };
    for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
      unsigned code = unit(at);
      if (code >> 10 == 0x36 && at + 3 < bytes.size())
        code = 0x10000 + ((code & 0x3ff) << 10 | (unit(at += 2) & 0x3ff));
      appendUtf8(text, code);
    }
  } else if (isUtf8(bytes)) {
    text = bytes.substr(hasPrefix(bytes, "\xef\xbb\xbf") ? 3 : 0);
  } else {
    for (const unsigned char byte : bytes) appendUtf8(text, byte);
  }
  return text;
}

std::string pathOfFileUrl(const std::string& url) {
  std::string path;
  std::size_t at = hasPrefix(url, "file://localhost/") ? 16 : hasPrefix(url, "file://") ? 7 : 5;
  const auto isHex = [&](std::size_t place) { return std::isxdigit(static_cast<unsigned char>(url[place])); };
  for (; at < url.size(); at++) {
    const bool escaped = url[at] == '%' && isHex(at + 1) && isHex(at + 2);
    path.push_back(escaped ? static_cast<char>(std::stoi(url.substr(at + 1, 2), nullptr, 16)) : url[at]);
    if (escaped) at += 2;
  }
  return path;
}

}  // namespace

Settings::Settings(const std::string& designator) : url(trimmed(designator)) {
  const bool designated = hasPrefix(url, "ws://") || hasPrefix(url, "wss://");
  const char* exception = designated ? "InvalidLocalSettingsDesignator" : "ConnectionFailed";
  if (!designated) url = trimmed(fromEnvironment("DEVSFED_RTI"));
  if (url.empty()) url = defaultUrl;
  // A launcher that gives a wss:// address speaks TLS for us.
  const std::string relay = fromEnvironment("DEVSFED_RTI_RELAY");
  if (hasPrefix(url, "wss://") && url == fromEnvironment("DEVSFED_RTI") && !relay.empty()) url = relay;
  // The address is not quoted, as it may hold a secret.
  if (url.find_first_of("@?# \t\r\n") != nowhere)
    refuse(exception, "an RTI address holds only a host, a port and a path; put the token in DEVSFED_TOKEN");
  if (hasPrefix(url, "wss://"))
    refuse(exception, "the C++ library has no TLS, so it cannot use " + url +
                          "; start the federate with devsfed run or join, or reach the RTI through ssh");

  const std::string rest = hasPrefix(url, "ws://") ? url.substr(5) : "";
  authority = rest.substr(0, rest.find('/'));
  path = authority.size() < rest.size() ? rest.substr(authority.size()) : "/";
  const auto colon = authority.find_last_of(":]");
  const bool hasPort = colon != nowhere && authority[colon] == ':';
  host = hasPort ? authority.substr(0, colon) : authority;
  port = hasPort ? authority.substr(colon + 1) : "80";
  if (host.size() > 2 && host.front() == '[' && host.back() == ']') host = host.substr(1, host.size() - 2);
  const bool isPort = !port.empty() && port.size() <= 5 && port.find_first_not_of("0123456789") == nowhere;
  if (host.empty() || !isPort || std::stoi(port) > 0xffff)
    refuse(exception, url + " is no RTI address for C++; write ws://HOST:PORT");

  token = fromEnvironment("DEVSFED_TOKEN");
  const std::string tokenFile = fromEnvironment("DEVSFED_TOKEN_FILE");
  if (token.empty() && !tokenFile.empty()) token = trimmed(textOf(contentOf(tokenFile, "ConnectionFailed")));

  const std::string limit = fromEnvironment("DEVSFED_SILENCE_LIMIT");
  if (!limit.empty()) silenceLimit = std::atof(limit.c_str());
  if (!(silenceLimit > 0))
    refuse("ConnectionFailed", "DEVSFED_SILENCE_LIMIT must be a number of seconds above 0");
}

std::string launchedAs(const std::string& federationName) {
  return federationName == fromEnvironment("DEVSFED_FEDERATION") ? fromEnvironment("DEVSFED_FEDERATE") : "";
}

FomFile readFomFile(const std::string& designator, const char* exception) {
  // OpenRTI's federates may give the module's text in place of its path.
  if (hasPrefix(designator, "data:,")) return {"data", {designator.substr(6)}};
  const std::string path = hasPrefix(designator, "file:") ? pathOfFileUrl(designator) : designator;
  return {path, {contentOf(path, exception)}};
}

}  // namespace devsfed
