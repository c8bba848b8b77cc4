// Notices changes to variables, and to what they hold on the heap.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace devsfed {

/// The environment variable that names the file with what to watch. Only a part has it.
constexpr const char* WATCH_FILE = "DEVSFED_WATCH";

struct Variable {
  const char* start = nullptr;
  std::size_t size = 0;
  /// For a local static, the flag that is set once it is initialised.
  const char* flag = nullptr;
  /// Whether the code of this part can reach it, and that of another part.
  bool here = false;
  bool elsewhere = false;
  /// How the message for a change goes on after the model's name.
  std::string complaint;
};

/// A copy of all memory that can be reached both from this part's variables and from another part's.
class Snapshot {
 public:
  explicit Snapshot(const std::vector<Variable>& variables);
  /// A variable through which another part would see a change, or null.
  const Variable* changed() const;

 private:
  struct Copy {
    const char* start;
    std::string bytes;
    const Variable* root;
  };
  /// A pointer comes before what it points to, so a block that has been freed is never read.
  std::vector<Copy> copies_;
};

}  // namespace devsfed
