#include "memory.h"

#include <cstdlib>
#include <cstring>
#include <functional>
#include <map>
#include <mutex>
#include <set>

namespace devsfed {
namespace {

/// The size of each piece of memory, by its start.
using Extents = std::map<const char*, std::size_t>;

/// Never destroyed, since blocks are freed to the very end.
Extents* heap = nullptr;
std::mutex heapMutex;
/// Set while the table is in use, as it is on the heap itself.
thread_local bool busy = false;

template <typename Use>
void withHeap(Use use) {
  static const bool watching = std::getenv(WATCH_FILE) != nullptr;
  if (!watching || busy) return;
  const std::lock_guard<std::mutex> lock(heapMutex);
  busy = true;
  if (!heap) heap = new Extents;
  use(*heap);
  busy = false;
}

struct Piece {
  const char* start;
  std::size_t size;
  const Variable* root;
};

/// The variables of one side and all that they point to. Any word that looks like a pointer counts as one.
std::vector<Piece> follow(const std::vector<Variable>& variables, bool Variable::*side,
                          const Extents& blocks) {
  Extents statics;
  std::vector<Piece> pieces;
  std::set<const char*> seen;
  for (const Variable& variable : variables) {
    if (variable.flag && !*variable.flag) continue;
    statics[variable.start] = variable.size;
    if (variable.*side && seen.insert(variable.start).second)
      pieces.push_back({variable.start, variable.size, &variable});
  }
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Piece piece = pieces[index];
    for (std::size_t offset = 0; offset + sizeof(char*) <= piece.size; offset += sizeof(char*)) {
      const char* pointer;
      std::memcpy(&pointer, piece.start + offset, sizeof pointer);
      for (const Extents* extents : {static_cast<const Extents*>(&statics), &blocks}) {
        auto found = extents->upper_bound(pointer);
        if (found == extents->begin()) continue;
        const auto [start, size] = *--found;
        if (std::less<>()(pointer, start + size) && seen.insert(start).second)
          pieces.push_back({start, size, piece.root});
      }
    }
  }
  return pieces;
}

}  // namespace

Snapshot::Snapshot(const std::vector<Variable>& variables) {
  withHeap([&](const Extents& blocks) {
    std::set<const char*> own;
    for (const Piece& piece : follow(variables, &Variable::here, blocks)) own.insert(piece.start);
    for (const Piece& piece : follow(variables, &Variable::elsewhere, blocks))
      if (own.count(piece.start)) copies_.push_back({piece.start, {piece.start, piece.size}, piece.root});
  });
}

const Variable* Snapshot::changed() const {
  for (const Copy& copy : copies_)
    if (std::memcmp(copy.start, copy.bytes.data(), copy.bytes.size()) != 0) return copy.root;
  return nullptr;
}

}  // namespace devsfed

#ifdef __linux__

namespace {

/// Clears the bytes from `used` on, or what was there before would pass for pointers.
void* noted(void* block, std::size_t size, std::size_t used) {
  if (!block) return block;
  devsfed::withHeap([&](devsfed::Extents& blocks) {
    if (used < size) std::memset(static_cast<char*>(block) + used, 0, size - used);
    blocks[static_cast<char*>(block)] = size;
  });
  return block;
}

void forget(void* block) {
  devsfed::withHeap([&](devsfed::Extents& blocks) { blocks.erase(static_cast<char*>(block)); });
}

}  // namespace

// The linker's --wrap sends the program's calls of `name` to `__wrap_name`. The runtime's `new` calls malloc.
extern "C" {
void* __real_malloc(std::size_t);
void* __real_calloc(std::size_t, std::size_t);
void* __real_realloc(void*, std::size_t);
char* __real_strdup(const char*);
void __real_free(void*);

void* __wrap_malloc(std::size_t size) { return noted(__real_malloc(size), size, 0); }

void* __wrap_calloc(std::size_t count, std::size_t size) {
  return noted(__real_calloc(count, size), count * size, count * size);
}

void* __wrap_realloc(void* block, std::size_t size) {
  forget(block);
  return noted(__real_realloc(block, size), size, size);
}

char* __wrap_strdup(const char* text) {
  const std::size_t size = std::strlen(text) + 1;
  return static_cast<char*>(noted(__real_strdup(text), size, size));
}

void __wrap_free(void* block) {
  forget(block);
  __real_free(block);
}
}

#endif
