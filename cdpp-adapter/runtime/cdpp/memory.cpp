// Many models read members that they never set. Zeroed memory makes them do the same in every run and part.
// None of these may be inlined: the compiler would drop the zeros, which no correct program reads.
#include <cstdlib>
#include <cstring>
#include <new>

[[gnu::noinline]] void* operator new(std::size_t size) {
  // Through a volatile pointer, or the compiler joins the two calls into calloc, which is slower.
  void* volatile memory = std::malloc(size ? size : 1);
  if (!memory) throw std::bad_alloc();
  return std::memset(memory, 0, size);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }
