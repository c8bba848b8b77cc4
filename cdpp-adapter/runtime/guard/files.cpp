// With these two, the headers would define the functions below themselves, or under other names.
#undef _FORTIFY_SOURCE
#undef _FILE_OFFSET_BITS

#include "files.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "memory.h"

namespace devsfed {
namespace {

std::vector<FileUse>& uses() {
  static auto* const list = new std::vector<FileUse>;
  return *list;
}

/// One spelling for each file, also if it does not exist yet.
std::string resolved(const std::string& path) {
  char buffer[PATH_MAX];
  if (realpath(path.c_str(), buffer)) return buffer;
  const std::size_t slash = path.rfind('/');
  const std::string folder = slash == std::string::npos ? "." : path.substr(0, slash + 1);
  return realpath(folder.c_str(), buffer) ? buffer + ("/" + path.substr(slash + 1)) : path;
}

[[maybe_unused]] void note(const char* path, bool writes) {
  if (!path || !std::getenv(WATCH_FILE)) return;
  const bool device = std::strncmp(path, "/dev/", 5) == 0 && std::strncmp(path, "/dev/shm/", 9) != 0;
  if (!device) uses().push_back({resolved(path), writes});
}

// An entry of the ledger is one of these, a model's path, a line end, a file's path and a null.
constexpr char PRESENT = 'p', READS = 'r', WRITES = 'w';

}  // namespace

std::vector<FileUse> takeFileUses() { return std::exchange(uses(), {}); }

Ledger::Ledger(const std::string& file, std::set<std::string> models)
    : descriptor_(openat(AT_FDCWD, file.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0600)),
      models_(std::move(models)) {
  for (const std::string& model : models_) append(PRESENT, model, "");
}

std::string Ledger::enter(const std::string& model, const FileUse& use) {
  if (!entered_.insert({use.path, use.writes}).second) return "";
  append(use.writes ? WRITES : READS, model, use.path);
  readOn();
  auto other = others_.find({use.path, true});
  if (other == others_.end() && use.writes) other = others_.find({use.path, false});
  if (other == others_.end()) return "";
  return (use.writes ? "writes the file " : "reads the file ") + use.path + ", which " + other->second +
         (other->first.second ? " writes" : " reads") + " in another part. Put both in one part";
}

bool Ledger::has(const std::string& model) {
  if (!present_.count(model)) readOn();
  return present_.count(model) > 0;
}

void Ledger::append(char kind, const std::string& model, const std::string& path) {
  const std::string entry = kind + model + '\n' + path + '\0';
  if (write(descriptor_, entry.data(), entry.size()) != static_cast<ssize_t>(entry.size()))
    throw std::runtime_error(std::string("cannot note which files this part uses: ") + std::strerror(errno));
}

void Ledger::readOn() {
  std::string text;
  char buffer[4096];
  for (ssize_t count; (count = pread(descriptor_, buffer, sizeof buffer, offset_ + text.size())) > 0;)
    text.append(buffer, count);
  std::size_t start = 0;
  for (std::size_t end; (end = text.find('\0', start)) != std::string::npos; start = end + 1) {
    const std::size_t line = text.find('\n', start);
    const std::string model = text.substr(start + 1, line - start - 1);
    if (text[start] == PRESENT)
      present_.insert(model);
    else if (!models_.count(model))
      others_[{text.substr(line + 1, end - line - 1), text[start] == WRITES}] = model;
  }
  offset_ += start;
}

}  // namespace devsfed

#ifdef __linux__

namespace {

bool writes(const char* mode) { return std::strpbrk(mode, "wa+") != nullptr; }

FILE* openStream(const char* path, const char* mode) {
  static const auto next = reinterpret_cast<FILE* (*)(const char*, const char*)>(dlsym(RTLD_NEXT, "fopen"));
  devsfed::note(path, writes(mode));
  return next(path, mode);
}

}  // namespace

extern "C" {
// File streams call these from inside the shared C++ library, where the linker's --wrap does not reach.
FILE* fopen(const char* path, const char* mode) { return openStream(path, mode); }
FILE* fopen64(const char* path, const char* mode) { return openStream(path, mode); }

FILE* __real_freopen(const char*, const char*, FILE*);
int __real_remove(const char*);
int __real_unlink(const char*);
int __real_rename(const char*, const char*);

FILE* __wrap_freopen(const char* path, const char* mode, FILE* stream) {
  devsfed::note(path, writes(mode));
  return __real_freopen(path, mode, stream);
}

int __wrap_open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int permissions = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, int) : 0;
  va_end(rest);
  devsfed::note(path, (flags & O_ACCMODE) != O_RDONLY || (flags & O_CREAT));
  return openat(AT_FDCWD, path, flags, permissions);
}

int __wrap_creat(const char* path, int permissions) {
  return __wrap_open(path, O_CREAT | O_WRONLY | O_TRUNC, permissions);
}

int __wrap_remove(const char* path) {
  devsfed::note(path, true);
  return __real_remove(path);
}

int __wrap_unlink(const char* path) {
  devsfed::note(path, true);
  return __real_unlink(path);
}

int __wrap_rename(const char* from, const char* to) {
  devsfed::note(from, true);
  devsfed::note(to, true);
  return __real_rename(from, to);
}
}

#endif
