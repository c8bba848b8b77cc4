// Notices a file that one part writes and another part uses.
#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace devsfed {

struct FileUse {
  std::string path;
  bool writes;
};

/// The files that have been opened, removed or renamed since the last call. Empty unless this is a part.
std::vector<FileUse> takeFileUses();

/// A file to which all parts of a run on one machine append what they use. Each appends before it reads, so
/// of two parts that clash at least one sees it.
class Ledger {
 public:
  /// `models` are the paths of this part's atomic models.
  Ledger(const std::string& file, std::set<std::string> models);
  /// Says how this use clashes with one in another part, if it does.
  std::string enter(const std::string& model, const FileUse& use);
  /// Whether the part that holds this model writes to this ledger.
  bool has(const std::string& model);

 private:
  void append(char kind, const std::string& model, const std::string& path);
  void readOn();

  int descriptor_;
  long offset_ = 0;
  std::set<std::string> models_;
  std::set<std::string> present_;
  std::set<std::pair<std::string, bool>> entered_;
  /// For each path and way of use, a model of another part.
  std::map<std::pair<std::string, bool>, std::string> others_;
};

}  // namespace devsfed
