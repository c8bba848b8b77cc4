// Comes before every user's source. It stands for CD++'s kernel headers, and for the standard headers that
// they brought along. These headers are C++14, the last version to accept exception specifications.
#pragma once

#include <assert.h>
#include <ctype.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <algorithm>
#include <deque>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <string>
#include <vector>

#include "atomic.h"
#include "exceptions.h"
#include "real.h"
#include "simulator.h"
#include "text.h"

namespace devsfed {
/// Takes the place of `string::npos` in a comparison, and equals it in 32 bits too.
struct NoPosition {
  friend bool operator==(unsigned index, NoPosition) { return index == UINT_MAX; }
  friend bool operator!=(unsigned index, NoPosition) { return index != UINT_MAX; }
};
}  // namespace devsfed

// The compilers of the time had no namespace std. All of it would clash with too many of users' own names,
// so these are the usual ones, and the build adds any other that a source turns out to need.
namespace devsfed_std {
// clang-format off
using std::string; using std::list; using std::map; using std::multimap; using std::vector;
using std::deque; using std::queue; using std::priority_queue; using std::set; using std::multiset;
using std::stack; using std::pair; using std::make_pair; using std::less; using std::greater;
using std::min; using std::max; using std::swap; using std::sort; using std::find; using std::exception;
using std::cin; using std::cout; using std::cerr; using std::clog; using std::endl; using std::ends;
using std::flush; using std::ios; using std::istream; using std::ostream; using std::fstream;
using std::ifstream; using std::ofstream; using std::stringstream; using std::istringstream;
using std::ostringstream; using std::setw; using std::setprecision; using std::setfill;
// clang-format on
}  // namespace devsfed_std
using namespace devsfed_std;
