// CD++'s additions to math.h.
#pragma once

#include <cfloat>

#include "text.h"

#define M_INFINITO DBL_MAX
#define M_MINFINITO (-DBL_MAX)

inline namespace devsfed_cdpp {
inline Value sign(Value x) { return (x > 0) - (x < 0); }
}  // namespace devsfed_cdpp
