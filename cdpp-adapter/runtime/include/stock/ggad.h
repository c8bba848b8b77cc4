#pragma once

#include "../simulator.h"

inline namespace devsfed_cdpp {

/// CD++'s interpreter of state graphs.
DEVSFED_UNAVAILABLE(Ggad, "state graphs (GGAD) are not supported: write this atomic model in C++")

}  // namespace devsfed_cdpp
